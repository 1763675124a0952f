/* The checker only confirms a relative error. Here it is found, as the root of a convex function.
 */
#include "model/measure.h"

/* One side of a relative error, as the least k at which `excess` is not positive. */
typedef struct {
    ModelState *state;
    ModelRatio ratio;
    int side;
    bool is_negative; /* the reference */
} Search;

typedef struct {
    long double k, excess;
} Trial;

static Trial try(const Search *search, long double k)
{
    LOCAL_INTERVAL(e, 64);
    LOCAL_INTERVAL(excess, search->state->symbols.precision);
    mpfr_set_ld(e->lower, search->side ? k : -k, MPFR_RNDN);
    Arena *arena = &search->state->symbols.ledger.arena;
    ArenaMark mark = arena_mark(arena);
    model_ratio_excess(search->state, excess, search->ratio, e->lower);
    arena_rewind(arena, mark);
    return (Trial){k, extent_of(excess).side[search->side ^ search->is_negative]};
}

static long double cross(Trial a, Trial b)
{
    return a.k + (b.k - a.k) * (a.excess / (a.excess - b.excess));
}

/* By convexity, a chord meets the axis above the root, and two points above it give one below. */
static long double narrow(const Search *search, Trial low, Trial high)
{
    Trial beyond = {0, 0};
    long double width = INFINITY;
    for (int i = 0; i < RATIO_TRIALS && high.k - low.k > RATIO_TOLERANCE * high.k; i++) {
        bool is_slow = high.k > 4 * low.k || 2 * (high.k - low.k) > width;
        long double k = is_slow                 ? sqrtl(low.k) * sqrtl(high.k)
                        : i % 2 && beyond.k > 0 ? cross(high, beyond)
                                                : cross(low, high);
        width = is_slow ? INFINITY : high.k - low.k;
        long double step = RATIO_TOLERANCE / 2 * low.k;
        Trial next = try(search, fminl(fmaxl(k, low.k + step), high.k - step));
        if (next.excess > 0) {
            low = next;
        } else {
            beyond = high;
            high = next;
        }
    }
    return high.k;
}

/* `least` and `most` are the magnitudes of the reference. */
static long double find_side(const Search *search, long double least, long double most)
{
    long double error = try(search, 0).excess;
    if (!isfinite(error))
        return INFINITY;
    if (error <= 0) {
        long double k = error / most * (1 - RATIO_TOLERANCE);
        return k < 0 && try(search, k).excess <= 0 ? k : 0;
    }
    Trial low = try(search, error / most);
    if (low.excess <= 0)
        return low.k;
    long double plain = error / least * (1 + RATIO_TOLERANCE / 2);
    Trial high = try(search, isfinite(plain) ? plain : 1);
    return high.excess <= 0 && low.k > 0 ? narrow(search, low, high) : INFINITY;
}

Extent measure_values(ModelState *state, const Draft *draft)
{
    if (draft->reference == NONE)
        return extent_of(array_last(&state->values).range);
    int64_t withheld = draft_withhold(draft, state);
    Search search = {state, model_ratio(state, draft->reference, draft->bits), 0, false};
    draft_restore(state, withheld);
    LOCAL_INTERVAL(reference, state->symbols.precision);
    symbols_bound(&state->symbols, reference, search.ratio.reference);
    search.is_negative = !interval_is_nonnegative(reference);
    if (search.is_negative && !interval_is_nonpositive(reference))
        return search.ratio.error.count ? WHOLE_EXTENT : (Extent){{0, 0}};
    Extent size = extent_of(reference), found;
    for (; search.side < 2; search.side++)
        found.side[search.side] = find_side(&search, fabsl(size.side[search.is_negative]),
                                            size.side[!search.is_negative]);
    return ledger_is_spent(&state->symbols.ledger) ? WHOLE_EXTENT : found;
}

/* `makers` is NULL, or receives by symbol the node that made it. */
static ModelStatus evaluate(ModelState *state, const Draft *draft, const Interval *box,
                            IdList *makers)
{
    ModelStatus status = MODEL_HOLDS;
    model_state_reset(state);
    for (uint32_t i = 0; i < draft->nodes.count && status == MODEL_HOLDS; i++) {
        const ModelNode *node = &draft->nodes.items[i];
        const Interval *given = model_node_is_input(node) ? box++
                                : node->premise == NONE   ? NULL
                                                          : draft->ranges.items[node->premise];
        status = model_extend(state, node, given);
        if (makers)
            array_extend(makers, state->symbols.meanings.count, i);
    }
    return status;
}

Extent measure_box(ModelState *state, const Draft *draft, const Interval *box)
{
    ModelStatus status = evaluate(state, draft, box, NULL);
    if (status != MODEL_HOLDS)
        return status == MODEL_EMPTY ? EMPTY_EXTENT : WHOLE_EXTENT;
    return measure_values(state, draft);
}

/* The node of the addend's latest rounding or tie, or NONE. */
static uint32_t blame(const Draft *draft, const IdList *makers, const Addend *addend)
{
    for (uint32_t i = addend_scale_length(addend); i < addend->length; i++) {
        uint32_t node = makers->items[symbol_place(addend->powers[i].symbol)];
        ModelNodeKind kind = draft->nodes.items[node].kind;
        if (kind == MODEL_ROUND || kind == MODEL_ROUND_RELATIVE || kind == MODEL_OFFSET ||
            kind == MODEL_SCALE)
            return node;
    }
    return NONE;
}

void measure_sources(ErrorSources *sources, ModelState *state, const Draft *draft,
                     const Interval *box)
{
    Symbols *symbols = &state->symbols;
    int64_t work = symbols->ledger.work;
    IdList makers = {0};
    array_reserve(&makers, 1);
    symbols->ledger.work = MODEL_WORK_LIMIT;
    Laurent error = {0};
    if (evaluate(state, draft, box, &makers) == MODEL_HOLDS)
        error = draft->reference == NONE
                    ? symbols_unfold(symbols, array_last(&state->values).polynomial,
                                     array_last(&draft->nodes).bits)
                    : model_ratio(state, draft->reference, draft->bits).error;
    long double *parts = memory_allocate(draft->nodes.count, sizeof *parts);
    LOCAL_INTERVAL(range, symbols->precision);
    for (uint32_t i = 0; i < error.count; i++) {
        uint32_t node = blame(draft, &makers, &error.addends[i]);
        symbols_bound(symbols, range, (Laurent){&error.addends[i], 1});
        if (node != NONE)
            parts[node] += extent_farthest(extent_of(range));
    }
    sources->count = 0;
    for (uint32_t i = 0; i < draft->nodes.count; i++)
        if (parts[i] > 0)
            array_push(sources,
                       ((ErrorSource){draft->nodes.items[i].term, parts[i], SOURCE_OPERATION}));
    free(parts);
    array_clear(&makers);
    symbols->ledger.work = work;
}
