#include "facts/graph.h"

static SlotId add_slot(Facts *facts, Claim claim, uint32_t level)
{
    array_push(&facts->slots, ((Slot){claim, NONE, NONE, level, false, false}));
    return facts->slots.count - 1;
}

TermInfo *term_info(Facts *facts, TermId term)
{
    while (facts->terms.count <= term) {
        Term next = term_at(facts->store, facts->terms.count);
        uint32_t left = next.left == NONE ? 0 : facts->terms.items[next.left].height + 1;
        uint32_t right = next.right == NONE ? 0 : facts->terms.items[next.right].height + 1;
        TermInfo info = {.slots = {NONE, NONE, NONE, NONE, NONE, NONE},
                         .links_from = NONE,
                         .links_to = NONE,
                         .atoms = NONE,
                         .height = left > right ? left : right};
        array_push(&facts->terms, info);
    }
    return &facts->terms.items[term];
}

SlotId slot_find(Facts *facts, Predicate predicate, uint32_t subject, TermId reference)
{
    if (predicate == CLAIM_ABSURD)
        return ABSURD_SLOT;
    if (predicate == CLAIM_TRUE || predicate == CLAIM_FALSE)
        return map_get(&facts->literal_slots, map_pair(subject, predicate == CLAIM_TRUE));
    if (subject == NONE)
        return NONE;
    if (reference != NONE)
        return map_get(&facts->pair_slots[predicate == CLAIM_EQL], map_pair(subject, reference));
    return term_info(facts, subject)->slots[predicate];
}

SlotId slot_open(Facts *facts, Predicate predicate, uint32_t subject, TermId reference)
{
    SlotId slot = slot_find(facts, predicate, subject, reference);
    if (slot != NONE)
        return slot;
    Claim claim = {predicate, subject, reference, 0, NULL};
    if (predicate == CLAIM_TRUE || predicate == CLAIM_FALSE) {
        slot = add_slot(facts, claim, 0);
        map_set(&facts->literal_slots, map_pair(subject, predicate == CLAIM_TRUE), slot);
        return slot;
    }
    uint32_t height = term_info(facts, subject)->height;
    if (reference != NONE) {
        uint32_t other = term_info(facts, reference)->height;
        slot = add_slot(facts, claim, (height > other ? height : other) + 1);
        map_set(&facts->pair_slots[predicate == CLAIM_EQL], map_pair(subject, reference), slot);
        return slot;
    }
    claim.range = predicate == CLAIM_BND   ? facts->whole
                  : predicate == CLAIM_ABS ? facts->nonnegative
                                           : NULL;
    slot = add_slot(facts, claim, height);
    term_info(facts, subject)->slots[predicate] = slot;
    return slot;
}

SlotId slot_demand(Facts *facts, Predicate predicate, uint32_t subject, TermId reference)
{
    SlotId slot = slot_open(facts, predicate, subject, reference);
    if (!facts->slots.items[slot].demanded) {
        facts->slots.items[slot].demanded = true;
        array_push(&facts->unexpanded, slot);
    }
    return slot;
}

SlotId slot_of_literal(Facts *facts, Literal literal)
{
    return slot_open(facts, literal.holds ? CLAIM_TRUE : CLAIM_FALSE, literal.formula, NONE);
}

const Interval *facts_range(Facts *facts, TermId term)
{
    SlotId slot = slot_find(facts, CLAIM_BND, term, NONE);
    return slot == NONE ? facts->whole : slot_at(facts, slot)->claim.range;
}

void instance_subscribe(Facts *facts, InstanceId instance, SlotId slot)
{
    array_push(&facts->readers, ((Reader){instance, facts->slots.items[slot].readers}));
    facts->slots.items[slot].readers = facts->readers.count - 1;
}

InstanceId instance_add(Facts *facts, unsigned method, SlotId target, const SlotId *premises,
                        uint32_t count, LinkId link)
{
    InstanceId id = facts->instances.count;
    Instance instance = {.method = (uint8_t)method,
                         .target = target,
                         .first = facts->operands.count,
                         .count = count,
                         .link = link,
                         .level = slot_at(facts, target)->level};
    bool runnable = true;
    for (uint32_t i = 0; i < count; i++) {
        const Slot *premise = slot_at(facts, premises[i]);
        array_push(&facts->operands, premises[i]);
        instance_subscribe(facts, id, premises[i]);
        instance.level = premise->level > instance.level ? premise->level : instance.level;
        runnable &= premise->fact != NONE || premise->claim.range;
    }
    array_push(&facts->instances, instance);
    if (instance.level >= facts->agenda.queues.count) {
        array_extend(&facts->agenda.queues, instance.level + 1, ((Queue){NONE, NONE}));
        array_extend(&facts->agenda.busy_levels, instance.level / 64 + 1, 0);
    }
    if (runnable)
        instance_enqueue(facts, id);
    return id;
}

void instance_enqueue(Facts *facts, InstanceId id)
{
    Instance *instance = &facts->instances.items[id];
    if (instance->queued)
        return;
    Queue *queue = &facts->agenda.queues.items[instance->level];
    instance->queued = true;
    instance->next = NONE;
    if (queue->head == NONE) {
        queue->head = id;
        facts->agenda.busy_levels.items[instance->level / 64] |= (uint64_t)1
                                                                 << instance->level % 64;
        if (instance->level < facts->agenda.lowest_level)
            facts->agenda.lowest_level = instance->level;
    } else {
        facts->instances.items[queue->tail].next = id;
    }
    queue->tail = id;
}

InstanceId instance_dequeue(Facts *facts)
{
    uint32_t word = facts->agenda.lowest_level / 64;
    while (word < facts->agenda.busy_levels.count && !facts->agenda.busy_levels.items[word])
        word++;
    if (word >= facts->agenda.busy_levels.count)
        return NONE;
    uint32_t level = 64 * word + (uint32_t)__builtin_ctzll(facts->agenda.busy_levels.items[word]);
    if (level > facts->agenda.ceiling)
        return NONE;
    Queue *queue = &facts->agenda.queues.items[level];
    InstanceId id = queue->head;
    facts->agenda.lowest_level = level;
    facts->instances.items[id].queued = false;
    queue->head = facts->instances.items[id].next;
    if (queue->head == NONE)
        facts->agenda.busy_levels.items[word] ^= (uint64_t)1 << level % 64;
    return id;
}

void slot_wake_readers(Facts *facts, SlotId slot)
{
    for (uint32_t reader = slot_at(facts, slot)->readers; reader != NONE;
         reader = facts->readers.items[reader].next)
        instance_enqueue(facts, facts->readers.items[reader].instance);
}

void slot_restore(Facts *facts, SlotId id, FactId fact)
{
    Slot *slot = &facts->slots.items[id];
    Predicate predicate = slot->claim.predicate;
    slot->fact = fact;
    slot->claim.size = fact == NONE ? 0 : facts->trail.items[fact].size;
    slot->claim.range = fact != NONE             ? facts->trail.items[fact].range
                        : predicate == CLAIM_BND ? facts->whole
                        : predicate == CLAIM_ABS ? facts->nonnegative
                                                 : NULL;
}
