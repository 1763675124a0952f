/* Running sweeps: search for boxes, replay them exactly, assert the bound. */
#include "lemma/finding.h"
#include "sweep/paving.h"
#include "sweep/ulps.h"
#include "taylor/taylor.h"

typedef struct {
    Context *context;
    Facts *facts;
    Topic whole; /* what all the sweeps are for */
    SweepLimits limits;
    SweepSummary *summary;
    const Form *form;
    Topic topic; /* of this one */
    SweepProgram program;
    IdList steps; /* of the premises */
    const Interval **ranges;
    Estimator estimator;
    Paving paving;
} Sweeping;

static PavingPolicy policy_of(const Sweeping *sweeping)
{
    const Form *form = sweeping->form;
    const Store *store = sweeping->context->store;
    const Budget *budget = sweeping->context->budget;
    SweepLimits limits = sweeping->limits;
    PavingPolicy policy = {.known = extent_of(facts_enclosure(sweeping->facts, sweeping->topic)),
                           .limits = EMPTY_EXTENT,
                           .tolerance = budget->sweep_tolerance,
                           .work = budget->sweep_work,
                           .splits = budget->sweep_splits};
    if (form->rule == RULE_SWEEP_RANGE)
        policy.tolerance *= RANGE_TOLERANCE;
    if (sweeping->estimator.surcharge && form->rule != RULE_SWEEP_RANGE) {
        policy.work *= FUNCTION_SWEEP_FACTOR;
        policy.splits *= FUNCTION_SWEEP_FACTOR;
    }
    if (sweeping->program.nodes.count > LONG_PROGRAM)
        policy.leeway = LONG_PROGRAM_LEEWAY * policy.tolerance;
    if (!form->is_whole)
        return policy;
    bool absolute =
        sweeping->whole.reference == NONE && term_kind(store, sweeping->whole.subject) == TERM_ABS;
    policy.symmetric = absolute && form->rule != RULE_SWEEP_RANGE;
    if (policy.symmetric)
        policy.known.side[0] = policy.known.side[1] = extent_farthest(policy.known);
    const Extent *enough = limits.enough ? limits.enough : sweeping->context->enough;
    for (int side = 0; side < 2 && enough; side++)
        policy.limits.side[side ^ form->negated] = enough->side[absolute ? 1 : side];
    policy.splits /= limits.enough ? CASE_SWEEP_THRIFT : 1;
    if (!limits.stated)
        return policy;
    Extent stated = extent_stated(store, *limits.stated);
    long double lower = stated.side[0], upper = stated.side[1];
    if (absolute && lower < 0)
        return policy;
    policy.limits.side[form->negated] = absolute ? upper : lower;
    policy.limits.side[!form->negated] = upper;
    policy.work *= STATED_SWEEP_FACTOR;
    policy.splits *= STATED_SWEEP_FACTOR;
    return policy;
}

/* Whether the bound is worth its boxes: it meets a limit, or it beats the facts. */
static bool improves(const PavingPolicy *policy, Extent found, Extent known)
{
    if (isinf(extent_farthest(found)))
        return false;
    for (int side = 0; side < 2; side++)
        if (known.side[side] > policy->limits.side[side] &&
            found.side[side] <= policy->limits.side[side])
            return true;
    long double margin = SWEEP_GAIN * extent_scale(found);
    return policy->symmetric ? extent_farthest(found) + margin < extent_farthest(known)
                             : !extent_is_within(known, found, margin);
}

/* The exact hull, at the lowest precision that comes near the estimate; NULL if there is none. */
static const Interval *replay(Sweeping *sweeping, Sweep *sweep, Extent estimate, mpfr_prec_t bits)
{
    Context *context = sweeping->context;
    const mpfr_prec_t ladder[] = {SHORT_REPLAY_BITS, MEDIUM_REPLAY_BITS, LONG_REPLAY_BITS,
                                  pool_precision(&context->pool)};
    const PavingPolicy *policy = &sweeping->paving.policy;
    const Interval *best = NULL;
    mpfr_prec_t chosen = 0;
    long double slack = policy->tolerance * REPLAY_SLACK * extent_scale(estimate);
    for (size_t i = sweep->node_count > SHORT_REPLAY_NODES; i < COUNT_OF(ladder); i++) {
        if (ladder[i] < bits + 2)
            continue;
        SweepState state;
        sweep->precision = ladder[i];
        Interval *hull = interval_new(&context->pool.graph.arena, ladder[i]);
        sweep_state_init(&state, context->store, sweep, sweeping->ranges,
                         sweeping->program.premises.count);
        bool valid = sweep_tree(&state, sweeping->form->rule, sweep, context->deadline, hull);
        sweep_state_clear(&state);
        if (!valid)
            continue;
        Extent exact = extent_of(hull);
        bool misses_limit = extent_is_within(estimate, policy->limits, 0) &&
                            !extent_is_within(exact, policy->limits, 0);
        if (best && !misses_limit && extent_is_within(extent_of(best), exact, slack * REPLAY_SLACK))
            break;
        best = hull;
        chosen = ladder[i];
        if (!misses_limit && extent_is_within(exact, estimate, slack))
            break;
    }
    sweep->precision = chosen;
    return best;
}

