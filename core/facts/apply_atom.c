#include "facts/apply_atom.h"

#include "facts/graph.h"
#include "proof/bound.h"

static bool slot_implies(const Facts *facts, SlotId slot, TermId term, int side, TermId end,
                         bool strictly)
{
    return slot_is_known(facts, slot) &&
           bound_implies(facts->store, &slot_at(facts, slot)->claim, term, side,
                         term_value(facts->store, end), strictly);
}

/* A slot that puts the term on that side of the end: its range, another atom on it, or its equality
 * with a constant. NONE if there is none. */
static SlotId find_bound(Facts *facts, TermId term, int side, TermId end, bool strictly)
{
    SlotId range = slot_find(facts, CLAIM_BND, term, NONE);
    if (slot_implies(facts, range, term, side, end, strictly))
        return range;
    const Interval *known = facts_range(facts, term);
    LOCAL_INTERVAL(near, interval_precision(known));
    interval_set_rationals(near, term_value(facts->store, end), term_value(facts->store, end));
    bool far = side > 0 ? mpfr_less_p(known->lower, near->lower)
                        : mpfr_greater_p(known->upper, near->upper);
    if (far) /* any exact bound has already been rounded into the range */
        return NONE;
    SlotId itself = slot_find(facts, CLAIM_EQL, term, term); /* the exact value of a constant */
    if (slot_implies(facts, itself, term, side, end, strictly))
        return itself;
    for (uint32_t atom = term_info(facts, term)->atoms; atom != NONE;
         atom = facts->atoms.items[atom].next)
        for (int holds = 0; holds < 2; holds++) {
            SlotId slot =
                slot_of_literal(facts, (Literal){facts->atoms.items[atom].formula, holds});
            if (slot_implies(facts, slot, term, side, end, strictly))
                return slot;
        }
    for (LinkId link = term_info(facts, term)->links_from; link != NONE;
         link = facts->links.items[link].next_from) {
        SlotId equal = slot_find(facts, CLAIM_EQL, term, facts->links.items[link].to);
        if (slot_implies(facts, equal, term, side, end, strictly))
            return equal;
    }
    return NONE;
}

static bool choose(Conclusion *conclusion, SlotId slot)
{
    if (slot != NONE && (!conclusion->chosen_count || conclusion->chosen[0] != slot))
        conclusion->chosen[conclusion->chosen_count++] = slot;
    return slot != NONE;
}

static bool decide_range(Facts *facts, Formula atom, bool holds, Conclusion *conclusion)
{
    if (holds)
        return (atom.lower == NONE ||
                choose(conclusion, find_bound(facts, atom.left, 1, atom.lower, false))) &&
               (atom.upper == NONE ||
                choose(conclusion, find_bound(facts, atom.left, -1, atom.upper, false)));
    return (atom.lower != NONE &&
            choose(conclusion, find_bound(facts, atom.left, -1, atom.lower, true))) ||
           (atom.upper != NONE &&
            choose(conclusion, find_bound(facts, atom.left, 1, atom.upper, true)));
}

static bool decide(Facts *facts, const Instance *instance, Conclusion *conclusion)
{
    Claim target = slot_at(facts, instance->target)->claim;
    const Claim *known = instance_claim(facts, instance, 0);
    Formula atom = formula_at(facts->store, target.subject);
    if (atom.kind == FORMULA_IN)
        return decide_range(facts, atom, target.predicate == CLAIM_TRUE, conclusion);
    if (atom.kind == FORMULA_RELATIVE)
        return bound_compare(known->range->lower, term_value(facts->store, atom.lower)) >= 0 &&
               bound_compare(known->range->upper, term_value(facts->store, atom.upper)) <= 0;
    Claim stated = claim_grid(known->predicate, atom.left, atom.size);
    return atom.kind == FORMULA_EQUAL || claim_implies(known, &stated);
}

static bool exclude(Facts *facts, const Instance *instance, Formula atom)
{
    const Store *store = facts->store;
    SlotId range = instance_premise(facts, instance, 1);
    if (atom.upper != NONE &&
        (atom.lower == NONE || slot_implies(facts, range, atom.left, 1, atom.lower, false)))
        interval_set_rationals(facts->scratch, term_value(store, atom.upper), NULL);
    else if (atom.lower != NONE &&
             (atom.upper == NONE || slot_implies(facts, range, atom.left, -1, atom.upper, false)))
        interval_set_rationals(facts->scratch, NULL, term_value(store, atom.lower));
    else
        return false;
    return true;
}

bool instance_apply_atom(Facts *facts, const Instance *instance, Conclusion *conclusion)
{
    if (instance->method == RULE_DECIDE)
        return decide(facts, instance, conclusion);
    Formula atom = formula_at(facts->store, instance_claim(facts, instance, 0)->subject);
    conclusion->range = facts->scratch;
    conclusion->size = atom.size;
    if (instance->method == RULE_EXCLUDE)
        return exclude(facts, instance, atom);
    if (predicate_has_range(slot_at(facts, instance->target)->claim.predicate))
        interval_set_rationals(facts->scratch, term_bound(facts->store, atom.lower),
                               term_bound(facts->store, atom.upper));
    return true;
}
