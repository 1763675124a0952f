/* The search for the pieces of one expansion. First it covers the range with a few expansions of
 * the nodes, which are dear and exact. Then it splits the worst piece, again and again, and moves
 * the polynomial to each half with ever fewer coefficients and bits. */
#pragma once

#include "base/heap.h"
#include "proof/taylor.h"
#include "taylor/nodes.h"

typedef struct {
    const Interval *range;
    TaylorForm inherited, form; /* before and after its own expansion, if it has one */
    uint32_t degree;            /* of that expansion, or NONE */
    Extent extent;              /* that `form` gives; infinite without one */
    uint32_t halves, depth;     /* the halves are consecutive; NONE in a leaf */
} TaylorCell;

typedef struct {
    Context *context;
    TaylorOrder order;
    const TaylorNodes *nodes;
    TaylorState state;
    ARRAY(TaylorCell) cells;
    Heap worst[2];
    Extent floor;      /* reached at points */
    double peak;       /* the point that reaches farthest */
    long double slack; /* how much wider than the function a polynomial may be */
    long double noise; /* the width of a value that is computed with one bit */
    long double blur;  /* what the constants allow at any number of bits */
    bool is_anchored;  /* a limit is attained, so the simplest point stays the centre */
    uint32_t degree;   /* of the last expansion of the nodes */
    int64_t work;      /* products left */
} TaylorSearch;

static inline bool search_is_spent(const TaylorSearch *search)
{
    return search->work < 0 || deadline_passed(search->context->deadline);
}

/* refine.c */

/* How far the range is from the centre. */
long double form_radius(TaylorForm form, const Interval *range);
/* The sum of the coefficients from `first` on, each times its power of the radius: of their
 * magnitudes, or of their widths. */
long double form_weight(TaylorForm form, long double radius, uint32_t first, bool of_widths);
Extent form_extent(TaylorForm form, const Interval *range);
/* The bits with which errors of that size, at one bit, stay well within the slack. */
mpfr_prec_t search_bits(const TaylorSearch *search, long double size);
/* Raises the floor to what the form gives at the point. */
void search_visit(TaylorSearch *search, TaylorForm form, mpfr_srcptr point);
/* Appends the halves of a cell, which inherit its form. */
void search_split(TaylorSearch *search, uint32_t id, mpfr_srcptr point);
/* How far each side may reach for the search to be done with it. */
Extent search_allowance(const TaylorSearch *search);
/* Returns whether all the leaves come within the allowance. */
bool search_refine(TaylorSearch *search);

/* cover.c */

/* Sets the floor, the noise and the blur from a few points; false if none has a value. */
bool search_sample(TaylorSearch *search, const Interval *range);
/* Gives every leaf under the cell a form within the slack. */
bool search_cover(TaylorSearch *search, uint32_t id);
