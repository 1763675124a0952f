#include "exact/state.h"

#include "model/model.h"

bool pass_fits(Pass *pass, TermId term, int32_t width)
{
    Topic topic = {CLAIM_FLT, term, NONE};
    facts_want(pass->facts, topic);
    facts_saturate(pass->facts);
    const Claim *claim = facts_claim(pass->facts, topic);
    return claim && claim->size <= width;
}

bool pass_matches(Pass *pass, const Suspect *suspect, uint64_t a, uint64_t b)
{
    facts_context(pass->facts)->visits++;
    return prints_match(suspect->print, residue_minus(a, b));
}

void pass_bound_through(Pass *pass, TermId term, TermId equal)
{
    Facts *facts = pass->facts;
    StepId step = lemma_known(facts, topic_of_range(equal, NONE));
    if (step == NONE || interval_is_subset(facts_range(facts, term), facts_range(facts, equal)))
        return;
    step = lemma_rewritten(facts, forms_equate(&pass->forms, term, equal), step);
    if (step != NONE)
        facts_assert(facts, step);
    facts_saturate(facts);
}

bool pass_conclude(Pass *pass, const Suspect *suspect, StepId width)
{
    if (width == NONE)
        return false;
    Claim claim = lemma_claim(pass->facts, width);
    if (pass_print(pass, claim.subject) != suspect->print) {
        claim.subject = pass_make(pass, claim.subject, TERM_NEGATE, NONE);
        width = LEMMA_BY(pass->facts, RULE_FLT_OPERATION, claim, width);
    }
    width = lemma_rewritten(pass->facts, forms_equate(&pass->forms, suspect->term, claim.subject),
                            width);
    if (width == NONE)
        return false;
    facts_assert(pass->facts, width);
    facts_saturate(pass->facts);
    return claim.size <= suspect->width;
}

void pass_consult(Pass *pass, Topic topic, Extent enough)
{
    Context *context = facts_context(pass->facts);
    uint64_t before = context->visits;
    if (!pass_may_consult(pass))
        return;
    pass->consulted++;
    facts_register(pass->facts, (TermId[]){topic.subject, topic.reference},
                   1 + (topic.reference != NONE));
    models_run(pass->facts, (ModelOrder){.topic = topic,
                                         .hypotheses = pass->hypotheses,
                                         .enough = enough,
                                         .is_lemma = true,
                                         .work = pass->model_work / LEMMA_THRIFT});
    uint64_t spent = context->visits - before;
    pass->model_work -= spent < pass->model_work ? spent : pass->model_work;
}

bool pass_is_float(const Pass *pass, TermId term)
{
    return term_kind(pass->store, term) == TERM_ROUND &&
           term_rounding(pass->store, term).precision >= 2;
}