static void conclude(Sweeping *sweeping)
{
    Facts *facts = sweeping->facts;
    Context *context = sweeping->context;
    Arena *arena = &context->pool.graph.arena;
    const SweepProgram *program = &sweeping->program;
    Topic topic = sweeping->topic;
    Claim claim =
        claim_range(topic.predicate, topic.subject, topic.reference, facts_enclosure(facts, topic));
    Extent known = extent_of(claim.range);
    if (!improves(&sweeping->paving.policy, paving_extent(&sweeping->paving), known))
        return;
    Sweep *sweep = arena_allocate(arena, sizeof *sweep);
    mpfr_prec_t bits = 0;
    *sweep = (Sweep){
        .node_count = program->nodes.count,
        .ulps = program->ulps,
        .nodes = arena_copy(arena, program->nodes.items, program->nodes.count * sizeof(SweepNode))};
    Extent estimate = paving_tree(&sweeping->paving, sweep, arena, &bits);
    claim.range = replay(sweeping, sweep, estimate, bits);
    if (!claim.range || !improves(&sweeping->paving.policy, extent_of(claim.range), known))
        return;
    LOCAL_INTERVAL(tamed, pool_precision(&context->pool));
    interval_set(tamed, claim.range);
    interval_tame(tamed);
    if (!interval_is_finite(tamed))
        return;
    claim.range = tamed;
    StepId step = pool_add(&context->pool, sweeping->form->rule, claim, sweeping->steps.items,
                           sweeping->steps.count);
    context->pool.graph.steps.items[step].sweep = sweep;
    uint32_t boxes = (sweep->box_count + 1) / 2,
             *heaviest = &context->pool.standings.items[step].boxes;
    *heaviest = boxes > *heaviest ? boxes : *heaviest;
    context->boxes += boxes;
    facts_assert(facts, step);
    facts_saturate(facts);
    context_announce_gain(context);
}

/* The error between the ideal terms, beside a sweep that completes it. */
static void explain_method(const Sweeping *sweeping)
{
    const Form *form = sweeping->form;
    Term method = term_at(sweeping->context->store, form->residual);
    Topic topic = form->rule == RULE_SWEEP_ERROR ? topic_of_range(form->residual, NONE)
                                                 : topic_of_range(method.left, method.right);
    ErrorSource source = {method.left == form->ideal ? method.right : method.left,
                          extent_farthest(extent_of(facts_enclosure(sweeping->facts, topic))),
                          SOURCE_METHOD};
    if (isfinite(source.part))
        array_push(&sweeping->summary->sources, source);
}

/* On the worst box; or in ulps at the worst point, where they all have one unit. */
static void explain(Sweeping *sweeping)
{
    const Form *form = sweeping->form;
    const Trace *nodes = &sweeping->program.nodes;
    ErrorSources *sources = &sweeping->summary->sources;
    long double *parts = memory_allocate(nodes->count, sizeof *parts);
    BoxKind kind = paving_load_worst(&sweeping->paving)->kind;
    bool in_ulps = form->rule == RULE_SWEEP_ULPS;
    estimator_parts(&sweeping->estimator, in_ulps ? sweeping->paving.peak : sweeping->paving.box,
                    in_ulps ? BOX_ABSOLUTE : kind, parts);
    if (in_ulps || form->completes)
        sources->count = 0;
    for (uint32_t i = 0; i < nodes->count; i++)
        if (parts[i] > 0 && form->rule != RULE_SWEEP_RANGE)
            array_push(sources,
                       ((ErrorSource){nodes->items[i].computed, parts[i], SOURCE_OPERATION}));
    free(parts);
    if (in_ulps)
        ulps_explain(sources, sweeping->facts, form, &sweeping->program,
                     &sweeping->estimator.exact.range[nodes->count - 1]);
    else if (form->completes)
        explain_method(sweeping);
}

