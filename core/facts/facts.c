/* The life of a fact engine, and questions on what it knows. */
#include "facts/extract.h"
#include "facts/graph.h"

static const Interval *integers(Facts *facts, long lower, long upper, bool half_line)
{
    Interval *range = interval_new(&facts->arena, pool_precision(facts->pool));
    interval_set_integers(range, lower, upper);
    if (half_line)
        mpfr_set_inf(range->upper, 1);
    return range;
}

Facts *facts_create(Context *context, Breadth breadth, const IdList *goals)
{
    Facts *facts = memory_allocate(1, sizeof *facts);
    mpfr_prec_t precision = pool_precision(&context->pool);
    facts->context = context;
    facts->store = context->store;
    facts->pool = &context->pool;
    facts->breadth = breadth;
    facts->absurd = facts->branch = facts->agenda.ceiling = NONE;
    rewritings_init(&facts->rewritings);
    facts->scratch = interval_new(&facts->arena, precision);
    facts->stack = interval_new_array(&facts->arena, PATTERN_DEPTH + 1, precision);
    facts->whole = interval_new(&facts->arena, precision);
    facts->nonnegative = integers(facts, 0, 0, true);
    facts->small[0] = integers(facts, 0, 0, false);
    facts->small[1] = integers(facts, 1, 1, false);
    array_push(&facts->slots, ((Slot){claim_absurd(), NONE, NONE, 0, false, false}));
    for (uint32_t i = 0; i < goals->count && breadth == BREADTH_ENDS; i++) {
        uint32_t height = term_info(facts, goals->items[i])->height;
        if (height > facts->summit + SUMMIT_DEPTH)
            facts->summit = height - SUMMIT_DEPTH;
    }
    return facts;
}

void facts_destroy(Facts *facts)
{
    if (!facts)
        return;
    array_clear(&facts->terms);
    array_clear(&facts->written);
    array_clear(&facts->slots);
    map_clear(&facts->pair_slots[0]);
    map_clear(&facts->pair_slots[1]);
    map_clear(&facts->literal_slots);
    array_clear(&facts->unexpanded);
    array_clear(&facts->instances);
    array_clear(&facts->operands);
    array_clear(&facts->opaque_sets);
    array_clear(&facts->readers);
    array_clear(&facts->links);
    array_clear(&facts->atoms);
    array_clear(&facts->connectives);
    map_clear(&facts->identity_steps);
    arena_clear(&facts->arena);
    array_clear(&facts->agenda.queues);
    array_clear(&facts->agenda.busy_levels);
    array_clear(&facts->trail);
    array_clear(&facts->grounds);
    arena_clear(&facts->ranges);
    array_clear(&facts->frames);
    map_clear(&facts->routes.places);
    array_clear(&facts->routes.list);
    array_clear(&facts->routes.moves);
    free(facts);
}

size_t facts_memory(const Facts *facts)
{
    return array_bytes(&facts->terms) + array_bytes(&facts->slots) +
           array_bytes(&facts->instances) + array_bytes(&facts->operands) +
           array_bytes(&facts->readers) + array_bytes(&facts->trail) +
           array_bytes(&facts->grounds) + array_bytes(&facts->routes.moves) + facts->arena.total +
           facts->ranges.total;
}

Context *facts_context(const Facts *facts)
{
    return facts->context;
}

Census facts_census(const Facts *facts)
{
    return (Census){facts->breadth, facts->trail.count, facts->instances.count, facts->frames.count,
                    facts->derived};
}

Role facts_role(Facts *facts, TermId term)
{
    const TermInfo *info = term_info(facts, term);
    return (Role){info->height, info->written, info->stated};
}

const IdList *facts_written(const Facts *facts)
{
    return &facts->written;
}

const IdList *facts_connectives(const Facts *facts)
{
    return &facts->connectives;
}

static SlotId find_topic(Facts *facts, Topic topic)
{
    return slot_find(facts, topic.predicate, topic.subject, topic.reference);
}

void facts_want(Facts *facts, Topic topic)
{
    slot_demand(facts, topic.predicate, topic.subject, topic.reference);
}

void facts_pursue(Facts *facts, Topic topic)
{
    SlotId slot = slot_demand(facts, topic.predicate, topic.subject, topic.reference);
    if (topic.predicate == CLAIM_REL && is_broad(facts) &&
        slot_find(facts, CLAIM_EQL, topic.subject, topic.reference) == NONE)
        ADD_INSTANCE(facts, RULE_RELATIVE_OF_EQUAL, slot, NONE,
                     demand_equal(facts, topic.subject, topic.reference));
}

bool facts_tracks(Facts *facts, Topic topic)
{
    return find_topic(facts, topic) != NONE;
}

const Claim *facts_claim(Facts *facts, Topic topic)
{
    SlotId slot = find_topic(facts, topic);
    return slot_is_known(facts, slot) ? &slot_at(facts, slot)->claim : NULL;
}

const Interval *facts_enclosure(Facts *facts, Topic topic)
{
    SlotId slot = find_topic(facts, topic);
    if (slot == NONE)
        return topic.predicate == CLAIM_BND ? facts->whole : NULL;
    return slot_at(facts, slot)->claim.range;
}

StepId facts_step(Facts *facts, Topic topic)
{
    SlotId slot = slot_open(facts, topic.predicate, topic.subject, topic.reference);
    FactId fact = slot_at(facts, slot)->fact;
    return fact_step(facts, fact == NONE ? UNBOUNDED_FACT | slot : fact);
}

StepId facts_absurdity(const Facts *facts)
{
    return facts->absurd;
}

StepId facts_branch(const Facts *facts)
{
    return facts->branch;
}
