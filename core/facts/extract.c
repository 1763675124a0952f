#include "facts/extract.h"

#include <string.h>

/* The letters that are compound, unless the rule also has to see inside that same term. */
static const TermSet *opaque_letters(Facts *facts, const Rewriting *rewriting,
                                     const TermId *letters)
{
    TermId interior[PATTERN_NODES];
    for (unsigned i = 0; i < rewriting->node_count; i++)
        interior[i] = rewriting->nodes[i].kind == TERM_VARIABLE
                          ? NONE
                          : rewriting_instantiate(rewriting, facts->store, i, letters);
    IdList inside = {interior, rewriting->node_count, PATTERN_NODES};
    TermSet *set =
        arena_allocate(&facts->pool->graph.arena, sizeof *set + PATTERN_LETTERS * sizeof(TermId));
    IdList opaque = {set->terms, 0, PATTERN_LETTERS};
    for (int i = 0; i < PATTERN_LETTERS; i++)
        if (letters[i] != NONE && operators[term_kind(facts->store, letters[i])].is_rational &&
            !id_list_contains(&inside, letters[i]))
            set->terms[opaque.count++] = letters[i];
    id_list_sort(&opaque);
    set->count = opaque.count;
    return set;
}

/* An instance proves the same identity in every box, so the step is shared where it can be. */
static StepId identity_step(Facts *facts, InstanceId id, Claim claim, const IdList *nonzero)
{
    Pool *pool = facts->pool;
    StepId step = map_get(&facts->identity_steps, id);
    if (step != NONE && pool->graph.steps.items[step].premise_count == nonzero->count &&
        (!nonzero->count || !memcmp(pool->graph.steps.items[step].premises, nonzero->items,
                                    nonzero->count * sizeof(StepId))))
        return step;
    Instance instance = facts->instances.items[id];
    const TermSet *opaque = step != NONE ? pool->graph.steps.items[step].opaque
                            : instance.method == RULE_IDENTITY
                                ? facts->opaque_sets.items[instance.data]
                                : opaque_letters(facts, &facts->rewritings.all[instance.rewriting],
                                                 &facts->operands.items[instance.data]);
    step = pool_add(pool, RULE_IDENTITY, claim, nonzero->items, nonzero->count);
    pool->graph.steps.items[step].opaque = opaque;
    map_set(&facts->identity_steps, id, step);
    return step;
}

/* The range of an operation of the source, from the steps for its operands. */
static StepId operation_step(Facts *facts, TermKind kind, const StepId *operands, IdList *nonzero)
{
    Pool *pool = facts->pool;
    uint32_t count = kind == TERM_NEGATE ? 1 : 2;
    Claim a = *pool_claim(pool, operands[0]), b = *pool_claim(pool, operands[count - 1]);
    TermId term = term_make(facts->store, kind, a.subject, count == 2 ? b.subject : NONE);
    LOCAL_INTERVAL(range, pool_precision(facts->pool));
    operator_enclose(range, kind, a.range, count == 2 ? b.range : NULL);
    if (kind == TERM_DIVIDE)
        array_push(nonzero, pool_add(pool, RULE_NONZERO_OF_MAGNITUDE, claim_nonzero(b.subject),
                                     &operands[1], 1));
    return pool_add(pool, RULE_OPERATION, claim_range(CLAIM_BND, term, NONE, range), operands,
                    count);
}

static StepId rewriting_step(Facts *facts, InstanceId id, Claim claim, const StepId *premises)
{
    Instance instance = facts->instances.items[id];
    const Rewriting *rewriting = &facts->rewritings.all[instance.rewriting];
    Pool *pool = facts->pool;
    StepId stack[PATTERN_DEPTH] = {0};
    unsigned depth = 0;
    IdList nonzero = {0};
    for (uint32_t i = rewriting->leaf_count; i < instance.count; i++)
        array_push(&nonzero, premises[i]);
    for (unsigned i = 0; i < rewriting->program_length; i++) {
        PatternNode node = rewriting->nodes[rewriting->program[i]];
        if (node.leaf < PATTERN_LEAVES) {
            stack[depth++] = premises[node.leaf];
        } else if (node.kind == TERM_CONSTANT) {
            Claim value = claim_range(CLAIM_BND, term_integer(facts->store, node.left), NONE,
                                      facts->small[node.left]);
            stack[depth++] = pool_add(pool, RULE_CONSTANT, value, NULL, 0);
        } else {
            depth -= node.kind != TERM_NEGATE;
            stack[depth - 1] = operation_step(facts, node.kind, &stack[depth - 1], &nonzero);
        }
    }
    Claim equality = claim_equal(claim.subject, pool_claim(pool, stack[0])->subject);
    StepId sides[] = {identity_step(facts, id, equality, &nonzero), stack[0]};
    array_clear(&nonzero);
    return pool_add(pool, RULE_REWRITE, claim, sides, 2);
}

static StepId finished_step(Facts *facts, FactId id)
{
    if (!(id & UNBOUNDED_FACT))
        return facts->trail.items[id].step;
    Claim claim = slot_at(facts, id & ~UNBOUNDED_FACT)->claim;
    claim.range = claim.predicate == CLAIM_BND ? facts->whole : facts->nonnegative;
    return pool_add(facts->pool, RULE_UNBOUNDED, claim, NULL, 0);
}

static StepId instance_step(Facts *facts, const Fact *fact, IdList *premises)
{
    Instance instance = facts->instances.items[fact->instance];
    Claim claim = fact_claim(facts, fact, fact->own);
    premises->count = 0;
    array_reserve(premises, fact->count + 1);
    for (uint32_t i = 0; i < fact->count; i++)
        array_push(premises, finished_step(facts, facts->grounds.items[fact->first + i]));
    StepId step =
        instance.method == METHOD_REWRITING
            ? rewriting_step(facts, fact->instance, claim, premises->items)
        : instance.method == RULE_IDENTITY
            ? identity_step(facts, fact->instance, claim, premises)
            : pool_add(facts->pool, instance.method, claim, premises->items, premises->count);
    if (instance.link != NONE)
        facts->pool->standings.items[step].hint = facts->links.items[instance.link].hint;
    return step;
}

/* A fact that this one rests on and that has no step yet, or NONE. */
static FactId unexplained_ground(const Facts *facts, const Fact *fact)
{
    for (uint32_t i = 0; i < fact->count; i++) {
        FactId ground = facts->grounds.items[fact->first + i];
        if (!(ground & UNBOUNDED_FACT) && facts->trail.items[ground].step == NONE)
            return ground;
    }
    bool intersects = fact->own != fact->range;
    return intersects && facts->trail.items[fact->previous].step == NONE ? fact->previous : NONE;
}

StepId fact_step(Facts *facts, FactId root)
{
    IdList path = {0}, premises = {0};
    if (!(root & UNBOUNDED_FACT) && facts->trail.items[root].step == NONE)
        array_push(&path, root);
    while (path.count) {
        Fact *fact = &facts->trail.items[array_last(&path)];
        FactId ground = unexplained_ground(facts, fact);
        if (ground != NONE) {
            array_push(&path, ground);
            continue;
        }
        fact->step = fact->source != NONE ? fact->source : instance_step(facts, fact, &premises);
        if (fact->own != fact->range) {
            StepId both[] = {fact->step, facts->trail.items[fact->previous].step};
            fact->step = pool_add(facts->pool, RULE_INTERSECT, fact_claim(facts, fact, fact->range),
                                  both, 2);
        }
        path.count--;
    }
    array_clear(&path);
    array_clear(&premises);
    return finished_step(facts, root);
}
