/* The first part of a script: `name = term;`, `name rnd= term;` and `@name = operator;`. */
#include "script/parser.h"
#include "term/position.h"

static uint32_t line_of(const Parser *parser, uint32_t offset)
{
    LineIndex index;
    line_index_init(&index, parser->text, offset);
    uint32_t line = index.starts.count;
    line_index_clear(&index);
    return line;
}

static bool is_fresh(Parser *parser, Token name)
{
    uint32_t id = parser_find_symbol(parser, name);
    Span span = parser_span(parser, name);
    if (id == NONE)
        return !parser_names_operator(parser, name) ||
               parser_report(parser, DIAGNOSTIC_REDEFINITION, span,
                             "'%.*s' is a built-in operator; choose another name",
                             TOKEN_TEXT(parser, name));
    const Symbol *known = &parser->script->symbols.items[id];
    bool used = known->kind == SYMBOL_VARIABLE;
    return parser_report(
        parser, DIAGNOSTIC_REDEFINITION, span, "'%.*s' is already %s on line %u; %s",
        TOKEN_TEXT(parser, name), used ? "used as a variable" : "defined",
        line_of(parser, known->span.start),
        used ? "define it before its first use, or choose another name" : "choose another name");
}

static void define(Parser *parser, Token name, Symbol symbol)
{
    if (!is_fresh(parser, name))
        return;
    const Script *script = parser->script;
    uint32_t earlier = map_get(&script->term_symbols, symbol.term);
    if (earlier != NONE && script->symbols.items[earlier].kind == SYMBOL_DEFINITION)
        parser_report(parser, DIAGNOSTIC_RENAMED_EXPRESSION, parser_span(parser, name),
                      "'%.*s' is the same expression as '%.60s', and renames it in results",
                      TOKEN_TEXT(parser, name), script->symbols.items[earlier].name);
    parser_record(parser, parser_span(parser, name), symbol.term,
                  parser_add_symbol(parser, name, symbol));
}

static bool starts_statement(const Parser *parser)
{
    Token token = parser->token, next = parser_peek(parser, token);
    return token.kind == TOKEN_OPEN_BRACE || token.kind == TOKEN_AT || token.kind == TOKEN_END ||
           (token.kind == TOKEN_NAME &&
            (next.kind == TOKEN_EQUAL || parser_names_operator(parser, next)));
}

static bool read_semicolon(Parser *parser)
{
    if (parser_take(parser, TOKEN_SEMICOLON))
        return true;
    if (!starts_statement(parser))
        return parser_unexpected(parser, "an operator or ';'");
    parser_report(parser, DIAGNOSTIC_SYNTAX, parser_span(parser, parser->previous),
                  "missing ';' at the end of this definition");
    return true;
}

static bool read_operator(Parser *parser, Function *function)
{
    if (parser_names_operator(parser, parser->token))
        return parser_operator(parser, function);
    return parser->token.kind == TOKEN_NAME
               ? parser_unknown_function(parser, parser->token)
               : parser_unexpected(parser, "an operator, such as float<ieee_64,ne>");
}

static bool read_operator_definition(Parser *parser)
{
    uint32_t start = parser->previous.start;
    Token name = parser->token;
    Function function = {0};
    if (!parser_expect(parser, TOKEN_NAME, "a name after '@'"))
        return false;
    bool read = parser_expect(parser, TOKEN_EQUAL, "'='") && read_operator(parser, &function) &&
                read_semicolon(parser);
    /* Even a malformed operator gets its name, so that its uses are no further errors. */
    if (!read && !function.is_inexact)
        function.rounding = (Rounding){53, -1074, DIRECTION_NE};
    define(parser, name,
           (Symbol){.kind = SYMBOL_OPERATOR,
                    .term = NONE,
                    .is_inexact = function.is_inexact,
                    .rounding = function.rounding,
                    .inexact = function.inexact,
                    .whole = parser_span_from(parser, start)});
    return read;
}

static bool read_term_definition(Parser *parser)
{
    Token name = parser->token;
    if (!parser_expect(parser, TOKEN_NAME, "a definition, or '{' and the formula"))
        return false;
    Function rounding = {0};
    uint32_t start = parser->token.start;
    TokenKind after = parser_peek(parser, parser->token).kind;
    bool rounds = parser->token.kind == TOKEN_NAME && (after == TOKEN_EQUAL || after == TOKEN_LESS);
    if (rounds && !read_operator(parser, &rounding))
        return false;
    if (function_arity(&rounding) != 1)
        return parser_report(parser, DIAGNOSTIC_BAD_OPERATOR, parser_span_from(parser, start),
                             "only a rounding operator, of one operand, can stand before '='");
    if (!parser_expect(parser, TOKEN_EQUAL, "'=' (a formula goes between '{' and '}')"))
        return false;
    TermId term;
    parser->implicit = rounds ? &rounding : NULL;
    bool read = parser_term(parser, &term) && read_semicolon(parser);
    parser->implicit = NULL;
    if (read)
        define(parser, name,
               (Symbol){.kind = SYMBOL_DEFINITION,
                        .term = term,
                        .whole = parser_span_from(parser, name.start)});
    return read;
}

void parser_definitions(Parser *parser)
{
    while (parser->token.kind != TOKEN_OPEN_BRACE && parser->token.kind != TOKEN_END) {
        if (parser_take(parser, TOKEN_AT) ? read_operator_definition(parser)
                                          : read_term_definition(parser))
            continue;
        while (parser->token.kind != TOKEN_OPEN_BRACE && parser->token.kind != TOKEN_END &&
               !parser_take(parser, TOKEN_SEMICOLON))
            parser_advance(parser);
    }
}
