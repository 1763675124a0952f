#include "strategy/tighten.h"

#include "lemma/lemma.h"
#include "strategy/branches.h"
#include "strategy/edges.h"

#include <float.h>

static const Budget *budget_for(const Attempt *attempt)
{
    return attempt->strategy->context.budget;
}

/* In a large problem every case is dear, so a goal that has a range gets no splits unasked. */
static bool affords_idle_cases(const Attempt *attempt)
{
    return (uint64_t)LEAST_IDLE_CASES * TERM_WORK * attempt->strategy->size <=
           budget_for(attempt)->idle_work;
}

/* Whether the sweeps have followed a large problem to its inputs and converged, which leaves too
 * little for most hints to be worth their price. */
static bool is_exhausted(const Attempt *attempt)
{
    return attempt->swept.is_converged && !attempt->swept.is_cut && !affords_idle_cases(attempt);
}

/* Destroys the cutter. An inherited range must not hide a gain that a cold search would take. */
static bool split(Attempt *attempt, Cutter *cutter, Splitting splitting)
{
    splitting.topic = attempt->topic;
    splitting.gain = attempt->inherits ? 0 : splitting.gain;
    splitting.peak = &attempt->swept.peak;
    splitting.data = attempt;
    bool gained = cases_tighten(cutter, splitting);
    cutter_destroy(cutter);
    return gained;
}

/* A split of the inputs may still make operations exact. */
static bool may_pay(const Hint *hint, const Attempt *attempt)
{
    if (hint->kind != HINT_SPLIT || !is_exhausted(attempt))
        return hint->kind == HINT_SPLIT;
    for (uint32_t i = 0; i < hint->splits.count; i++)
        for (uint32_t j = 0; j < attempt->swept.peak.count; j++)
            if (attempt->swept.peak.items[j].term == hint->splits.items[i].term)
                return true;
    return false;
}

/* Each hint by itself, as Gappa takes them; then all together, if that may pay. */
static void follow_hints(Attempt *attempt)
{
    const Strategy *strategy = attempt->strategy;
    const Script *script = strategy->context.script;
    const Budget *budget = budget_for(attempt);
    Cutter *all = cutter_create(strategy->facts);
    uint32_t count = 0;
    bool gained = false;
    for (uint32_t i = 0; i < script->hints.count; i++) {
        if (!may_pay(&script->hints.items[i], attempt))
            continue;
        Cutter *one = cutter_create(strategy->facts);
        cutter_add_hint(one, &script->hints.items[i], strategy->hint_keys.items[i], false);
        cutter_add_hint(all, &script->hints.items[i], strategy->hint_keys.items[i], false);
        gained |=
            split(attempt, one, (Splitting){.work = budget->hinted_work, .gain = HINTED_GAIN});
        count++;
    }
    uint64_t work = budget->guessed_work * (gained ? PROMISING_FACTOR : 1);
    if (count > 1 && (gained || !attempt->swept.is_converged))
        split(attempt, all, (Splitting){.work = work, .gain = HINTED_GAIN});
    else
        cutter_destroy(all);
}

static bool is_bounded(const Attempt *attempt)
{
    const Interval *range = attempt_enclosure(attempt);
    return range && interval_is_finite(range);
}

/* A part of a larger problem is one of many, so it is spared what seldom gains. */
static bool is_bounded_part(const Attempt *attempt)
{
    return attempt->strategy->context.enough && is_bounded(attempt);
}

/* Whether there is no range even near an ordinary point, so that halving is futile. */
static bool is_unbounded_everywhere(const Attempt *attempt, const Cutter *cutter)
{
    Facts *facts = attempt->strategy->facts;
    if (!cases_enter_sample(cutter, PROBE_SHARE))
        return false;
    bool unbounded = facts_absurdity(facts) == NONE && !is_bounded(attempt);
    facts_pop(facts);
    return unbounded;
}

