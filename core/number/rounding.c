#include "number/rounding.h"

const char *direction_name(Direction direction)
{
    static const char *const names[DIRECTION_COUNT] = {"zr", "aw", "dn", "up", "od", "ne",
                                                       "no", "nz", "na", "nd", "nu"};
    return names[direction];
}

/* For an inexact value: whether its magnitude rounds up. `odd` is the parity of the truncated
 * magnitude, and `half` compares the rest with half a unit. */
static bool rounds_away(Direction direction, bool negative, bool odd, int half)
{
    if (direction_is_nearest(direction) && half != 0)
        return half > 0;
    switch (direction) {
    case DIRECTION_ZR:
    case DIRECTION_NZ:
        return false;
    case DIRECTION_DN:
    case DIRECTION_ND:
        return negative;
    case DIRECTION_UP:
    case DIRECTION_NU:
        return !negative;
    case DIRECTION_OD:
    case DIRECTION_NO:
        return !odd;
    case DIRECTION_NE:
        return odd;
    case DIRECTION_AW:
    case DIRECTION_NA:
    case DIRECTION_COUNT:
        break;
    }
    return true;
}

/* Multiplies the fraction by 2^-exponent, without reducing it. */
static void scale_fraction(mpz_ptr numerator, mpz_ptr denominator, long exponent)
{
    if (exponent < 0)
        mpz_mul_2exp(numerator, numerator, (mp_bitcnt_t)-exponent);
    else
        mpz_mul_2exp(denominator, denominator, (mp_bitcnt_t)exponent);
}

void rounding_apply_rational(mpq_ptr result, mpq_srcptr x, Rounding rounding)
{
    int sign = mpq_sgn(x);
    if (sign == 0) {
        mpq_set(result, x);
        return;
    }
    mpz_t units, unit, rest;
    mpz_inits(units, unit, rest, NULL);
    mpz_abs(units, mpq_numref(x));
    mpz_set(unit, mpq_denref(x));
    long scale = (long)mpz_sizeinbase(units, 2) - (long)mpz_sizeinbase(unit, 2);
    scale_fraction(units, unit, scale);
    long exponent = rounding_ulp_exponent(rounding, scale + (mpz_cmp(units, unit) >= 0));
    scale_fraction(units, unit, exponent - scale);
    mpz_fdiv_qr(units, rest, units, unit);
    mpz_mul_2exp(rest, rest, 1);
    if (mpz_sgn(rest) != 0 &&
        rounds_away(rounding.direction, sign < 0, mpz_odd_p(units), mpz_cmp(rest, unit)))
        mpz_add_ui(units, units, 1);
    if (sign < 0)
        mpz_neg(units, units);
    mpq_set_z(result, units);
    if (exponent < 0)
        mpq_div_2exp(result, result, (mp_bitcnt_t)-exponent);
    else
        mpq_mul_2exp(result, result, (mp_bitcnt_t)exponent);
    mpz_clears(units, unit, rest, NULL);
}

