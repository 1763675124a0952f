/* Running a search, and asserting what its pieces give. */
#include "lemma/finding.h"
#include "taylor/exponent.h"
#include "taylor/points.h"
#include "taylor/search.h"
#include "taylor/separation.h"

#include <float.h>

typedef ARRAY(TaylorPiece) Pieces;

/* The fewest pieces that stay within `allowed`, and the hull of their bounds. */
typedef struct {
    const TaylorSearch *search;
    Extent allowed;
    Pieces pieces;
    Interval *hull;
} Listing;

static mpfr_srcptr keep_point(const TaylorSearch *search, mpfr_srcptr point)
{
    mpfr_ptr kept = interval_new(&search->context->pool.graph.arena, mpfr_get_prec(point))->lower;
    mpfr_set(kept, point, MPFR_RNDN);
    return kept;
}

static void list_leaf(Listing *listing, TaylorForm form, const Interval *range)
{
    LOCAL_INTERVAL(bound, form.precision);
    taylor_bound(bound, form, range);
    interval_hull(listing->hull, listing->hull, bound);
    array_push(&listing->pieces, ((TaylorPiece){.kind = TAYLOR_LEAF}));
}

/* The recursion is at most TAYLOR_REFINE_DEPTH deep. */
static void list_pieces(Listing *listing, uint32_t id)
{
    const TaylorSearch *search = listing->search;
    TaylorCell cell = search->cells.items[id];
    if (cell.inherited.series.count &&
        extent_is_within(form_extent(cell.inherited, cell.range), listing->allowed, 0)) {
        list_leaf(listing, cell.inherited, cell.range);
        return;
    }
    if (cell.degree != NONE)
        array_push(&listing->pieces,
                   ((TaylorPiece){TAYLOR_EXPAND, keep_point(search, cell.form.centre), cell.degree,
                                  cell.form.precision}));
    if (cell.halves == NONE ||
        (cell.form.series.count && extent_is_within(cell.extent, listing->allowed, 0))) {
        list_leaf(listing, cell.form, cell.range);
        return;
    }
    mpfr_srcptr point = keep_point(search, search->cells.items[cell.halves].range->upper);
    array_push(&listing->pieces, ((TaylorPiece){.kind = TAYLOR_SPLIT, .point = point}));
    list_pieces(listing, cell.halves);
    list_pieces(listing, cell.halves + 1);
}

static uint64_t key_of(Topic topic)
{
    return map_pair(topic.subject, topic.reference);
}

/* The pieces are in the pool's arena. */
static void assert_pieces(const TaylorSearch *search, Facts *facts, const TaylorPiece *pieces,
                          uint32_t count, const Interval *hull)
{
    Pool *pool = &search->context->pool;
    Arena *arena = &pool->graph.arena;
    const TaylorNodes *nodes = search->nodes;
    Topic topic = search->order.topic;
    Taylor taylor = {nodes->nodes.count, count,
                     arena_copy(arena, nodes->nodes.items, nodes->nodes.count * sizeof(ModelNode)),
                     pieces, nodes->reference};
    StepId step = pool_add(pool, RULE_TAYLOR,
                           claim_range(topic.predicate, topic.subject, topic.reference, hull),
                           nodes->steps.items, nodes->steps.count);
    pool->graph.steps.items[step].taylor = arena_copy(arena, &taylor, sizeof taylor);
    pool->standings.items[step].boxes += count / 2;
    map_set(&pool->expansions, key_of(topic), step);
    facts_assert(facts, step);
    facts_saturate(facts);
}

static void conclude(const TaylorSearch *search, Facts *facts)
{
    Pool *pool = &search->context->pool;
    LOCAL_INTERVAL(hull, pool_precision(pool));
    mpfr_set_inf(hull->lower, 1);
    mpfr_set_inf(hull->upper, -1);
    Listing listing = {search, search_allowance(search), {0}, hull};
    list_pieces(&listing, 0);
    interval_tame(hull);
    const Interval *known = facts_enclosure(facts, search->order.topic);
    if (interval_is_finite(hull) && !(known && interval_is_subset(known, hull))) {
        uint32_t count = listing.pieces.count;
        assert_pieces(
            search, facts,
            arena_copy(&pool->graph.arena, listing.pieces.items, count * sizeof(TaylorPiece)),
            count, hull);
        search->context->boxes += search->cells.count;
        context_announce_gain(search->context);
    }
    array_clear(&listing.pieces);
}

