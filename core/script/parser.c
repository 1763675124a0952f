#include "script/parser.h"

#include "term/script_limits.h"

enum { MOST_ERRORS = 25, MOST_WARNINGS_OF_A_KIND = 100 };

void parser_init(Parser *parser, Script *script, Store *store, const char *text, size_t length,
                 Deadline *deadline, Diagnostics *diagnostics)
{
    *parser = (Parser){.script = script, .store = store, .diagnostics = diagnostics, .text = text};
    parser->length = length > LIMIT_SCRIPT_BYTES ? LIMIT_SCRIPT_BYTES + 1 : (uint32_t)length;
    parser->deadline = deadline;
    mpq_init(parser->scratch);
}

bool parser_start(Parser *parser)
{
    if (parser->length > LIMIT_SCRIPT_BYTES)
        return parser_report(parser, DIAGNOSTIC_LIMIT, (Span){0, 0, parser->origin},
                             "the script is longer than the limit of 16 MiB");
    parser_advance(parser);
    return true;
}

bool parser_finish(Parser *parser)
{
    array_clear(&parser->phrases);
    array_clear(&parser->pending);
    mpq_clear(parser->scratch);
    return !parser->errors;
}

bool parser_report(Parser *parser, DiagnosticKind kind, Span span, const char *format, ...)
{
    if (diagnostic_severity(kind) == SEVERITY_ERROR
            ? parser->errors++ >= MOST_ERRORS
            : parser->warnings[kind]++ >= MOST_WARNINGS_OF_A_KIND)
        return false;
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    array_push(parser->diagnostics, ((Diagnostic){kind, span, text_release(&message)}));
    return false;
}

bool parser_is_late(Parser *parser)
{
    bool is_late = deadline_poll(parser->deadline);
    if (is_late)
        parser->errors = MOST_ERRORS;
    return is_late;
}

static bool goes_on(Parser *parser)
{
    return !parser_is_late(parser) && parser->errors < MOST_ERRORS;
}

static void apply_options(Parser *parser, Token line)
{
    if (parser->is_addition) {
        parser_report(parser, DIAGNOSTIC_BAD_OPTION, parser_span(parser, line),
                      "a '#@' line belongs in the script itself");
        return;
    }
    const char *text = parser->text;
    for (uint32_t at = line.start + 2; goes_on(parser);) {
        Token first = lexer_next(text, at, line.end);
        if (first.kind == TOKEN_END)
            return;
        at = first.end;
        while (at < line.end && lexer_next(text, at, line.end).start == at)
            at = lexer_next(text, at, line.end).end;
        Text complaint = {0};
        if (!options_apply(&parser->script->options, text + first.start, at - first.start,
                           &complaint))
            parser_report(parser, DIAGNOSTIC_BAD_OPTION, (Span){first.start, at, 0}, "%s",
                          text_string(&complaint));
        text_clear(&complaint);
    }
}

void parser_advance(Parser *parser)
{
    parser->previous = parser->token;
    do {
        uint32_t from = goes_on(parser) ? parser->token.end : parser->length;
        parser->token = lexer_next(parser->text, from, parser->length);
        if (parser->token.kind == TOKEN_OPTIONS)
            apply_options(parser, parser->token);
    } while (parser->token.kind == TOKEN_OPTIONS);
}

Token parser_peek(const Parser *parser, Token after)
{
    do
        after = lexer_next(parser->text, after.end, parser->length);
    while (after.kind == TOKEN_OPTIONS);
    return after;
}

bool parser_take(Parser *parser, TokenKind kind)
{
    if (parser->token.kind != kind)
        return false;
    parser_advance(parser);
    return true;
}

Span parser_span(const Parser *parser, Token token)
{
    return (Span){token.start, token.end, parser->origin};
}

Span parser_span_from(const Parser *parser, uint32_t start)
{
    return (Span){start, parser->previous.end, parser->origin};
}
