#include "strategy/stages.h"

#include "exact/exact.h"
#include "strategy/bisection.h"
#include "strategy/branches.h"
#include "strategy/postulates.h"
#include "strategy/tighten.h"
#include "witness/witness.h"

typedef enum {
    STAGE_PREPARE,
    STAGE_SWEEP,
    STAGE_GLANCE,
    STAGE_BRANCHES,
    STAGE_BRIEF_ORDER,
    STAGE_NARROW,
    STAGE_NAMED,
    STAGE_HINTED,
    STAGE_MODEL,
    STAGE_HUNT,
    STAGE_ORDER,
    STAGE_EXTREMA,
    STAGE_GUESSED,
    STAGE_EDGE,
    STAGE_TIGHTEN,    /* so that no goal fails which a `?` would have met */
    STAGE_LAST_ORDER, /* in place of STAGE_ORDER, for a script with rewritings */
} Stage;

/* A gain inside a case is no gain for the goal. */
static void announce_range(void *listener)
{
    const Group *group = listener;
    const Strategy *strategy = group->strategy;
    if (!group->current || facts_census(strategy->facts).depth != group->depth ||
        facts_absurdity(strategy->facts) != NONE)
        return;
    Answer answer = {.offer = NO_OFFER, .proof = NONE, .bound = NONE};
    attempt_read_range(group->current, &answer);
    if (answer.bound != NONE)
        strategy->request->on_range(strategy->request->listener, group->current->goal, &answer);
}

static bool is_open(const Attempt *attempt)
{
    return !attempt->is_asked && !attempt->answer->counterexample.found &&
           strategy_goes_on(attempt->strategy) &&
           !facts_claim(attempt->strategy->facts, topic_of_literal(attempt->literal));
}

static void hunt(const Group *group, Attempt *attempt, uint32_t points)
{
    const Strategy *strategy = group->strategy;
    attempt->answer->counterexample =
        witness_refute(strategy->facts, (Hunt){&group->hypotheses, attempt->literal,
                                               strategy->request->plan->formula,
                                               &attempt->swept.peak, points, &attempt->is_on_edge});
}

static void prove_until_formulas(Strategy *strategy)
{
    const Script *script = strategy->context.script;
    for (uint32_t i = 0; i < script->hints.count && strategy_goes_on(strategy); i++)
        if (script->hints.items[i].kind == HINT_SPLIT && script->hints.items[i].until != NONE)
            bisect_literal(strategy, (Literal){script->hints.items[i].until, true}, NULL,
                           BISECT_NAMED);
}

/* Whether the goal has no range at all for want of a hint that the second search will assume. */
static bool is_hopeless(const Group *group, const Attempt *attempt)
{
    if (group->is_conditional || !attempt->has_range)
        return false;
    const Interval *range = attempt_enclosure(attempt);
    Assumptions lacking = {0};
    if (!range || !interval_is_finite(range))
        postulate_hints(group->strategy, &lacking);
    bool lacks = lacking.count > 0;
    array_clear(&lacking);
    return lacks;
}

/* A goal that suits the engine gets a brief try early, and a full one later; any other gets the
 * brief one then, which is briefer still where rewritings point elsewhere. */
static void prove_by_order(const Attempt *attempt, bool is_early)
{
    Facts *facts = attempt->strategy->facts;
    Ordering ordering = attempt_ordering(attempt);
    bool suits = order_suits(facts, attempt->literal.formula, attempt->hypotheses);
    if (is_early || !suits)
        ordering.work /= ORDER_THRIFT;
    if (!suits && script_has_rewritings(attempt->strategy->context.script))
        ordering.work /= ORDER_THRIFT;
    if (suits || !is_early)
        order_prove(facts, attempt->literal, ordering);
}

/* A BranchSolver: the stages that prove, without those that refute. */
static void prove_branch(Attempt *attempt)
{
    Strategy *strategy = attempt->strategy;
    attempt_find_exact(attempt);
    if (attempt->has_range && is_open(attempt)) {
        attempt_prepare(attempt);
        facts_saturate(strategy->facts);
        tighten_by_sweeps(attempt);
    }
    if (is_open(attempt))
        prove_by_order(attempt, false);
    if (is_open(attempt) && attempt->has_range)
        tighten_by_models(attempt);
    if (is_open(attempt) && strategy->options.auto_dichotomy)
        bisect_literal(strategy, attempt->literal, attempt, BISECT_BRIEFLY);
}

