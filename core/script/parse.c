#include "script/parse.h"

#include "script/parser.h"

static void read_statement(Parser *parser)
{
    const char *example = "write one between braces, as in { x in [0,1] -> x * x in ? }";
    if (parser->token.kind == TOKEN_END) {
        if (!parser->errors)
            parser_report(parser, DIAGNOSTIC_SYNTAX, parser_span(parser, parser->previous),
                          "the script %s formula; %s",
                          parser->previous.end ? "has no" : "is empty, and needs a", example);
        return;
    }
    parser_advance(parser);
    if (parser_formula(parser, &parser->script->root) &&
        parser_expect(parser, TOKEN_CLOSE_BRACE, "'/\\', '\\/', '->' or '}'"))
        return;
    while (parser->token.kind != TOKEN_END && !parser_take(parser, TOKEN_CLOSE_BRACE))
        parser_advance(parser);
}

bool script_parse(Script *script, Store *store, const char *text, size_t length,
                  const Options *options, Deadline *deadline, Diagnostics *diagnostics)
{
    Parser parser;
    script->options = *options;
    script->root = NONE;
    parser_init(&parser, script, store, text, length, deadline, diagnostics);
    if (parser_start(&parser)) {
        parser_definitions(&parser);
        read_statement(&parser);
        parser_hints(&parser);
    }
    if (!parser.errors)
        parser_lint(&parser);
    return parser_finish(&parser);
}

static void read_goal(Parser *parser)
{
    ClauseId root;
    if (parser_formula(parser, &root))
        parser_expect(parser, TOKEN_END, "the end of the goal");
}

static void read_hints(Parser *parser)
{
    if (parser->token.kind == TOKEN_END)
        parser_unexpected(parser, "a hint, such as '$ x in 8;'");
    parser_hints(parser);
}

static void read_query(Parser *parser)
{
    Phrase subject;
    if (!parser_phrase(parser, &subject) ||
        (subject.sort != SORT_RELATIVE && !parser_require(parser, &subject, SORT_TERM)) ||
        !parser_expect(parser, TOKEN_END, "the end of the expression"))
        return;
    FormulaId question = formula_make(parser->store, FORMULA_ASK, subject.id, subject.reference);
    parser_add_clause(parser, question, NONE, NONE, subject.span);
}

static bool parse_addition(Script *script, Store *store, const char *text, size_t length,
                           uint32_t origin, Deadline *deadline, Diagnostics *diagnostics,
                           void (*read)(Parser *))
{
    uint32_t clauses = script->clauses.count, hints = script->hints.count;
    Parser parser;
    parser_init(&parser, script, store, text, length, deadline, diagnostics);
    parser.origin = origin;
    parser.is_addition = true;
    if (parser_start(&parser))
        read(&parser);
    if (parser.errors)
        script_truncate(script, clauses, hints);
    return parser_finish(&parser);
}

ClauseId script_parse_goal(Script *script, Store *store, const char *text, size_t length,
                           uint32_t origin, Deadline *deadline, Diagnostics *diagnostics)
{
    bool read =
        parse_addition(script, store, text, length, origin, deadline, diagnostics, read_goal);
    return read ? script->clauses.count - 1 : NONE;
}

bool script_parse_hints(Script *script, Store *store, const char *text, size_t length,
                        uint32_t origin, Deadline *deadline, Diagnostics *diagnostics)
{
    return parse_addition(script, store, text, length, origin, deadline, diagnostics, read_hints);
}

ClauseId script_parse_query(Script *script, Store *store, const char *text, size_t length,
                            uint32_t origin, Deadline *deadline, Diagnostics *diagnostics)
{
    bool read =
        parse_addition(script, store, text, length, origin, deadline, diagnostics, read_query);
    return read ? script->clauses.count - 1 : NONE;
}
