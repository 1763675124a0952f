/* Numbers in a script, within their limits. */
#include "script/literal.h"
#include "script/parser.h"
#include "term/script_limits.h"

/* A longer expression, or a longer number in it, stays a term. */
enum { FOLDED_TERMS = 64, FOLDED_LIMBS = 1 << 15 };

static size_t limbs_of(mpq_srcptr value)
{
    return mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value));
}

bool parser_afford(Parser *parser, Span span)
{
    size_t limbs = limbs_of(parser->scratch);
    if (limbs > 4) {
        parser->literal_bytes += limbs * sizeof(mp_limb_t);
        if (deadline_passed(parser->deadline))
            return !parser_is_late(parser);
    }
    return parser->literal_bytes <= LIMIT_LITERAL_BYTES ||
           parser_report(parser, DIAGNOSTIC_LIMIT, span,
                         "the exact values of the numbers so far pass the limit of 64 MiB");
}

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
    return parser_afford(parser, span);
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

/* Lists the tree of a term, parents first. False if it is long, or not made of numbers alone. */
static bool list_numbers(const Store *store, TermId root, TermId *terms, uint32_t *count)
{
    terms[0] = root;
    *count = 1;
    for (uint32_t i = 0; i < *count; i++) {
        Term term = term_at(store, terms[i]);
        if (term.kind == TERM_CONSTANT)
            continue;
        if (!operator_is_arithmetic(term.kind) || *count + 2 > FOLDED_TERMS)
            return false;
        terms[(*count)++] = term.left;
        if (term.right != NONE)
            terms[(*count)++] = term.right;
    }
    return true;
}

TermId parser_fold(Parser *parser, TermId term)
{
    Store *store = parser->store;
    TermId terms[FOLDED_TERMS];
    uint32_t count;
    if (!list_numbers(store, term, terms, &count))
        return term;
    for (uint32_t i = count, next = count; i-- > 0;) {
        TermKind kind = term_kind(store, terms[i]);
        if (kind == TERM_CONSTANT)
            continue;
        mpq_srcptr last = term_value(store, terms[next - 1]);
        next -= operators[kind].operands;
        if (!operator_evaluate(parser->scratch, kind, term_value(store, terms[next]), last) ||
            limbs_of(parser->scratch) > FOLDED_LIMBS ||
            !parser_afford(parser, parser_span(parser, parser->previous)))
            return term;
        terms[i] = term_constant(store, parser->scratch);
    }
    return terms[0];
}
