#include "sweep/form.h"

#include "lemma/lemma.h"

bool link_if_identical(Facts *facts, TermId from, TermId to)
{
    if (facts_find_link(facts, LINK_REWRITES, from, to))
        return true;
    if (facts_census(facts).breadth == BREADTH_ENDS)
        return false;
    StepId chained = facts_census(facts).depth ? NONE : lemma_same_chain(facts, from, to);
    if (chained != NONE) {
        facts_register(facts, &from, 1);
        return lemma_assert_equality(facts, chained);
    }
    Identity identity = {0};
    if (!identity_find(&identity, facts_store(facts), from, to))
        return false;
    facts_register(facts, (TermId[]){from, to}, 2);
    facts_link(facts, LINK_REWRITES, from, to, NONE, &identity);
    identity_clear(&identity);
    return true;
}

bool link_if_equal_by_laws(Facts *facts, TermId from, TermId to)
{
    IdList terms = {0};
    term_collect(&terms, facts_store(facts), (TermId[]){from, to}, 2);
    bool has_law = false, has_abs = false;
    for (uint32_t i = 0; i < terms.count; i++) {
        TermKind kind = term_kind(facts_store(facts), terms.items[i]);
        has_law |= kind == TERM_SQRT || operator_is_function(kind);
        has_abs |= kind == TERM_ABS;
    }
    array_clear(&terms);
    if (!has_law || has_abs || facts_census(facts).breadth != BREADTH_FULL ||
        !facts_relate(facts, from, to, &(Literals){0}, NONE))
        return false;
    facts_register(facts, (TermId[]){from, to}, 2);
    facts_link(facts, LINK_REWRITES, from, to, NONE, NULL);
    facts_want(facts, (Topic){CLAIM_EQL, from, to});
    return true;
}

void add_form(Sweeps *sweeps, Form form)
{
    Facts *facts = sweeps->facts;
    trace_demand(facts, &form.trace);
    facts_want(facts, form_topic(facts_store(facts), &form));
    array_push(&sweeps->forms, form);
    if (form.completes && form.rule != RULE_SWEEP_ULPS)
        sweeps->own_error = form_topic(facts_store(facts), &form);
}

void add_range_form(Sweeps *sweeps, TermId term, Form form)
{
    Facts *facts = sweeps->facts;
    form.rule = RULE_SWEEP_RANGE;
    form.computed = form.ideal = term;
    form.trace = trace_build(facts, term, NONE, NONE);
    add_form(sweeps, form);
}

void add_expansion(Sweeps *sweeps, TermId subject, TermId reference, Form form)
{
    form.rule = RULE_TAYLOR;
    form.computed = subject;
    form.ideal = reference;
    form.residual = NONE;
    facts_register(sweeps->facts, (TermId[]){subject, reference}, reference == NONE ? 1 : 2);
    add_form(sweeps, form);
}
