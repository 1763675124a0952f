/* Which hints a finished search did not prove, or did without. */
#include "strategy/answers.h"
#include "strategy/hints.h"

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

void strategy_review_hints(Strategy *strategy, const Answers *answers, Diagnostics *diagnostics)
{
    const Script *script = strategy->context.script;
    if (!script->hints.count || answers->is_contradictory)
        return;
    bool *is_cited = find_cited_hints(strategy, answers);
    bool is_complete = answers_suffice(strategy, answers, NULL);
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        const HintState *state = hint_state(strategy, i);
        if (hint->kind == HINT_APPROXIMATE || state->refutation || state->zero_divisor != NONE)
            continue;
        if (is_complete && !is_cited[i])
            diagnostics_add(diagnostics, DIAGNOSTIC_UNUSED_HINT, hint->span,
                            "the proof does not need this hint");
        else if (hint_is_unproved(strategy, i) && hint->condition == NONE && !state->is_identity &&
                 script->options.warn_hint_difference)
            diagnostics_add(diagnostics, DIAGNOSTIC_UNPROVED_HINT, hint->span,
                            "the two sides of this hint could not be proved equal");
    }
    free(is_cited);
}
