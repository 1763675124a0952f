/* Lemmas from the ranges that the facts know. */
#include "order/lemmas.h"
#include "proof/bound.h"

static void apply_range(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    (void)premises;
    Facts *facts = problem->facts;
    StepId range = facts_step(facts, topic_of_range(lemma->subject, NONE));
    problem_add(problem, interval_is_zero(lemma_claim(facts, range).range)
                             ? (Inequality){lemma->subject, range, NONE}
                             : inequality_of_range(facts, range, lemma->side));
}

static void propose_range(Problem *problem, Lemmas *lemmas, TermId term, bool only_signs)
{
    const Interval *range = facts_range(problem->facts, term);
    for (int side = -1; side <= 1; side += 2) {
        mpfr_srcptr end = side > 0 ? range->lower : range->upper;
        bool is_usable = only_signs ? mpfr_zero_p(end) : end_is_usable(end);
        if (is_usable && side * bound_compare(end, linear_value(problem->linear, term)) > 0)
            array_push(lemmas, ((Lemma){apply_range, .subject = term, .side = side}));
    }
}

void propose_atom_ranges(Problem *problem, Lemmas *lemmas)
{
    Store *store = problem->store;
    for (uint32_t i = 0; i < problem->atoms.count; i++) {
        TermId atom = problem->atoms.items[i];
        propose_range(problem, lemmas, atom, false);
        if (term_kind(store, atom) == TERM_ROUND && problem_opens(problem, atom))
            propose_range(problem, lemmas, difference_of(store, atom, term_at(store, atom).left),
                          !problem->uses_errors && !rounding_is_fixed(term_rounding(store, atom)));
    }
}

void propose_term_ranges(Problem *problem, Lemmas *lemmas)
{
    for (uint32_t i = 0; i < problem->terms.count; i++)
        propose_range(problem, lemmas, problem->terms.items[i], false);
    for (uint32_t i = 0; i < problem->atoms.count; i++) {
        Term atom = term_at(problem->store, problem->atoms.items[i]);
        if (atom.kind == TERM_ABS && !problem_has(problem, atom.left))
            propose_range(problem, lemmas, atom.left, false);
    }
}
