/* What the current path says of the value of a term. It decides which tests are made at all, so it
 * is trusted. A path on which some term has no value is abandoned. */
#pragma once

#include "c/value/number.h"

/* Both ends are NONE if nothing is known. */
typedef struct {
    Number lower, upper;
} Range;

#define UNKNOWN_RANGE ((Range){NONE, NONE})

/* Sets of numbers that a term can be known to lie in. */
typedef enum { GRID_BINARY32 = 1, GRID_BINARY64 = 2, GRID_INTEGER = 4 } Grid;

static inline Grid format_grid(Format format)
{
    return format == BINARY32 ? GRID_BINARY32 : GRID_BINARY64;
}

static inline bool range_is_point(Range a)
{
    return a.lower != NONE && a.lower == a.upper;
}

Range range_add(Machine *m, Range a, Range b);
Range range_scale(Machine *m, Range a, Number factor);
Range range_hull(Machine *m, Range a, Range b);
/* Either end of `b` may be NONE by itself. */
Range range_meet(Machine *m, Range a, Range b);
bool range_is_at_least(const Machine *m, Range a, Number bound);
bool range_is_at_most(const Machine *m, Range a, Number bound);

Range range_of(Machine *m, TermId term);
/* Records that the term is in the range, of which either end may be NONE. */
void range_note(Machine *m, TermId term, Range range);
/* The same, with what follows for its operands and for all that is made from them. */
void range_learn(Machine *m, TermId term, Range range);

/* Without the signs and absolute values around it. */
TermId term_unsigned(const Machine *m, TermId term);
bool grid_holds(Machine *m, TermId term, Grid grid);
void grid_note(Machine *m, TermId term, Grid grid);
/* Finds a grid that the term is known to lie on: the integers, or else the narrowest format. */
bool grid_find(Machine *m, TermId term, Rounding *grid);
