/* Syntax errors, explained by what the writer most likely meant. */
#include "script/parser.h"
#include "term/encoding.h"
#include "term/spelling.h"

#include <string.h>
#include <strings.h>

#define NO_QUOTES "a script has no quotes; remove them"
#define POWER "a power is written x^2, with an integer exponent"

static const struct {
    const char *written, *advice;
} lookalikes[] = {
    {"−", "write the ASCII '-'"},
    {"–", "write the ASCII '-'"},
    {"—", "write the ASCII '-'"},
    {"≤", "write '<='"},
    {"⩽", "write '<='"},
    {"≥", "write '>='"},
    {"⩾", "write '>='"},
    {"≠", "write '<>'"},
    {"×", "write '*'"},
    {"·", "write '*'"},
    {"⋅", "write '*'"},
    {"∗", "write '*'"},
    {"÷", "write '/'"},
    {"∧", "write '/\\'"},
    {"∨", "write '\\/'"},
    {"¬", "write 'not'"},
    {"→", "write '->'"},
    {"⇒", "write '->'"},
    {"∈", "write 'in'"},
    {"√", "write 'sqrt(...)'"},
    {"∣", "write the ASCII '|'"},
    {"∞", "write a half-line as 'x >= 0' or 'x <= 0'"},
    {"±", "write a range, as 'in [-1,1]'"},
    {"“", NO_QUOTES},
    {"”", NO_QUOTES},
    {"‘", NO_QUOTES},
    {"’", NO_QUOTES},
    {"\"", NO_QUOTES},
    {"'", NO_QUOTES},
    {"²", POWER},
    {"³", POWER},
    {"&", "write '/\\' for 'and'"},
    {"and", "write '/\\'"},
    {"or", "write '\\/'"},
    {"!", "write 'not', or '<>' for 'differs from'"},
    {"%", "a comment starts with '#', and a remainder is x - y * int<zr>(x / y)"},
    {".", "a definition or a hint ends with ';', and the formula with '}'"},
    {"~", "write 'not' for a negation"},
    {":", "a definition is written 'name = term;'"},
};

static bool spells_in_any_case(const Parser *parser, Token token, const char *word)
{
    return token.end - token.start == strlen(word) &&
           !strncasecmp(parser->text + token.start, word, strlen(word));
}

/* The comma of `0,5`, when the error is at it or just after the digits that follow it. */
static bool is_decimal_comma(const Parser *parser, Token token)
{
    return token.kind == TOKEN_COMMA && parser->previous.kind == TOKEN_NUMBER &&
           ((parser->previous.end == token.start && parser_peek(parser, token).start == token.end &&
             parser_peek(parser, token).kind == TOKEN_NUMBER) ||
            (parser->previous.start >= 2 && parser->text[parser->previous.start - 1] == ',' &&
             parser->text[parser->previous.start - 2] >= '0' &&
             parser->text[parser->previous.start - 2] <= '9'));
}

static const char *advice_for(const Parser *parser)
{
    Token token = parser->token, previous = parser->previous;
    if (token_spells(parser->text, token, "'") && previous.kind == TOKEN_NAME &&
        previous.end == token.start)
        return "a name has only letters, digits and '_'";
    for (size_t i = 0; i < COUNT_OF(lookalikes); i++)
        if (token_spells(parser->text, token, lookalikes[i].written))
            return lookalikes[i].advice;
    if (token.kind == TOKEN_INVALID && parser->text[token.start] == '_')
        return "a name starts with a letter; if this is a template's placeholder, fill it in";
    if (token.kind == TOKEN_NAME && spells_in_any_case(parser, token, "in"))
        return "keywords are in lower case; write 'in'";
    if (previous.kind == TOKEN_NAME && spells_in_any_case(parser, previous, "not"))
        return "keywords are in lower case; write 'not'";
    if (is_decimal_comma(parser, token))
        return "if a number has a decimal comma, write a decimal point, as in 0.5";
    if (token.kind == TOKEN_TIMES && previous.kind == TOKEN_TIMES)
        return POWER;
    if (previous.kind == TOKEN_IN && (token.kind == TOKEN_OPEN || token.kind == TOKEN_CLOSE_RANGE))
        return "a range is written [a,b]; for an open one, write 'a < x < b'";
    for (size_t i = 0; token.kind == TOKEN_NAME && i < TERM_KIND_COUNT; i++)
        if (operators[i].word && token_spells(parser->text, previous, operators[i].word))
            return "a function's operands go in parentheses";
    if (previous.kind == TOKEN_POWER)
        return POWER;
    if (token.kind == TOKEN_DIVIDE && previous.kind == TOKEN_NUMBER)
        return "write one literal here, such as 0.25 or 1b-2";
    if (previous.kind == TOKEN_NUMBER && previous.end == token.start && token.kind == TOKEN_NAME)
        return "a product needs '*', and numbers are written 1.5e-3, 3b-2 or 0x1.8p-1";
    return NULL;
}

