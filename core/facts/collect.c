#include "facts/collect.h"

#include "facts/collect_grid.h"
#include "facts/collect_pair.h"
#include "facts/collect_range.h"
#include "facts/graph.h"

static void collect_links_of(Facts *facts, SlotId slot, TermId term)
{
    for (LinkId link = term_info(facts, term)->links_from; link != NONE;
         link = facts->links.items[link].next_from)
        collect_value_link(facts, slot, link, FOLLOW_DOWN);
    for (LinkId link = term_info(facts, term)->links_to; link != NONE;
         link = facts->links.items[link].next_to)
        collect_value_link(facts, slot, link, FOLLOW_UP);
}

static void expand(Facts *facts, SlotId slot)
{
    Claim claim = slot_at(facts, slot)->claim;
    uint32_t level = slot_at(facts, slot)->level;
    bool bridged = facts->breadth == BREADTH_ENDS && level > FOOT_HEIGHT && level < facts->summit;
    facts->slots.items[slot].expanded = true;
    if (bridged && claim.predicate != CLAIM_ABS && claim.predicate != CLAIM_NZR)
        return;
    if (claim.predicate == CLAIM_BND)
        collect_bound(facts, slot, claim.subject);
    else if (claim.predicate == CLAIM_ABS)
        collect_magnitude(facts, slot, claim.subject);
    else if (claim.predicate == CLAIM_NZR)
        collect_nonzero(facts, slot, claim.subject);
    else if (claim.predicate == CLAIM_REL)
        collect_relative(facts, slot, claim.subject, claim.reference);
    else if (claim.predicate == CLAIM_EQL)
        collect_equal(facts, slot, claim.subject, claim.reference);
    else
        collect_grid(facts, slot, claim.predicate, claim.subject);
    if (claim.reference == NONE)
        collect_links_of(facts, slot, claim.subject);
}

/* Breadth first, so that a cut loses the most far-fetched instances. */
void collect_demanded(Facts *facts)
{
    uint32_t done = 0, start = facts->instances.count;
    for (; done < facts->unexpanded.count && !deadline_poll(facts->context->deadline); done++) {
        if (is_broad(facts) && facts->instances.count - start > FULL_INSTANCES)
            facts->breadth = BREADTH_LEAN;
        if (facts->instances.count - start < MOST_INSTANCES)
            expand(facts, facts->unexpanded.items[done]);
    }
    for (uint32_t i = done; i < facts->unexpanded.count; i++)
        facts->unexpanded.items[i - done] = facts->unexpanded.items[i];
    facts->unexpanded.count -= done;
}
