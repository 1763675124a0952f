#include "facts/collect_function.h"

#include "facts/collect_identity.h"
#include "facts/graph.h"
#include "proof/law.h"
#include "term/function.h"

void collect_function(Facts *facts, SlotId slot, TermId id)
{
    Term term = term_at(facts->store, id);
    SlotId operand = demand_bound(facts, term.left);
    if (term.right != NONE)
        ADD_INSTANCE(facts, RULE_FUNCTION_RANGE, slot, NONE, operand,
                     demand_bound(facts, term.right));
    else
        ADD_INSTANCE(facts, RULE_FUNCTION_RANGE, slot, NONE, operand);
    if (function_is_logarithm(term.kind))
        ADD_INSTANCE(facts, RULE_FUNCTION_RANGE, slot, NONE, operand,
                     demand_nonzero(facts, term.left));
}

SlotId collect_law(Facts *facts, TermId id, TermId *right)
{
    TermId letters[2];
    const Law *law = law_find(facts->store, id, letters);
    if (!law)
        return NONE;
    *right = law_build(facts->store, law->right, letters);
    SlotId premises[2], slot = slot_open(facts, CLAIM_EQL, id, *right);
    uint32_t count = 0;
    if (law->condition == LAW_IF_COSINE_NONZERO)
        premises[count++] =
            demand_nonzero(facts, term_make(facts->store, TERM_COS, letters[0], NONE));
    else if (law->condition != LAW_ALWAYS)
        for (; count < 2 && letters[count] != NONE; count++)
            premises[count] = demand_bound(facts, letters[count]);
    instance_add(facts, RULE_LAW, slot, premises, count, NONE);
    return slot;
}

/* exp(a) exp(-a) = exp(a + -a), and that sum is 0. */
void collect_nonzero_exponential(Facts *facts, SlotId slot, TermId id)
{
    Store *store = facts->store;
    TermId a = term_at(store, id).left, zero = term_integer(store, 0), product = NONE;
    TermId sum = term_make(store, TERM_ADD, a, term_make(store, TERM_NEGATE, a, NONE));
    TermId one = term_make(store, TERM_EXP, sum, NONE);
    SlotId vanishes = collect_plain_identity(facts, sum, zero, a, NONE);
    ADD_INSTANCE(facts, RULE_REWRITE, demand_bound(facts, sum), NONE, vanishes,
                 demand_bound(facts, zero));
    SlotId law = collect_law(facts, one, &product),
           back = slot_open(facts, CLAIM_EQL, product, one);
    SlotId nonzero = slot_open(facts, CLAIM_NZR, product, NONE);
    ADD_INSTANCE(facts, RULE_SYMMETRY, back, NONE, law);
    ADD_INSTANCE(facts, RULE_REWRITE, nonzero, NONE, back, demand_nonzero(facts, one));
    ADD_INSTANCE(facts, RULE_NONZERO_FACTOR, slot, NONE, nonzero);
}

void collect_function_inverse(Facts *facts, TermId id)
{
    Term term = term_at(facts->store, id);
    if (term.kind != TERM_EXP && term.kind != TERM_LOG)
        return;
    TermId undone = term_make(facts->store, term.kind == TERM_EXP ? TERM_LOG : TERM_EXP, id, NONE);
    SlotId back = slot_open(facts, CLAIM_EQL, term.left, undone);
    ADD_INSTANCE(facts, RULE_SYMMETRY, back, NONE, collect_law(facts, undone, &term.left));
    ADD_INSTANCE(facts, RULE_REWRITE, demand_bound(facts, term.left), NONE, back,
                 demand_bound(facts, undone));
}

SlotId collect_selection(Facts *facts, TermId id, int operand)
{
    Term term = term_at(facts->store, id);
    SlotId slot = slot_open(facts, CLAIM_EQL, id, operand ? term.right : term.left);
    SlotId reason =
        term.kind == TERM_IF
            ? slot_of_literal(facts, (Literal){term.parameter, !operand})
            : demand_bound(facts, term_make(facts->store, TERM_SUBTRACT, term.left, term.right));
    ADD_INSTANCE(facts, RULE_SELECT, slot, NONE, reason);
    return slot;
}
