#include "strategy/bisection.h"

#include "term/comparison.h"

/* Whether the hint's left side names the literal. */
static bool hint_names(const Store *store, const Hint *hint, Literal literal)
{
    if (hint->kind != HINT_SPLIT || hint->until != NONE)
        return hint->kind == HINT_SPLIT && literal.holds && hint->until == literal.formula;
    Formula atom = comparison_closure(store, literal.formula);
    if (!formula_is_atom(atom))
        return false;
    Term subject = term_at(store, atom.left);
    TermId difference =
        atom.right == NONE ? NONE : term_find(store, TERM_SUBTRACT, atom.left, atom.right);
    return id_list_contains(&hint->targets, atom.left) ||
           id_list_contains(&hint->targets, difference) ||
           (subject.kind == TERM_ABS && id_list_contains(&hint->targets, subject.left));
}

static Cutter *cutter_on_logic(Facts *facts)
{
    Cutter *cutter = cutter_create(facts);
    cutter_add_logic(cutter, NONE);
    return cutter;
}

/* One by one, as Gappa takes them. */
static void follow_named_hints(Strategy *strategy, Literal literal, Bisection bisection)
{
    const Script *script = strategy->context.script;
    bool is_proved = false;
    bisection.work = strategy->context.budget->hinted_work;
    for (uint32_t i = 0; i < script->hints.count && !is_proved; i++) {
        if (!hint_names(strategy->context.store, &script->hints.items[i], literal))
            continue;
        Cutter *cutter = cutter_on_logic(strategy->facts);
        cutter_add_hint(cutter, &script->hints.items[i], strategy->hint_keys.items[i], true);
        is_proved = cases_prove(cutter, literal, bisection);
        cutter_destroy(cutter);
    }
}

static void follow_all_hints(Strategy *strategy, Literal literal, Bisection bisection)
{
    const Script *script = strategy->context.script;
    Cutter *cutter = cutter_on_logic(strategy->facts);
    uint32_t named = 0, total = 0;
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        named += hint_names(strategy->context.store, hint, literal);
        total += hint->kind == HINT_SPLIT;
        if (hint->kind == HINT_SPLIT)
            cutter_add_hint(cutter, hint, strategy->hint_keys.items[i],
                            hint->targets.count || hint->until != NONE);
    }
    bisection.work =
        strategy->context.budget->hinted_work / (named || !total ? JOINT_HINTS_THRIFT : 1);
    if (total != 1 || named != 1)
        cases_prove(cutter, literal, bisection);
    cutter_destroy(cutter);
}

static bool enumerate(Strategy *strategy, Literal literal, const IdList *terms, Bisection bisection)
{
    Cutter *cutter = cutter_on_logic(strategy->facts);
    cutter_add_enumerable(cutter, terms->items, terms->count);
    bisection.work = strategy->context.budget->guessed_work;
    bool is_proved = cutter_term_count(cutter) && cases_prove(cutter, literal, bisection);
    cutter_destroy(cutter);
    return is_proved;
}

/* First on what the goal is computed from; then also on the hypotheses and on the goal's terms. */
static void guess(Strategy *strategy, Literal literal, const IdList *terms, Bisection bisection)
{
    Cutter *cutter = cutter_on_logic(strategy->facts);
    cutter_add_inputs(cutter, terms->items, terms->count);
    uint32_t own = cutter_term_count(cutter);
    if (!own || !cases_prove(cutter, literal, bisection)) {
        cutter_add_inputs(cutter, strategy->hypothesis_terms.items,
                          strategy->hypothesis_terms.count);
        for (uint32_t i = 0; i < terms->count; i++)
            cutter_add_term(cutter, terms->items[i]);
        bisection.work /= WIDE_GUESS_THRIFT;
        if (cutter_term_count(cutter) > own)
            cases_prove(cutter, literal, bisection);
    }
    cutter_destroy(cutter);
}

void bisect_literal(Strategy *strategy, Literal literal, Attempt *attempt, BisectionKind kind)
{
    Facts *facts = strategy->facts;
    IdList terms = {0};
    formula_append_terms(&terms, strategy->context.store, literal.formula);
    facts_constrain(facts, terms.items, terms.count);
    facts_saturate(facts);
    Bisection bisection = {.work = strategy->context.budget->guessed_work /
                                   (kind == BISECT_BRIEFLY ? BRIEF_GUESS_THRIFT : 1),
                           .refine = attempt && attempt->has_range ? attempt_sweep : NULL,
                           .data = attempt,
                           .impasse = attempt ? &attempt->answer->impasse : NULL};
    if (facts_absurdity(facts) == NONE && !facts_claim(facts, topic_of_literal(literal))) {
        if (kind == BISECT_NAMED)
            follow_named_hints(strategy, literal, bisection);
        else if (kind == BISECT_HINTED)
            follow_all_hints(strategy, literal, bisection);
        else if (!enumerate(strategy, literal, &terms, bisection))
            guess(strategy, literal, &terms, bisection);
    }
    array_clear(&terms);
}
