/* Intervals of hardware doubles, rounded to nearest: fast, and not rigorous. They guide searches
 * and never enter a proof. Operations mirror those of interval.h and rounding.h. */
#pragma once

#include "number/rounding.h"

#include <math.h>
#include <string.h>

typedef struct {
    double lower, upper;
} Estimate;

static inline double smaller(double a, double b)
{
    return a < b ? a : b;
}

static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

static inline Estimate estimate_of(const Interval *a)
{
    return (Estimate){mpfr_get_d(a->lower, MPFR_RNDD), mpfr_get_d(a->upper, MPFR_RNDU)};
}

static inline double estimate_magnitude(const Estimate *a)
{
    return larger(-a->lower, a->upper);
}

static inline bool estimate_is_finite(const Estimate *a)
{
    return a->upper - a->lower < INFINITY;
}

static inline bool estimate_is_zero(const Estimate *a)
{
    return a->lower == 0 && a->upper == 0;
}

static inline bool estimate_is_nonnegative(const Estimate *a)
{
    return a->lower >= 0;
}

static inline bool estimate_is_nonpositive(const Estimate *a)
{
    return a->upper <= 0;
}

static inline bool estimate_contains_zero(const Estimate *a)
{
    return a->lower <= 0 && a->upper >= 0;
}

static inline bool estimate_is_below(const Estimate *a, const Estimate *b)
{
    return a->upper <= b->lower;
}

static inline void estimate_set(Estimate *result, const Estimate *a)
{
    *result = *a;
}

static inline void estimate_set_integers(Estimate *result, long lower, long upper)
{
    *result = (Estimate){(double)lower, (double)upper};
}

static inline void estimate_negate(Estimate *result, const Estimate *a)
{
    *result = (Estimate){-a->upper, -a->lower};
}

static inline void estimate_add(Estimate *result, const Estimate *a, const Estimate *b)
{
    *result = (Estimate){a->lower + b->lower, a->upper + b->upper};
}

static inline void estimate_subtract(Estimate *result, const Estimate *a, const Estimate *b)
{
    *result = (Estimate){a->lower - b->upper, a->upper - b->lower};
}

static inline void estimate_hull(Estimate *result, const Estimate *a, const Estimate *b)
{
    *result = (Estimate){smaller(a->lower, b->lower), larger(a->upper, b->upper)};
}

/* For intervals that overlap but for rounding errors. */
static inline void estimate_intersect(Estimate *result, const Estimate *a, const Estimate *b)
{
    double lower = larger(a->lower, b->lower), upper = smaller(a->upper, b->upper);
    *result = (Estimate){smaller(lower, upper), larger(lower, upper)};
}

static inline void estimate_min(Estimate *result, const Estimate *a, const Estimate *b)
{
    *result = (Estimate){smaller(a->lower, b->lower), smaller(a->upper, b->upper)};
}

static inline void estimate_max(Estimate *result, const Estimate *a, const Estimate *b)
{
    *result = (Estimate){larger(a->lower, b->lower), larger(a->upper, b->upper)};
}

static inline void estimate_raise_to(Estimate *a, const Estimate *floor)
{
    *a = (Estimate){larger(a->lower, floor->lower), larger(a->upper, floor->lower)};
}

static inline void estimate_spread(Estimate *result, const Estimate *a, long exponent)
{
    double reach = ldexp(estimate_magnitude(a), (int)exponent);
    *result = (Estimate){-reach, reach};
}

static inline void estimate_centre(Estimate *result, const Estimate *a)
{
    result->lower = result->upper = (a->lower + a->upper) / 2;
}

static inline void estimate_abs(Estimate *result, const Estimate *a)
{
    *result = (Estimate){larger(0, larger(a->lower, -a->upper)), estimate_magnitude(a)};
}

static inline void estimate_sqrt(Estimate *result, const Estimate *a)
{
    *result = (Estimate){sqrt(a->lower), sqrt(a->upper)};
}

