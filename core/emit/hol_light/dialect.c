#include "emit/hol_light/dialect.h"

#include <string.h>

/* In HOL Light, - binds tighter than +, and / than *; both + and * group to the right. */
enum {
    APPLICATION = 10,
    NEGATION = 20,
    QUOTIENT = 30,
    PRODUCT = 40,
    DIFFERENCE = 50,
    SUM = 60,
    COMPARISON = 70,
    NOT = 75,
    AND = 80,
    OR = 85,
};

/* A power of 2 is written out up to this exponent, and so is a multiple of this round number. */
enum { PLAIN_BITS = 16, ROUND_NUMBER = 10000000 };

void hol_light_digits(Text *text, mpz_srcptr value)
{
    char *digits = text_reserve(text, mpz_sizeinbase(value, 10) + 1);
    text->length += strlen(mpz_get_str(digits, 10, value));
}

/* The k such that the value is written n * 2^k with an odd n; else 0, and it is written n / d. */
static long written_exponent(mpq_srcptr value)
{
    if (mpz_popcount(mpq_denref(value)) != 1 || mpz_divisible_ui_p(mpq_numref(value), ROUND_NUMBER))
        return 0;
    long exponent = (long)mpz_scan1(mpq_numref(value), 0) - (long)mpz_scan1(mpq_denref(value), 0);
    return labs(exponent) > PLAIN_BITS ? exponent : 0;
}

static void write_numerator(Text *text, mpq_srcptr value, long exponent)
{
    mpz_t numerator;
    mpz_init(numerator);
    mpz_abs(numerator, mpq_numref(value));
    if (exponent > 0)
        mpz_tdiv_q_2exp(numerator, numerator, (mp_bitcnt_t)exponent);
    hol_light_digits(text, numerator);
    mpz_clear(numerator);
}

void hol_light_constant_word(Text *text, mpq_srcptr value)
{
    long exponent = written_exponent(value);
    text_append(text, mpq_sgn(value) < 0 ? "-" : "");
    write_numerator(text, value, exponent);
    if (exponent) {
        text_format(text, "b%ld", exponent);
    } else if (mpz_cmp_ui(mpq_denref(value), 1)) {
        text_append(text, "/");
        hol_light_digits(text, mpq_denref(value));
    }
}

static int write_constant(Text *text, mpq_srcptr value)
{
    long exponent = written_exponent(value);
    text_append(text, mpq_sgn(value) < 0 ? "-- &" : "&");
    write_numerator(text, value, exponent);
    if (exponent) {
        text_format(text, " %c &2 pow %ld", exponent < 0 ? '/' : '*', labs(exponent));
        return exponent < 0 ? QUOTIENT : PRODUCT;
    }
    if (!mpz_cmp_ui(mpq_denref(value), 1))
        return mpq_sgn(value) < 0 ? NEGATION : APPLICATION;
    text_append(text, " / &");
    hol_light_digits(text, mpq_denref(value));
    return QUOTIENT;
}

static void write_size(Text *text, int32_t size)
{
    text_format(text, "(%s&%ld)", size < 0 ? "-- " : "", labs(size));
}

static void write_format(Text *text, Rounding rounding)
{
    text_format(text, "(Format_%s",
                rounding_is_fixed(rounding)     ? "fixed"
                : rounding_underflows(rounding) ? "float"
                                                : "floatx");
    if (!rounding_is_fixed(rounding)) {
        text_append(text, " ");
        write_size(text, rounding.precision);
    }
    if (rounding_underflows(rounding)) {
        text_append(text, " ");
        write_size(text, rounding.min_exponent);
    }
    text_append(text, ")");
}

void hol_light_rounding(Text *text, Rounding rounding)
{
    text_append(text, "rounded ");
    write_format(text, rounding);
    text_format(text, " Round_%s", direction_name(rounding.direction));
}

const char *hol_light_word(TermKind kind)
{
    static const char *const others[TERM_KIND_COUNT] = {[TERM_IF] = "COND",
                                                        [TERM_LOG] = "ln",
                                                        [TERM_ASIN] = "asn",
                                                        [TERM_ACOS] = "acs",
                                                        [TERM_ATAN] = "atn"};
    return others[kind] ? others[kind] : operators[kind].word;
}

static const char reserved[] =
    /* Keywords, and the words that HOL Light starts with as operators. */
    " and else function if in let match then when with lambda minimal mod CROSS DELETE DIFF DIV"
    " EXP HAS_SIZE IN INSERT INTER INTERSECTION_OF MOD PCROSS PSUBSET SUBSET UNION UNION_OF div"
    " divides has_inf has_sup o pow rem treal_add treal_eq treal_le treal_mul zpow"
    /* What a statement may mention, or its parser puts in. */
    " BIT0 BIT1 F Format_fixed Format_float Format_floatx GABS GEQ LET LET_END NUMERAL Round_aw"
    " Round_dn Round_na Round_nd Round_ne Round_no Round_nu Round_nz Round_od Round_up Round_zr"
    " T abs is_fix is_flt relative_within rounded scaled_within sqrt ";

