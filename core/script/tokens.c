#include "script/tokens.h"

#include "script/lexer.h"
#include "term/inexact.h"

static bool opens_parameters(const char *source, Token name)
{
    for (InexactKind kind = INEXACT_ADD; kind <= INEXACT_FMA; kind++)
        if (token_spells(source, name, inexact_name(kind)))
            return true;
    return token_spells(source, name, "float") || token_spells(source, name, "fixed") ||
           token_spells(source, name, "int");
}

void print_tokens(Text *text, const char *source, Span span)
{
    Token previous = {TOKEN_END, 0, 0};
    bool glued = true, after_operand = false, in_parameters = false;
    for (Token token = lexer_next(source, span.start, span.end); token.kind != TOKEN_END;
         token = lexer_next(source, token.end, span.end)) {
        TokenKind kind = token.kind;
        if (kind == TOKEN_OPTIONS)
            continue;
        in_parameters |= kind == TOKEN_LESS && opens_parameters(source, previous);
        bool closes = kind == TOKEN_CLOSE || kind == TOKEN_CLOSE_RANGE ||
                      (kind == TOKEN_BAR && after_operand);
        bool calls =
            kind == TOKEN_OPEN && (previous.kind == TOKEN_NAME || previous.kind == TOKEN_SQRT ||
                                   previous.kind == TOKEN_FMA);
        if (!(glued || in_parameters || closes || calls || kind == TOKEN_POWER ||
              kind == TOKEN_COMMA || kind == TOKEN_SEMICOLON))
            text_append(text, " ");
        text_append_bytes(text, source + token.start, token.end - token.start);
        bool prefix = kind == TOKEN_MINUS || kind == TOKEN_PLUS || kind == TOKEN_BAR;
        glued = in_parameters || kind == TOKEN_OPEN || kind == TOKEN_OPEN_RANGE ||
                kind == TOKEN_AT || kind == TOKEN_POWER || (prefix && !after_operand);
        in_parameters &= kind != TOKEN_GREATER && kind != TOKEN_AT_LEAST;
        after_operand = closes || kind == TOKEN_NAME || kind == TOKEN_NUMBER;
        previous = token;
    }
}
