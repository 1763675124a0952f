/* A script's names, and where its terms are written. */
#include "script/parser.h"
#include "term/script_limits.h"

static uint32_t hash_name(const Parser *parser, Token name)
{
    return (uint32_t)hash_bytes(parser->text + name.start, name.end - name.start);
}

uint32_t parser_find_symbol(const Parser *parser, Token name)
{
    const Script *script = parser->script;
    IndexProbe probe = index_probe(&script->symbol_index, hash_name(parser, name));
    for (uint32_t id; (id = index_next(&script->symbol_index, &probe)) != NONE;)
        if (token_spells(parser->text, name, script->symbols.items[id].name))
            return id;
    return NONE;
}

uint32_t parser_add_symbol(Parser *parser, Token name, Symbol symbol)
{
    Script *script = parser->script;
    if (name.end - name.start > LIMIT_NAME)
        parser_report(parser, DIAGNOSTIC_LIMIT, parser_span(parser, name),
                      "this name is longer than the limit of %d characters", LIMIT_NAME);
    if (parser->is_addition)
        return NONE;
    uint32_t id = script->symbols.count;
    symbol.name =
        arena_copy_string(&script->arena, parser->text + name.start, name.end - name.start);
    symbol.span = parser_span(parser, name);
    array_push(&script->symbols, symbol);
    index_insert(&script->symbol_index, hash_name(parser, name), id);
    if (symbol.kind == SYMBOL_OPERATOR)
        array_push(&script->operator_symbols, id);
    else
        map_set(&script->term_symbols, symbol.term, id);
    return id;
}

void parser_record(Parser *parser, Span span, TermId term, uint32_t symbol)
{
    if (!parser->is_addition)
        array_push(&parser->script->occurrences, ((Occurrence){span, term, symbol}));
}