static inline void estimate_multiply(Estimate *result, const Estimate *a, const Estimate *b)
{
    double p = a->lower * b->lower, q = a->lower * b->upper;
    double r = a->upper * b->lower, s = a->upper * b->upper;
    *result = (Estimate){smaller(smaller(p, q), smaller(r, s)), larger(larger(p, q), larger(r, s))};
}

static inline void estimate_square(Estimate *result, const Estimate *a)
{
    estimate_abs(result, a);
    *result = (Estimate){result->lower * result->lower, result->upper * result->upper};
}

static inline void estimate_divide(Estimate *result, const Estimate *a, const Estimate *b)
{
    double p = a->lower / b->lower, q = a->lower / b->upper;
    double r = a->upper / b->lower, s = a->upper / b->upper;
    *result = (Estimate){smaller(smaller(p, q), smaller(r, s)), larger(larger(p, q), larger(r, s))};
}

/* 2^exponent, flushed to zero well before the subnormal numbers, which are slow. */
static inline double power_of_two(long exponent)
{
    if (exponent < -900 || exponent > 1023)
        return exponent < 0 ? 0 : INFINITY;
    uint64_t bits = (uint64_t)(exponent + 1023) << 52;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power;
}

/* The least n with x <= 2^n, for x > 0. */
static inline long ceiling_log2(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return (long)((bits - 1) >> 52) - 1022;
}

/* The spacing of the format's numbers just below x, or 0 for x <= 0. */
static inline double estimate_gap(double x, Rounding rounding)
{
    return x > 0 ? power_of_two(rounding_ulp_exponent(rounding, ceiling_log2(x))) : 0;
}

static inline double estimate_ceiling(double x, Rounding rounding)
{
    double gap = estimate_gap(fabs(x), rounding);
    return gap > fabs(x) * 0x1p-52 && gap < INFINITY ? ceil(x / gap) * gap : x;
}

static inline void estimated_rounding_outward(Estimate *result, const Estimate *a,
                                              Rounding rounding)
{
    if (rounding.precision >= 53 && rounding.min_exponent < -1000)
        *result = *a;
    else
        *result = (Estimate){-estimate_ceiling(-a->lower, rounding),
                             estimate_ceiling(a->upper, rounding)};
}

/* No closer than the outward range, which is enough for a guide. */
static inline void estimated_rounding_range(Estimate *result, const Estimate *a, Rounding rounding)
{
    estimated_rounding_outward(result, a, rounding);
}

static inline double estimate_ulp(double x, Rounding rounding)
{
    return x > 0 || rounding_is_fixed(rounding)
               ? power_of_two(rounding_ulp_exponent(rounding, x > 0 ? ilogb(x) + 1L : 0))
               : 0;
}

/* For `a` >= 0. */
static inline void estimated_rounding_ulp(Estimate *result, const Estimate *a, Rounding rounding)
{
    *result = (Estimate){estimate_ulp(a->lower, rounding), estimate_ulp(a->upper, rounding)};
}

static inline void estimated_rounding_error(Estimate *result, const Estimate *a, Rounding rounding)
{
    double gap = estimate_gap(estimate_magnitude(a), rounding);
    Direction d = rounding.direction;
    if (direction_is_nearest(d))
        *result = (Estimate){-gap / 2, gap / 2};
    else if (d == DIRECTION_ZR)
        *result = (Estimate){-estimate_gap(a->upper, rounding), estimate_gap(-a->lower, rounding)};
    else if (d == DIRECTION_AW)
        *result = (Estimate){-estimate_gap(-a->lower, rounding), estimate_gap(a->upper, rounding)};
    else
        *result = (Estimate){d == DIRECTION_UP ? 0 : -gap, d == DIRECTION_DN ? 0 : gap};
}

static inline void estimated_rounding_relative_error(Estimate *result, Rounding rounding)
{
    double unit =
        power_of_two(!direction_is_nearest(rounding.direction) - (long)rounding.precision);
    *result = (Estimate){rounding.direction == DIRECTION_AW ? 0 : -unit,
                         rounding.direction == DIRECTION_ZR ? 0 : unit};
}