/* Coarse formats and exact operations escape the sweeps, and may show on halves. */
static void guess(Attempt *attempt)
{
    const Options *options = &attempt->strategy->options;
    bool bounded = is_bounded(attempt);
    if (!options->auto_dichotomy || is_bounded_part(attempt) ||
        (bounded &&
         (interval_is_point(attempt_enclosure(attempt)) || !affords_idle_cases(attempt))) ||
        (bounded && attempt->swept.is_converged && options->effort != EFFORT_THOROUGH))
        return;
    Cutter *cutter = cutter_create(attempt->strategy->facts);
    cutter_add_inputs(cutter, (TermId[]){attempt->topic.subject, attempt->topic.reference}, 2);
    Splitting splitting = {.gain = GUESSED_GAIN};
    if (bounded) {
        splitting.work = budget_for(attempt)->idle_work;
        splitting.case_work = (uint64_t)TERM_WORK * attempt->size;
        splitting.halvings = GUESSED_HALVINGS + HALVINGS_PER_INPUT * cutter_term_count(cutter);
    } else {
        splitting.work = budget_for(attempt)->guessed_work / WIDE_GUESS_THRIFT;
        splitting.halvings = is_unbounded_everywhere(attempt, cutter) ? 1 : UNBOUNDED_HALVINGS;
    }
    split(attempt, cutter, splitting);
}

/* What facts and sweeps give together on a small box around the sweeps' worst point. No splitting
 * does much better. */
static Extent probe(void *data)
{
    const Attempt *attempt = data;
    Facts *facts = attempt->strategy->facts;
    SweepSummary local = {0};
    cases_enter_neighbourhood(facts, &attempt->swept.peak, PROBE_SHARE);
    sweeps_run(attempt->sweeps, (SweepLimits){.is_local = true}, &local);
    sweep_summary_clear(&local);
    Extent extent =
        facts_absurdity(facts) == NONE ? extent_of(attempt_enclosure(attempt)) : EMPTY_EXTENT;
    facts_pop(facts);
    return extent;
}

/* A sweep knows an operation to be exact only if it is so everywhere. Where it is so near the worst
 * point, cases with facts and sweeps of their own do better. */
static void isolate_peaks(Attempt *attempt)
{
    const Strategy *strategy = attempt->strategy;
    const Budget *budget = budget_for(attempt);
    const Coordinates *peak = &attempt->swept.peak;
    bool is_kernel =
        sweeps_own_error(attempt->sweeps).subject != NONE && attempt->size <= KERNEL_TERMS;
    if (!budget->probed_work || !strategy->options.auto_dichotomy || !attempt->swept.is_converged ||
        !peak->count || peak->count > budget->probed_inputs ||
        facts_absurdity(strategy->facts) != NONE || !(is_kernel || affords_idle_cases(attempt)))
        return;
    long double before = extent_farthest(extent_of(attempt_enclosure(attempt)));
    Extent probed = probe(attempt);
    if (before <= extent_farthest(probed) + budget->probed_gain * fabsl(extent_farthest(probed)))
        return;
    Cutter *cutter = cutter_create(strategy->facts);
    for (uint32_t i = 0; i < peak->count; i++)
        cutter_add_term(cutter, peak->items[i].term);
    if (is_kernel)
        edges_add_binades(cutter, strategy->facts, attempt->sweeps, peak);
    split(attempt, cutter,
          (Splitting){.work = budget->probed_work * (is_kernel ? KERNEL_FACTOR : 1),
                      .case_work = SWEPT_CASE_WORK + (uint64_t)SWEPT_TERM_WORK * attempt->size,
                      .gain = budget->probed_gain,
                      .halvings = GUESSED_HALVINGS * cutter_term_count(cutter),
                      .refine = attempt_sweep,
                      .probe = probe,
                      .floor = probed});
}

static bool has_hole_at_zero(Facts *facts, TermId term)
{
    const Claim *magnitude = facts_claim(facts, (Topic){CLAIM_ABS, term, NONE});
    const Interval *range = facts_range(facts, term);
    return facts_role(facts, term).is_stated && magnitude &&
           real_sign(magnitude->range->lower) > 0 && real_sign(range->lower) < 0 &&
           real_sign(range->upper) > 0;
}

/* Splits on the signs of the terms that avoid zero. */
static void split_signs(Attempt *attempt, const IdList *terms, Refiner *refine)
{
    Facts *facts = attempt->strategy->facts;
    Cutter *cutter = cutter_create(facts);
    for (uint32_t i = 0; i < terms->count && cutter_term_count(cutter) < SIGNED_INPUTS; i++)
        if (has_hole_at_zero(facts, terms->items[i]))
            cutter_add_points(cutter, terms->items[i],
                              &(TermId){term_integer(facts_store(facts), 0)}, 1);
    uint64_t work = PROMISING_FACTOR * budget_for(attempt)->guessed_work;
    if (cutter_term_count(cutter))
        split(attempt, cutter, (Splitting){.work = work, .gain = HINTED_GAIN, .refine = refine});
    else
        cutter_destroy(cutter);
}

