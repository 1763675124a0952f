#include "paths/absorb.h"

/* Whether it is below a quarter of the other's grid. */
static bool is_negligible(Facts *facts, TermId small, TermId large)
{
    StepId grid = lemma_known(facts, (Topic){CLAIM_FIX, large, NONE});
    lemma_known(facts, topic_of_range(small, NONE));
    return grid != NONE && extent_farthest(extent_of(facts_range(facts, small))) <
                               ldexpl(1, lemma_claim(facts, grid).size - 2);
}

void absorb_last_sum(Leaf *leaf, Case *own)
{
    Facts *facts = leaf->facts;
    Store *store = facts_store(facts);
    if (leaf->computed == NONE)
        return;
    StepId rewritten = rewrite_within(facts, leaf->computed, &own->steps, true);
    TermId rounded = rewritten_to(facts, rewritten);
    if (term_kind(store, rounded) != TERM_ROUND)
        return;
    Term sum = term_at(store, term_at(store, rounded).left);
    if (!operator_is_sum(sum.kind) || term_kind(store, sum.right) != TERM_CONSTANT)
        return;
    facts_constrain(facts, &rounded, 1);
    if (!is_negligible(facts, sum.right, sum.left))
        return;
    StepId holds = case_settle(leaf, formula_make(store, FORMULA_EQUAL, rounded, sum.left),
                               &(IdList){&sum.left, 1, 1});
    StepId step = lemma_rewritten(
        facts, rewritten, LEMMA_BY(facts, RULE_HYPOTHESIS, claim_equal(rounded, sum.left), holds));
    if (step != NONE)
        map_set(&own->steps, leaf->computed, step);
}
