#include "verdict/verdict.h"

#include "term/comparison.h"
#include "verdict/conclusion.h"
#include "verdict/state.h"

/* Of a value that is reported as attained. */
enum { ATTAINED_BITS = 64 };

Verdict *verdict_create(Store *store, const Script *script, const Plan *plan, Sources sources)
{
    Verdict *verdict = memory_allocate(1, sizeof *verdict);
    *verdict = (Verdict){.store = store, .script = script, .plan = plan, .sources = sources};
    verdict->rulings = memory_allocate(plan->goals.count, sizeof(Ruling));
    for (uint32_t i = 0; i < plan->goals.count; i++)
        verdict->rulings[i] = (Ruling){.offer = NO_OFFER, .attained = NONE};
    return verdict;
}

void verdict_destroy(Verdict *verdict)
{
    for (uint32_t i = 0; i < verdict->plan->goals.count; i++) {
        array_clear(&verdict->rulings[i].sample.point);
        array_clear(&verdict->rulings[i].counterexample.point);
    }
    free(verdict->rulings);
    array_clear(&verdict->assumptions);
    free(verdict);
}

static bool reject(Diagnostics *diagnostics, const char *what)
{
    diagnostics_add(diagnostics, DIAGNOSTIC_INTERNAL_ERROR, (Span){0},
                    "the checker rejected %s, which is therefore not used; this is a bug in "
                    "Ulpine, please report it with the script",
                    what);
    return false;
}

static bool proves(const Verdict *verdict, const Proof *proof, FormulaId statement,
                   Deadline *deadline, Diagnostics *diagnostics)
{
    Text flaw = {0};
    bool concludes = proof_concludes(proof, verdict->store, statement, deadline, &flaw);
    if (flaw.length)
        reject(diagnostics, text_string(&flaw));
    text_clear(&flaw);
    return concludes;
}

static void weigh_alternatives(Verdict *verdict)
{
    uint32_t count = verdict->plan->goals.count;
    Offer *offers = memory_allocate(count, sizeof *offers);
    bool *is_waived = memory_allocate(count, sizeof *is_waived);
    for (uint32_t i = 0; i < count; i++)
        offers[i] = verdict->rulings[i].offer;
    verdict->holds = offers_suffice(verdict->store, verdict->plan, offers, is_waived);
    for (uint32_t i = 0; i < count; i++)
        verdict->rulings[i].is_waived = is_waived[i];
    free(offers);
    free(is_waived);
}

bool verdict_take_offers(Verdict *verdict, const Offer *offers, const Evidence *evidence,
                         Deadline *deadline, Diagnostics *diagnostics)
{
    const Plan *plan = verdict->plan;
    for (uint32_t i = 0; i < plan->goals.count; i++)
        if (!offer_suits(verdict->store, plan->goals.items[i], offers[i]))
            return reject(diagnostics, "an answer that does not fit its goal");
    FormulaId statement = offers_state(verdict->store, plan, offers, NULL);
    if (statement == NONE)
        return true;
    Assumptions used = {0};
    bool taken = proves(verdict, &evidence->proof, statement, deadline, diagnostics) &&
                 (assumptions_account(&used, &evidence->assumptions, &evidence->proof,
                                      verdict->store, verdict->script) ||
                  reject(diagnostics, "a proof that assumes what the script does not allow"));
    for (uint32_t i = 0; taken && i < plan->goals.count; i++)
        if (offers[i].is_absurd || offers[i].holds || offer_has_range(offers[i])) {
            verdict->rulings[i].offer = offers[i];
            verdict->rulings[i].is_conditional = used.count > 0;
        }
    for (uint32_t i = 0; taken && i < used.count; i++)
        assumptions_add(&verdict->assumptions, used.items[i]);
    array_clear(&used);
    weigh_alternatives(verdict);
    return taken;
}

static bool is_point(const Store *store, const Witness *witness)
{
    for (uint32_t i = 0; i < witness->point.count; i++) {
        TermId value = witness->point.items[i].value;
        if (value >= store->terms.count || term_kind(store, value) != TERM_CONSTANT)
            return false;
    }
    return precision_is_usable(witness->precision);
}

