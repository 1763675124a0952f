/* Dropping the facts that rest on a hypothesis or a hint that is gone. */
#include "facts/graph.h"

/* What an edit left. */
typedef struct {
    const Map *hypotheses, *hints;
} Survivors;

static bool hint_is_gone(Survivors survivors, uint32_t hint)
{
    return hint != NONE && map_get(survivors.hints, hint) == NONE;
}

/* For each step of the pool, whether it rests on something that is gone. */
static bool *find_stale_steps(const Pool *pool, Survivors survivors)
{
    bool *stale = memory_allocate(pool->graph.steps.count, sizeof *stale);
    for (StepId id = 0; id < pool->graph.steps.count; id++) {
        const Step *step = &pool->graph.steps.items[id];

        stale[id] = hint_is_gone(survivors, pool->standings.items[id].hint) ||
                    (step->rule == RULE_GIVEN &&
                     map_get(survivors.hypotheses, literal_key(literal_of(&step->claim))) == NONE);
        for (uint32_t i = 0; i < step->premise_count; i++)
            stale[id] |= stale[step->premises[i]];
    }
    return stale;
}

/* `moved` maps each earlier fact to its new place, or to NONE if it was dropped. */
static bool still_stands(const Facts *facts, const Fact *fact, const FactId *moved,
                         const bool *stale)
{
    LinkId link = fact->instance == NONE ? NONE : facts->instances.items[fact->instance].link;
    if ((link != NONE && !facts->links.items[link].active) ||
        (fact->source != NONE && stale[fact->source]) ||
        (fact->own != fact->range && moved[fact->previous] == NONE))
        return false;
    for (uint32_t i = 0; i < fact->count; i++) {
        FactId ground = facts->grounds.items[fact->first + i];
        if (!(ground & UNBOUNDED_FACT) && moved[ground] == NONE)
            return false;
    }
    return true;
}

/* A contradiction is dropped too: saturation finds it again if it still holds. */
static bool is_contradiction(const Fact *fact)
{
    return fact->slot == ABSURD_SLOT || (fact->range && interval_is_empty(fact->range));
}

/* Compacts the stack of facts, and marks the slots that lost one. */
static void keep_standing_facts(Facts *facts, const bool *stale, bool *weakened)
{
    FactId *moved = memory_allocate(facts->trail.count, sizeof *moved);
    uint32_t total = facts->trail.count, grounds = 0;
    for (SlotId slot = 0; slot < facts->slots.count; slot++)
        slot_restore(facts, slot, NONE);
    facts->trail.count = 0;
    for (FactId id = 0; id < total; id++) {
        Fact fact = facts->trail.items[id];
        if (is_contradiction(&fact) || !still_stands(facts, &fact, moved, stale)) {
            moved[id] = NONE;
            weakened[fact.slot] = true;
            continue;
        }
        for (uint32_t i = 0; i < fact.count; i++) {
            FactId ground = facts->grounds.items[fact.first + i];
            facts->grounds.items[grounds + i] = ground & UNBOUNDED_FACT ? ground : moved[ground];
        }
        fact.first = grounds;
        grounds += fact.count;
        fact.previous = slot_at(facts, fact.slot)->fact;
        fact.step = fact.step != NONE && stale[fact.step] ? NONE : fact.step;
        moved[id] = facts->trail.count;
        facts->trail.items[facts->trail.count++] = fact;
        slot_restore(facts, fact.slot, moved[id]);
    }
    facts->grounds.count = grounds;
    free(moved);
}

void facts_retract(Facts *facts, const Map *hypotheses, const Map *hints)
{
    Survivors survivors = {hypotheses, hints};
    for (LinkId id = 0; id < facts->links.count; id++) {
        Link *link = &facts->links.items[id];
        link->active &= !hint_is_gone(survivors, link->hint);
        link->measured = false;
    }
    for (TermId term = 0; term < facts->terms.count; term++)
        facts->terms.items[term].stated = false;
    bool *stale = find_stale_steps(facts->pool, survivors);
    bool *weakened = memory_allocate(facts->slots.count, sizeof *weakened);
    keep_standing_facts(facts, stale, weakened);
    for (InstanceId id = 0; id < facts->instances.count; id++)
        if (facts->absurd != NONE || weakened[facts->instances.items[id].target])
            instance_enqueue(facts, id);
    facts->absurd = NONE;
    map_clear(&facts->identity_steps);
    map_clear(&facts->routes.places);
    facts->routes.list.count = facts->routes.moves.count = 0;
    free(weakened);
    free(stale);
}
