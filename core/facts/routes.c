/* Saturating a case for the second time. Most instances give nothing, and most facts are soon
 * improved on; a route keeps the few that the final facts rest on. */
#include "facts/graph.h"
#include "facts/saturate.h"

static uint32_t root_facts(const Facts *facts)
{
    return facts->frames.items[0].facts;
}

/* One that reads nothing of the case has given all that it can outside it. */
static void enqueue_if_concerned(Facts *facts, InstanceId id)
{
    const Instance *instance = &facts->instances.items[id];
    bool is_concerned = id >= facts->frames.items[0].instances;
    for (uint32_t i = 0; i < instance->count && !is_concerned; i++) {
        FactId fact = slot_at(facts, instance_premise(facts, instance, i))->fact;
        is_concerned = fact != NONE && fact >= root_facts(facts);
    }
    if (is_concerned)
        instance_enqueue(facts, id);
}

static void follow(Facts *facts, Route route)
{
    while (instance_dequeue(facts) != NONE)
        continue;
    for (uint32_t i = 0; i < route.count && facts->absurd == NONE; i++) {
        Move move = facts->routes.moves.items[route.first + i];
        facts->episode = facts->trail.count;
        instance_run(facts, move.instance, move.outcome);
    }
    for (InstanceId id = route.instances; id < facts->instances.count; id++)
        enqueue_if_concerned(facts, id);
    for (FactId id = route.root_facts; id < root_facts(facts); id++)
        for (uint32_t reader = slot_at(facts, facts->trail.items[id].slot)->readers; reader != NONE;
             reader = facts->readers.items[reader].next)
            enqueue_if_concerned(facts, facts->readers.items[reader].instance);
}

static void remember(Facts *facts, FactId first)
{
    bool *needed = memory_allocate(facts->trail.count - first + 1, sizeof *needed);
    for (FactId id = facts->trail.count; id-- > first;) {
        const Fact *fact = &facts->trail.items[id];
        needed[id - first] |= slot_at(facts, fact->slot)->fact == id;
        for (uint32_t i = 0; needed[id - first] && i <= fact->count; i++) {
            FactId ground = i < fact->count            ? facts->grounds.items[fact->first + i]
                            : fact->own != fact->range ? fact->previous
                                                       : NONE;
            if (!(ground & UNBOUNDED_FACT) && ground >= first)
                needed[ground - first] = true;
        }
    }
    Route route = {facts->routes.moves.count, 0, facts->instances.count, root_facts(facts)};
    for (FactId id = first; id < facts->trail.count; id++) {
        const Fact *fact = &facts->trail.items[id];
        Claim claim = fact_claim(facts, fact, fact->range);
        if (needed[id - first] && fact->instance != NONE)
            array_push(&facts->routes.moves, ((Move){fact->instance, claim_hash(&claim)}));
    }
    free(needed);
    route.count = facts->routes.moves.count - route.first;
    map_set(&facts->routes.places, facts->path, facts->routes.list.count);
    array_push(&facts->routes.list, route);
}

void facts_saturate_case(Facts *facts)
{
    uint32_t place = map_get(&facts->routes.places, facts->path);
    FactId first = facts->trail.count;
    if (place != NONE)
        follow(facts, facts->routes.list.items[place]);
    uint64_t followed = facts->context->applications;
    facts_saturate(facts);
    bool strayed = place == NONE || facts->context->applications - followed >
                                        facts->routes.list.items[place].count / ROUTE_DETOUR;
    if (strayed && facts->instances.count >= ROUTE_INSTANCES &&
        facts->routes.moves.count < ROUTE_MOVES && !deadline_passed(facts->context->deadline))
        remember(facts, first);
}