static void remember_worst(Sweeping *sweeping)
{
    SweepSummary *summary = sweeping->summary;
    const IdList *inputs = &sweeping->estimator.inputs;
    const SweepNode *nodes = sweeping->program.nodes.items;
    summary->peak.count = 0;
    for (uint32_t i = 0; i < inputs->count; i++)
        array_push(&summary->peak, ((Coordinate){nodes[inputs->items[i]].computed,
                                                 sweeping->paving.peak[i].upper}));
    if (context_wants_sources(sweeping->context))
        explain(sweeping);
}

static void pave(Sweeping *sweeping, PavingPolicy policy)
{
    paving_init(&sweeping->paving, &sweeping->estimator, policy);
    for (uint32_t cells = FIRST_REPORT_CELLS;
         !paving_refine(&sweeping->paving, cells, sweeping->context->deadline);
         cells *= REPORT_GROWTH)
        if (!policy.signs_first)
            conclude(sweeping);
    conclude(sweeping);
}

/* Where inputs are symmetric, no one split gains, and the search spends its boxes on shaving. The
 * gain comes once all their signs are known. */
static void pave_by_signs(Sweeping *sweeping)
{
    Paving *paving = &sweeping->paving;
    PavingPolicy policy = policy_of(sweeping);
    uint32_t signless = paving_count_signless(paving);
    if (paving->cells.count <= policy.splits / 2 || signless < LEAST_SIGNLESS ||
        signless > MOST_SIGNLESS || 1U << signless > policy.splits ||
        extent_farthest(policy.known) < (1 + SIGNS_GAIN) * extent_farthest(paving->floor))
        return;
    policy.signs_first = true;
    policy.splits *= 2;
    policy.work = sweeping->estimator.work + 2 * policy.work;
    paving_clear(paving);
    pave(sweeping, policy);
}

static Errand errand_of(const Sweeping *sweeping, PavingPolicy policy)
{
    const SweepProgram *program = &sweeping->program;
    Errand errand = errand_begin(sweeping->facts, SEARCH_SWEEP, sweeping->topic);
    errand_add_topic(&errand);
    errand.key = hash_mix(
        errand.key, hash_bytes(program->nodes.items, program->nodes.count * sizeof(SweepNode)));
    for (uint32_t i = 0; i < program->premises.count; i++)
        errand_add_range(&errand, sweeping->ranges[i]);
    errand_add_extent(&errand, policy.limits);
    errand_add_number(&errand, policy.symmetric);
    errand_add_number(&errand, policy.splits);
    return errand;
}

/* Returns the floor. */
static Extent search_or_recall(Sweeping *sweeping)
{
    PavingPolicy policy = policy_of(sweeping);
    Errand errand = errand_of(sweeping, policy);
    Coordinates *peak = &sweeping->summary->peak;
    Finding finding;
    if (errand_recall(&errand, &finding)) {
        peak->count = 0;
        for (uint32_t i = 0; i < finding.peak.count; i++)
            array_push(peak, finding.peak.items[i]);
        return finding.floor;
    }
    pave(sweeping, policy);
    pave_by_signs(sweeping);
    remember_worst(sweeping);
    finding = (Finding){.floor = sweeping->paving.floor, .peak = *peak};
    errand_keep(&errand, finding);
    paving_clear(&sweeping->paving);
    return finding.floor;
}

static void search_boxes(Sweeping *sweeping)
{
    Facts *facts = sweeping->facts;
    Context *context = sweeping->context;
    const SweepProgram *program = &sweeping->program;
    sweeping->ranges = memory_allocate(program->premises.count, sizeof *sweeping->ranges);
    for (uint32_t i = 0; i < program->premises.count; i++) {
        sweeping->ranges[i] = facts_enclosure(facts, program->premises.items[i]);
        array_push(&sweeping->steps, facts_step(facts, program->premises.items[i]));
    }
    Sweep outline = {.precision = ESTIMATE_BITS,
                     .node_count = program->nodes.count,
                     .nodes = program->nodes.items,
                     .ulps = program->ulps};
    estimator_init(&sweeping->estimator, context->store, sweeping->form->rule, &outline,
                   sweeping->ranges, program->premises.count);
    Extent floor = search_or_recall(sweeping);
    Extent known = extent_of(facts_enclosure(facts, sweeping->topic));
    sweeping->summary->is_converged =
        (sweeping->form->completes ? sweeping->summary->is_expanded : sweeping->form->is_whole) &&
        extent_is_within(known, floor, CONVERGED_SHARE * extent_scale(floor)) &&
        extent_farthest(floor) <= CONVERGED_FACTOR * fabsl(extent_farthest(known));
    context->visits += sweeping->estimator.work;
    estimator_clear(&sweeping->estimator);
    array_clear(&sweeping->steps);
    free((void *)sweeping->ranges);
}

