/* From facts to the steps that justify them. */
#include "proof/expansion.h"
#include "prover/apply.h"
#include "prover/facts.h"

#include <string.h>

/* The letters that are compound, unless the rule also has to see inside that same term. */
static const TermSet *opaque_letters(Engine *engine, const Schema *schema, const TermId *letters)
{
    TermId interior[SCHEMA_NODES];
    for (unsigned i = 0; i < schema->node_count; i++)
        interior[i] = schema->nodes[i].kind == TERM_VARIABLE
                          ? NONE
                          : schema_instantiate(schema, engine->store, i, letters);
    IdList inside = {interior, schema->node_count, SCHEMA_NODES};
    TermSet *set =
        arena_allocate(&engine->pool.graph.arena, sizeof *set + SCHEMA_LETTERS * sizeof(TermId));
    IdList opaque = {set->terms, 0, SCHEMA_LETTERS};
    for (int i = 0; i < SCHEMA_LETTERS; i++)
        if (letters[i] != NONE && operators[term_kind(engine->store, letters[i])].is_rational &&
            !id_list_contains(&inside, letters[i]))
            set->terms[opaque.count++] = letters[i];
    id_list_sort(&opaque);
    set->count = opaque.count;
    return set;
}

/* An instance proves the same identity in every box, so the step is shared where it can be. */
static StepId identity_step(Engine *engine, InstanceId id, Claim claim, const IdList *nonzero)
{
    Pool *pool = &engine->pool;
    StepId step = map_get(&engine->identity_steps, id);
    if (step != NONE && pool->graph.steps.items[step].premise_count == nonzero->count &&
        (!nonzero->count || !memcmp(pool->graph.steps.items[step].premises, nonzero->items,
                                    nonzero->count * sizeof(StepId))))
        return step;
    Instance instance = engine->instances.items[id];
    const TermSet *opaque = step != NONE ? pool->graph.steps.items[step].opaque
                            : instance.method == RULE_IDENTITY
                                ? engine->opaque_sets.items[instance.data]
                                : opaque_letters(engine, &engine->schemas.all[instance.schema],
                                                 &engine->operands.items[instance.data]);
    step = pool_add(pool, RULE_IDENTITY, claim, nonzero->items, nonzero->count);
    pool->graph.steps.items[step].opaque = opaque;
    map_set(&engine->identity_steps, id, step);
    return step;
}

/* The range of an operation of the source, from the steps for its operands. */
static StepId operation_step(Engine *engine, TermKind kind, const StepId *operands, IdList *nonzero)
{
    Pool *pool = &engine->pool;
    uint32_t count = kind == TERM_NEGATE ? 1 : 2;
    Claim a = *pool_claim(pool, operands[0]), b = *pool_claim(pool, operands[count - 1]);
    TermId term = term_make(engine->store, kind, a.subject, count == 2 ? b.subject : NONE);
    LOCAL_INTERVAL(range, engine_precision(engine));
    apply_operation(range, kind, a.range, count == 2 ? b.range : NULL);
    if (kind == TERM_DIVIDE)
        array_push(nonzero, pool_add(pool, RULE_NONZERO_OF_MAGNITUDE, claim_nonzero(b.subject),
                                     &operands[1], 1));
    return pool_add(pool, RULE_OPERATION, claim_range(CLAIM_BND, term, NONE, range), operands,
                    count);
}

