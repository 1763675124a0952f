#include "term/script.h"

#include <string.h>

void script_truncate(Script *script, uint32_t clause_count, uint32_t hint_count)
{
    if (script->clauses.count > clause_count)
        script->clauses.count = clause_count;
    while (script->hints.count > hint_count) {
        Hint hint = array_pop(&script->hints);
        for (uint32_t i = 0; i < hint.splits.count; i++)
            array_clear(&hint.splits.items[i].points);
        array_clear(&hint.splits);
        array_clear(&hint.targets);
    }
}

void script_clear(Script *script)
{
    script_truncate(script, 0, 0);
    array_clear(&script->symbols);
    array_clear(&script->clauses);
    array_clear(&script->hints);
    array_clear(&script->occurrences);
    array_clear(&script->powers);
    map_clear(&script->term_powers);
    map_clear(&script->abbreviations);
    array_clear(&script->operator_symbols);
    index_clear(&script->symbol_index);
    map_clear(&script->term_symbols);
    arena_clear(&script->arena);
    *script = (Script){0};
}

const char *script_name_of(const Script *script, TermId term)
{
    uint32_t symbol = map_get(&script->term_symbols, term);
    return symbol == NONE ? NULL : script->symbols.items[symbol].name;
}

/* Operators named after this many are spelled out, which keeps printing linear. */
enum { NAMED_OPERATORS = 256 };

const char *script_operator_name(const Script *script, const Store *store, TermId id)
{
    bool is_inexact = term_kind(store, id) == TERM_INEXACT;
    Rounding rounding = is_inexact ? (Rounding){0} : term_rounding(store, id);
    Inexact inexact = is_inexact ? term_inexact_operator(store, id) : (Inexact){0};
    inexact.is_reverted = false;
    for (uint32_t i = 0; script && i < script->operator_symbols.count && i < NAMED_OPERATORS; i++) {
        const Symbol *symbol = &script->symbols.items[script->operator_symbols.items[i]];
        if (symbol->is_inexact == is_inexact &&
            !(is_inexact ? memcmp(&symbol->inexact, &inexact, sizeof inexact)
                         : memcmp(&symbol->rounding, &rounding, sizeof rounding)))
            return symbol->name;
    }
    return NULL;
}

Span script_locate(const Script *script, TermId term)
{
    uint32_t symbol = map_get(&script->term_symbols, term);
    if (symbol != NONE)
        return script->symbols.items[symbol].span;
    for (uint32_t i = 0; term != NONE && i < script->occurrences.count; i++)
        if (script->occurrences.items[i].term == term)
            return script->occurrences.items[i].span;
    return (Span){0};
}

bool script_abbreviates(const Script *script, TermId term)
{
    return script && map_get(&script->abbreviations, term) != NONE;
}

FormulaId hint_statement(Store *store, const Hint *hint)
{
    return formula_under(store, hint->condition,
                         formula_make(store, FORMULA_EQUAL, hint->left, hint->right));
}

bool script_has_rewritings(const Script *script)
{
    for (uint32_t i = 0; i < script->hints.count; i++)
        if (script->hints.items[i].kind == HINT_REWRITE)
            return true;
    return false;
}