static void run_stage(Group *group, Attempt *attempt, Stage stage)
{
    Strategy *strategy = group->strategy;
    group->current = attempt;
    switch (stage) {
    case STAGE_PREPARE:
        if (attempt->has_range)
            attempt_prepare(attempt);
        break;
    case STAGE_SWEEP:
        if (attempt->has_range)
            tighten_by_sweeps(attempt);
        break;
    case STAGE_GLANCE:
        hunt(group, attempt, GLANCE_POINTS);
        break;
    case STAGE_BRANCHES:
    case STAGE_EXTREMA:
        branches_run(attempt, stage == STAGE_EXTREMA, prove_branch);
        break;
    case STAGE_BRIEF_ORDER:
        prove_by_order(attempt, true);
        break;
    case STAGE_ORDER:
    case STAGE_LAST_ORDER:
        if (script_has_rewritings(strategy->context.script) == (stage == STAGE_LAST_ORDER))
            prove_by_order(attempt, false);
        break;
    case STAGE_NARROW:
        if (attempt_narrow(attempt) && attempt->has_range && is_open(attempt))
            tighten_by_sweeps(attempt);
        break;
    case STAGE_NAMED:
        bisect_literal(strategy, attempt->literal, attempt, BISECT_NAMED);
        break;
    case STAGE_HINTED:
        bisect_literal(strategy, attempt->literal, attempt, BISECT_HINTED);
        break;
    case STAGE_MODEL:
        if (attempt->has_range)
            tighten_by_models(attempt);
        break;
    case STAGE_HUNT:
        hunt(group, attempt, strategy->context.budget->points);
        break;
    case STAGE_GUESSED:
        if (strategy->options.auto_dichotomy)
            bisect_literal(strategy, attempt->literal, attempt,
                           is_hopeless(group, attempt) ? BISECT_BRIEFLY : BISECT_GUESSED);
        break;
    case STAGE_EDGE:
        if (attempt->is_on_edge)
            hunt(group, attempt, strategy->context.budget->points);
        break;
    case STAGE_TIGHTEN:
        attempt->is_asked = attempt->has_range && !is_hopeless(group, attempt);
        if (attempt->is_asked)
            tighten_fully(attempt);
        attempt->is_asked = false;
        break;
    }
}

/* All the goals at once, as they mostly share their program. */
static void find_exact_operations(Group *group)
{
    IdList goals = {0};
    for (uint32_t i = 0; i < group->attempts.count; i++) {
        const Attempt *attempt = &group->attempts.items[i];
        if (attempt->is_asked ? !attempt->kept : is_open(attempt))
            array_push(&goals, attempt->literal.formula);
    }
    if (goals.count && strategy_goes_on(group->strategy))
        exact_run(group->strategy->facts, (ExactOrder){&goals, &group->hypotheses});
    array_clear(&goals);
}

static void prove_stated_goals(Group *group)
{
    const Context *context = &group->strategy->context;
    for (Stage stage = STAGE_PREPARE; stage <= STAGE_LAST_ORDER; stage++) {
        if (stage == STAGE_NAMED)
            prove_until_formulas(group->strategy);
        bool is_hinted =
            (stage == STAGE_NAMED || stage == STAGE_HINTED) && context->script->hints.count;
        uint64_t limit =
            context_work(context) + (is_hinted ? HINTED_SHARES * context->budget->hinted_work
                                               : GUESSED_SHARES * context->budget->guessed_work);
        for (uint32_t i = 0; i < group->attempts.count && context_work(context) <= limit; i++)
            if (is_open(&group->attempts.items[i]))
                run_stage(group, &group->attempts.items[i], stage);
        facts_saturate(group->strategy->facts);
    }
}

static void answer_questions(Group *group)
{
    Map tightened = {0};
    for (uint32_t i = 0; i < group->attempts.count && strategy_goes_on(group->strategy); i++) {
        Attempt *attempt = &group->attempts.items[i];
        group->current = attempt;
        if (!attempt->is_asked || attempt->kept)
            continue;
        uint32_t twin = map_get(&tightened, attempt->literal.formula);
        if (twin == NONE)
            tighten_fully(attempt);
        else
            attempt->answer->lacks_hint = group->attempts.items[twin].answer->lacks_hint;
        map_set(&tightened, attempt->literal.formula, i);
    }
    map_clear(&tightened);
}

/* A program has a goal of safety for nearly every operation, and most that fail do so because an
 * earlier one does. So those that the facts leave open go one at a time, until a few have failed.
 */
static void prove_unwritten_goals(Group *group, uint32_t first, uint32_t past)
{
    Attempt *attempts = group->attempts.items;
    group->attempts.count = 1;
    for (uint32_t i = first; i < past && group->failures < UNWRITTEN_FAILURES; i++) {
        if (!is_open(&attempts[i]))
            continue;
        group->attempts.items = &attempts[i];
        find_exact_operations(group);
        prove_stated_goals(group);
        group->failures += is_open(&attempts[i]) || attempts[i].answer->counterexample.found;
    }
    group->attempts.items = attempts;
    group->attempts.count = past;
}

void stages_run(Group *group)
{
    Strategy *strategy = group->strategy;
    Context *context = &strategy->context;
    group->depth = facts_census(strategy->facts).depth;
    context->on_gain =
        strategy->request->on_range && !group->is_conditional ? announce_range : NULL;
    context->listener = group;
    facts_saturate(strategy->facts);
    bool is_new = false;
    for (uint32_t i = 0; i < group->attempts.count; i++) {
        group->current = &group->attempts.items[i];
        if (!group->current->kept)
            context_announce_gain(context);
        is_new |= !group->current->kept;
    }
    if (is_new)
        bound_disjunctions(strategy, false);
    uint32_t count = group->attempts.count;
    while (group->attempts.count &&
           !plan_is_written(strategy->request->plan, array_last(&group->attempts).goal))
        group->attempts.count--;
    find_exact_operations(group);
    prove_stated_goals(group);
    answer_questions(group);
    prove_unwritten_goals(group, group->attempts.count, count);
    context->on_gain = NULL;
}
