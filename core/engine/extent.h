/* Ranges as the search compares them: roughly, and in hardware arithmetic. */
#pragma once

#include "term/term.h"

#include <math.h>

/* How far a range reaches below and above zero: minus its lower end, and its upper end. */
typedef struct {
    long double side[2];
} Extent;

#define EMPTY_EXTENT ((Extent){{-INFINITY, -INFINITY}})

/* Both sides are infinite for NULL. */
static inline Extent extent_of(const Interval *range)
{
    if (!range)
        return (Extent){{INFINITY, INFINITY}};
    return (Extent){{-mpfr_get_ld(range->lower, MPFR_RNDD), mpfr_get_ld(range->upper, MPFR_RNDU)}};
}

/* The range that an atom states, rounded inward. */
static inline Extent extent_stated(const Store *store, Formula atom)
{
    LOCAL_INTERVAL(ends, 64);
    if (atom.lower != NONE)
        mpfr_set_q(ends->lower, term_value(store, atom.lower), MPFR_RNDU);
    if (atom.upper != NONE)
        mpfr_set_q(ends->upper, term_value(store, atom.upper), MPFR_RNDD);
    return extent_of(ends);
}

static inline long double extent_farthest(Extent a)
{
    return fmaxl(a.side[0], a.side[1]);
}

static inline long double extent_width(Extent a)
{
    return a.side[0] + a.side[1];
}

static inline Extent extent_hull(Extent a, Extent b)
{
    return (Extent){{fmaxl(a.side[0], b.side[0]), fmaxl(a.side[1], b.side[1])}};
}

static inline bool extent_is_within(Extent a, Extent b, long double slack)
{
    return a.side[0] <= b.side[0] + slack && a.side[1] <= b.side[1] + slack;
}

/* What differences between bounds are measured against: the magnitude or the width, if smaller. */
static inline long double extent_scale(Extent a)
{
    long double magnitude = fmaxl(fabsl(a.side[0]), fabsl(a.side[1]));
    if (isinf(magnitude))
        return isinf(a.side[0]) && isinf(a.side[1]) ? 0 : fminl(fabsl(a.side[0]), fabsl(a.side[1]));
    return fminl(magnitude, fmaxl(extent_width(a), 0));
}
