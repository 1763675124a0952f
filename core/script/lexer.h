/* The tokens of a script. Spaces, comments and a byte-order mark only separate them. */
#pragma once

#include "base/memory.h"

/* X(identifier, spelling), longer spellings first. */
/* clang-format off */
#define PUNCTUATION_TABLE(X) \
    X(AND, "/\\") X(OR, "\\/") X(IMPLIES, "->") X(RELATIVE, "-/") X(SCALED, "//") \
    X(AT_MOST, "<=") X(AT_LEAST, ">=") X(DIFFERENT, "<>") X(LESS, "<") \
    X(GREATER, ">") X(EQUAL, "=") X(PLUS, "+") X(MINUS, "-") \
    X(TIMES, "*") X(DIVIDE, "/") X(BAR, "|") X(OPEN, "(") \
    X(CLOSE, ")") X(OPEN_RANGE, "[") X(CLOSE_RANGE, "]") X(OPEN_BRACE, "{") \
    X(CLOSE_BRACE, "}") X(COMMA, ",") X(SEMICOLON, ";") X(QUESTION, "?") \
    X(POWER, "^") X(AT, "@") X(DOLLAR, "$") X(TILDE, "~")
/* clang-format on */

typedef enum {
    TOKEN_END,
    TOKEN_INVALID, /* one character, or a word that starts with an underscore */
    TOKEN_OPTIONS, /* a `#@` line */
    TOKEN_NUMBER,
    TOKEN_NAME,
    TOKEN_IN,
    TOKEN_NOT,
    TOKEN_SQRT,
    TOKEN_FMA,
#define X(identifier, spelling) TOKEN_##identifier,
    PUNCTUATION_TABLE(X)
#undef X
} TokenKind;

typedef struct {
    TokenKind kind;
    uint32_t start, end;
} Token;

/* `<=`, `>=`, `<>`, `<`, `>` or `=`. */
static inline bool token_compares(TokenKind kind)
{
    return kind >= TOKEN_AT_MOST && kind <= TOKEN_EQUAL;
}

/* The first token in bytes [from, length) of the text. */
Token lexer_next(const char *text, uint32_t from, uint32_t length);
bool token_spells(const char *text, Token token, const char *word);