/* A Refiner. Where both of its terms are zero, a relative error is too. */
static void sweep_apart(void *data, const Extent *enough)
{
    Attempt *attempt = data;
    Facts *facts = attempt->strategy->facts;
    Topic topic = attempt->topic;
    (void)enough;
    if (topic.reference == NONE || !interval_is_zero(facts_range(facts, topic.reference))) {
        sweeps_run(attempt->sweeps,
                   (SweepLimits){attempt->is_asked ? NULL : &attempt->formula, NULL, true},
                   &attempt->swept);
        return;
    }
    StepId equal = lemma_known(facts, (Topic){CLAIM_EQL, topic.subject, topic.reference});
    StepId step = LEMMA_BY(
        facts, RULE_RELATIVE_OF_EQUAL,
        claim_range(CLAIM_REL, topic.subject, topic.reference, facts_range(facts, topic.reference)),
        equal);
    if (step != NONE)
        facts_assert(facts, step);
}

/* No box around a zero of the function gives a relative error, but a format has a gap there,
 * unless the input is zero too. */
static void split_at_zero(Attempt *attempt)
{
    Cutter *cutter = cutter_create(attempt->strategy->facts);
    edges_add_spot(cutter, attempt->strategy->facts, attempt->swept.zero);
    uint64_t work = PROMISING_FACTOR * budget_for(attempt)->guessed_work;
    split(attempt, cutter, (Splitting){.work = work, .gain = HINTED_GAIN, .refine = sweep_apart});
}

void tighten_by_sweeps(Attempt *attempt)
{
    attempt_sweep(attempt, NULL);
    if (attempt->swept.is_converged)
        return;
    if (attempt->swept.zero.value != 0) {
        split_at_zero(attempt);
        return;
    }
    IdList terms = {0};
    sweeps_list_terms(attempt->sweeps, &terms);
    split_signs(attempt, &terms, attempt_sweep);
    array_clear(&terms);
}

/* A Refiner. */
static void model_case(void *data, const Extent *enough)
{
    Attempt *attempt = data;
    (void)enough;
    attempt_find_exact(attempt);
    attempt_model(attempt, budget_for(attempt)->model_work / SIGNED_INPUTS);
}

void tighten_by_models(Attempt *attempt)
{
    Facts *facts = attempt->strategy->facts;
    Topic topic = attempt->topic;
    if (attempt_model(attempt, budget_for(attempt)->model_work) ||
        facts_claim(facts, topic_of_literal(attempt->literal)))
        return;
    IdList terms = {0};
    term_collect(&terms, facts_store(facts), (TermId[]){topic.subject, topic.reference},
                 1 + (topic.reference != NONE));
    split_signs(attempt, &terms, model_case);
    array_clear(&terms);
}

/* Once the sweeps are exhausted, only a hint that rewrites one of their inputs is missed. */
static bool lacks_hint(const Attempt *attempt)
{
    Facts *facts = attempt->strategy->facts;
    IdList blocked = {0}, terms = {0};
    if (facts_absurdity(facts) == NONE)
        facts_list_blocked_rewritings(facts, &blocked);
    bool lacks = blocked.count && !is_exhausted(attempt);
    if (blocked.count && !lacks)
        term_collect(&terms, facts_store(facts), &attempt->topic.subject, 1);
    for (uint32_t i = 0; i < blocked.count && !lacks; i++)
        lacks = facts_role(facts, blocked.items[i]).height <= 1 &&
                id_list_contains(&terms, blocked.items[i]);
    array_clear(&blocked);
    array_clear(&terms);
    return lacks;
}

static bool is_tight_enough(const Attempt *attempt)
{
    const Extent *enough = attempt->strategy->context.enough;
    return enough && extent_is_within(extent_of(attempt_enclosure(attempt)), *enough, 0);
}

/* A Refiner: everything but the logic. Models come last, since a small gain of theirs would make
 * cases seem not worth their proof. */
static void polish(void *data, const Extent *enough)
{
    Attempt *attempt = data;
    (void)enough;
    tighten_by_sweeps(attempt);
    if (is_tight_enough(attempt))
        return;
    attempt->answer->lacks_hint |= lacks_hint(attempt);
    isolate_peaks(attempt);
    follow_hints(attempt);
    guess(attempt);
    tighten_by_models(attempt);
}

