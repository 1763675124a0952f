/* Rounding operators and inexact operators, with their parameters. */
#include "script/parser.h"
#include "term/named_format.h"
#include "term/script_limits.h"

/* The inexact operators come first, in the order of InexactKind. */
enum { FAMILY_FLOAT = INEXACT_FLOAT80X + 1, FAMILY_FIXED, FAMILY_INT, FAMILY_COUNT };

static const char *const roundings[] = {"float", "fixed", "int"};

static int family_of(const Parser *parser, Token name)
{
    for (int family = 0; family < FAMILY_COUNT; family++)
        if (token_spells(parser->text, name,
                         family < FAMILY_FLOAT ? inexact_name(family)
                                               : roundings[family - FAMILY_FLOAT]))
            return family;
    return FAMILY_COUNT;
}

bool parser_names_operator(const Parser *parser, Token name)
{
    if (name.kind != TOKEN_NAME)
        return false;
    uint32_t symbol = parser_find_symbol(parser, name);
    return symbol == NONE ? family_of(parser, name) != FAMILY_COUNT
                          : parser->script->symbols.items[symbol].kind == SYMBOL_OPERATOR;
}

static bool bad_parameter(Parser *parser, const char *expected)
{
    if (parser_report_habit(parser))
        return false;
    if (parser->token.kind == TOKEN_INVALID || parser->token.kind == TOKEN_END)
        return parser_unexpected(parser, expected);
    return parser_report(parser, DIAGNOSTIC_BAD_OPERATOR, parser_span(parser, parser->token),
                         "invalid parameters: expected %s, found '%.*s'", expected,
                         TOKEN_TEXT(parser, parser->token));
}

static bool read_precision(Parser *parser, int32_t *precision)
{
    return parser_integer(parser, precision, 1, LIMIT_PRECISION, "a precision");
}

static bool read_exponent(Parser *parser, int32_t *exponent)
{
    if (parser->token.kind == TOKEN_NAME)
        return bad_parameter(parser, "an exponent");
    return parser_integer(parser, exponent, -LIMIT_EXPONENT, LIMIT_EXPONENT, "an exponent");
}

static bool read_comma(Parser *parser)
{
    return parser_take(parser, TOKEN_COMMA) ||
           bad_parameter(parser, "',' and a rounding direction, such as 'ne'");
}

static bool read_direction(Parser *parser, Direction *direction)
{
    for (*direction = 0; *direction < DIRECTION_COUNT; ++*direction)
        if (token_spells(parser->text, parser->token, direction_name(*direction)))
            return parser_take(parser, TOKEN_NAME);
    return bad_parameter(parser, "a rounding direction (ne zr dn up aw od no nz na nd nu)");
}

static bool read_format(Parser *parser, Rounding *rounding)
{
    if (parser->token.kind != TOKEN_NAME)
        return read_precision(parser, &rounding->precision) && read_comma(parser) &&
               (parser->token.kind == TOKEN_NAME ||
                (read_exponent(parser, &rounding->min_exponent) && read_comma(parser)));
    for (size_t i = 0; i < COUNT_OF(named_formats); i++)
        if (token_spells(parser->text, parser->token, named_formats[i].name)) {
            rounding->precision = named_formats[i].precision;
            rounding->min_exponent = named_formats[i].min_exponent;
            parser_advance(parser);
            return read_comma(parser);
        }
    return bad_parameter(
        parser, "a precision, or ieee_16, bfloat_16, ieee_32, ieee_64, ieee_128 or x86_80");
}

static bool read_parameters(Parser *parser, int family, Function *function)
{
    Rounding *rounding = &function->rounding;
    if (function->is_inexact)
        return read_precision(parser, &function->inexact.precision) &&
               (!parser_take(parser, TOKEN_COMMA) ||
                read_exponent(parser, &function->inexact.min_exponent));
    rounding->min_exponent = family == FAMILY_FLOAT ? NO_MIN_EXPONENT : 0;
    if (family == FAMILY_FLOAT && !read_format(parser, rounding))
        return false;
    if (family == FAMILY_FIXED &&
        !(read_exponent(parser, &rounding->min_exponent) && read_comma(parser)))
        return false;
    return read_direction(parser, &rounding->direction);
}

static bool close_parameters(Parser *parser)
{
    if (parser->token.kind != TOKEN_AT_LEAST)
        return parser_take(parser, TOKEN_GREATER) || bad_parameter(parser, "'>'");
    /* In `y float<ieee_32,ne>= x`, the `>=` is two tokens. */
    uint32_t middle = parser->token.start + 1;
    parser->previous = (Token){TOKEN_GREATER, middle - 1, middle};
    parser->token = (Token){TOKEN_EQUAL, middle, middle + 1};
    return true;
}

bool parser_operator(Parser *parser, Function *function)
{
    Token name = parser->token;
    uint32_t id = parser_find_symbol(parser, name);
    parser_advance(parser);
    if (id != NONE) {
        const Symbol *symbol = &parser->script->symbols.items[id];
        *function = (Function){symbol->is_inexact, symbol->rounding, symbol->inexact};
        parser_record(parser, parser_span(parser, name), NONE, id);
        return true;
    }
    int family = family_of(parser, name);
    *function = (Function){.is_inexact = family < FAMILY_FLOAT};
    if (function->is_inexact)
        function->inexact = (Inexact){(InexactKind)family, 0, NO_MIN_EXPONENT, false};
    if (function->is_inexact && inexact_arity(function->inexact.kind) == 1)
        return true;
    if (!parser_take(parser, TOKEN_LESS))
        return bad_parameter(parser, "'<', as in float<ieee_64,ne>, fixed<-8,dn> or add_rel<100>");
    return read_parameters(parser, family, function) && close_parameters(parser);
}

bool parser_check_arity(Parser *parser, Span call, unsigned arity, unsigned count)
{
    Token name = lexer_next(parser->text, call.start, call.end);
    return count == arity ||
           parser_report(parser, DIAGNOSTIC_BAD_OPERATOR, call, "'%.*s' takes %u operand%s, not %u",
                         TOKEN_TEXT(parser, name), arity, arity == 1 ? "" : "s", count);
}

unsigned function_arity(const Function *function)
{
    return function->is_inexact ? inexact_arity(function->inexact.kind) : 1;
}

TermId parser_apply(Parser *parser, const Function *function, const TermId *arguments)
{
    if (!function->is_inexact)
        return term_round(parser->store, function->rounding, arguments[0]);
    Script *script = parser->script;
    Inexact inexact = function->inexact;
    if (inexact.kind == INEXACT_FMA) {
        if (!script->has_fma_rel)
            script->reverts_fma_rel = script->options.reverted_fma;
        script->has_fma_rel = true;
        inexact.is_reverted = script->reverts_fma_rel;
    }
    return inexact_apply(parser->store, inexact, arguments);
}
