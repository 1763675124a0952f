#include "taylor/points.h"

#include "engine/tuning.h"
#include "number/rounding.h"

static mpfr_ptr new_point(Arena *arena, const Interval *range)
{
    return interval_new(arena, interval_precision(range))->lower;
}

static void shorten(mpfr_ptr point, long exponent, Direction direction)
{
    rounding_apply(point, (Rounding){0, (int32_t)exponent, direction});
}

mpfr_srcptr point_along(Arena *arena, const Interval *range, double share)
{
    mpfr_ptr point = new_point(arena, range);
    mpfr_sub(point, range->upper, range->lower, MPFR_RNDD);
    long exponent = mpfr_zero_p(point) ? 0 : mpfr_get_exp(point) - TAYLOR_POINT_BITS;
    mpfr_mul_d(point, point, share, MPFR_RNDD);
    mpfr_add(point, point, range->lower, MPFR_RNDD);
    shorten(point, exponent, DIRECTION_NE);
    mpfr_max(point, point, range->lower, MPFR_RNDD);
    mpfr_min(point, point, range->upper, MPFR_RNDD);
    return point;
}

mpfr_srcptr point_central(Arena *arena, const Interval *range)
{
    return point_along(arena, range, 0.5);
}

mpfr_srcptr point_simplest(Arena *arena, const Interval *range)
{
    mpfr_ptr point = new_point(arena, range);
    mpfr_set_zero(point, 1);
    if (interval_contains_zero(range))
        return point;
    mpfr_set_si(point, real_sign(range->lower), MPFR_RNDN);
    for (long exponent = mpfr_get_exp(interval_extreme(range));
         mpfr_less_p(point, range->lower) || mpfr_greater_p(point, range->upper); exponent--) {
        mpfr_set(point, range->lower, MPFR_RNDN);
        shorten(point, exponent, DIRECTION_UP);
    }
    return point;
}

mpfr_srcptr point_of_split(Arena *arena, const Interval *range)
{
    mpfr_srcptr far = interval_extreme(range), point = point_central(arena, range);
    mpfr_srcptr near = far == range->lower ? range->upper : range->lower;
    long low = interval_contains_zero(range) ? 0 : mpfr_get_exp(near), high = mpfr_get_exp(far);
    if (high - low > TAYLOR_BINADES) {
        mpfr_ptr power = new_point(arena, range);
        mpfr_set_si_2exp(power, real_sign(far), (low + high - 1) / 2, MPFR_RNDN);
        point = power;
    }
    return mpfr_less_p(range->lower, point) && mpfr_less_p(point, range->upper) ? point : NULL;
}
