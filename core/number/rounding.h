/* Rounding operators, and what is known of their results and errors on an interval.
 * docs/rules.md defines each function exactly; here results are further rounded outward. */
#pragma once

#include "number/interval.h"

typedef enum {
    DIRECTION_ZR, /* toward zero */
    DIRECTION_AW, /* away from zero */
    DIRECTION_DN,
    DIRECTION_UP,
    DIRECTION_OD, /* to odd */
    DIRECTION_NE, /* this and the rest are to nearest; the second letter breaks ties */
    DIRECTION_NO,
    DIRECTION_NZ,
    DIRECTION_NA,
    DIRECTION_ND,
    DIRECTION_NU,
    DIRECTION_COUNT
} Direction;

#define NO_MIN_EXPONENT INT32_MIN

/* Rounds to the numbers m * 2^e with |m| < 2^precision and e >= min_exponent. */
typedef struct {
    int32_t precision;    /* 0 in fixed point, where m is any integer */
    int32_t min_exponent; /* NO_MIN_EXPONENT in floating point without underflow */
    Direction direction;
} Rounding;

/* "zr", "aw", ... */
const char *direction_name(Direction direction);

static inline bool direction_is_nearest(Direction direction)
{
    return direction >= DIRECTION_NE;
}

static inline bool direction_sees_parity(Direction direction)
{
    return direction == DIRECTION_OD || direction == DIRECTION_NE || direction == DIRECTION_NO;
}

static inline bool rounding_is_fixed(Rounding rounding)
{
    return rounding.precision == 0;
}

static inline bool rounding_underflows(Rounding rounding)
{
    return rounding.min_exponent != NO_MIN_EXPONENT;
}

static inline Rounding rounding_unbounded(Rounding rounding)
{
    return (Rounding){rounding.precision, NO_MIN_EXPONENT, rounding.direction};
}

static inline bool rounding_has_format_of(Rounding a, Rounding b)
{
    return a.precision == b.precision && a.min_exponent == b.min_exponent;
}

/* The rounding of -a is minus this rounding of a. */
Rounding rounding_mirrored(Rounding rounding);
/* Finds a fixed-point rounding that agrees with `rounding` on `a` and does not look at signs. */
bool rounding_as_fixed(Rounding *fixed, Rounding rounding, const Interval *a);

/* The exponent of the unit in the last place of numbers in [2^(binade - 1), 2^binade). */
static inline long rounding_ulp_exponent(Rounding rounding, long binade)
{
    if (rounding_is_fixed(rounding))
        return rounding.min_exponent;
    long exponent = binade - rounding.precision;
    return exponent < rounding.min_exponent ? rounding.min_exponent : exponent;
}

/* The exact rounded value; `result` may be `x`. */
void rounding_apply_rational(mpq_ptr result, mpq_srcptr x, Rounding rounding);
/* Rounds in place, exactly: the rounded value never needs more bits than `x` has. */
void rounding_apply(mpfr_ptr x, Rounding rounding);

/* The rounded values of the members of `a`. `result` may be `a` in these three. */
void rounding_range(Interval *result, const Interval *a, Rounding rounding);
/* The least interval with representable ends that contains `a`. */
void rounding_outward(Interval *result, const Interval *a, Rounding rounding);
/* The hull of the representable members of `a`; may be empty. */
void rounding_inward(Interval *result, const Interval *a, Rounding rounding);

/* Encloses ulp(x) for x in `a`, which `result` may be. */
void rounding_ulp(Interval *result, const Interval *a, Rounding rounding);
/* Encloses every x whose rounded value lies in `rounded`. */
void rounding_source(Interval *result, const Interval *rounded, Rounding rounding);
/* Encloses round(x) - x for x in `a`. */
void rounding_error(Interval *result, const Interval *a, Rounding rounding);
/* Encloses round(x) / x - 1 for x in the normal range of a floating-point format. */
void rounding_relative_error(Interval *result, Rounding rounding);
/* |round(x) - x| <= factor |x| + rest for all x, in floating point. */
void rounding_majorant(mpq_ptr factor, mpq_ptr rest, Rounding rounding);
/* Whether numbers of at least this magnitude are in the normal range; false in fixed point. */
bool rounding_is_normal(mpfr_srcptr least_magnitude, Rounding rounding);
