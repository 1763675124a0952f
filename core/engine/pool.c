#include "engine/pool.h"

void pool_clear(Pool *pool)
{
    proof_clear(&pool->graph);
    array_clear(&pool->standings);
    map_clear(&pool->givens);
    map_clear(&pool->expansions);
    array_clear(&pool->findings);
    map_clear(&pool->finding_places);
}

size_t pool_memory(const Pool *pool)
{
    return array_bytes(&pool->graph.steps) + array_bytes(&pool->standings) +
           array_bytes(&pool->findings) + pool->graph.arena.total;
}

static StepId append(Pool *pool, Rule rule, Claim claim, const StepId *premises, uint32_t count,
                     Standing standing)
{
    if (claim.range)
        claim.range = interval_clone(&pool->graph.arena, claim.range);
    standing.hint = NONE;
    array_push(&pool->standings, standing);
    return proof_add(&pool->graph, rule, claim, premises, count);
}

static Standing standing_of(const Pool *pool, StepId step)
{
    return step == NONE ? (Standing){NONE, 0, 0, NONE, NONE, 0} : pool->standings.items[step];
}

StepId pool_add(Pool *pool, Rule rule, Claim claim, const StepId *premises, uint32_t count)
{
    Standing innermost = standing_of(pool, NONE);
    uint64_t needs = 0;
    uint32_t boxes = 0;
    for (uint32_t i = 0; i < count; i++) {
        Standing standing = standing_of(pool, premises[i]);
        needs |= standing.needs;
        boxes = standing.boxes > boxes ? standing.boxes : boxes;
        if (standing.depth > innermost.depth)
            innermost = standing;
    }
    innermost.needs = needs;
    innermost.boxes = boxes;
    return append(pool, rule, claim, premises, count, innermost);
}

void pool_drop_last(Pool *pool)
{
    pool->graph.steps.count--;
    pool->standings.count--;
}

StepId pool_given(Pool *pool, Literal literal)
{
    StepId step = map_get(&pool->givens, literal_key(literal));
    if (step == NONE) {
        step = pool_add(pool, RULE_GIVEN, literal_claim(literal), NULL, 0);
        map_set(&pool->givens, literal_key(literal), step);
    }
    return step;
}

void pool_add_ancestors(const Pool *pool, IdList *steps)
{
    IdList pending = *steps;
    Map seen = {0};
    *steps = (IdList){0};
    while (pending.count) {
        StepId id = array_pop(&pending);
        if (id == NONE || map_get(&seen, id) != NONE)
            continue;
        map_set(&seen, id, 0);
        array_push(steps, id);
        for (uint32_t i = 0; i < pool->graph.steps.items[id].premise_count; i++)
            array_push(&pending, pool->graph.steps.items[id].premises[i]);
    }
    map_clear(&seen);
    array_clear(&pending);
}

static uint64_t depth_bit(uint32_t depth)
{
    return depth < 64 ? (uint64_t)1 << (depth - 1) : UINT64_MAX;
}

static Fork fork_on(Pool *pool, StepId enclosing, Claim first, Claim second)
{
    StepId next = pool->graph.steps.count;
    uint32_t depth = standing_of(pool, enclosing).depth + 1;
    append(pool, RULE_SUPPOSE, first, NULL, 0,
           (Standing){next, depth, depth_bit(depth), enclosing, NONE, 0});
    append(pool, RULE_OTHERWISE, second, NULL, 0,
           (Standing){next + 1, depth, depth_bit(depth), enclosing, NONE, 0});
    return (Fork){enclosing, {next, next + 1}};
}

Fork pool_fork_on_literal(Pool *pool, StepId enclosing, Literal literal)
{
    return fork_on(pool, enclosing, literal_claim(literal), literal_claim(literal_negate(literal)));
}

Fork pool_fork_at_point(Pool *pool, StepId enclosing, TermId term, mpfr_srcptr point)
{
    LOCAL_INTERVAL(below, pool->graph.precision);
    LOCAL_INTERVAL(above, pool->graph.precision);
    mpfr_set(below->upper, point, MPFR_RNDN);
    mpfr_set(above->lower, point, MPFR_RNDN);
    return fork_on(pool, enclosing, claim_range(CLAIM_BND, term, NONE, below),
                   claim_range(CLAIM_BND, term, NONE, above));
}

StepId pool_join(Pool *pool, Fork fork, StepId first, StepId second, Claim claim)
{
    if (standing_of(pool, first).branch != fork.branch[0])
        return first;
    if (standing_of(pool, second).branch != fork.branch[1])
        return second;
    if (pool_claim(pool, first)->predicate == CLAIM_ABSURD &&
        pool_claim(pool, second)->predicate == CLAIM_ABSURD)
        claim = claim_absurd();
    StepId premises[] = {fork.branch[0], first, fork.branch[1], second};
    uint32_t depth = standing_of(pool, first).depth;
    uint64_t needs = standing_of(pool, first).needs | standing_of(pool, second).needs;
    if (depth > 0 && depth <= 64)
        needs &= ((uint64_t)1 << (depth - 1)) - 1;
    Standing outer = standing_of(pool, fork.enclosing);
    while (outer.branch != NONE && !(needs & depth_bit(outer.depth)))
        outer = standing_of(pool, outer.enclosing);
    outer.needs = needs;
    uint32_t boxes[] = {standing_of(pool, first).boxes, standing_of(pool, second).boxes};
    outer.boxes = boxes[boxes[1] > boxes[0]];
    return append(pool, RULE_CASES, claim, premises, 4, outer);
}