/* Evaluates the whole formula at the point, and returns whether that is in the goal's scope. */
static bool visit(Evaluation *evaluation, const Verdict *verdict, Goal goal, const Witness *witness)
{
    const Plan *plan = verdict->plan;
    FormulaId whole = plan->formula;
    evaluation_init(evaluation, verdict->store, &(IdList){&whole, 1, 1}, witness->precision);
    evaluate_at(evaluation, witness);
    for (uint32_t scope = goal.scope; scope != NONE; scope = plan->scopes.items[scope].parent)
        for (uint32_t i = 0; i < plan->scopes.items[scope].count; i++)
            if (evaluation_truth(evaluation, plan_hypothesis(plan, scope, i).literal) != TRUTH_TRUE)
                return false;
    return true;
}

bool verdict_take_counterexample(Verdict *verdict, uint32_t goal, const Witness *witness,
                                 Diagnostics *diagnostics)
{
    if (!is_point(verdict->store, witness))
        return reject(diagnostics, "a malformed point");
    Evaluation evaluation;
    Goal own = verdict->plan->goals.items[goal];
    bool refutes =
        visit(&evaluation, verdict, own, witness) &&
        evaluation_truth(&evaluation, own.literal) == TRUTH_FALSE &&
        evaluation_truth(&evaluation, (Literal){verdict->plan->formula, true}) == TRUTH_FALSE;
    Witness *taken = &verdict->rulings[goal].counterexample;
    if (refutes && !taken->found)
        *taken = evaluation_witness(&evaluation, verdict->store);
    if (refutes && !verdict->counterexample)
        verdict->counterexample = taken;
    evaluation_clear(&evaluation);
    return refutes || reject(diagnostics, "a counterexample");
}

/* Rounded toward zero. */
static TermId constant_of(Store *store, const Value *value)
{
    MPFR_DECL_INIT(shown, ATTAINED_BITS);
    if (value->kind == VALUE_EXACT)
        mpfr_set_q(shown, value->exact, MPFR_RNDZ);
    else if (interval_contains_zero(value->range))
        mpfr_set_zero(shown, 1);
    else
        mpfr_set(shown,
                 real_sign(value->range->lower) > 0 ? value->range->lower : value->range->upper,
                 MPFR_RNDZ);
    return term_dyadic(store, shown);
}

bool verdict_take_sample(Verdict *verdict, uint32_t goal, const Witness *witness,
                         Diagnostics *diagnostics)
{
    if (!is_point(verdict->store, witness))
        return reject(diagnostics, "a malformed point");
    Evaluation evaluation;
    Goal own = verdict->plan->goals.items[goal];
    Formula atom = comparison_closure(verdict->store, own.literal.formula);
    const Value *value = visit(&evaluation, verdict, own, witness) && formula_is_range(atom)
                             ? evaluation_measure(&evaluation, atom.left, atom.right)
                             : NULL;
    bool is_defined = value && value->kind != VALUE_UNDEFINED;
    Ruling *ruling = &verdict->rulings[goal];
    if (is_defined && !ruling->sample.found) {
        ruling->attained = constant_of(verdict->store, value);
        ruling->sample = evaluation_witness(&evaluation, verdict->store);
    }
    evaluation_clear(&evaluation);
    return is_defined || reject(diagnostics, "an attained value");
}

FormulaId verdict_theorem(const Verdict *verdict, Offer *offers, IdList *assumptions)
{
    for (uint32_t i = 0; i < verdict->plan->goals.count; i++) {
        Ruling ruling = verdict->rulings[i];
        offers[i] = NO_OFFER;
        if (!formula_at(verdict->store, verdict->plan->goals.items[i].literal.formula).asks)
            offers[i].holds = ruling.offer.holds || ruling.offer.is_absurd;
        else
            offers[i] = ruling.offer;
    }
    for (uint32_t i = 0; i < verdict->assumptions.count; i++)
        array_push(assumptions, verdict->assumptions.items[i].formula);
    return offers_state(verdict->store, verdict->plan, offers, NULL);
}
