/* The sizes in FIX and FLT claims, and what ranges say of them. */
#pragma once

#include "number/rounding.h"

/* Sizes stay within this limit, so that their sums fit; zero has the FIX size GRID_LIMIT. */
enum { GRID_LIMIT = 1 << 23 };

/* The largest k such that the finite x is a multiple of 2^k. */
static inline long grid_lowest_bit(mpfr_srcptr x)
{
    return mpfr_zero_p(x) ? GRID_LIMIT : mpfr_get_exp(x) - mpfr_min_prec(x);
}

/* The least k >= 1 such that the finite x fits in k bits. */
static inline long grid_width(mpfr_srcptr x)
{
    return mpfr_zero_p(x) ? 1 : mpfr_min_prec(x);
}

/* The least k >= 1 with |x| <= 2^(fix + k): enough bits for the multiples of 2^fix up to x. */
static inline long grid_width_below(mpfr_srcptr x, long fix)
{
    long width = mpfr_zero_p(x) ? 1 : real_ceiling_log2(x) - fix;
    return width < 1 ? 1 : width;
}

/* The bits of a product; a one-bit factor is a power of two. */
static inline long grid_product_width(long a, long b)
{
    return a + b - (a == 1 || b == 1);
}

/* The format whose numbers are those of FIX(_, size), or of FLT(_, size). */
static inline Rounding grid_format(bool is_fix, int32_t size)
{
    return is_fix ? (Rounding){0, size, DIRECTION_ZR}
                  : (Rounding){size, NO_MIN_EXPONENT, DIRECTION_ZR};
}

/* Encloses the error of a fixed-point rounding of a multiple of 2^fix, for fix <= min_exponent. */
static inline void grid_error_of_fix(Interval *result, Rounding rounding, long fix)
{
    mpfr_set_ui_2exp(result->upper, 1, rounding.min_exponent, MPFR_RNDU);
    mpfr_set_ui_2exp(result->lower, 1, fix, MPFR_RNDD);
    mpfr_sub(result->upper, result->upper, result->lower, MPFR_RNDU);
    mpfr_neg(result->lower, result->upper, MPFR_RNDD);
}

/* Encloses the error of rounding a number that has no more bits than the format: only underflow. */
static inline void grid_error_of_flt(Interval *result, Rounding rounding)
{
    long exponent = (long)rounding.min_exponent - direction_is_nearest(rounding.direction);
    mpfr_set_si_2exp(result->lower, -1, exponent, MPFR_RNDD);
    mpfr_set_si_2exp(result->upper, 1, exponent, MPFR_RNDU);
}
