/* Polynomials with interval coefficients, in one variable h. A real is in [A] if it is in A, and
 * in A :: P if it is a + h v, with a in A and v in P; so the last coefficient holds the remainder.
 * docs/rules.md defines each function, to the bit. */
#pragma once

#include "term/function.h"

/* With no coefficients, it stands for a failure, which every function passes on. */
typedef struct {
    Interval *at;
    uint32_t count;
} Series;

/* Results go to the arena, and may share their coefficients with operands. */
typedef struct {
    Arena *arena;
    mpfr_prec_t precision;
    const Interval *offset; /* the range of h */
} SeriesRing;

enum { SERIES_DEGREE_LIMIT = 128 };

/* The coefficients are not set. */
Series series_new(const SeriesRing *ring, uint32_t count);
/* A copy at the ring's precision. */
Series series_copy(const SeriesRing *ring, Series p);
Series series_constant(const SeriesRing *ring, const Interval *value);
/* centre + h */
Series series_variable(const SeriesRing *ring, const Interval *centre, uint32_t degree);

/* Of a series that is no failure. */
void series_bound(const SeriesRing *ring, Interval *result, Series p);
Series series_cut(const SeriesRing *ring, Series p, uint32_t degree);
/* The same function of h, where the old variable is h + `move`. */
Series series_shift(const SeriesRing *ring, Series p, const Interval *move);
/* Divides both by h for as long as they start with zero. */
void series_cancel(Series *p, Series *q);

/* An arithmetic operator or a function; `q` is `p` for a unary one. */
Series series_operate(const SeriesRing *ring, TermKind kind, Series p, Series q, uint32_t degree);
/* f(a + d) as a series in d, for a in `centre` and d in the ring's offset, which holds zero. The
 * degree is at least 1. */
Series series_of_function(const SeriesRing *ring, TermKind kind, const Interval *centre,
                          uint32_t degree);
