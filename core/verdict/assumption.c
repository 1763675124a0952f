#include "verdict/assumption.h"

void assumptions_add(Assumptions *assumptions, Assumption assumption)
{
    for (uint32_t i = 0; i < assumptions->count; i++)
        if (assumptions->items[i].formula == assumption.formula)
            return;
    array_push(assumptions, assumption);
}

FormulaId assumption_of_divisor(Store *store, TermId divisor, FormulaId condition)
{
    FormulaId zero = formula_make(store, FORMULA_EQUAL, divisor, term_integer(store, 0));
    return formula_under(store, condition, formula_make(store, FORMULA_NOT, zero, NONE));
}

static bool is_of_quotient(Store *store, FormulaId formula, TermId id, FormulaId condition)
{
    return id != NONE && term_kind(store, id) == TERM_DIVIDE &&
           formula == assumption_of_divisor(store, term_at(store, id).right, condition);
}

/* A rewriting allows its equality, and that its divisors are not zero. */
static bool hint_allows(Store *store, const Hint *hint, FormulaId formula)
{
    IdList terms = {0};
    term_collect(&terms, store, (TermId[]){hint->left, hint->right}, 2);
    bool allows = formula == hint_statement(store, hint);
    for (uint32_t i = 0; i < terms.count && !allows; i++)
        allows = is_of_quotient(store, formula, terms.items[i], hint->condition);
    array_clear(&terms);
    return allows;
}

static bool is_allowed(Store *store, const Script *script, Assumption assumption)
{
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        if (hint->kind == HINT_REWRITE && span_equal(hint->span, assumption.span))
            return hint_allows(store, hint, assumption.formula);
    }
    for (uint32_t i = 0; script->options.unconstrained && i < script->occurrences.count; i++) {
        Occurrence occurrence = script->occurrences.items[i];
        if (span_equal(occurrence.span, assumption.span) &&
            is_of_quotient(store, assumption.formula, occurrence.term, NONE))
            return true;
    }
    for (uint32_t i = 0; script->options.unconstrained && i < script->clauses.count; i++) {
        Clause clause = script->clauses.items[i];
        Formula atom = formula_at(store, clause.formula);
        if (span_equal(clause.span, assumption.span) && formula_is_range(atom) &&
            atom.right != NONE)
            return assumption.formula == assumption_of_divisor(store, atom.right, NONE);
    }
    return false;
}

bool assumptions_cover(const IdList *assumed, const Proof *proof, Store *store)
{
    Map justified = {0};
    for (TermId id = 0; proof->hypotheses.count && store->inexacts.count && id < store->terms.count;
         id++)
        if (term_kind(store, id) == TERM_INEXACT)
            map_set(&justified, literal_key((Literal){term_contract(store, id), true}), 0);
    for (uint32_t i = 0; i < assumed->count; i++)
        map_set(&justified, literal_key((Literal){assumed->items[i], true}), 0);
    bool covers = true;
    for (uint32_t i = 0; i < proof->hypotheses.count; i++)
        covers &= map_get(&justified, literal_key(proof->hypotheses.items[i])) != NONE;
    map_clear(&justified);
    return covers;
}

bool assumptions_account(Assumptions *used, const Assumptions *declared, const Proof *proof,
                         Store *store, const Script *script)
{
    Map given = {0};
    IdList allowed = {0};
    for (uint32_t i = 0; i < proof->hypotheses.count; i++)
        map_set(&given, literal_key(proof->hypotheses.items[i]), 0);
    for (uint32_t i = 0; i < declared->count; i++) {
        uint64_t key = literal_key((Literal){declared->items[i].formula, true});
        if (map_get(&given, key) != NONE && is_allowed(store, script, declared->items[i])) {
            array_push(&allowed, declared->items[i].formula);
            assumptions_add(used, declared->items[i]);
        }
    }
    bool accounted = assumptions_cover(&allowed, proof, store);
    map_clear(&given);
    array_clear(&allowed);
    return accounted;
}
