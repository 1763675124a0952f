/* Numbers in a script, within their limits. */
#include "script/literal.h"
#include "script/parser.h"
#include "term/script_limits.h"

static bool read_literal(Parser *parser)
{
    Token token = parser->token;
    Span span = parser_span(parser, token);
    if (parser->literal_bytes > LIMIT_LITERAL_BYTES)
        return false;
    LiteralStatus status =
        literal_read(parser->scratch, parser->text + token.start, token.end - token.start);
    if (status == LITERAL_HUGE_EXPONENT)
        return parser_report(parser, DIAGNOSTIC_LIMIT, span,
                             "this exponent is past the limit of +/-%d", LIMIT_EXPONENT);
    if (status == LITERAL_TOO_LONG)
        return parser_report(parser, DIAGNOSTIC_LIMIT, span,
                             "this number has more digits than the limit of %d", LIMIT_DIGITS);
    size_t limbs = mpz_size(mpq_numref(parser->scratch)) + mpz_size(mpq_denref(parser->scratch));
    if (limbs > 4)
        parser->literal_bytes += limbs * sizeof(mp_limb_t);
    return parser->literal_bytes <= LIMIT_LITERAL_BYTES ||
           parser_report(parser, DIAGNOSTIC_LIMIT, span,
                         "the exact values of the numbers so far pass the limit of 64 MiB");
}

static bool read_signed(Parser *parser)
{
    bool negative = parser_take(parser, TOKEN_MINUS);
    if (!negative)
        parser_take(parser, TOKEN_PLUS);
    if (parser->token.kind != TOKEN_NUMBER)
        return parser_unexpected(parser, "a number");
    if (!read_literal(parser))
        return false;
    if (negative)
        mpq_neg(parser->scratch, parser->scratch);
    parser_advance(parser);
    return true;
}

bool parser_number(Parser *parser, TermId *constant)
{
    if (!read_signed(parser))
        return false;
    *constant = term_constant(parser->store, parser->scratch);
    return true;
}

bool parser_integer(Parser *parser, int32_t *value, long least, long greatest, const char *what)
{
    uint32_t start = parser->token.start;
    if (!read_signed(parser))
        return false;
    mpz_srcptr integer = mpq_numref(parser->scratch);
    Span span = parser_span_from(parser, start);
    *value = 1;
    if (mpz_cmp_ui(mpq_denref(parser->scratch), 1) != 0)
        parser_report(parser, DIAGNOSTIC_SYNTAX, span, "%s must be an integer", what);
    else if (mpz_cmp_si(integer, least) < 0 || mpz_cmp_si(integer, greatest) > 0)
        parser_report(parser, DIAGNOSTIC_LIMIT, span, "%s must be within the limits %ld and %ld",
                      what, least, greatest);
    else
        *value = (int32_t)mpz_get_si(integer);
    return true;
}
