/* What a request, a command line or a script's `#@` lines can set. */
#pragma once

#include "base/text.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum { EFFORT_QUICK, EFFORT_NORMAL, EFFORT_THOROUGH } Effort;

typedef enum { LANGUAGE_GAPPA, LANGUAGE_FPCORE } Language;

enum { LIMIT_FUNCTION_NAME = 255 };

typedef struct {
    Language language;
    char function[LIMIT_FUNCTION_NAME + 1]; /* of a source that may have several; or empty */
    double timeout;                         /* seconds; 0 for none */
    unsigned threads; /* that a search may use, if more than 1; the answer is the same */
    Effort effort;
    int32_t precision;       /* bits of a reported bound; the search works with more */
    int32_t dichotomy;       /* deepest bisection */
    double change_threshold; /* a fact that keeps improving by less than this share is left */
    bool auto_dichotomy;
    bool reverted_fma;  /* fma(a,b,c) is c + a * b */
    bool unconstrained; /* Gappa's -Munconstrained: divisors may be assumed nonzero */
    bool explain;
    bool safety;      /* also prove that nothing overflows or leaves its domain */
    bool tries_hints; /* search again without those that seem unused, to report them */
    bool warn_overflow;
    bool warn_dichotomy_failure, warn_hint_difference, warn_null_denominator, warn_unbound_variable;
} Options;

Options options_default(void);
/* Applies one of Gappa's -E or -W options. If it is unknown or out of range, appends the reason
 * and the nearest valid option to `complaint`, and returns false. */
bool options_apply(Options *options, const char *flag, size_t length, Text *complaint);
/* "quick", "normal" or "thorough"; false for anything else. */
bool effort_read(Effort *effort, const char *name);
/* Whether they agree on all that a `#@` line could have set, or that the parser keeps. */
bool options_parse_alike(const Options *a, const Options *b);
/* Whether they agree on all that steers the search. */
bool options_search_alike(const Options *a, const Options *b);
