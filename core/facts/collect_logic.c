#include "facts/collect_logic.h"

#include "algebra/error.h"
#include "facts/collect_identity.h"
#include "facts/graph.h"

static SlotId truth(Facts *facts, FormulaId formula, bool holds)
{
    return slot_of_literal(facts, (Literal){formula, holds});
}

static void watch_negation(Facts *facts, FormulaId id, FormulaId operand)
{
    for (int holds = 0; holds < 2; holds++) {
        SlotId whole = truth(facts, id, holds), part = truth(facts, operand, !holds);
        ADD_INSTANCE(facts, RULE_COMPONENT, part, NONE, whole);
        ADD_INSTANCE(facts, RULE_COMBINE, whole, NONE, part);
    }
}

static void watch_connective(Facts *facts, FormulaId id, Formula formula)
{
    bool outcome = connective_outcome(formula.kind);
    SlotId forced = truth(facts, id, outcome), unforced = truth(facts, id, !outcome);
    SlotId decisive[2], idle[2];
    for (int side = 0; side < 2; side++) {
        Literal literal = connective_decisive(formula, side);
        decisive[side] = slot_of_literal(facts, literal);
        idle[side] = slot_of_literal(facts, literal_negate(literal));
    }
    for (int side = 0; side < 2; side++) {
        ADD_INSTANCE(facts, RULE_COMPONENT, idle[side], NONE, unforced);
        ADD_INSTANCE(facts, RULE_COMBINE, forced, NONE, decisive[side]);
        ADD_INSTANCE(facts, RULE_RESOLVE, decisive[1 - side], NONE, forced, idle[side]);
    }
    ADD_INSTANCE(facts, RULE_COMBINE, unforced, NONE, idle[0], idle[1]);
    array_push(&facts->connectives, id);
}

/* The deciders of a range also read the other atoms on its term, whose ends are exact. */
static void introduce_siblings(Facts *facts, WatchedAtom watched, TermId term)
{
    uint32_t other = term_info(facts, term)->atoms;
    for (unsigned seen = 0; other != NONE && seen < SIBLING_LIMIT; seen++) {
        WatchedAtom sibling = facts->atoms.items[other];
        for (int i = 0; i < 4; i++) {
            instance_subscribe(facts, watched.deciders[i / 2],
                               truth(facts, sibling.formula, i % 2));
            instance_subscribe(facts, sibling.deciders[i / 2],
                               truth(facts, watched.formula, i % 2));
        }
        other = sibling.next;
    }
    watched.next = term_info(facts, term)->atoms;
    term_info(facts, term)->atoms = facts->atoms.count;
    array_push(&facts->atoms, watched);
}

void watch_link(Facts *facts, WatchedAtom watched, LinkId id)
{
    Link link = facts->links.items[id];
    if (link.kind != LINK_REWRITES || term_kind(facts->store, link.to) != TERM_CONSTANT)
        return;
    for (int holds = 0; holds < 2; holds++) {
        instance_subscribe(facts, watched.deciders[holds],
                           slot_open(facts, CLAIM_EQL, link.from, link.to));
        instance_enqueue(facts, watched.deciders[holds]);
    }
}

static void watch_range(Facts *facts, FormulaId id, Formula atom)
{
    SlotId range = demand_bound(facts, atom.left);
    SlotId holds = truth(facts, id, true), fails = truth(facts, id, false);
    ADD_INSTANCE(facts, RULE_HYPOTHESIS, range, NONE, holds);
    ADD_INSTANCE(facts, RULE_EXCLUDE, range, NONE, fails, range);
    if ((atom.lower == NONE || mpq_sgn(term_value(facts->store, atom.lower)) <= 0) &&
        (atom.upper == NONE || mpq_sgn(term_value(facts->store, atom.upper)) >= 0) &&
        is_broad(facts)) {
        SlotId nonzero = demand_nonzero(facts, atom.left);
        ADD_INSTANCE(facts, RULE_HYPOTHESIS, nonzero, NONE, fails);
        ADD_INSTANCE(facts, RULE_MAGNITUDE_OF_FIX, demand_magnitude(facts, atom.left), NONE,
                     slot_demand(facts, CLAIM_FIX, atom.left, NONE), nonzero);
    }
    InstanceId refuter = ADD_INSTANCE(facts, RULE_DECIDE, fails, NONE, range);
    InstanceId prover = ADD_INSTANCE(facts, RULE_DECIDE, holds, NONE, range);
    WatchedAtom watched = {id, {refuter, prover}, NONE};
    introduce_siblings(facts, watched, atom.left);
    for (int i = 0; i < 2 && term_kind(facts->store, atom.left) == TERM_CONSTANT; i++)
        instance_subscribe(facts, watched.deciders[i], demand_equal(facts, atom.left, atom.left));
    for (LinkId link = term_info(facts, atom.left)->links_from; link != NONE;
         link = facts->links.items[link].next_from)
        watch_link(facts, watched, link);
}

