/* Powers, which become products, or a number if the base is one. */
#include "script/parser.h"
#include "term/script_limits.h"

static bool read_exponent(Parser *parser, int32_t *exponent)
{
    bool is_bracketed = parser_take(parser, TOKEN_OPEN);
    if (!parser_integer(parser, exponent, -LIMIT_EXPONENT, LIMIT_EXPONENT, "an exponent") ||
        (is_bracketed && !parser_expect(parser, TOKEN_CLOSE, "')' after the integer exponent")))
        return false;
    return parser->token.kind != TOKEN_POWER ||
           parser_report(parser, DIAGNOSTIC_SYNTAX, parser_span(parser, parser->token),
                         "a power of a power needs parentheses, as in (x^2)^3");
}

static bool divides_a_power_of_ten(mpz_srcptr number)
{
    if (!mpz_sgn(number))
        return false;
    mpz_t rest;
    mpz_init_set_ui(rest, 5);
    mpz_remove(rest, number, rest);
    mpz_tdiv_q_2exp(rest, rest, mpz_scan1(rest, 0));
    bool divides = !mpz_cmpabs_ui(rest, 1);
    mpz_clear(rest);
    return divides;
}

/* Into `scratch`; false if no literal has the value, as for 3^-1 or a very long one. */
static bool raise_number(Parser *parser, mpq_srcptr base, int32_t exponent)
{
    unsigned long magnitude = (unsigned long)labs(exponent);
    size_t bits = mpz_sizeinbase(mpq_numref(base), 2) + mpz_sizeinbase(mpq_denref(base), 2) - 2;
    if (bits * magnitude > (size_t)4 * LIMIT_EXPONENT ||
        (exponent < 0 && !divides_a_power_of_ten(mpq_numref(base))))
        return false;
    mpz_pow_ui(mpq_numref(parser->scratch), mpq_numref(base), magnitude);
    mpz_pow_ui(mpq_denref(parser->scratch), mpq_denref(base), magnitude);
    if (exponent < 0)
        mpq_inv(parser->scratch, parser->scratch);
    return true;
}

bool parser_power(Parser *parser, TermId base, TermId *power)
{
    Store *store = parser->store;
    uint32_t start = parser->token.start;
    int32_t exponent;
    parser_advance(parser);
    if (!read_exponent(parser, &exponent))
        return false;
    if (term_kind(store, base) == TERM_CONSTANT &&
        raise_number(parser, term_value(store, base), exponent)) {
        *power = term_constant(store, parser->scratch);
        return parser_afford(parser, parser_span_from(parser, start));
    }
    *power = exponent ? term_power(store, base, (uint32_t)labs(exponent)) : term_integer(store, 1);
    if (exponent < 0)
        *power = term_make(store, TERM_DIVIDE, term_integer(store, 1), *power);
    if ((exponent < 0 || exponent > 1) && !parser->is_addition) {
        map_set(&parser->script->term_powers, *power, parser->script->powers.count);
        array_push(&parser->script->powers, ((WrittenPower){base, exponent}));
    }
    return true;
}
