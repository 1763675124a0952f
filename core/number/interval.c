#include "number/interval.h"

#include <assert.h>
#include <string.h>

static size_t limb_count(mpfr_prec_t precision)
{
    return ((size_t)precision + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS;
}

static void attach_limbs(Interval *a, mpfr_prec_t precision, mp_limb_t *limbs)
{
    mp_limb_t *upper_limbs = limbs + limb_count(precision);
    mpfr_custom_init_set(a->lower, -MPFR_INF_KIND, 0, precision, limbs);
    mpfr_custom_init_set(a->upper, MPFR_INF_KIND, 0, precision, upper_limbs);
}

Interval *interval_new(Arena *arena, mpfr_prec_t precision)
{
    Interval *a = arena_allocate(arena, sizeof *a + 2 * limb_count(precision) * sizeof(mp_limb_t));
    attach_limbs(a, precision, (mp_limb_t *)(a + 1));
    return a;
}

Interval *interval_new_array(Arena *arena, size_t count, mpfr_prec_t precision)
{
    size_t stride = 2 * limb_count(precision);
    Interval *array = arena_allocate(arena, count * (sizeof *array + stride * sizeof(mp_limb_t)));
    for (size_t i = 0; i < count; i++)
        attach_limbs(&array[i], precision, (mp_limb_t *)(array + count) + i * stride);
    return array;
}

Interval *interval_clone(Arena *arena, const Interval *source)
{
    Interval *copy = interval_new(arena, interval_precision(source));
    interval_set(copy, source);
    return copy;
}

Interval *local_interval_init(LocalInterval *local, mpfr_prec_t precision)
{
    size_t limbs = 2 * limb_count(precision);
    local->spilled =
        limbs > COUNT_OF(local->limbs) ? memory_resize(NULL, limbs, sizeof(mp_limb_t)) : NULL;
    attach_limbs(&local->value, precision, local->spilled ? local->spilled : local->limbs);
    return &local->value;
}

void interval_set(Interval *result, const Interval *a)
{
    mpfr_set(result->lower, a->lower, MPFR_RNDD);
    mpfr_set(result->upper, a->upper, MPFR_RNDU);
}

void interval_set_whole(Interval *result)
{
    mpfr_set_inf(result->lower, -1);
    mpfr_set_inf(result->upper, 1);
}

void interval_set_integers(Interval *result, long lower, long upper)
{
    mpfr_set_si(result->lower, lower, MPFR_RNDD);
    mpfr_set_si(result->upper, upper, MPFR_RNDU);
}

static void set_rational(mpfr_ptr result, mpq_srcptr value, mpfr_rnd_t direction)
{
    mp_bitcnt_t twos = mpz_scan1(mpq_denref(value), 0);
    if (twos + 1 == mpz_sizeinbase(mpq_denref(value), 2))
        mpfr_set_z_2exp(result, mpq_numref(value), -(mpfr_exp_t)twos, direction);
    else
        mpfr_set_q(result, value, direction);
}

void interval_set_rationals(Interval *result, mpq_srcptr lower, mpq_srcptr upper)
{
    interval_set_whole(result);
    if (lower)
        set_rational(result->lower, lower, MPFR_RNDD);
    if (upper)
        set_rational(result->upper, upper, MPFR_RNDU);
}

void interval_negate(Interval *result, const Interval *a)
{
    if (result == a) {
        mpfr_swap(result->lower, result->upper);
        mpfr_neg(result->lower, result->lower, MPFR_RNDD);
        mpfr_neg(result->upper, result->upper, MPFR_RNDU);
        return;
    }
    mpfr_neg(result->lower, a->upper, MPFR_RNDD);
    mpfr_neg(result->upper, a->lower, MPFR_RNDU);
}

void interval_add(Interval *result, const Interval *a, const Interval *b)
{
    mpfr_add(result->lower, a->lower, b->lower, MPFR_RNDD);
    mpfr_add(result->upper, a->upper, b->upper, MPFR_RNDU);
}

void interval_add_integer(Interval *result, const Interval *a, long b)
{
    mpfr_add_si(result->lower, a->lower, b, MPFR_RNDD);
    mpfr_add_si(result->upper, a->upper, b, MPFR_RNDU);
}

void interval_hull(Interval *result, const Interval *a, const Interval *b)
{
    mpfr_min(result->lower, a->lower, b->lower, MPFR_RNDD);
    mpfr_max(result->upper, a->upper, b->upper, MPFR_RNDU);
}

void interval_intersect(Interval *result, const Interval *a, const Interval *b)
{
    mpfr_max(result->lower, a->lower, b->lower, MPFR_RNDD);
    mpfr_min(result->upper, a->upper, b->upper, MPFR_RNDU);
}

void interval_sqrt(Interval *result, const Interval *a)
{
    assert(interval_is_nonnegative(a));
    mpfr_sqrt(result->lower, a->lower, MPFR_RNDD);
    mpfr_sqrt(result->upper, a->upper, MPFR_RNDU);
}

void interval_centre(Interval *result, const Interval *a)
{
    mpfr_add(result->lower, a->lower, a->upper, MPFR_RNDD);
    mpfr_div_2ui(result->lower, result->lower, 1, MPFR_RNDD);
    mpfr_set(result->upper, result->lower, MPFR_RNDU);
}

void interval_spread(Interval *result, const Interval *a, long exponent)
{
    mpfr_abs(result->upper, interval_extreme(a), MPFR_RNDU);
    mpfr_mul_2si(result->upper, result->upper, exponent, MPFR_RNDU);
    mpfr_neg(result->lower, result->upper, MPFR_RNDD);
}

void interval_raise_to(Interval *a, const Interval *floor)
{
    mpfr_max(a->lower, a->lower, floor->lower, MPFR_RNDD);
    mpfr_max(a->upper, a->upper, floor->lower, MPFR_RNDU);
}

void interval_min(Interval *result, const Interval *a, const Interval *b)
{
    mpfr_min(result->lower, a->lower, b->lower, MPFR_RNDD);
    mpfr_min(result->upper, a->upper, b->upper, MPFR_RNDU);
}

void interval_max(Interval *result, const Interval *a, const Interval *b)
{
    mpfr_max(result->lower, a->lower, b->lower, MPFR_RNDD);
    mpfr_max(result->upper, a->upper, b->upper, MPFR_RNDU);
}

void interval_abs(Interval *result, const Interval *a)
{
    if (interval_is_nonnegative(a)) {
        interval_set(result, a);
    } else if (interval_is_nonpositive(a)) {
        interval_negate(result, a);
    } else {
        mpfr_set_zero(result->lower, 1);
        mpfr_abs(result->upper, interval_extreme(a), MPFR_RNDU);
    }
}

void interval_subtract(Interval *result, const Interval *a, const Interval *b)
{
    mpfr_sub(result->lower, a->lower, b->upper, MPFR_RNDD);
    mpfr_sub(result->upper, a->upper, b->lower, MPFR_RNDU);
}

static void multiply_ends(mpfr_ptr result, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t direction)
{
    if (mpfr_zero_p(a) || mpfr_zero_p(b))
        mpfr_set_zero(result, 1);
    else
        mpfr_mul(result, a, b, direction);
}

static void set_products(Interval *result, mpfr_srcptr low_a, mpfr_srcptr low_b, mpfr_srcptr high_a,
                         mpfr_srcptr high_b)
{
    multiply_ends(result->lower, low_a, low_b, MPFR_RNDD);
    multiply_ends(result->upper, high_a, high_b, MPFR_RNDU);
}

/* `a` has one sign. */
static void multiply_signed(Interval *result, const Interval *a, const Interval *b)
{
    bool lower_negative = real_sign(b->lower) < 0, upper_negative = real_sign(b->upper) < 0;
    if (interval_is_nonnegative(a))
        set_products(result, lower_negative ? a->upper : a->lower, b->lower,
                     upper_negative ? a->lower : a->upper, b->upper);
    else
        set_products(result, upper_negative ? a->upper : a->lower, b->upper,
                     lower_negative ? a->lower : a->upper, b->lower);
}

void interval_multiply(Interval *result, const Interval *a, const Interval *b)
{
    if (interval_is_nonnegative(a) || interval_is_nonpositive(a)) {
        multiply_signed(result, a, b);
    } else if (interval_is_nonnegative(b) || interval_is_nonpositive(b)) {
        multiply_signed(result, b, a);
    } else {
        LOCAL_INTERVAL(other, interval_precision(result));
        set_products(result, a->lower, b->upper, a->upper, b->upper);
        set_products(other, a->upper, b->lower, a->lower, b->lower);
        interval_hull(result, result, other);
    }
}

void interval_square(Interval *result, const Interval *a)
{
    mpfr_sqr(result->upper, interval_extreme(a), MPFR_RNDU);
    if (interval_contains_zero(a))
        mpfr_set_zero(result->lower, 1);
    else
        mpfr_sqr(result->lower, interval_is_nonnegative(a) ? a->lower : a->upper, MPFR_RNDD);
}

static void divide_ends(mpfr_ptr result, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t direction)
{
    if (mpfr_zero_p(a))
        mpfr_set_zero(result, 1);
    else if (mpfr_zero_p(b))
        mpfr_set_inf(result, direction == MPFR_RNDD ? -1 : 1);
    else
        mpfr_div(result, a, b, direction);
}

void interval_divide(Interval *result, const Interval *a, const Interval *b)
{
    bool lower_negative = real_sign(a->lower) < 0, upper_negative = real_sign(a->upper) < 0;
    assert(interval_is_nonnegative(b) != interval_is_nonpositive(b));
    if (interval_is_nonnegative(b)) {
        divide_ends(result->lower, a->lower, lower_negative ? b->lower : b->upper, MPFR_RNDD);
        divide_ends(result->upper, a->upper, upper_negative ? b->upper : b->lower, MPFR_RNDU);
    } else {
        divide_ends(result->lower, a->upper, upper_negative ? b->lower : b->upper, MPFR_RNDD);
        divide_ends(result->upper, a->lower, lower_negative ? b->upper : b->lower, MPFR_RNDU);
    }
}

/* `outward` is -1 for a lower end and 1 for an upper one. */
static void tame_end(mpfr_ptr end, int outward)
{
    if (!mpfr_regular_p(end))
        return;
    mpfr_exp_t exponent = mpfr_get_exp(end);
    int sign = real_sign(end);
    if (exponent > INTERVAL_EXPONENT_LIMIT && sign == outward)
        mpfr_set_inf(end, sign);
    else if (exponent > INTERVAL_EXPONENT_LIMIT)
        mpfr_set_si_2exp(end, sign, INTERVAL_EXPONENT_LIMIT - 1, MPFR_RNDN);
    else if (exponent < -INTERVAL_EXPONENT_LIMIT && sign == outward)
        mpfr_set_si_2exp(end, sign, -INTERVAL_EXPONENT_LIMIT, MPFR_RNDN);
    else if (exponent < -INTERVAL_EXPONENT_LIMIT)
        mpfr_set_zero(end, 1);
}

void interval_tame(Interval *a)
{
    tame_end(a->lower, -1);
    tame_end(a->upper, 1);
}
