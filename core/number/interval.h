/* Closed sets of reals between two dyadic numbers, rounded outward.
 *
 * An end may be infinite (lower -inf, upper +inf) and is never NaN. An interval whose lower end
 * exceeds its upper end is empty; only the predicates, `set` and `intersect` accept one.
 * Each operation gives the tightest enclosure at the precision of `result`, which must not be one
 * of the operands unless the contract says so. */
#pragma once

#include "base/memory.h"

#include <gmp.h>
#include <mpfr.h>

typedef struct {
    mpfr_t lower, upper;
} Interval;

/* The whole line. Lives as long as the arena, and is never cleared. */
Interval *interval_new(Arena *arena, mpfr_prec_t precision);
Interval *interval_new_array(Arena *arena, size_t count, mpfr_prec_t precision);
/* The same value and precision. */
Interval *interval_clone(Arena *arena, const Interval *source);

/* A temporary that takes no allocation at ordinary precisions. It must not be copied. */
typedef struct {
    Interval value;
    mp_limb_t limbs[8];
    mp_limb_t *spilled;
} LocalInterval;

Interval *local_interval_init(LocalInterval *local, mpfr_prec_t precision);

static inline void local_interval_clear(LocalInterval *local)
{
    if (local->spilled)
        free(local->spilled);
}

/* Declares `Interval *name`, released at the end of the block. */
#define LOCAL_INTERVAL(name, precision)                                                            \
    __attribute__((cleanup(local_interval_clear))) LocalInterval name##_storage;                   \
    Interval *const name = local_interval_init(&name##_storage, precision)

/* -1, 0 or 1. */
static inline int real_sign(mpfr_srcptr x)
{
    return mpfr_zero_p(x) ? 0 : mpfr_signbit(x) ? -1 : 1;
}

/* The least n with |x| <= 2^n, for a finite nonzero x. */
static inline long real_ceiling_log2(mpfr_srcptr x)
{
    return mpfr_get_exp(x) - (mpfr_min_prec(x) == 1);
}

static inline mpfr_prec_t interval_precision(const Interval *a)
{
    return mpfr_get_prec(a->lower);
}

static inline bool interval_is_empty(const Interval *a)
{
    return mpfr_greater_p(a->lower, a->upper);
}

static inline bool interval_is_finite(const Interval *a)
{
    return !mpfr_inf_p(a->lower) && !mpfr_inf_p(a->upper);
}

static inline bool interval_is_whole(const Interval *a)
{
    return mpfr_inf_p(a->lower) && mpfr_inf_p(a->upper);
}

static inline bool interval_is_zero(const Interval *a)
{
    return mpfr_zero_p(a->lower) && mpfr_zero_p(a->upper);
}

static inline bool interval_is_point(const Interval *a)
{
    return mpfr_equal_p(a->lower, a->upper);
}

static inline bool interval_is_nonnegative(const Interval *a)
{
    return real_sign(a->lower) >= 0;
}

static inline bool interval_is_nonpositive(const Interval *a)
{
    return real_sign(a->upper) <= 0;
}

static inline bool interval_contains_zero(const Interval *a)
{
    return real_sign(a->lower) <= 0 && real_sign(a->upper) >= 0;
}

/* Compares the ends, so it may be false for an empty `inner`. */
static inline bool interval_is_subset(const Interval *inner, const Interval *outer)
{
    return mpfr_lessequal_p(outer->lower, inner->lower) &&
           mpfr_lessequal_p(inner->upper, outer->upper);
}

static inline bool interval_is_disjoint(const Interval *a, const Interval *b)
{
    return mpfr_less_p(a->upper, b->lower) || mpfr_less_p(b->upper, a->lower);
}

static inline bool interval_is_below(const Interval *a, const Interval *b)
{
    return mpfr_lessequal_p(a->upper, b->lower);
}

/* The end of larger magnitude, with its sign. */
static inline mpfr_srcptr interval_extreme(const Interval *a)
{
    return mpfr_cmpabs(a->lower, a->upper) > 0 ? a->lower : a->upper;
}

void interval_set(Interval *result, const Interval *a);
void interval_set_whole(Interval *result);
void interval_set_integers(Interval *result, long lower, long upper);
/* A NULL end is infinite. */
void interval_set_rationals(Interval *result, mpq_srcptr lower, mpq_srcptr upper);

/* `result` may be `a` in these seven. */
void interval_negate(Interval *result, const Interval *a);
void interval_add(Interval *result, const Interval *a, const Interval *b);
void interval_add_integer(Interval *result, const Interval *a, long b);
void interval_hull(Interval *result, const Interval *a, const Interval *b);
void interval_intersect(Interval *result, const Interval *a, const Interval *b);
/* Plus or minus 2^exponent max |a|. */
void interval_spread(Interval *result, const Interval *a, long exponent);
/* Requires a >= 0. */
void interval_sqrt(Interval *result, const Interval *a);

/* Raises each end to at least the lower end of `floor`. */
void interval_raise_to(Interval *a, const Interval *floor);

/* The middle of the finite `a`, rounded down, as a point. */
void interval_centre(Interval *result, const Interval *a);
void interval_min(Interval *result, const Interval *a, const Interval *b);
void interval_max(Interval *result, const Interval *a, const Interval *b);
void interval_abs(Interval *result, const Interval *a);
void interval_subtract(Interval *result, const Interval *a, const Interval *b);
/* Zero times an infinite end is zero: the members are reals. */
void interval_multiply(Interval *result, const Interval *a, const Interval *b);
void interval_square(Interval *result, const Interval *a);
/* Encloses the quotients by the nonzero members of `b`. Zero may be one end of `b`, not both, and
 * must not be inside it. */
void interval_divide(Interval *result, const Interval *a, const Interval *b);

/* Ends this far from 1, as a power of two, are moved outward by interval_tame. */
enum { INTERVAL_EXPONENT_LIMIT = 1 << 22 };

/* Widens an interval whose ends are too large or too small to print or to certify. */
void interval_tame(Interval *a);
