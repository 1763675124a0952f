#include "certificates/model_draft.h"

#include <stdio.h>

void model_draft_clear(ModelDraft *draft)
{
    model_state_clear(&draft->state);
    array_clear(&draft->assumptions);
    array_clear(&draft->premises);
    array_clear(&draft->ranges);
    array_clear(&draft->nodes);
    array_clear(&draft->boxes);
    proof_clear(&draft->proof);
    store_clear(&draft->store);
}

static TermId end_of(Store *store, mpfr_srcptr end)
{
    return mpfr_inf_p(end) ? NONE : term_dyadic(store, end);
}

static FormulaId atom_of(Store *store, Claim claim)
{
    if (!claim.range)
        return formula_make(store, FORMULA_EQUAL, claim.subject, claim.reference);
    TermId lower = end_of(store, claim.range->lower);
    return formula_range(store, claim.subject, claim.reference, lower,
                         end_of(store, claim.range->upper));
}

uint32_t model_draft_assume(ModelDraft *draft, Claim claim)
{
    Literal atom = {atom_of(&draft->store, claim), true};
    array_push(&draft->assumptions, atom.formula);
    array_push(&draft->proof.hypotheses, atom);
    StepId given = proof_add(&draft->proof, RULE_GIVEN, literal_claim(atom), NULL, 0);
    array_push(&draft->premises, proof_add(&draft->proof, RULE_HYPOTHESIS, claim, &given, 1));
    array_push(&draft->ranges, claim.range);
    return draft->premises.count - 1;
}

TermId model_draft_variable(ModelDraft *draft)
{
    char name[16];
    int length = snprintf(name, sizeof name, "x%u", draft->store.terms.count);
    return term_variable(&draft->store, name, (size_t)length);
}

Theorem model_draft_state_last(ModelDraft *draft)
{
    static const Script nameless;
    Proof *proof = &draft->proof;
    StepId step = proof->steps.count - 1;
    FormulaId statement = atom_of(&draft->store, proof->steps.items[step].claim);
    proof_add(proof, RULE_DECIDE, claim_literal(statement, true), &step, 1);
    return (Theorem){&draft->store, &nameless, statement, draft->assumptions, proof};
}

Theorem model_draft_conclude(ModelDraft *draft, const Model *model, Claim claim)
{
    Proof *proof = &draft->proof;
    StepId step = proof_add(proof, RULE_MODEL, claim, draft->premises.items, draft->premises.count);
    proof->steps.items[step].model = model;
    return model_draft_state_last(draft);
}
