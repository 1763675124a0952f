/* Slots, instances, and the queue of instances to run. */
#pragma once

#include "facts/state.h"

/* Valid until the store or the graph grows. */
TermInfo *term_info(Facts *facts, TermId term);
/* The slot, or NONE if there is none. `reference` is NONE except for REL and EQL. */
SlotId slot_find(Facts *facts, Predicate predicate, uint32_t subject, TermId reference);
/* The slot, with no instance collected for it unless it is demanded elsewhere. */
SlotId slot_open(Facts *facts, Predicate predicate, uint32_t subject, TermId reference);
/* The slot, whose instances the next collect_demanded gathers. */
SlotId slot_demand(Facts *facts, Predicate predicate, uint32_t subject, TermId reference);
SlotId slot_of_literal(Facts *facts, Literal literal);
/* Runs the instance again whenever the slot improves. */
void instance_subscribe(Facts *facts, InstanceId instance, SlotId slot);
InstanceId instance_add(Facts *facts, unsigned method, SlotId target, const SlotId *premises,
                        uint32_t count, LinkId link);
void instance_enqueue(Facts *facts, InstanceId id);
/* The queued instance of lowest level, or NONE. */
InstanceId instance_dequeue(Facts *facts);
void slot_wake_readers(Facts *facts, SlotId slot);
/* Makes the fact, or nothing for NONE, the best of its slot. */
void slot_restore(Facts *facts, SlotId id, FactId fact);

/* instance_add with the premises listed in place. */
#define ADD_INSTANCE(facts, rule, target, link, ...)                                               \
    instance_add(facts, rule, target, (const SlotId[]){__VA_ARGS__},                               \
                 sizeof((const SlotId[]){__VA_ARGS__}) / sizeof(SlotId), link)

static inline SlotId demand_bound(Facts *facts, TermId term)
{
    return slot_demand(facts, CLAIM_BND, term, NONE);
}

static inline SlotId demand_magnitude(Facts *facts, TermId term)
{
    return slot_demand(facts, CLAIM_ABS, term, NONE);
}

static inline SlotId demand_nonzero(Facts *facts, TermId term)
{
    return slot_demand(facts, CLAIM_NZR, term, NONE);
}

static inline SlotId demand_relative(Facts *facts, TermId subject, TermId reference)
{
    return slot_demand(facts, CLAIM_REL, subject, reference);
}

static inline SlotId demand_equal(Facts *facts, TermId left, TermId right)
{
    return slot_demand(facts, CLAIM_EQL, left, right);
}