static bool unknown_character(Parser *parser)
{
    Token token = parser->token;
    uint32_t character = 0;
    if (!utf8_read(&character, parser->text + token.start, token.end - token.start) ||
        character == 0xFFFD || character < ' ')
        return parser_report(parser, DIAGNOSTIC_ENCODING, parser_span(parser, token),
                             "this is not text; save the script as UTF-8");
    return parser_report(parser, DIAGNOSTIC_SYNTAX, parser_span(parser, token),
                         "unexpected character '%.*s' (U+%04X); outside comments, a script has "
                         "only ASCII letters, digits and operators",
                         TOKEN_TEXT(parser, token), character);
}

bool parser_unexpected(Parser *parser, const char *expected)
{
    Token token = parser->token;
    if (parser_report_habit(parser))
        return false;
    if (token.kind == TOKEN_END)
        return parser_report(parser, DIAGNOSTIC_SYNTAX, parser_span(parser, parser->previous),
                             "expected %s, but the text ends", expected);
    const char *advice = advice_for(parser);
    Span span = parser_span(parser, token);
    if (token.kind == TOKEN_INVALID)
        return advice ? parser_report(parser, DIAGNOSTIC_SYNTAX, span, "unexpected '%.*s'; %s",
                                      TOKEN_TEXT(parser, token), advice)
                      : unknown_character(parser);
    return parser_report(parser, DIAGNOSTIC_SYNTAX, span, "expected %s, found '%.*s'%s%s", expected,
                         TOKEN_TEXT(parser, token), advice ? "; " : "", advice ? advice : "");
}

static const char *function_advice(const Parser *parser, Token name)
{
    static const struct {
        const char *names[4], *advice;
    } foreign[] = {
        {{"ln"}, "the natural logarithm is log(x)"},
        {{"fmin", "fminf", "Rmin"}, "write min(a, b)"},
        {{"fmax", "fmaxf", "Rmax"}, "write max(a, b)"},
        {{"erf"},
         "let a variable stand for the value, and bound it, or its distance to your "
         "polynomial, in a hypothesis"},
        {{"abs", "fabs", "fabsf", "Rabs"}, "write |x|"},
        {{"floor", "ceil"}, "write int<dn>(x) or int<up>(x)"},
        {{"trunc", "truncate"}, "write int<zr>(x)"},
        {{"round", "rint", "nearbyint"},
         "write int<na>(x) or int<ne>(x) for an integer, or a format's rounding, such as "
         "float<ieee_64,ne>(x)"},
        {{"ldexp", "scalbn", "bpow"}, "a power of two is a number, such as 1b-53"},
    };
    for (size_t i = 0; i < COUNT_OF(foreign); i++)
        for (size_t j = 0; j < COUNT_OF(foreign[i].names) && foreign[i].names[j]; j++)
            if (spells_in_any_case(parser, name, foreign[i].names[j]))
                return foreign[i].advice;
    if (parser_find_symbol(parser, name) != NONE)
        return "it names a term, and a product needs '*'";
    return NULL;
}

/* One that differs only in case; else the first that is one slip away. */
static const char *nearest_function(const Parser *parser, Token name)
{
    static const char *const builtin[] = {"sqrt",    "fma",     "not",     "float",
                                          "fixed",   "int",     "add_rel", "sub_rel",
                                          "mul_rel", "fma_rel", "pow",     "ulps"};
    const IdList *named = &parser->script->operator_symbols;
    const char *nearest = NULL;
    for (size_t i = 0, words = named->count + COUNT_OF(builtin); i < words + TERM_KIND_COUNT; i++) {
        const char *known = i < named->count ? parser->script->symbols.items[named->items[i]].name
                            : i < words      ? builtin[i - named->count]
                                             : operators[i - words].word;
        if (!known)
            continue;
        if (spells_in_any_case(parser, name, known))
            return known;
        if (!nearest && (i < words || strlen(known) > 2) &&
            spelling_distance(parser->text + name.start, name.end - name.start, known) <= 1)
            nearest = known;
    }
    return nearest;
}

bool parser_unknown_function(Parser *parser, Token name)
{
    if (parser_report_habit(parser))
        return false;
    Span span = parser_span(parser, name);
    const char *advice = function_advice(parser, name), *nearest = nearest_function(parser, name);
    if (!advice && nearest && name.end - name.start == strlen(nearest) + 1 &&
        !strncmp(parser->text + name.start, nearest, strlen(nearest)) &&
        parser->text[name.end - 1] == 'f')
        return parser_report(parser, DIAGNOSTIC_BAD_OPERATOR, span,
                             "'%.*s' is not an operator; '%.60s' is exact, so round it, as in "
                             "float<ieee_32,ne>(%.60s(...))",
                             TOKEN_TEXT(parser, name), nearest, nearest);
    if (!advice && nearest)
        return parser_report(parser, DIAGNOSTIC_BAD_OPERATOR, span,
                             "'%.*s' is not an operator; did you mean '%.60s'?",
                             TOKEN_TEXT(parser, name), nearest);
    return parser_report(parser, DIAGNOSTIC_BAD_OPERATOR, span, "'%.*s' is not an operator; %s",
                         TOKEN_TEXT(parser, name),
                         advice ? advice : "define it first, as in '@rnd = float<ieee_64,ne>;'");
}

bool parser_expect(Parser *parser, TokenKind kind, const char *expected)
{
    return parser_take(parser, kind) || parser_unexpected(parser, expected);
}
