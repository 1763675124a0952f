/* What C, Coq and Why3 write otherwise. A habit spans several tokens, and the parser fails at any
 * one of them, or later; so it is looked for in the text around an error, and reported whole. */
#include "script/parser.h"

#include <string.h>

#define COMMENT "a comment starts with '#', and runs to the end of its line"
#define IMPLIES "write '->' for 'implies'"
#define BOTH_WAYS "write an implication each way, joined by '/\\'"
#define SCOPE "every term is real, so remove the scope"
#define ROUNDED "operators are exact; round one as in 'rnd(x + y)', or all as in 'z rnd= x + y;'"
#define CAST "write a rounding, such as float<ieee_64,ne>(x) or int<zr>(x)"
#define ASSIGNS "a name has one value, so define a new one, as in 'y2 = y + 1;'"
#define SHIFT "multiply by a power of two, as in x * 1b3, or write int<dn>(x * 1b-3)"

/* Longer ones first. */
static const struct {
    const char *written, *advice;
} spellings[] = {
    {"(float)", CAST},
    {"(int)", CAST},
    {"==>", IMPLIES},
    {"-->", IMPLIES},
    {"<->", BOTH_WAYS},
    {"<=>", BOTH_WAYS},
    {"=>", "write '>=' for 'at least', or '->' in a hint"},
    {"=<", "write '<='"},
    {"==", "equality is a single '='"},
    {"!=", "write '<>'"},
    {"/=", "write '<>' for 'differs from'"},
    {"&&", "write '/\\'"},
    {"<<", SHIFT},
    {">>", SHIFT},
    {"+=", ASSIGNS},
    {"-=", ASSIGNS},
    {"*=", ASSIGNS},
    {"/*", COMMENT},
    {"(*", COMMENT},
    {"%R", SCOPE},
    {"%Z", SCOPE},
    {"+.", ROUNDED},
    {"-.", ROUNDED},
    {"*.", ROUNDED},
    {"/.", ROUNDED},
    {".+", ROUNDED},
    {".-", ROUNDED},
    {".*", ROUNDED},
    {"./", ROUNDED},
};

/* Reports bytes [start, end), and returns true. */
static bool refuse(Parser *parser, uint32_t start, uint32_t end, const char *advice)
{
    parser_report(parser, DIAGNOSTIC_SYNTAX, (Span){start, end, parser->origin},
                  "unexpected '%.*s'; %s",
                  TOKEN_TEXT(parser, ((Token){.start = start, .end = end})), advice);
    return true;
}

static bool has(const Parser *parser, uint32_t at, const char *written)
{
    return parser->length - at >= strlen(written) &&
           !memcmp(parser->text + at, written, strlen(written));
}

static bool follows_formula(const Parser *parser)
{
    return parser->phrases.count && array_last(&parser->phrases).sort == SORT_CLAUSE;
}

static bool report_spelling(Parser *parser)
{
    uint32_t here = parser->token.start;
    if (parser->token.kind == TOKEN_BAR && has(parser, here, "||"))
        return refuse(parser, here, here + 2, "write '\\/' for 'or'");
    /* Unlike the other casts, this one is a term: a variable in parentheses. */
    uint32_t past = parser->previous.end, cast = (uint32_t)strlen("(double)");
    if (past >= cast && has(parser, past - cast, "(double)"))
        return refuse(parser, past - cast, past, CAST);
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const char *written = spellings[i].written;
        uint32_t length = (uint32_t)strlen(written);
        for (uint32_t at = here < length ? 0 : here - length + 1; at <= here; at++)
            if (has(parser, at, written) && (!strchr(written, '.') || parser->text[here] == '.'))
                return refuse(parser, at, at + length,
                              !strcmp(written, "=>") && follows_formula(parser)
                                  ? IMPLIES
                                  : spellings[i].advice);
    }
    return false;
}

