/* Tightening a range by cases. Only the worst case is ever split, and the search ends when that one
 * cannot be, so a hint costs no more than it gains. */
#include "base/heap.h"
#include "cases/cut.h"

/* A case's rank is its depth, plus this if it holds the peak. */
enum { PEAK_RANK = 1 << 16 };

typedef struct {
    uint32_t parent, halves, rank;
    StepId assumption, result; /* the result is NONE until it has been extracted */
    const Interval *range;     /* NULL for an unknown REL */
    bool absurd, has_cut, final;
    Cut cut;
    Fork fork;
} Case;

typedef struct {
    Splitting how;
    Context *context;
    Facts *facts;
    Cutter *cutter;
    ARRAY(Case) cases;
    Heap worst[2];
    Extent floor; /* the hull of the cases that cannot improve */
    Arena arena;
} Tree;

static void enter(Tree *tree, uint32_t id)
{
    Facts *facts = tree->facts;
    facts_push(facts);
    for (; id != 0; id = tree->cases.items[id].parent)
        facts_assert(facts, tree->cases.items[id].assumption);
    facts_saturate_case(facts);
}

static StepId current_result(Tree *tree)
{
    Facts *facts = tree->facts;
    if (facts_absurdity(facts) != NONE)
        return facts_absurdity(facts);
    return facts_enclosure(facts, tree->how.topic) ? facts_step(facts, tree->how.topic) : NONE;
}

static void probe_case(Tree *tree, uint32_t id)
{
    Extent enough = tree->floor;
    for (int side = 0; side < 2; side++)
        enough.side[side] += PROBED_CASE_TOLERANCE * extent_scale(tree->floor);
    tree->how.refine(tree->how.data, &enough);
    tree->cases.items[id].result = current_result(tree);
    Extent own = extent_of(facts_enclosure(tree->facts, tree->how.topic));
    if (facts_absurdity(tree->facts) == NONE && !extent_is_within(own, enough, 0))
        tree->floor = extent_hull(tree->floor, tree->how.probe(tree->how.data));
}

/* Whether the cases that the cutter leaves whole are refined then, and no others. */
static bool polishes(const Tree *tree)
{
    return tree->how.refine && !tree->how.probe;
}

/* Reads the facts, which are those of the case, and queues the case. */
static void observe(Tree *tree, uint32_t id)
{
    Facts *facts = tree->facts;
    if (tree->how.probe && id > 0)
        probe_case(tree, id);
    Case *own = &tree->cases.items[id];
    const Interval *range = facts_enclosure(facts, tree->how.topic);
    own->absurd = facts_absurdity(facts) != NONE;
    own->range = range && !own->absurd ? interval_clone(&tree->arena, range) : NULL;
    if (own->absurd) {
        own->result = facts_absurdity(facts);
        return;
    }
    uint32_t depth = own->rank % PEAK_RANK;
    own->has_cut = !own->final && depth < CUT_DEPTH &&
                   cutter_next(tree->cutter, depth < tree->how.halvings, &own->cut);
    if (!own->has_cut && !tree->how.peak) /* a bare hull needs every case */
        own->result = current_result(tree);
    own->final |= !own->has_cut && !polishes(tree);
    Extent extent = extent_of(own->range);
    for (int side = 0; side < 2; side++)
        if (own->final)
            tree->floor.side[side] = fmaxl(tree->floor.side[side], extent.side[side]);
        else
            heap_push(&tree->worst[side], (HeapEntry){extent.side[side], own->rank, id});
}

/* Among equally bad cases, the one that holds the peak goes first. */
static bool holds_peak(const Tree *tree, const Cut *cut, int side)
{
    for (uint32_t i = 0; tree->how.peak && i < tree->how.peak->count; i++) {
        Coordinate coordinate = tree->how.peak->items[i];
        if (coordinate.term == cut->term)
            return (mpfr_cmp_d(cut->point, coordinate.value) <= 0) == side;
    }
    return true;
}

/* The facts are those of the case. */
static void finish(Tree *tree, uint32_t id)
{
    tree->how.refine(tree->how.data, NULL);
    tree->cases.items[id].final = true;
    tree->cases.items[id].result = current_result(tree);
    observe(tree, id);
}

/* Whether a whole case is so likely to need its polish that coming back for it would be a waste. */
static bool finishes_early(const Tree *tree, uint32_t id)
{
    const Case *own = &tree->cases.items[id];
    return polishes(tree) && !own->absurd && !own->has_cut && tree->cases.count <= FEW_CASES;
}

