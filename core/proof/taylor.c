#include "proof/taylor.h"

enum { TAYLOR_PRECISION_LIMIT = 1 << 17 };

static void set_offset(Interval *offset, mpfr_srcptr lower, mpfr_srcptr upper, mpfr_srcptr centre)
{
    mpfr_sub(offset->lower, lower, centre, MPFR_RNDD);
    mpfr_sub(offset->upper, upper, centre, MPFR_RNDU);
}

static Series expand_node(const TaylorState *state, const SeriesRing *ring,
                          const TaylorPiece *piece, const Series *values, const ModelNode *node)
{
    if (node->kind == MODEL_CONSTANT)
        return series_constant(ring, state->premises[node->premise]);
    if (node->kind == MODEL_INPUT) {
        LOCAL_INTERVAL(centre, ring->precision);
        mpfr_set(centre->lower, piece->point, MPFR_RNDD);
        mpfr_set(centre->upper, piece->point, MPFR_RNDU);
        return series_variable(ring, centre, piece->degree);
    }
    Series a = values[node->left], b = node->right == NONE ? a : values[node->right];
    if (node->kind == MODEL_EQUAL)
        return a;
    TermKind kind = term_kind(state->store, node->term);
    if (kind == TERM_DIVIDE && !interval_contains_zero(ring->offset))
        series_cancel(&a, &b);
    return series_operate(ring, kind, a, b, piece->degree);
}

static Series expand_nodes(TaylorState *state, const SeriesRing *ring, const TaylorPiece *piece)
{
    const Taylor *taylor = state->taylor;
    Series *values = arena_allocate(&state->arena, taylor->node_count * sizeof *values);
    for (uint32_t i = 0; i < taylor->node_count; i++) {
        values[i] = expand_node(state, ring, piece, values, &taylor->nodes[i]);
        if (!values[i].count || deadline_passed(state->deadline))
            return (Series){0};
    }
    Series root = values[taylor->node_count - 1];
    if (taylor->reference == NONE)
        return root;
    Series reference = values[taylor->reference];
    Series error = series_operate(ring, TERM_SUBTRACT, root, reference, piece->degree);
    series_cancel(&error, &reference);
    return series_operate(ring, TERM_DIVIDE, error, reference, piece->degree);
}

TaylorForm taylor_expand(TaylorState *state, const TaylorPiece *piece, TaylorForm inherited,
                         const Interval *range)
{
    LOCAL_INTERVAL(offset, piece->precision);
    LOCAL_INTERVAL(move, piece->precision);
    set_offset(offset, range->lower, range->upper, piece->point);
    SeriesRing ring = {&state->arena, piece->precision, offset};
    TaylorForm form = {.centre = piece->point, .precision = piece->precision};
    if (!inherited.series.count) {
        form.series = expand_nodes(state, &ring, piece);
        return form;
    }
    set_offset(move, piece->point, piece->point, inherited.centre);
    form.series = series_cut(&ring, series_shift(&ring, inherited.series, move), piece->degree);
    return form;
}

void taylor_bound(Interval *result, TaylorForm form, const Interval *range)
{
    LOCAL_INTERVAL(offset, form.precision);
    set_offset(offset, range->lower, range->upper, form.centre);
    series_bound(&(SeriesRing){NULL, form.precision, offset}, result, form.series);
}

typedef struct {
    TaylorState *state;
    const Interval *claim;
    uint32_t next;
} Walk;

static bool covers(Walk *walk, TaylorForm form, const Interval *range, uint32_t depth);

/* The ends of the halves are views of numbers that live elsewhere. */
static bool covers_halves(Walk *walk, TaylorForm form, const Interval *range, mpfr_srcptr point,
                          uint32_t depth)
{
    Interval low = {{*range->lower}, {*point}}, high = {{*point}, {*range->upper}};
    return !interval_is_empty(&low) && !interval_is_empty(&high) &&
           covers(walk, form, &low, depth + 1) && covers(walk, form, &high, depth + 1);
}

static bool covers(Walk *walk, TaylorForm form, const Interval *range, uint32_t depth)
{
    TaylorState *state = walk->state;
    if (walk->next >= state->taylor->piece_count || depth > TAYLOR_DEPTH_LIMIT ||
        deadline_poll(state->deadline))
        return false;
    const TaylorPiece *piece = &state->taylor->pieces[walk->next++];
    if (piece->kind == TAYLOR_LEAF) {
        if (!form.series.count)
            return false;
        LOCAL_INTERVAL(bound, form.precision);
        taylor_bound(bound, form, range);
        return interval_is_finite(bound) && interval_is_subset(bound, walk->claim);
    }
    if (!piece->point || !mpfr_number_p(piece->point))
        return false;
    if (piece->kind == TAYLOR_SPLIT)
        return covers_halves(walk, form, range, piece->point, depth);
    if (piece->kind != TAYLOR_EXPAND || piece->degree > SERIES_DEGREE_LIMIT ||
        piece->precision < 2 || piece->precision > TAYLOR_PRECISION_LIMIT)
        return false;
    ArenaMark mark = arena_mark(&state->arena);
    form = taylor_expand(state, piece, form, range);
    bool covered = form.series.count && covers(walk, form, range, depth + 1);
    arena_rewind(&state->arena, mark);
    return covered;
}

bool taylor_covers(TaylorState *state, const Interval *range, const Interval *claim)
{
    Walk walk = {state, claim, 0};
    return covers(&walk, (TaylorForm){0}, range, 0) && walk.next == state->taylor->piece_count;
}
