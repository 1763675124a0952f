/* The diagnostics on hints. */
#include "prover/prover.h"
#include "term/print.h"

enum { SHOWN_BYTES = 80 };

static bool is_known_pair(Prover *prover, const Hint *hint)
{
    Engine *engine = &prover->engine;
    LinkId link = link_find(engine, LINK_APPROXIMATES, hint->left, hint->right);
    return hint->left == hint->right ||
           link_find(engine, LINK_ROUNDS, hint->left, hint->right) != NONE ||
           (link != NONE && engine->links.items[link].measured);
}

void hints_review(Prover *prover, const Script *script, Diagnostics *diagnostics)
{
    Printer printer = {prover->store, script, false, SHOWN_BYTES};
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        const HintState *state = hint_state(prover, i);
        if (hint->kind == HINT_APPROXIMATE && is_known_pair(prover, hint))
            diagnostics_add(
                diagnostics, DIAGNOSTIC_USELESS_PAIR, hint->span,
                "a rounding or a hypothesis already pairs these terms; remove the hint");
        if (state->refutation)
            diagnostics_add(diagnostics, DIAGNOSTIC_FALSE_HINT, hint->span,
                            "the two sides of this hint differ%s, where the hypotheses hold; it is "
                            "not used",
                            state->refutation);
        if (state->zero_divisor == NONE || !prover->options.warn_null_denominator)
            continue;
        Text divisor = {0};
        print_term(&divisor, &printer, state->zero_divisor);
        diagnostics_add(diagnostics, DIAGNOSTIC_ZERO_DIVISOR, hint->span,
                        "this hint divides by %s, which is always zero; it is not used",
                        text_string(&divisor));
        text_clear(&divisor);
    }
}

void hints_review_use(Prover *prover, const Script *script, const IdList *used,
                      Diagnostics *diagnostics)
{
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        const HintState *state = hint_state(prover, i);
        if (hint->kind == HINT_APPROXIMATE || state->refutation || state->zero_divisor != NONE)
            continue;
        if (used && !id_list_contains(used, prover->hint_keys.items[i]))
            diagnostics_add(diagnostics, DIAGNOSTIC_UNUSED_HINT, hint->span,
                            "the proof does not need this hint");
        else if (hint_is_unproved(prover, script, i) && hint->condition == NONE &&
                 !state->is_identity && prover->options.warn_hint_difference)
            diagnostics_add(diagnostics, DIAGNOSTIC_UNPROVED_HINT, hint->span,
                            "the two sides of this hint could not be proved equal");
    }
}