static void advance(Tree *tree, uint32_t id)
{
    Facts *facts = tree->facts;
    Case own = tree->cases.items[id];
    if (!own.has_cut) {
        enter(tree, id);
        finish(tree, id);
        facts_pop(facts);
        return;
    }
    Fork fork = tree->cases.items[id].fork =
        cut_fork(&tree->context->pool, own.assumption, &own.cut);
    tree->cases.items[id].halves = tree->cases.count;
    for (int side = 0; side < 2; side++) {
        uint32_t rank = (holds_peak(tree, &own.cut, side) ? own.rank : own.rank % PEAK_RANK) + 1;
        array_push(&tree->cases, ((Case){.parent = id,
                                         .halves = NONE,
                                         .rank = rank,
                                         .assumption = fork.branch[side],
                                         .result = NONE}));
        enter(tree, tree->cases.count - 1);
        observe(tree, tree->cases.count - 1);
        if (finishes_early(tree, tree->cases.count - 1))
            finish(tree, tree->cases.count - 1);
        facts_pop(facts);
        tree->context->boxes++;
    }
}

/* The open case that reaches extent_farthest beyond the floor, or NONE. */
static uint32_t worst_case(Tree *tree)
{
    long double slack = CASE_TOLERANCE * extent_scale(tree->floor), most = 0;
    uint32_t worst = NONE;
    for (int side = 0; side < 2; side++) {
        Heap *heap = &tree->worst[side];
        while (heap->count && (tree->cases.items[heap->items[0].id].halves != NONE ||
                               tree->cases.items[heap->items[0].id].final))
            heap_pop(heap);
        if (!heap->count || heap->items[0].score <= tree->floor.side[side] + slack)
            continue;
        long double excess = heap->items[0].score - tree->floor.side[side];
        if (excess >= most) {
            most = excess;
            worst = heap->items[0].id;
        }
    }
    return worst;
}

/* Merges boxes on the way: a case whose own range is good enough is not split. */
static StepId prove_case(Tree *tree, uint32_t id, Claim claim)
{
    Case own = tree->cases.items[id];
    if (own.halves != NONE && !(own.range && interval_is_subset(own.range, claim.range))) {
        StepId results[2];
        for (uint32_t side = 0; side < 2; side++)
            if ((results[side] = prove_case(tree, own.halves + side, claim)) == NONE)
                return NONE;
        return cut_join(&tree->context->pool, &own.cut, own.fork, results, claim);
    }
    if (own.result == NONE) {
        enter(tree, id);
        own.result = current_result(tree);
        facts_pop(tree->facts);
    }
    bool holds =
        own.result != NONE && claim_implies(pool_claim(&tree->context->pool, own.result), &claim);
    return holds ? own.result : NONE;
}

/* Asserts the hull of the cases, if it gains enough. */
static bool conclude(Tree *tree)
{
    Facts *facts = tree->facts;
    Topic topic = tree->how.topic;
    Claim claim =
        claim_range(topic.predicate, topic.subject, topic.reference, facts_enclosure(facts, topic));
    LOCAL_INTERVAL(hull, pool_precision(&tree->context->pool));
    bool absurd = true;
    interval_set_integers(hull, 1, 0);
    for (uint32_t i = 0; i < tree->cases.count; i++) {
        const Case *own = &tree->cases.items[i];
        if (own->halves != NONE || own->absurd)
            continue;
        if (!own->range)
            return false;
        interval_hull(hull, absurd ? own->range : hull, own->range);
        absurd = false;
    }
    Extent before = extent_of(claim.range), after = extent_of(hull);
    long double margin = tree->how.gain * extent_scale(after);
    if (!absurd && extent_is_within(before, after, margin))
        return false;
    claim.range = hull;
    StepId step = prove_case(tree, 0, claim);
    if (step == NONE)
        return false;
    facts_assert(facts, step);
    facts_saturate(facts);
    return true;
}

bool cases_tighten(Cutter *cutter, Splitting splitting)
{
    Facts *facts = cutter->facts;
    Context *context = cutter->context;
    if (facts_absurdity(facts) != NONE)
        return false;
    Tree tree = {.how = splitting,
                 .context = context,
                 .facts = facts,
                 .cutter = cutter,
                 .floor = splitting.probe ? splitting.floor : EMPTY_EXTENT};
    uint64_t limit =
        context_work(context) + splitting.work * (splitting.case_work ? CASE_OVERRUN : 1);
    array_push(&tree.cases, ((Case){.parent = NONE,
                                    .halves = NONE,
                                    .rank = PEAK_RANK,
                                    .assumption = facts_branch(facts),
                                    .result = NONE}));
    observe(&tree, 0);
    for (uint32_t id; context_work(context) + facts_census(facts).instances < limit &&
                      tree.cases.count * splitting.case_work <= splitting.work &&
                      !deadline_passed(context->deadline) && (id = worst_case(&tree)) != NONE;)
        advance(&tree, id);
    bool improved = tree.cases.count > 1 && conclude(&tree);
    if (improved)
        context_announce_gain(context);
    array_clear(&tree.cases);
    array_clear(&tree.worst[0]);
    array_clear(&tree.worst[1]);
    arena_clear(&tree.arena);
    return improved;
}
