#include "strategy/scopes.h"

#include "strategy/answers.h"
#include "strategy/stages.h"

static void enter_scope(Group *group, uint32_t scope)
{
    Strategy *strategy = group->strategy;
    uint32_t first = group->hypotheses.count;
    scope_list_literals(&group->hypotheses, strategy->context.store, strategy->request->plan,
                        scope);
    facts_push(strategy->facts);
    for (uint32_t i = first; i < group->hypotheses.count; i++)
        facts_assert(strategy->facts,
                     pool_given(&strategy->context.pool, group->hypotheses.items[i]));
}

static void search_scope(Group *group, const IdList *goals, Answers *answers, bool may_keep)
{
    Deadline *limit = group->strategy->request->limit;
    group->attempts.count = 0;
    for (uint32_t i = 0; i < goals->count && !deadline_poll(limit); i++) {
        uint32_t goal = goals->items[i];
        array_push(&group->attempts,
                   attempt_begin(group->strategy, goal, &answers->by_goal.items[goal],
                                 &group->hypotheses, may_keep));
    }
    if (group->attempts.count && !deadline_poll(limit))
        stages_run(group);
    for (uint32_t i = 0; i < group->attempts.count; i++)
        attempt_end(&group->attempts.items[i]);
    facts_saturate(group->strategy->facts);
}

Answers scopes_search(Strategy *strategy, const bool *wanted)
{
    const Plan *plan = strategy->request->plan;
    Answers answers = answers_create(plan);
    Group group = {.strategy = strategy, .is_conditional = wanted};
    for (uint32_t i = 0; i < strategy->hypotheses.count; i++)
        array_push(&group.hypotheses, strategy->hypotheses.items[i]);
    IdList *goals = memory_allocate(plan->scopes.count, sizeof *goals);
    uint32_t *outer_hypotheses = memory_allocate(plan->scopes.count, sizeof *outer_hypotheses);
    for (uint32_t i = 0; i < plan->goals.count; i++)
        if (!wanted || wanted[i])
            array_push(&goals[plan->goals.items[i].scope], i);
    search_scope(&group, &goals[0], &answers, !wanted);
    answers.is_contradictory = facts_absurdity(strategy->facts) != NONE;
    for (uint32_t i = 1; i + 1 < plan->items.count; i++) {
        Item item = plan->items.items[i];
        if (item.kind == ITEM_OPEN) {
            outer_hypotheses[item.index] = group.hypotheses.count;
            enter_scope(&group, item.index);
            search_scope(&group, &goals[item.index], &answers, false);
        } else if (item.kind == ITEM_CLOSE) {
            group.hypotheses.count = outer_hypotheses[item.index];
            facts_pop(strategy->facts);
        }
    }
    for (uint32_t i = 0; i < plan->scopes.count; i++)
        array_clear(&goals[i]);
    free(goals);
    free(outer_hypotheses);
    array_clear(&group.hypotheses);
    array_clear(&group.attempts);
    return answers;
}
