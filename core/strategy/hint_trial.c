#include "strategy/hint_trial.h"

#include "strategy/answers.h"

#include <string.h>
#include <sys/param.h>

/* Whether the answers' proofs have a step of the hint's, or assume something on its behalf. */
static bool *find_cited_hints(const Strategy *strategy, const Answers *answers)
{
    const Script *script = strategy->context.script;
    const Pool *pool = &strategy->context.pool;
    bool *is_cited = memory_allocate(script->hints.count, sizeof *is_cited);
    IdList steps = {0};
    Map keys = {0};
    for (uint32_t i = 0; i < answers->by_goal.count; i++) {
        const Answer *answer = &answers->by_goal.items[i];
        array_push(&steps, answer->proof);
        array_push(&steps, answer->bound);
        for (uint32_t j = 0; j < answer->assumed.count; j++)
            for (uint32_t k = 0; k < script->hints.count; k++)
                is_cited[k] |=
                    span_equal(script->hints.items[k].span, answer->assumed.items[j].span);
    }
    pool_add_ancestors(pool, &steps);
    for (uint32_t i = 0; i < steps.count; i++)
        map_set(&keys, pool->standings.items[steps.items[i]].hint, 0);
    for (uint32_t i = 0; i < script->hints.count; i++)
        is_cited[i] |= map_get(&keys, strategy->hint_keys.items[i]) != NONE;
    array_clear(&steps);
    map_clear(&keys);
    return is_cited;
}

typedef struct {
    Strategy *strategy;
    const Answers *answers; /* to be matched */
    Strategy *fresh;
    uint64_t work_left;
} Trial;

static bool is_spent(void *context)
{
    const Trial *trial = context;
    return context_work(&trial->fresh->context) > trial->work_left ||
           deadline_passed(trial->strategy->context.deadline);
}

static bool is_as_good(const Trial *trial, uint32_t place, const Answer *new)
{
    const Store *store = trial->strategy->context.store;
    Goal goal = trial->strategy->request->plan->goals.items[place];
    const Answer *old = &trial->answers->by_goal.items[place];
    if (!offer_answers(store, goal, old->offer))
        return true;
    if (!offer_answers(store, goal, new->offer) || new->assumed.count > old->assumed.count)
        return false;
    if (!formula_at(store, goal.literal.formula).asks || new->offer.is_absurd)
        return true;
    Extent before = answer_extent(trial->strategy, old);
    return !old->offer.is_absurd && extent_is_within(answer_extent(trial->fresh, new), before,
                                                     HINTED_GAIN * extent_scale(before));
}

/* Whether a fresh search does as well without the hints that are now marked needless. */
static bool passes(Trial *trial)
{
    const Request *original = trial->strategy->request;
    Script script = *original->script;
    memset(&script.hints, 0, sizeof script.hints);
    script.options.explain = false;
    for (uint32_t i = 0; i < original->script->hints.count; i++)
        if (!hint_state(trial->strategy, i)->is_needless)
            array_push(&script.hints, original->script->hints.items[i]);
    Deadline deadline = {.cancelled = is_spent, .context = trial};
    Request request = {
        .script = &script, .plan = original->plan, .is_new = true, .deadline = &deadline};
    Diagnostics repeated = {0};
    trial->fresh = strategy_create(trial->strategy->context.store);
    strategy_load(trial->fresh, &request, &repeated);
    Answers answers = strategy_search(trial->fresh);
    bool passed = !deadline.passed;
    for (uint32_t i = 0; i < answers.by_goal.count && passed; i++)
        passed = is_as_good(trial, i, &answers.by_goal.items[i]);
    trial->work_left -= MIN(trial->work_left, context_work(&trial->fresh->context));
    answers_clear(&answers);
    strategy_destroy(trial->fresh);
    diagnostics_clear(&repeated);
    array_clear(&script.hints);
    return passed;
}

static void mark(Strategy *strategy, const IdList *places, bool is_needless)
{
    for (uint32_t i = 0; i < places->count; i++)
        hint_state(strategy, places->items[i])->is_needless = is_needless;
}

/* All the suspects at once; failing that, one by one while the work lasts. */
static void try_suspects(Trial *trial, const IdList *suspects)
{
    mark(trial->strategy, suspects, true);
    if (!suspects->count || passes(trial))
        return;
    mark(trial->strategy, suspects, false);
    for (uint32_t i = 0; i < suspects->count && suspects->count > 1 && trial->work_left; i++) {
        HintState *state = hint_state(trial->strategy, suspects->items[i]);
        state->is_needless = true;
        state->is_needless = passes(trial);
    }
}

void hints_find_needless(Strategy *strategy, const Answers *answers)
{
    const Script *script = strategy->context.script;
    FormulaId formula = strategy->request->plan->formula;
    if (strategy->tried_epoch == strategy->epoch && strategy->tried_formula == formula)
        return;
    bool *is_cited = find_cited_hints(strategy, answers);
    IdList suspects = {0};
    for (uint32_t i = 0; i < script->hints.count; i++) {
        HintState *state = hint_state(strategy, i);
        state->is_needless = false;
        if (!is_cited[i] && script->hints.items[i].kind != HINT_APPROXIMATE &&
            !hint_is_wrong(state))
            array_push(&suspects, i);
    }
    Trial trial = {strategy, answers, NULL,
                   TRIAL_ALLOWANCE + TRIAL_FACTOR * context_work(&strategy->context)};
    try_suspects(&trial, &suspects);
    strategy->tried_epoch = deadline_passed(strategy->context.deadline) ? 0 : strategy->epoch;
    strategy->tried_formula = formula;
    array_clear(&suspects);
    free(is_cited);
}
