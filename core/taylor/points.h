/* Centres and split points. Short ones keep the arithmetic cheap. All go to the arena. */
#pragma once

#include "number/interval.h"

/* Near the middle of a range that is no point. */
mpfr_srcptr point_central(Arena *arena, const Interval *range);
/* The member of fewest bits, where a function is most likely to vanish. */
mpfr_srcptr point_simplest(Arena *arena, const Interval *range);
/* Where to split: on a logarithmic scale in a range of many binades. NULL if it is too narrow. */
mpfr_srcptr point_of_split(Arena *arena, const Interval *range);
/* That share of the way from the lower end to the upper. */
mpfr_srcptr point_along(Arena *arena, const Interval *range, double share);