/* Bit `position` of the significand, counted from 1 at the leading bit. */
static bool significand_bit(mpfr_srcptr x, long position)
{
    const mp_limb_t *limbs = mpfr_custom_get_significand(x);
    long total = (mpfr_get_prec(x) + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS * GMP_NUMB_BITS;
    long index = total - position;
    return position >= 1 && (limbs[index / GMP_NUMB_BITS] >> (index % GMP_NUMB_BITS) & 1);
}

void rounding_apply(mpfr_ptr x, Rounding rounding)
{
    if (!mpfr_regular_p(x))
        return;
    long binade = mpfr_get_exp(x), exponent = rounding_ulp_exponent(rounding, binade);
    long kept = binade - exponent, bits = mpfr_min_prec(x);
    if (bits <= kept)
        return;
    int half = !significand_bit(x, kept + 1) ? -1 : bits > kept + 1;
    int sign = real_sign(x);
    bool away = rounds_away(rounding.direction, sign < 0, significand_bit(x, kept), half);
    if (kept < 1) {
        mpfr_set_si_2exp(x, away ? sign : 0, exponent, MPFR_RNDN);
        return;
    }
    LOCAL_INTERVAL(narrow, kept);
    mpfr_set(narrow->lower, x, away ? MPFR_RNDA : MPFR_RNDZ);
    mpfr_set(x, narrow->lower, MPFR_RNDN);
}

static void round_ends(Interval *result, const Interval *a, Rounding rounding, Direction lower,
                       Direction upper)
{
    mpfr_prec_t own = interval_precision(a), wanted = interval_precision(result);
    LOCAL_INTERVAL(exact, own > wanted ? own : wanted);
    Interval *work = own > wanted ? exact : result;
    interval_set(work, a);
    rounding.direction = lower;
    rounding_apply(work->lower, rounding);
    rounding.direction = upper;
    rounding_apply(work->upper, rounding);
    if (work != result)
        interval_set(result, work);
}

void rounding_range(Interval *result, const Interval *a, Rounding rounding)
{
    round_ends(result, a, rounding, rounding.direction, rounding.direction);
}

void rounding_outward(Interval *result, const Interval *a, Rounding rounding)
{
    round_ends(result, a, rounding, DIRECTION_DN, DIRECTION_UP);
}

void rounding_inward(Interval *result, const Interval *a, Rounding rounding)
{
    round_ends(result, a, rounding, DIRECTION_UP, DIRECTION_DN);
}

/* ulp(x); zero for an infinite x, which absorbs it anyway. */
static void set_ulp(mpfr_ptr result, mpfr_srcptr x, Rounding rounding)
{
    if (mpfr_regular_p(x))
        mpfr_set_ui_2exp(result, 1, rounding_ulp_exponent(rounding, mpfr_get_exp(x)), MPFR_RNDU);
    else if (mpfr_zero_p(x) && rounding_underflows(rounding))
        mpfr_set_ui_2exp(result, 1, rounding.min_exponent, MPFR_RNDU);
    else
        mpfr_set_zero(result, 1);
}

void rounding_ulp(Interval *result, const Interval *a, Rounding rounding)
{
    LOCAL_INTERVAL(size, interval_precision(a));
    interval_abs(size, a);
    if (rounding_is_fixed(rounding))
        interval_set_integers(size, 0, 0);
    set_ulp(result->lower, size->lower, rounding);
    set_ulp(result->upper, size->upper, rounding);
    if (mpfr_inf_p(size->upper))
        mpfr_set_inf(result->upper, 1);
}

void rounding_source(Interval *result, const Interval *rounded, Rounding rounding)
{
    set_ulp(result->lower, rounded->lower, rounding);
    set_ulp(result->upper, rounded->upper, rounding);
    mpfr_sub(result->lower, rounded->lower, result->lower, MPFR_RNDD);
    mpfr_add(result->upper, rounded->upper, result->upper, MPFR_RNDU);
}

typedef enum { MOVE_AWAY, MOVE_INWARD, MOVE_NEAREST } Move;

/* Whether |x| <= 2^(binade - 1) + 2^slack, where x lies in that binade and is no power of two. */
static bool is_just_above_power(mpfr_srcptr x, long binade, long slack)
{
    long last = binade - slack, bits = mpfr_min_prec(x);
    for (long position = 2; position < last && position <= bits; position++)
        if (significand_bit(x, position))
            return false;
    return bits <= last || !significand_bit(x, last);
}

/* The farthest that rounding moves a number of magnitude at most |x|, for a nonzero x. */
static void set_reach(mpfr_ptr result, mpfr_srcptr x, Rounding rounding, Move move)
{
    long exponent = rounding.min_exponent - (long)(move == MOVE_NEAREST);
    if (!rounding_is_fixed(rounding)) {
        if (mpfr_inf_p(x)) {
            mpfr_set_inf(result, 1);
            return;
        }
        bool power = mpfr_min_prec(x) == 1;
        long binade = real_ceiling_log2(x), gap = rounding_ulp_exponent(rounding, binade);
        exponent = gap - (move == MOVE_NEAREST);
        if (move != MOVE_AWAY && !power && gap > rounding.min_exponent &&
            is_just_above_power(x, binade, exponent - 1))
            exponent--;
    }
    mpfr_set_ui_2exp(result, 1, exponent, MPFR_RNDU);
}

/* The largest error of one sign. `positive` and `negative` say whether members of that sign can
 * have such an error, and `positive_move` what it does to a positive member. */
static void set_side(mpfr_ptr result, const Interval *a, Rounding rounding, bool positive,
                     bool negative, Move positive_move)
{
    LOCAL_INTERVAL(reach, 2);
    interval_set_integers(reach, 0, 0);
    if (positive && real_sign(a->upper) > 0)
        set_reach(reach->upper, a->upper, rounding, positive_move);
    if (negative && real_sign(a->lower) < 0)
        set_reach(reach->lower, a->lower, rounding,
                  positive_move == MOVE_AWAY ? MOVE_INWARD : MOVE_AWAY);
    mpfr_max(result, reach->lower, reach->upper, MPFR_RNDU);
}

void rounding_error(Interval *result, const Interval *a, Rounding rounding)
{
    Direction d = rounding.direction;
    if (interval_is_zero(a)) {
        interval_set_integers(result, 0, 0);
    } else if (direction_is_nearest(d)) {
        set_reach(result->upper, interval_extreme(a), rounding, MOVE_NEAREST);
        mpfr_neg(result->lower, result->upper, MPFR_RNDD);
    } else {
        bool odd = d == DIRECTION_OD, up = odd || d == DIRECTION_UP, dn = odd || d == DIRECTION_DN;
        bool zr = d == DIRECTION_ZR, aw = d == DIRECTION_AW;
        set_side(result->upper, a, rounding, up || aw, up || zr, MOVE_AWAY);
        set_side(result->lower, a, rounding, dn || zr, dn || aw, MOVE_INWARD);
        mpfr_neg(result->lower, result->lower, MPFR_RNDD);
    }
}

void rounding_relative_error(Interval *result, Rounding rounding)
{
    long exponent = !direction_is_nearest(rounding.direction) - (long)rounding.precision;
    mpfr_set_si_2exp(result->lower, rounding.direction == DIRECTION_AW ? 0 : -1, exponent,
                     MPFR_RNDD);
    mpfr_set_si_2exp(result->upper, rounding.direction == DIRECTION_ZR ? 0 : 1, exponent,
                     MPFR_RNDU);
}

void rounding_majorant(mpq_ptr factor, mpq_ptr rest, Rounding rounding)
{
    bool is_nearest = direction_is_nearest(rounding.direction);
    mpq_set_ui(factor, 1, 1);
    mpq_div_2exp(factor, factor, (mp_bitcnt_t)rounding.precision - !is_nearest);
    mpz_add_ui(mpq_denref(factor), mpq_denref(factor), is_nearest);
    mpq_set_ui(rest, rounding_underflows(rounding), 1);
    long exponent = rounding_underflows(rounding) ? (long)rounding.min_exponent - is_nearest : 0;
    if (exponent < 0)
        mpq_div_2exp(rest, rest, (mp_bitcnt_t)-exponent);
    else
        mpq_mul_2exp(rest, rest, (mp_bitcnt_t)exponent);
}

bool rounding_is_normal(mpfr_srcptr least_magnitude, Rounding rounding)
{
    if (rounding_is_fixed(rounding))
        return false;
    return !rounding_underflows(rounding) ||
           (mpfr_regular_p(least_magnitude) &&
            mpfr_get_exp(least_magnitude) >= (long)rounding.min_exponent + rounding.precision);
}

Rounding rounding_mirrored(Rounding rounding)
{
    Direction d = rounding.direction;
    rounding.direction = d == DIRECTION_DN   ? DIRECTION_UP
                         : d == DIRECTION_UP ? DIRECTION_DN
                         : d == DIRECTION_ND ? DIRECTION_NU
                         : d == DIRECTION_NU ? DIRECTION_ND
                                             : d;
    return rounding;
}

bool rounding_as_fixed(Rounding *fixed, Rounding rounding, const Interval *a)
{
    if (!interval_is_finite(a) || interval_contains_zero(a) || rounding.precision == 1)
        return false;
    bool is_positive = real_sign(a->lower) > 0;
    long exponent =
        rounding_ulp_exponent(rounding, mpfr_get_exp(is_positive ? a->lower : a->upper));
    mpfr_srcptr top = interval_extreme(a);
    Direction d = rounding.direction;
    bool inward = d == DIRECTION_ZR || d == DIRECTION_NZ;
    if (d == DIRECTION_ZR || d == DIRECTION_AW)
        d = inward == is_positive ? DIRECTION_DN : DIRECTION_UP;
    else if (d == DIRECTION_NZ || d == DIRECTION_NA)
        d = inward == is_positive ? DIRECTION_ND : DIRECTION_NU;
    *fixed = (Rounding){0, (int32_t)exponent, d};
    return rounding_is_fixed(rounding) || real_ceiling_log2(top) <= exponent + rounding.precision;
}
