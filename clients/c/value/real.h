/* Exact operations on real terms, and the tests that fork a path. Constants are folded, and signs
 * are moved outward, so that the paths for x and -x share their terms. */
#pragma once

#include "c/value/path.h"
#include "c/value/range.h"

/* The constant, if the path leaves the term one value. */
TermId real_fold(Machine *m, TermId a);
TermId real_negate(Machine *m, TermId a);
TermId real_abs(Machine *m, TermId a);
TermId real_add(Machine *m, TermId a, TermId b);
TermId real_subtract(Machine *m, TermId a, TermId b);
TermId real_multiply(Machine *m, TermId a, TermId b);
/* For a divisor that is not the constant 0. */
TermId real_divide(Machine *m, TermId a, TermId b);
TermId real_round(Machine *m, TermId a, Rounding rounding);
/* 2^k, for an integer k. */
TermId real_power(Machine *m, TermId k);
/* Any other operator, as it stands. */
TermId real_apply(Machine *m, TermKind kind, TermId a, TermId b);

/* a = mantissa * 2^exponent, with the mantissa in [offset, 2 offset). */
typedef struct {
    TermId mantissa, exponent;
} Scaled;

/* For a number of the format whose range is positive, and an offset of the format in (1/2, 1]. */
Scaled real_split(Machine *m, TermId a, Format format, Number offset);

bool real_is_at_most(Machine *m, TermId a, Number bound);
bool real_is_at_least(Machine *m, TermId a, Number bound);
bool real_is_zero(Machine *m, TermId a);

/* These state a goal, which the rest of the path assumes. Either end may be NONE. */
void real_require(Machine *m, TermId a, Range range, DutyKind kind, const char *claim);
void real_require_nonzero(Machine *m, TermId a, const char *claim);