/* A normal form is swept if the facts got their best range from it, and then its source is not. */
static bool is_called_for(const Sweeping *sweeping)
{
    Facts *facts = sweeping->facts;
    const Form *form = sweeping->form;
    if (form->completes && sweeping->summary->is_converged)
        return false;
    if (form->residual == NONE)
        return !(sweeping->summary->is_converged && form->is_whole);
    Extent residual = extent_of(facts_range(facts, form->residual));
    if (form->yardstick == NONE) {
        Term subject = term_at(facts_store(facts), sweeping->whole.subject);
        Extent whole = extent_of(
            facts_range(facts, subject.kind == TERM_ABS ? subject.left : sweeping->whole.subject));
        return extent_is_within(residual, whole, NORMAL_FORM_SLACK * extent_scale(whole));
    }
    bool small = extent_farthest(residual) <=
                 SMALL_RESIDUAL * extent_farthest(extent_of(facts_range(facts, form->yardstick)));
    return form->is_whole && form->rule == RULE_SWEEP_RANGE ? !small : small;
}

/* In a local case, what was found for the whole frame has to do. */
static void run_expansion(Sweeping *sweeping)
{
    SweepSummary *summary = sweeping->summary;
    const Form *form = sweeping->form;
    if (summary->is_converged || (form->is_spare && summary->is_expanded))
        return;
    PavingPolicy policy = policy_of(sweeping);
    summary->is_expanded = sweeping->limits.is_local && !form->is_whole &&
                           taylor_has_run(sweeping->facts, sweeping->topic);
    if (summary->is_expanded)
        return;
    TaylorOutcome outcome = taylor_run(
        sweeping->facts, (TaylorOrder){sweeping->topic, policy.limits, policy.symmetric});
    summary->is_expanded = outcome.is_settled;
    summary->is_converged = outcome.is_settled && form->is_whole;
    if (outcome.peak.term != NONE && form->is_whole) {
        summary->peak.count = 0;
        array_push(&summary->peak, outcome.peak);
    }
    if (outcome.zero.value != 0)
        summary->zero = outcome.zero;
}

static void run_form(Sweeping *sweeping)
{
    Facts *facts = sweeping->facts;
    const Form *form = sweeping->form;
    const Interval *known = facts_enclosure(facts, sweeping->topic);
    bool for_range = form->rule == RULE_SWEEP_RANGE;
    if ((known && interval_is_point(known)) || !is_called_for(sweeping))
        return;
    if (form->rule == RULE_TAYLOR) {
        run_expansion(sweeping);
        return;
    }
    if (sweep_program_build(&sweeping->program, facts, &form->trace, for_range, form->reduced) &&
        (form->rule != RULE_SWEEP_ULPS || ulps_adapt_program(&sweeping->program, facts, form))) {
        sweeping->summary->is_cut |= sweeping->program.is_cut;
        if (!for_range || sweeping->program.correlated ||
            facts_census(facts).breadth == BREADTH_ENDS)
            search_boxes(sweeping);
        else
            sweeping->summary->is_converged |= form->is_whole && known && interval_is_finite(known);
    }
    sweep_program_clear(&sweeping->program);
}

void sweeps_run(const Sweeps *sweeps, SweepLimits limits, SweepSummary *summary)
{
    Facts *facts = sweeps->facts;
    Context *context = facts_context(facts);
    summary->is_converged = !sweeps->forms.count && sweeps->topic.reference == NONE &&
                            interval_is_finite(facts_range(facts, sweeps->topic.subject));
    summary->is_cut = summary->is_expanded = false;
    summary->sources.count = 0;
    for (uint32_t i = 0; i < sweeps->forms.count && facts_absurdity(facts) == NONE &&
                         !deadline_passed(context->deadline);
         i++)
        run_form(&(Sweeping){.context = context,
                             .facts = facts,
                             .whole = sweeps->topic,
                             .limits = limits,
                             .summary = summary,
                             .form = &sweeps->forms.items[i],
                             .topic = form_topic(context->store, &sweeps->forms.items[i])});
}
