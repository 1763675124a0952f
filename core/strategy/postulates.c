#include "strategy/postulates.h"

#include "strategy/hints.h"

static void postulate_nonzero(Facts *facts, TermId divisor, FormulaId condition, Span span,
                              Assumptions *postulates)
{
    const Interval *range = facts_range(facts, divisor);
    if (interval_contains_zero(range) && !interval_is_zero(range) &&
        !facts_claim(facts, (Topic){CLAIM_NZR, divisor, NONE}))
        assumptions_add(
            postulates,
            (Assumption){assumption_of_divisor(facts_store(facts), divisor, condition), span});
}

void postulate_hints(Strategy *strategy, Assumptions *postulates)
{
    const Script *script = strategy->context.script;
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        const HintState *state = hint_state(strategy, i);
        if (!hint_is_unproved(strategy, i))
            continue;
        if (!state->is_identity)
            assumptions_add(postulates, (Assumption){hint_statement(strategy->context.store, hint),
                                                     hint->span});
        for (uint32_t j = 0; j < state->divisors.count; j++)
            postulate_nonzero(strategy->facts, state->divisors.items[j], hint->condition,
                              hint->span, postulates);
    }
}

void postulate_divisors(Strategy *strategy, Assumptions *postulates)
{
    const Script *script = strategy->context.script;
    const Store *store = strategy->context.store;
    for (uint32_t i = 0; i < script->occurrences.count; i++) {
        Occurrence occurrence = script->occurrences.items[i];
        if (occurrence.term != NONE && term_kind(store, occurrence.term) == TERM_DIVIDE &&
            facts_role(strategy->facts, occurrence.term).is_written)
            postulate_nonzero(strategy->facts, term_at(store, occurrence.term).right, NONE,
                              occurrence.span, postulates);
    }
    for (uint32_t i = 0; i < script->clauses.count; i++) {
        Clause clause = script->clauses.items[i];
        Formula atom = formula_at(store, clause.formula);
        if (formula_is_range(atom) && atom.right != NONE)
            postulate_nonzero(strategy->facts, atom.right, NONE, clause.span, postulates);
    }
}