static Notation function_notation(TermKind kind)
{
    static const char *const others[TERM_KIND_COUNT] = {[TERM_PI] = "pi",
                                                        [TERM_LOG] = "ln $1",
                                                        [TERM_ASIN] = "asn $1",
                                                        [TERM_ACOS] = "acs $1",
                                                        [TERM_ATAN] = "atn $1"};
    return (Notation){others[kind] ? others[kind] : "$w $1", kind == TERM_PI ? 0 : APPLICATION, 0,
                      0};
}

static Notation notation_of(TermKind kind)
{
    switch (kind) {
    case TERM_NEGATE:
        return (Notation){"-- $1", NEGATION, 0, 0};
    case TERM_ABS:
        return (Notation){"abs $1", APPLICATION, 0, 0};
    case TERM_SQRT:
        return (Notation){"sqrt $1", APPLICATION, 0, 0};
    case TERM_ROUND:
        return (Notation){"$f $1", APPLICATION, 0, 0};
    case TERM_INEXACT:
        return (Notation){NULL, APPLICATION, 0, 0};
    case TERM_ADD:
        return (Notation){"$1 + $2", SUM, DIFFERENCE, PRODUCT};
    case TERM_SUBTRACT:
        return (Notation){"$1 - $2", DIFFERENCE, DIFFERENCE, PRODUCT};
    case TERM_MULTIPLY:
        return (Notation){"$1 * $2", PRODUCT, QUOTIENT, NEGATION};
    case TERM_DIVIDE:
        return (Notation){"$1 / $2", QUOTIENT, QUOTIENT, NEGATION};
    case TERM_MIN:
    case TERM_MAX:
        return (Notation){"$w $1 $2", APPLICATION, 0, 0};
    case TERM_IF:
        return (Notation){"(if $c then $1 else $2)", 0, SUM, SUM};
    case TERM_ULP:
        return (Notation){"ulp $x $1", APPLICATION, 0, 0};
    case TERM_ANY_FUNCTION:
        return function_notation(kind);
    case TERM_VARIABLE:
    case TERM_CONSTANT:
        break;
    }
    return (Notation){0};
}

const Dialect hol_light_dialect = {
    .operation = notation_of,
    .notations =
        {
            [NOTATION_BETWEEN] = {"$l <= $1 /\\ $1 <= $h", AND, SUM, SUM},
            [NOTATION_AT_LEAST] = {"$l <= $1", COMPARISON, SUM, SUM},
            [NOTATION_AT_MOST] = {"$1 <= $h", COMPARISON, SUM, SUM},
            [NOTATION_UNBOUNDED] = {"T", 0, 0, 0},
            [NOTATION_RELATIVE] = {"relative_within $1 $2 $l $h", APPLICATION, 0, 0},
            [NOTATION_SCALED] = {"scaled_within $1 $2 $l $h", APPLICATION, 0, 0},
            [NOTATION_GREATER_EQUAL] = {"$1 >= $2", COMPARISON, SUM, SUM},
            [NOTATION_GREATER] = {"$1 > $2", COMPARISON, SUM, SUM},
            [NOTATION_LESS_EQUAL] = {"$1 <= $2", COMPARISON, SUM, SUM},
            [NOTATION_LESS] = {"$1 < $2", COMPARISON, SUM, SUM},
            [NOTATION_EQUAL] = {"$1 = $2", COMPARISON, SUM, SUM},
            [NOTATION_FIX] = {"is_fix $k $1", APPLICATION, 0, 0},
            [NOTATION_FLT] = {"is_flt $k $1", APPLICATION, 0, 0},
            [NOTATION_NOT] = {"~$1", NOT, 0, 0},
            [NOTATION_AND] = {"$1 /\\ $2", AND, AND, AND},
            [NOTATION_OR] = {"$1 \\/ $2", OR, OR, OR},
            [NOTATION_IMPLIES] = {"$1\n   ==> $2", HOL_LIGHT_IMPLICATION, HOL_LIGHT_IMPLICATION - 1,
                                  HOL_LIGHT_IMPLICATION},
        },
    .open = "(",
    .close = ")",
    .flattens = true,
    .constant = write_constant,
    .size = write_size,
    .format = write_format,
    .reserved = reserved,
    .after_contract = ")\n   ==> ",
    .before_assumption = "",
    .after_assumption = " // Assumed, not proved.\n   ==> ",
    .assumption_level = HOL_LIGHT_IMPLICATION - 1,
};