static StepId schema_step(Engine *engine, InstanceId id, Claim claim, const StepId *premises)
{
    Instance instance = engine->instances.items[id];
    const Schema *schema = &engine->schemas.all[instance.schema];
    Pool *pool = &engine->pool;
    StepId stack[SCHEMA_DEPTH] = {0};
    unsigned depth = 0;
    IdList nonzero = {0};
    for (uint32_t i = schema->leaf_count; i < instance.count; i++)
        array_push(&nonzero, premises[i]);
    for (unsigned i = 0; i < schema->program_length; i++) {
        PatternNode node = schema->nodes[schema->program[i]];
        if (node.leaf < SCHEMA_LEAVES) {
            stack[depth++] = premises[node.leaf];
        } else if (node.kind == TERM_CONSTANT) {
            Claim value = claim_range(CLAIM_BND, term_integer(engine->store, node.left), NONE,
                                      engine->small[node.left]);
            stack[depth++] = pool_add(pool, RULE_CONSTANT, value, NULL, 0);
        } else {
            depth -= node.kind != TERM_NEGATE;
            stack[depth - 1] = operation_step(engine, node.kind, &stack[depth - 1], &nonzero);
        }
    }
    Claim equality = claim_equal(claim.subject, pool_claim(pool, stack[0])->subject);
    StepId rewriting[] = {identity_step(engine, id, equality, &nonzero), stack[0]};
    array_clear(&nonzero);
    return pool_add(pool, RULE_REWRITE, claim, rewriting, 2);
}

static StepId finished_step(Engine *engine, FactId id)
{
    if (!(id & UNBOUNDED_FACT))
        return engine->facts.items[id].step;
    Claim claim = engine_slot(engine, id & ~UNBOUNDED_FACT)->claim;
    claim.range = claim.predicate == CLAIM_BND ? engine->whole : engine->nonnegative;
    return pool_add(&engine->pool, RULE_UNBOUNDED, claim, NULL, 0);
}

static StepId instance_step(Engine *engine, const Fact *fact, IdList *premises)
{
    Instance instance = engine->instances.items[fact->instance];
    Claim claim = fact_claim(engine, fact, fact->own);
    premises->count = 0;
    array_reserve(premises, fact->count + 1);
    for (uint32_t i = 0; i < fact->count; i++)
        array_push(premises, finished_step(engine, engine->grounds.items[fact->first + i]));
    StepId step =
        instance.method == METHOD_SCHEMA
            ? schema_step(engine, fact->instance, claim, premises->items)
        : instance.method == RULE_IDENTITY
            ? identity_step(engine, fact->instance, claim, premises)
            : pool_add(&engine->pool, instance.method, claim, premises->items, premises->count);
    if (instance.link != NONE)
        engine->pool.standings.items[step].hint = engine->links.items[instance.link].hint;
    return step;
}

/* A fact that this one rests on and that has no step yet, or NONE. */
static FactId unexplained_ground(const Engine *engine, const Fact *fact)
{
    for (uint32_t i = 0; i < fact->count; i++) {
        FactId ground = engine->grounds.items[fact->first + i];
        if (!(ground & UNBOUNDED_FACT) && engine->facts.items[ground].step == NONE)
            return ground;
    }
    bool intersects = fact->own != fact->range;
    return intersects && engine->facts.items[fact->previous].step == NONE ? fact->previous : NONE;
}

StepId fact_step(Engine *engine, FactId root)
{
    IdList path = {0}, premises = {0};
    if (!(root & UNBOUNDED_FACT) && engine->facts.items[root].step == NONE)
        array_push(&path, root);
    while (path.count) {
        Fact *fact = &engine->facts.items[array_last(&path)];
        FactId ground = unexplained_ground(engine, fact);
        if (ground != NONE) {
            array_push(&path, ground);
            continue;
        }
        fact->step = fact->source != NONE ? fact->source : instance_step(engine, fact, &premises);
        if (fact->own != fact->range) {
            StepId both[] = {fact->step, engine->facts.items[fact->previous].step};
            fact->step = pool_add(&engine->pool, RULE_INTERSECT,
                                  fact_claim(engine, fact, fact->range), both, 2);
        }
        path.count--;
    }
    array_clear(&path);
    array_clear(&premises);
    return finished_step(engine, root);
}

StepId engine_step(Engine *engine, SlotId slot)
{
    FactId fact = engine_slot(engine, slot)->fact;
    return fact_step(engine, fact == NONE ? UNBOUNDED_FACT | slot : fact);
}