/* The same in a case of the logic, where more operations may be exact. */
static void polish_case(void *data, const Extent *enough)
{
    attempt_find_exact(data);
    polish(data, enough);
}

static uint32_t count_open_disjunctions(Facts *facts)
{
    const IdList *connectives = facts_connectives(facts);
    uint32_t count = 0;
    for (uint32_t i = 0; i < connectives->count; i++)
        count += cases_is_open(facts, connectives->items[i]);
    return count;
}

static void tighten_as_it_is(Attempt *attempt)
{
    uint32_t open = count_open_disjunctions(attempt->strategy->facts);
    if (attempt->formula.asks)
        attempt_narrow(attempt);
    if (open == 0 || open > FEW_DISJUNCTIONS)
        polish(attempt, NULL);
    if (attempt->formula.asks && !is_bounded_part(attempt))
        order_tighten(attempt->strategy->facts, attempt->topic, attempt->swept.is_converged,
                      attempt_ordering(attempt));
    if (open == 0)
        return;
    const Budget *budget = budget_for(attempt);
    Cutter *cutter = cutter_create(attempt->strategy->facts);
    cutter_add_logic(cutter, NONE);
    uint64_t work =
        open > FEW_DISJUNCTIONS ? PROMISING_FACTOR * budget->guessed_work : budget->hinted_work;
    split(attempt, cutter, (Splitting){.work = work, .refine = polish_case});
}

static void tighten_branch(Attempt *attempt)
{
    attempt_prepare(attempt);
    facts_saturate(attempt->strategy->facts);
    attempt_find_exact(attempt);
    tighten_as_it_is(attempt);
}

/* Whether the facts have enclosed a term without variables to their full precision. */
static bool is_constant(const Attempt *attempt)
{
    const Store *store = attempt->strategy->context.store;
    Extent extent = extent_of(attempt_enclosure(attempt));
    if (attempt->topic.reference != NONE || !isfinite(extent_farthest(extent)) ||
        extent_width(extent) > 2 * LDBL_EPSILON * extent_farthest(extent))
        return false;
    IdList terms = {0};
    bool has_variable = false;
    term_collect(&terms, store, &attempt->topic.subject, 1);
    for (uint32_t i = 0; i < terms.count; i++) {
        TermKind kind = term_kind(store, terms.items[i]);
        has_variable |= kind == TERM_VARIABLE || kind == TERM_IF;
    }
    array_clear(&terms);
    return !has_variable;
}

/* Sweeps see through a minimum or a maximum, but not through a condition. */
void tighten_fully(Attempt *attempt)
{
    if (is_constant(attempt) || branches_run(attempt, false, tighten_branch))
        return;
    tighten_as_it_is(attempt);
    if (!attempt->swept.is_converged)
        branches_run(attempt, true, tighten_branch);
}

static void bound_by_sides(Facts *facts, Cutter *cutter, TermId term)
{
    Splitting splitting = {.topic = topic_of_range(term, NONE),
                           .work = facts_context(facts)->budget->guessed_work};
    if (interval_is_finite(facts_range(facts, term)) || !cases_tighten(cutter, splitting))
        return;
    splitting.topic.predicate = CLAIM_ABS;
    if (facts_tracks(facts, splitting.topic) && interval_contains_zero(facts_range(facts, term)))
        cases_tighten(cutter, splitting);
}

void bound_disjunctions(Strategy *strategy, bool however_few)
{
    Facts *facts = strategy->facts;
    const Context *context = &strategy->context;
    if (count_open_disjunctions(facts) <= FEW_DISJUNCTIONS && !however_few)
        return;
    uint64_t limit = however_few ? context_work(context) +
                                       context->budget->guessed_work / FEW_DISJUNCTIONS_THRIFT
                                 : UINT64_MAX;
    const IdList *connectives = facts_connectives(facts);
    for (uint32_t i = 0; i < connectives->count && !deadline_passed(context->deadline); i++) {
        if (!cases_is_open(facts, connectives->items[i]))
            continue;
        IdList terms = {0};
        formula_append_terms(&terms, context->store, connectives->items[i]);
        id_list_sort(&terms);
        Cutter *cutter = cutter_create(facts);
        cutter_add_logic(cutter, connectives->items[i]);
        for (uint32_t j = 0; j < terms.count && context_work(context) < limit; j++)
            bound_by_sides(facts, cutter, terms.items[j]);
        cutter_destroy(cutter);
        array_clear(&terms);
    }
}