static bool is_among(const Parser *parser, Token token, const char *const *words)
{
    while (*words && !token_spells(parser->text, token, *words))
        words++;
    return *words;
}

#define IS_AMONG(parser, token, ...)                                                               \
    is_among(parser, token, (const char *const[]){__VA_ARGS__, NULL})

/* 1.0f, 1UL or 1_000. */
static bool report_number(Parser *parser)
{
    Token number = parser->previous, rest = parser->token;
    if (number.kind != TOKEN_NUMBER || number.end != rest.start)
        return false;
    if (IS_AMONG(parser, rest, "f", "F"))
        return refuse(parser, number.start, rest.end,
                      "a number is exact and has no suffix; for C's float, round it, as in "
                      "float<ieee_32,ne>(0.1)");
    if (IS_AMONG(parser, rest, "l", "L", "u", "U", "ul", "UL", "ll", "LL", "ull", "ULL"))
        return refuse(parser, number.start, rest.end,
                      "a number is exact and has no suffix; remove it, and write any rounding");
    bool separates = rest.kind == TOKEN_INVALID &&
                     (has(parser, rest.start, "_") || has(parser, rest.start, "'"));
    return separates &&
           refuse(parser, rest.start, rest.start + 1, "write the digits with no separator");
}

/* A word that a script reads as a name, so that the error is at the name after it. */
static bool report_keyword(Parser *parser)
{
    Token word = parser->previous;
    const char *advice = NULL;
    if (parser->token.kind != TOKEN_NAME)
        return false;
    TokenKind after = parser_peek(parser, parser->token).kind;
    if (IS_AMONG(parser, word, "double", "float", "int", "const", "static") &&
        (after == TOKEN_EQUAL || after == TOKEN_NAME))
        advice = "a definition has no type; write 'y = x;', or 'y float<ieee_64,ne>= x;' to round "
                 "its operations";
    else if (IS_AMONG(parser, word, "let", "Let", "Definition"))
        advice = "a definition is written 'name = term;'";
    else if (IS_AMONG(parser, word, "forall"))
        advice = "the formula is for all values of its variables, so remove the quantifier";
    else if (IS_AMONG(parser, word, "if"))
        advice = "a selection is written if(x < 1, a, b)";
    else if (IS_AMONG(parser, word, "abs", "Rabs"))
        advice = "write |x|";
    return advice && refuse(parser, word.start, word.end, advice);
}

static uint32_t line_end(const Parser *parser, uint32_t at)
{
    while (at < parser->length && parser->text[at] != '\n' && parser->text[at] != '\r')
        at++;
    return at;
}

/* Whether what follows on the line is nothing, or words, rather than a term and its range. */
static bool starts_prose(const Parser *parser, Token slashes, uint32_t end)
{
    Token first = parser_peek(parser, slashes), second = parser_peek(parser, first);
    if (first.start >= end)
        return true;
    if (second.start >= end)
        return first.kind == TOKEN_NAME && second.kind != TOKEN_IN && second.kind != TOKEN_BAR;
    return second.kind == TOKEN_NAME || second.kind == TOKEN_INVALID || second.kind == TOKEN_COMMA;
}

bool parser_report_slashes(Parser *parser)
{
    bool is_operator = parser->slashes.kind == TOKEN_SCALED;
    Token slashes = is_operator ? parser->slashes : parser->token;
    if (slashes.kind != TOKEN_SCALED)
        return false;
    uint32_t end = line_end(parser, slashes.start);
    if (is_operator && !starts_prose(parser, slashes, end))
        return false;
    parser->slashes = (Token){0};
    /* Recovery then passes over the comment. */
    if (parser->token.start < end)
        parser->token = (Token){TOKEN_INVALID, parser->token.start, end};
    return refuse(parser, slashes.start, slashes.end, COMMENT);
}

bool parser_report_habit(Parser *parser)
{
    return parser_report_slashes(parser) || report_spelling(parser) || report_number(parser) ||
           report_keyword(parser);
}
