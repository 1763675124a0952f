/* The elementary functions: their domains, enclosures and derivatives, as docs/rules.md has them.
 */
#pragma once

#include "term/operator.h"

/* An end beyond 2^this is moved outward before an exponential is taken. */
enum { FUNCTION_GROWTH_BITS = 15 };
/* Beyond 2^this, nothing is known of an angle. */
enum { FUNCTION_ANGLE_BITS = 1100 };

typedef int (*RealFunction)(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t direction);

/* MPFR's function. The caller keeps its operand within the limits above. */
RealFunction function_real(TermKind kind);

/* The tightest enclosure, which may be infinite; false unless all of `a` is in the domain. */
bool function_enclose(Interval *result, TermKind kind, const Interval *a);
/* The same test alone, which also takes TERM_SQRT. */
bool function_is_defined(TermKind kind, const Interval *a);

static inline bool function_is_logarithm(TermKind kind)
{
    return kind == TERM_LOG || kind == TERM_LOG2 || kind == TERM_LOG10;
}

/* Whether f(0) = 0, with a finite derivative there. */
static inline bool function_vanishes(TermKind kind)
{
    return kind == TERM_EXPM1 || kind == TERM_LOG1P || kind == TERM_SIN || kind == TERM_TAN ||
           kind == TERM_ASIN || kind == TERM_ATAN || kind == TERM_SINH || kind == TERM_TANH;
}

/* A derivative is a program in postfix order, in which TERM_VARIABLE is the operand. */
typedef struct {
    TermKind kind;
    int8_t operands; /* a product of one operand is a square */
    int8_t value;    /* of a constant */
} DerivativeStep;

enum { DERIVATIVE_STEPS = 8, DERIVATIVE_DEPTH = 3 };

typedef struct {
    uint32_t count;
    DerivativeStep steps[DERIVATIVE_STEPS];
} Derivative;

/* Of a function, or of TERM_SQRT. */
const Derivative *function_derivative(TermKind kind);
