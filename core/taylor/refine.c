/* Branch and bound on polynomials. */
#include "taylor/points.h"
#include "taylor/search.h"

long double form_radius(TaylorForm form, const Interval *range)
{
    LOCAL_INTERVAL(offset, 16);
    mpfr_sub(offset->lower, range->lower, form.centre, MPFR_RNDD);
    mpfr_sub(offset->upper, range->upper, form.centre, MPFR_RNDU);
    return extent_farthest(extent_of(offset));
}

long double form_weight(TaylorForm form, long double radius, uint32_t first, bool of_widths)
{
    MPFR_DECL_INIT(size, 16);
    long double weight = 0;
    for (uint32_t i = form.series.count; i-- > 0;) {
        const Interval *coefficient = &form.series.at[i];
        if (of_widths)
            mpfr_sub(size, coefficient->upper, coefficient->lower, MPFR_RNDU);
        else
            mpfr_abs(size, interval_extreme(coefficient), MPFR_RNDU);
        weight = weight * radius + (i >= first ? mpfr_get_ld(size, MPFR_RNDU) : 0);
    }
    return isnan(weight) ? INFINITY : weight;
}

Extent form_extent(TaylorForm form, const Interval *range)
{
    if (!form.series.count)
        return extent_of(NULL);
    LOCAL_INTERVAL(bound, form.precision);
    taylor_bound(bound, form, range);
    return extent_of(bound);
}

mpfr_prec_t search_bits(const TaylorSearch *search, long double size)
{
    long double bits = ceill(log2l(fmaxl(size / search->slack, 1))) + TAYLOR_GUARD_BITS;
    return (mpfr_prec_t)fminl(bits, 4 * (long double)pool_precision(&search->context->pool));
}

void search_visit(TaylorSearch *search, TaylorForm form, mpfr_srcptr point)
{
    Extent value = form_extent(form, &(Interval){{*point}, {*point}});
    if (!isfinite(extent_width(value)))
        return;
    Extent reached = {{-value.side[1], -value.side[0]}};
    if (extent_farthest(reached) > extent_farthest(search->floor))
        search->peak = mpfr_get_d(point, MPFR_RNDN);
    search->floor = extent_hull(search->floor, reached);
}

void search_split(TaylorSearch *search, uint32_t id, mpfr_srcptr point)
{
    TaylorCell cell = search->cells.items[id];
    search->cells.items[id].halves = search->cells.count;
    for (int half = 0; half < 2; half++) {
        Interval *range = interval_clone(&search->state.arena, cell.range);
        mpfr_set(half ? range->lower : range->upper, point, MPFR_RNDN);
        array_push(&search->cells,
                   ((TaylorCell){range, cell.form, cell.form, NONE, form_extent(cell.form, range),
                                 NONE, cell.depth + 1}));
    }
}

Extent search_allowance(const TaylorSearch *search)
{
    Extent allowed = search->floor;
    for (int side = 0; side < 2; side++) {
        long double floor =
            search->order.is_symmetric ? extent_farthest(search->floor) : search->floor.side[side];
        long double limit = search->order.limits.side[side];
        allowed.side[side] = limit >= floor ? limit : floor + TAYLOR_SLACK_SHARES * search->slack;
    }
    return allowed;
}

static bool holds_centre(const TaylorCell *cell)
{
    return mpfr_lessequal_p(cell->range->lower, cell->form.centre) &&
           mpfr_lessequal_p(cell->form.centre, cell->range->upper);
}

/* Moves the polynomial to the middle of the cell, and drops the coefficients that count for little.
 */
static void recentre(TaylorSearch *search, TaylorCell *cell)
{
    TaylorForm form = cell->inherited;
    long double size = form_weight(form, form_radius(form, cell->range), 0, false);
    TaylorPiece piece = {TAYLOR_EXPAND, point_central(&search->state.arena, cell->range),
                         form.series.count - 1, search_bits(search, size)};
    search->work -= (int64_t)form.series.count * (form.series.count + 2);
    form = taylor_expand(&search->state, &piece, form, cell->range);
    long double radius = form_radius(form, cell->range);
    while (piece.degree > 1 &&
           form_weight(form, radius, piece.degree, false) < search->slack * TAYLOR_CUT_SHARE)
        piece.degree--;
    LOCAL_INTERVAL(offset, form.precision);
    mpfr_sub(offset->lower, cell->range->lower, form.centre, MPFR_RNDD);
    mpfr_sub(offset->upper, cell->range->upper, form.centre, MPFR_RNDU);
    form.series = series_cut(&(SeriesRing){&search->state.arena, form.precision, offset},
                             form.series, piece.degree);
    search_visit(search, form, form.centre);
    cell->form = form;
    cell->degree = piece.degree;
    cell->extent = form_extent(form, cell->range);
}

static bool split(TaylorSearch *search, uint32_t id)
{
    TaylorCell whole = search->cells.items[id];
    bool keeps_centre = search->is_anchored && holds_centre(&whole);
    bool is_inside = mpfr_less_p(whole.range->lower, whole.form.centre) &&
                     mpfr_less_p(whole.form.centre, whole.range->upper);
    mpfr_srcptr point =
        is_inside ? whole.form.centre : point_of_split(&search->state.arena, whole.range);
    if (!point || whole.depth >= TAYLOR_REFINE_DEPTH)
        return false;
    search_split(search, id, point);
    for (uint32_t half = search->cells.count - 2; half < search->cells.count; half++) {
        TaylorCell *cell = &search->cells.items[half];
        search->work -= whole.form.series.count;
        if (!extent_is_within(cell->extent, search_allowance(search), 0) &&
            !(keeps_centre && holds_centre(cell) && mpfr_min_prec(whole.form.centre) <= 1))
            recentre(search, cell);
        for (int side = 0; side < 2; side++)
            heap_push(&search->worst[side],
                      (HeapEntry){cell->extent.side[side], cell->depth, half});
    }
    return true;
}

bool search_refine(TaylorSearch *search)
{
    for (;;) {
        Extent allowed = search_allowance(search);
        long double excess[2];
        for (int side = 0; side < 2; side++) {
            Heap *heap = &search->worst[side];
            while (search->cells.items[heap->items[0].id].halves != NONE)
                heap_pop(heap);
            excess[side] = heap->items[0].score - allowed.side[side];
        }
        int side = excess[1] >= excess[0];
        if (!(excess[side] > 0))
            return true;
        if (search_is_spent(search) ||
            search->cells.count > search->context->budget->taylor_cells ||
            !split(search, search->worst[side].items[0].id))
            return false;
    }
}