/* Returns whether the pieces come within their allowance. */
static bool search_once(TaylorSearch *search, Facts *facts, const Interval *range)
{
    search->cells.count = search->worst[0].count = search->worst[1].count = 0;
    array_push(
        &search->cells,
        ((TaylorCell){.range = range, .degree = NONE, .extent = extent_of(NULL), .halves = NONE}));
    if (!search_cover(search, 0))
        return false;
    bool is_done = search_refine(search);
    conclude(search, facts);
    return is_done;
}

/* How near the floor comes to a limit that it does not pass; infinite if there is none. */
static long double gap_to_limits(const TaylorSearch *search)
{
    long double gap = INFINITY;
    for (int side = 0; side < 2; side++)
        if (search->order.limits.side[side] >= search->floor.side[side])
            gap = fminl(gap, search->order.limits.side[side] - search->floor.side[side]);
    return gap;
}

/* A limit that is too near for the usual slack gets more searches, with less. */
static bool search_range(TaylorSearch *search, Facts *facts, const Interval *range)
{
    const Context *context = search->context;
    if (!search_sample(search, range))
        return false;
    long double usual =
        context->budget->taylor_tolerance * extent_scale(search->floor) / TAYLOR_SLACK_SHARES;
    /* A function that seems constant gets what is worth a moderate degree. */
    search->slack = fmaxl(usual > 0 ? usual : ldexpl(search->noise, -CONSTANT_BITS), search->blur);
    search->slack = fmaxl(search->slack, LDBL_MIN);
    for (int round = 0; round < TAYLOR_ROUNDS && facts_absurdity(facts) == NONE; round++) {
        long double gap = gap_to_limits(search);
        search->is_anchored = gap <= search->blur;
        if (!search->is_anchored)
            search->slack = fminl(search->slack, gap / TAYLOR_SLACK_SHARES);
        if (search_once(search, facts, range))
            return true;
        if (gap_to_limits(search) >= gap || search_is_spent(search))
            break;
    }
    return false;
}

/* Pieces depend on the function and on its input's range, but not on what the input is. */
static Errand errand_of(const TaylorSearch *search, Facts *facts)
{
    const TaylorNodes *nodes = search->nodes;
    Errand errand = errand_begin(facts, SEARCH_EXPANSION, search->order.topic);
    uint64_t *shapes = memory_allocate(nodes->nodes.count, sizeof *shapes);
    for (uint32_t i = 0; i < nodes->nodes.count; i++) {
        ModelNode node = nodes->nodes.items[i];
        Errand own = {.key = node.kind};
        if (node.kind == MODEL_OPERATION)
            errand_add_number(&own, term_kind(facts_store(facts), node.term));
        else
            errand_add_range(&own, nodes->ranges.items[node.premise]);
        shapes[i] = hash_mix(hash_mix(own.key, node.left == NONE ? 0 : shapes[node.left]),
                             node.right == NONE ? 0 : shapes[node.right]);
    }
    errand.key = hash_mix(hash_mix(errand.key, shapes[nodes->nodes.count - 1]),
                          nodes->reference == NONE ? 0 : shapes[nodes->reference]);
    free(shapes);
    errand_add_extent(&errand, search->order.limits);
    errand_add_number(&errand, search->order.is_symmetric);
    return errand;
}

static bool search_or_recall(TaylorSearch *search, Facts *facts, const Interval *range)
{
    Errand errand = errand_of(search, facts);
    Finding finding = {0};
    bool is_found = errand_find(&errand, &finding);
    for (StepId id = finding.first; is_found && id < finding.past; id++) {
        Step old = search->context->pool.graph.steps.items[id];
        if (old.rule == RULE_TAYLOR)
            assert_pieces(search, facts, old.taylor->pieces, old.taylor->piece_count,
                          old.claim.range);
    }
    if (errand_is_done(&errand, is_found ? &finding : NULL)) {
        search->floor = finding.floor;
        search->peak = finding.peak.items[0].value;
        return finding.is_settled;
    }
    bool is_settled = search_range(search, facts, range);
    errand_keep(&errand, (Finding){.floor = search->floor,
                                   .peak = {&(Coordinate){NONE, search->peak}, 1, 1},
                                   .is_settled = is_settled});
    return is_settled;
}

bool taylor_has_run(Facts *facts, Topic topic)
{
    const Pool *pool = &facts_context(facts)->pool;
    StepId id = map_get(&pool->expansions, key_of(topic));
    const Interval *known = facts_enclosure(facts, topic);
    return id != NONE && known && interval_is_subset(known, pool_claim(pool, id)->range);
}

