/* The expansions of the nodes: where, to what degree and with how many bits. */
#include "taylor/points.h"
#include "taylor/search.h"

static TaylorForm expand(TaylorSearch *search, TaylorPiece piece, const Interval *range)
{
    int64_t length = piece.degree + 1, limbs = piece.precision / GMP_NUMB_BITS + 1;
    search->work -= limbs * length *
                    (2 * (int64_t)search->nodes->nodes.count +
                     search->nodes->functions * (FUNCTION_PRODUCTS + length * length / 4) + length);
    if (search_is_spent(search))
        return (TaylorForm){0};
    return taylor_expand(&search->state, &piece, (TaylorForm){0}, range);
}

bool search_sample(TaylorSearch *search, const Interval *range)
{
    Arena *arena = &search->state.arena;
    mpfr_prec_t bits = 2 * pool_precision(&search->context->pool);
    for (uint32_t i = 0; i <= TAYLOR_SAMPLES + 1; i++) {
        double share = (1 - cos(acos(-1) * i / TAYLOR_SAMPLES)) / 2;
        mpfr_srcptr point = i == 0                ? range->lower
                            : i < TAYLOR_SAMPLES  ? point_along(arena, range, share)
                            : i == TAYLOR_SAMPLES ? range->upper
                                                  : point_simplest(arena, range);
        Interval spot = {{*point}, {*point}};
        TaylorForm fine = expand(search, (TaylorPiece){TAYLOR_EXPAND, point, 0, bits}, &spot);
        search_visit(search, fine, point);
        if (fine.series.count)
            search->blur =
                fmaxl(search->blur, ldexpl(form_weight(fine, 0, 0, true), TAYLOR_GUARD_BITS));
        TaylorForm rough =
            expand(search, (TaylorPiece){TAYLOR_EXPAND, point, 0, TAYLOR_NOISE_BITS}, &spot);
        if (rough.series.count)
            search->noise =
                fmaxl(search->noise, ldexpl(form_weight(rough, 0, 0, true), TAYLOR_NOISE_BITS));
    }
    return isfinite(extent_width(search->floor)) && isfinite(search->noise);
}

/* Infinite for a failure. */
static long double width_of(TaylorForm form, const Interval *range)
{
    return form.series.count ? form_weight(form, form_radius(form, range), 0, true) : INFINITY;
}

static bool is_enough(const TaylorSearch *search, TaylorForm form, const Interval *range)
{
    return form.series.count &&
           (width_of(form, range) <= search->slack ||
            extent_is_within(form_extent(form, range), search->order.limits, 0));
}

/* Raises the degree as the last two tries suggest. The form has no coefficients if the range is too
 * wide for any degree worth its price; `is_defined` tells whether the first try had some. */
static TaylorForm find_degree(TaylorSearch *search, TaylorPiece *piece, const Interval *range,
                              bool *is_defined)
{
    long double most = fminl(fmaxl(TAYLOR_DEGREE, (long double)piece->precision / BITS_PER_DEGREE),
                             SERIES_DEGREE_LIMIT);
    long double last_width = INFINITY, last_degree = 0;
    for (;;) {
        ArenaMark mark = arena_mark(&search->state.arena);
        TaylorForm form = expand(search, *piece, range);
        long double width = width_of(form, range), degree = piece->degree, wanted = degree + 2;
        *is_defined |= form.series.count > 0;
        if (is_enough(search, form, range))
            return form;
        arena_rewind(&search->state.arena, mark);
        if (isfinite(last_width))
            wanted = degree + (degree - last_degree) * logl(width / search->slack) /
                                  logl(last_width / width);
        if (width >= last_width || wanted > 2 * most || degree >= floorl(most))
            return (TaylorForm){0};
        piece->degree = (uint32_t)fminl(fminl(ceill(wanted), degree * 3 / 2 + 2), most);
        piece->degree += piece->degree == degree;
        last_width = width;
        last_degree = degree;
    }
}

/* Takes the fewest bits that are still enough. */
static TaylorForm spare_bits(TaylorSearch *search, TaylorPiece piece, TaylorForm form,
                             const Interval *range)
{
    for (piece.precision -= TAYLOR_SPARE_BITS; piece.precision < form.precision;
         piece.precision += TAYLOR_SPARE_BITS / 3) {
        TaylorForm cheaper = expand(search, piece, range);
        if (is_enough(search, cheaper, range))
            return cheaper;
    }
    return form;
}

/* At the middle; or, if something there divides by zero, at the simplest point. */
static bool expand_cell(TaylorSearch *search, TaylorCell *cell)
{
    Arena *arena = &search->state.arena;
    mpfr_srcptr centres[] = {point_central(arena, cell->range), point_simplest(arena, cell->range)};
    bool is_defined = false;
    for (int i = search->is_anchored && mpfr_min_prec(centres[1]) <= 1; i < 2 && !is_defined; i++) {
        TaylorPiece piece = {TAYLOR_EXPAND, centres[i], search->degree * 2 / 3 + 2,
                             search_bits(search, search->noise) + TAYLOR_SPARE_BITS};
        piece.precision +=
            mpfr_min_prec(piece.point) > piece.precision ? mpfr_min_prec(piece.point) : 0;
        TaylorForm form = find_degree(search, &piece, cell->range, &is_defined);
        if (!form.series.count)
            continue;
        cell->form = spare_bits(search, piece, form, cell->range);
        cell->degree = search->degree = piece.degree;
        cell->extent = form_extent(cell->form, cell->range);
        return true;
    }
    return false;
}

/* The recursion is at most TAYLOR_COVER_DEPTH deep. */
bool search_cover(TaylorSearch *search, uint32_t id)
{
    TaylorCell cell = search->cells.items[id];
    if (expand_cell(search, &cell)) {
        search->cells.items[id] = cell;
        search_visit(search, cell.form, cell.range->lower);
        search_visit(search, cell.form, cell.range->upper);
        for (int side = 0; side < 2; side++)
            heap_push(&search->worst[side], (HeapEntry){cell.extent.side[side], cell.depth, id});
        return true;
    }
    mpfr_srcptr point = point_of_split(&search->state.arena, cell.range);
    if (!point || cell.depth == TAYLOR_COVER_DEPTH || search_is_spent(search))
        return false;
    uint32_t halves = search->cells.count;
    search_split(search, id, point);
    return search_cover(search, halves) && search_cover(search, halves + 1);
}
