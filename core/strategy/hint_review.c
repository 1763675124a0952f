/* Which hints a finished search did not prove, or did without. */
#include "strategy/answers.h"
#include "strategy/hint_trial.h"
#include "strategy/hints.h"

void strategy_review_hints(Strategy *strategy, const Answers *answers, Diagnostics *diagnostics)
{
    const Script *script = strategy->context.script;
    if (!script->hints.count || answers->is_contradictory)
        return;
    bool is_tried = script->options.tries_hints && answers_suffice(strategy, answers, NULL);
    if (is_tried)
        hints_find_needless(strategy, answers);
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        const HintState *state = hint_state(strategy, i);
        if (hint->kind == HINT_APPROXIMATE || hint_is_wrong(state))
            continue;
        if (is_tried && state->is_needless)
            diagnostics_add(diagnostics, DIAGNOSTIC_UNUSED_HINT, hint->span,
                            "the proof does not need this hint");
        else if (hint_is_unproved(strategy, i) && hint->condition == NONE && !state->is_identity &&
                 script->options.warn_hint_difference)
            diagnostics_add(diagnostics, DIAGNOSTIC_UNPROVED_HINT, hint->span,
                            "the two sides of this hint could not be proved equal");
    }
}