/* a <> 0 gives NZR(a - 0), which is NZR(a). */
static void watch_equality(Facts *facts, FormulaId id, Formula atom)
{
    TermId difference = difference_of(facts->store, atom.left, atom.right);
    SlotId equal = demand_equal(facts, atom.left, atom.right);
    SlotId apart = demand_nonzero(facts, difference);
    ADD_INSTANCE(facts, RULE_HYPOTHESIS, equal, NONE, truth(facts, id, true));
    ADD_INSTANCE(facts, RULE_DECIDE, truth(facts, id, true), NONE, equal);
    ADD_INSTANCE(facts, RULE_HYPOTHESIS, apart, NONE, truth(facts, id, false));
    ADD_INSTANCE(facts, RULE_DECIDE, truth(facts, id, false), NONE, apart);
    ADD_INSTANCE(facts, RULE_DIFFERENCE_OF_EQUAL, demand_bound(facts, difference), NONE, equal);
    if (atom.right != term_integer(facts->store, 0) || atom.left == atom.right)
        return;
    SlotId nonzero = demand_nonzero(facts, atom.left);
    ADD_INSTANCE(facts, RULE_REWRITE, nonzero, NONE,
                 collect_plain_identity(facts, atom.left, difference, atom.left, NONE), apart);
    ADD_INSTANCE(facts, RULE_REWRITE, apart, NONE,
                 collect_plain_identity(facts, difference, atom.left, atom.left, NONE), nonzero);
    ADD_INSTANCE(facts, RULE_MAGNITUDE_OF_FIX, demand_magnitude(facts, atom.left), NONE,
                 slot_demand(facts, CLAIM_FIX, atom.left, NONE), nonzero);
}

static void watch_atom(Facts *facts, FormulaId id, Formula atom)
{
    if (atom.kind == FORMULA_IN) {
        watch_range(facts, id, atom);
    } else if (atom.kind == FORMULA_EQUAL) {
        watch_equality(facts, id, atom);
    } else {
        Predicate predicate = atom.kind == FORMULA_FIX   ? CLAIM_FIX
                              : atom.kind == FORMULA_FLT ? CLAIM_FLT
                                                         : CLAIM_REL;
        SlotId slot = slot_demand(facts, predicate, atom.left, atom.right);
        ADD_INSTANCE(facts, RULE_HYPOTHESIS, slot, NONE, truth(facts, id, true));
        ADD_INSTANCE(facts, RULE_DECIDE, truth(facts, id, true), NONE, slot);
    }
}

static bool claim_unwatched(Facts *facts, FormulaId formula)
{
    SlotId slot = truth(facts, formula, true);
    bool fresh = !slot_at(facts, slot)->demanded;
    facts->slots.items[slot].demanded = true;
    return fresh;
}

void collect_formula(Facts *facts, FormulaId root)
{
    IdList fresh = {0};
    if (claim_unwatched(facts, root))
        array_push(&fresh, root);
    for (uint32_t i = 0; i < fresh.count && !deadline_poll(facts->context->loading); i++) {
        Formula formula = formula_at(facts->store, fresh.items[i]);
        if (!formula_is_atom(formula) && claim_unwatched(facts, formula.left))
            array_push(&fresh, formula.left);
        if (formula_is_binary(formula) && claim_unwatched(facts, formula.right))
            array_push(&fresh, formula.right);
    }
    id_list_sort(&fresh);
    for (uint32_t i = 0; i < fresh.count && !deadline_poll(facts->context->loading); i++) {
        FormulaId id = fresh.items[i];
        Formula formula = formula_at(facts->store, id);
        ADD_INSTANCE(facts, RULE_CLASH, ABSURD_SLOT, NONE, truth(facts, id, true),
                     truth(facts, id, false));
        if (formula_is_atom(formula))
            watch_atom(facts, id, formula);
        else if (formula.kind == FORMULA_NOT)
            watch_negation(facts, id, formula.left);
        else
            watch_connective(facts, id, formula);
    }
    array_clear(&fresh);
}
