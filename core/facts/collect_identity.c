#include "facts/collect_identity.h"

#include "algebra/identity.h"
#include "facts/graph.h"

static void add_rewriting(Facts *facts, RewritingId id, SlotId target,
                          const TermId letters[PATTERN_LETTERS], LinkId link)
{
    const Rewriting *rewriting = &facts->rewritings.all[id];
    SlotId premises[2 * PATTERN_LEAVES];
    uint32_t count = 0;
    for (unsigned i = 0; i < rewriting->leaf_count; i++)
        premises[count++] = demand_bound(
            facts, rewriting_instantiate(rewriting, facts->store, rewriting->leaves[i], letters));
    for (unsigned i = 0; i < rewriting->divisor_count; i++)
        premises[count++] = demand_nonzero(
            facts, rewriting_instantiate(rewriting, facts->store, rewriting->divisors[i], letters));
    InstanceId instance = instance_add(facts, METHOD_REWRITING, target, premises, count, link);
    facts->instances.items[instance].rewriting = (uint8_t)id;
    facts->instances.items[instance].data = facts->operands.count;
    for (int i = 0; i < PATTERN_LETTERS; i++)
        array_push(&facts->operands, letters[i]);
}

void collect_rewriting(Facts *facts, RewritingId rewriting, SlotId target, TermId a, TermId b,
                       TermId c, LinkId link)
{
    add_rewriting(facts, rewriting, target, (const TermId[]){a, b, c, NONE}, link);
}

void collect_identity(Facts *facts, TermId a, TermId b, const IdList *opaque,
                      const IdList *divisors, LinkId link)
{
    IdList premises = {0};
    for (uint32_t i = 0; i < divisors->count; i++)
        array_push(&premises, demand_nonzero(facts, divisors->items[i]));
    const TermSet *set = term_set_of(&facts->pool->graph.arena, opaque);
    InstanceId instance = instance_add(facts, RULE_IDENTITY, slot_open(facts, CLAIM_EQL, a, b),
                                       premises.items, premises.count, link);
    facts->instances.items[instance].data = facts->opaque_sets.count;
    array_push(&facts->opaque_sets, set);
    array_clear(&premises);
}

SlotId collect_plain_identity(Facts *facts, TermId left, TermId right, TermId a, TermId b)
{
    TermId letters[] = {a < b ? a : b, a < b ? b : a};
    IdList opaque = {letters, b == NONE || a == b ? 1 : 2, 2};
    collect_identity(facts, left, right, &opaque, &(IdList){0}, NONE);
    return slot_open(facts, CLAIM_EQL, left, right);
}

void collect_matching_rewritings(Facts *facts, SlotId slot, TermId id, Term term)
{
    uint64_t candidates = facts->rewritings.candidates[0][term.kind] &
                          facts->rewritings.candidates[1][term_kind(facts->store, term.left)] &
                          facts->rewritings.candidates[2][term_kind(facts->store, term.right)];
    for (; candidates; candidates &= candidates - 1) {
        RewritingId rewriting = (RewritingId)__builtin_ctzll(candidates);
        TermId letters[PATTERN_LETTERS];
        if ((is_broad(facts) || facts->rewritings.all[rewriting].trigger == TRIGGER_ALWAYS) &&
            rewriting_match(&facts->rewritings.all[rewriting], facts->store, id, letters))
            add_rewriting(facts, rewriting, slot, letters, NONE);
    }
}
