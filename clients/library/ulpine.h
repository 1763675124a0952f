/* libulpine: proves bounds on computations with rounding errors.
 *
 * It does no I/O and keeps no state, so threads may prove at the same time. It leaves the caller's
 * floating-point environment and MPFR's settings as they were. Like GMP, it aborts when memory runs
 * out: for scripts that you do not trust, use the server ulpined.
 *
 * Strings are UTF-8. An exact number is in script syntax, as "-3b-5" for -3 * 2^-5. Later versions
 * may add members at the end of a structure, and values at the end of an enumeration. */
#ifndef ULPINE_H
#define ULPINE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    ULPINE_PROVED,      /* the formula holds, with each `?` read as its range */
    ULPINE_CONDITIONAL, /* it holds if the assumptions do */
    ULPINE_REFUTED,     /* it is false at the counterexample */
    ULPINE_UNKNOWN,
    ULPINE_TIMEOUT,
    ULPINE_ERROR /* the script or an argument is malformed: see the diagnostics */
} UlpineStatus;

typedef enum { ULPINE_NO_CERTIFICATE, ULPINE_COQ, ULPINE_HOL_LIGHT } UlpineFormat;

typedef struct {
    const char *text;
    UlpineStatus status;
    const char *lower, *upper; /* the best range found, exactly; NULL for an unbounded side */
} UlpineGoal;

typedef struct {
    const char *severity; /* "error", "warning" or "information" */
    const char *code, *message;
    unsigned line, column; /* from 1; columns count UTF-16 code units */
} UlpineDiagnostic;

typedef struct {
    const char *name, *value; /* exact, and possibly a fraction such as "1/3" */
} UlpineVariable;

typedef struct UlpineResult UlpineResult;

/* Proves a script, given as the bytes of its file, within `timeout` seconds (0 for no limit).
 * Never NULL. The caller releases the result with ulpine_result_free. */
UlpineResult *ulpine_prove(const char *script, size_t length, double timeout,
                           UlpineFormat certificate);
/* Accepts NULL. Ends the life of every pointer that the functions below returned. */
void ulpine_result_free(UlpineResult *result);

UlpineStatus ulpine_result_status(const UlpineResult *result);
/* NULL if none was asked for, or there is none. */
const char *ulpine_result_certificate(const UlpineResult *result);

/* Four lists, counted from 0. Each gives NULL past its end. */
const UlpineGoal *ulpine_result_goal(const UlpineResult *result, size_t index);
const UlpineDiagnostic *ulpine_result_diagnostic(const UlpineResult *result, size_t index);
const UlpineVariable *ulpine_result_counterexample(const UlpineResult *result, size_t index);
const char *ulpine_result_assumption(const UlpineResult *result, size_t index);

#ifdef __cplusplus
}
#endif

#endif
