#include "verdict/result.h"

const char *status_name(Status status)
{
    static const char *const names[] = {"proved",  "conditional", "refuted",
                                        "unknown", "timeout",     "error"};
    return names[status];
}

static void bindings_clear(Bindings *bindings)
{
    for (uint32_t i = 0; i < bindings->count; i++) {
        free(bindings->items[i].name);
        free(bindings->items[i].value);
    }
    array_clear(bindings);
}

void goal_result_clear(GoalResult *goal)
{
    free(goal->text);
    free(goal->stated);
    free(goal->subject);
    free(goal->reference);
    free(goal->lower);
    free(goal->upper);
    free(goal->obstacle);
    bindings_clear(&goal->counterexample);
    for (uint32_t i = 0; i < goal->contributions.count; i++)
        free(goal->contributions.items[i].text);
    array_clear(&goal->contributions);
    free(goal->attained);
    bindings_clear(&goal->attained_at);
    *goal = (GoalResult){0};
}

void result_give_up(Result *result)
{
    for (uint32_t i = 0; i < result->goals.count; i++)
        goal_result_clear(&result->goals.items[i]);
    array_clear(&result->goals);
    bindings_clear(&result->counterexample);
    for (uint32_t i = 0; i < result->assumptions.count; i++)
        free(result->assumptions.items[i].text);
    array_clear(&result->assumptions);
    result->status = STATUS_TIMEOUT;
}

void result_clear(Result *result)
{
    result_give_up(result);
    free(result->name);
    diagnostics_clear(&result->diagnostics);
    *result = (Result){0};
}