/* The same, on the same range of its input. */
static bool is_expanded(Facts *facts, Topic topic, TermId input)
{
    const Pool *pool = &facts_context(facts)->pool;
    if (!taylor_has_run(facts, topic))
        return false;
    StepId id = map_get(&pool->expansions, key_of(topic));
    const Step *step = &pool->graph.steps.items[id];
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const Claim *claim = pool_claim(pool, step->premises[i]);
        if (claim_is(claim, CLAIM_BND, input, NONE))
            return interval_is_subset(claim->range, facts_range(facts, input));
    }
    return false;
}

/* The simplest point of the range, if a REL has no value there; else 0. */
static double find_zero(TaylorSearch *search, const Interval *range)
{
    mpfr_srcptr point = point_simplest(&search->state.arena, range);
    TaylorPiece piece = {TAYLOR_EXPAND, point, 0, interval_precision(range)};
    Interval spot = {{*point}, {*point}};
    return search->order.topic.reference != NONE &&
                   !taylor_expand(&search->state, &piece, (TaylorForm){0}, &spot).series.count
               ? mpfr_get_d(point, MPFR_RNDN)
               : 0;
}

static TaylorOutcome expand(Facts *facts, TaylorOrder order)
{
    Context *context = facts_context(facts);
    TaylorOutcome outcome = {.peak.term = NONE, .zero.term = NONE};
    TaylorNodes nodes;
    if (!taylor_nodes_build(&nodes, facts, order.topic))
        return outcome;
    Taylor outline = {nodes.nodes.count, 0, nodes.nodes.items, NULL, nodes.reference};
    TaylorSearch search = {
        .context = context,
        .order = order,
        .nodes = &nodes,
        .state = {context->store, &outline, nodes.ranges.items, context->deadline, {0}},
        .floor = EMPTY_EXTENT,
        .work = (int64_t)context->budget->taylor_work};
    Interval *range = interval_new(&search.state.arena, pool_precision(&context->pool));
    interval_set(range, facts_range(facts, nodes.input));
    Role role = facts_role(facts, nodes.input);
    outcome.zero = (Coordinate){nodes.input, find_zero(&search, range)};
    outcome.is_settled = ((extent_farthest(order.limits) == -INFINITY &&
                           is_expanded(facts, order.topic, nodes.input)) ||
                          search_or_recall(&search, facts, range)) &&
                         (role.is_stated || role.height <= 1);
    if (isfinite(extent_farthest(search.floor)))
        outcome.peak = (Coordinate){nodes.input, search.peak};
    context->visits += (uint64_t)((int64_t)context->budget->taylor_work - search.work);
    array_clear(&search.cells);
    array_clear(&search.worst[0]);
    array_clear(&search.worst[1]);
    arena_clear(&search.state.arena);
    taylor_nodes_clear(&nodes);
    return outcome;
}

/* Bounds a function of several terms through functions of one; returns whether it did. */
static bool expand_parts(Facts *facts, Topic topic)
{
    IdList subjects = {0};
    TermId reference = NONE;
    if (topic.reference == NONE) {
        separation_find(&subjects, facts, topic.subject);
    } else {
        Topic inner = exponent_cancel(facts, topic);
        if (inner.subject == NONE)
            inner = topic_of_range(separation_drop_idle(facts, topic.subject), topic.reference);
        reference = inner.reference;
        if (inner.subject != NONE)
            array_push(&subjects, inner.subject);
    }
    bool is_done = subjects.count > 0;
    for (uint32_t i = 0; i < subjects.count; i++) {
        Topic part = topic_of_range(subjects.items[i], reference);
        expand(facts, (TaylorOrder){.topic = part, .limits = EMPTY_EXTENT});
        is_done &= taylor_has_run(facts, part);
    }
    array_clear(&subjects);
    return is_done && facts_claim(facts, topic);
}

TaylorOutcome taylor_run(Facts *facts, TaylorOrder order)
{
    TaylorOutcome outcome = expand(facts, order);
    bool has_input = outcome.zero.term != NONE;
    if (has_input || !expand_parts(facts, order.topic))
        return outcome;
    map_set(&facts_context(facts)->pool.expansions, key_of(order.topic),
            facts_step(facts, order.topic));
    outcome.is_settled = true;
    return outcome;
}
