/* Proofs that a term is not negative. Each function fails if one that it takes has. */
#pragma once

#include "algebra/error.h"
#include "lemma/lemma.h"

typedef struct {
    TermId term;
    StepId bound;   /* BND(term, [0, inf]), or [0, 0] in an equality; NONE after a failure */
    StepId nonzero; /* NZR(term) in a strict one; else NONE */
} Inequality;

#define NO_INEQUALITY ((Inequality){NONE, NONE, NONE})

static inline bool inequality_holds(Inequality inequality)
{
    return inequality.bound != NONE;
}

static inline TermId sum_of(Store *store, TermId a, TermId b)
{
    return term_make(store, TERM_ADD, a, b);
}

static inline TermId product_of(Store *store, TermId a, TermId b)
{
    return term_make(store, TERM_MULTIPLY, a, b);
}

static inline TermId magnitude_of(Store *store, TermId a)
{
    return term_make(store, TERM_ABS, a, NONE);
}

/* The term, or its negation for a negative sign. */
static inline TermId signed_term(Store *store, int sign, TermId a)
{
    return sign < 0 ? term_make(store, TERM_NEGATE, a, NONE) : a;
}

/* a - b for a positive side, and b - a for a negative one. */
static inline TermId excess_of(Store *store, int side, TermId a, TermId b)
{
    return side > 0 ? difference_of(store, a, b) : difference_of(store, b, a);
}

/* Whether it is finite, and short enough as a rational. */
static inline bool end_is_usable(mpfr_srcptr end)
{
    return mpfr_zero_p(end) || (mpfr_regular_p(end) && labs(mpfr_get_exp(end)) < ORDER_EXPONENT);
}

bool inequality_is_equality(const Facts *facts, Inequality inequality);

/* BND(term) by a rule. An end is 0 if its flag is set, and else infinite. */
StepId sign_by(Facts *facts, Rule rule, TermId term, bool is_above, bool is_below,
               const StepId *premises, uint32_t count);
Inequality inequality_by(Facts *facts, Rule rule, TermId term, const StepId *premises,
                         uint32_t count);
#define INEQUALITY_BY(facts, rule, term, ...)                                                      \
    inequality_by(facts, rule, term, (const StepId[]){__VA_ARGS__},                                \
                  sizeof((const StepId[]){__VA_ARGS__}) / sizeof(StepId))

/* From a step that bounds the term from below (`side` 1) or above (-1) by that constant. */
Inequality inequality_of_bound(Facts *facts, StepId bound, TermId term, int side, TermId end);
/* The same for that end of a BND, if it is usable. */
Inequality inequality_of_range(Facts *facts, StepId range, int side);
/* a - b = 0, from a = b. */
Inequality inequality_of_equality(Facts *facts, StepId equality);
/* From a = b and an inequality on b, the same on a. */
Inequality inequality_rewritten(Facts *facts, StepId equality, Inequality inequality);

/* An equality if either is one, and strict if both are. */
Inequality inequality_product(Facts *facts, Inequality a, Inequality b);
/* factor * a, for a constant that is not negative, or for any term and an equality. */
Inequality inequality_multiple(Facts *facts, TermId factor, Inequality a);
/* Never strict. */
Inequality inequality_sum(Facts *facts, Inequality a, Inequality b);
Inequality inequality_square(Facts *facts, TermId term);

/* BND(a) on one side of zero, from the inequality on signed_term(sign, a). */
StepId inequality_sign(Facts *facts, Inequality inequality, int sign, TermId a);
/* |a| = a or |a| = -a, from such a BND. */
Inequality inequality_abs_sign(Facts *facts, StepId range);
