#include "emit/coq/dialect.h"

#include <string.h>

/* Coq's levels, except that a numeral ranks above a name: Coq reads `- 0` as one numeral. */
enum { NUMERAL = 1, APPLICATION = 10, PRODUCT = 40, NEGATION = 45, SUM = 50, COMPARISON = 70 };

/* A power of 2 or of 10 is written out up to these exponents. */
enum { PLAIN_BITS = 16, PLAIN_DIGITS = 6 };

CoqConstantForm coq_constant_form(mpz_ptr first, mpz_ptr second, mpq_srcptr value)
{
    mpz_set(first, mpq_numref(value));
    mpz_set_ui(second, 5);
    if (!mpz_sgn(first))
        return COQ_INTEGER;
    if (!mpz_cmp_ui(mpq_denref(value), 1)) {
        long twos = (long)mpz_scan1(first, 0);
        if (twos <= PLAIN_BITS)
            return COQ_INTEGER;
        mpz_set_ui(second, 10);
        long tens = (long)mpz_remove(first, first, second);
        if (tens <= PLAIN_DIGITS)
            mpz_tdiv_q_2exp(first, mpq_numref(value), (mp_bitcnt_t)twos);
        mpz_set_si(second, tens > PLAIN_DIGITS ? tens : twos);
        return tens > PLAIN_DIGITS ? COQ_DECIMAL : COQ_SCALED;
    }
    long twos = (long)mpz_scan1(mpq_denref(value), 0);
    long fives = (long)mpz_remove(second, mpq_denref(value), second);
    long tens = twos > fives ? twos : fives;
    if (mpz_popcount(second) != 1) {
        mpz_set(second, mpq_denref(value));
        return COQ_FRACTION;
    }
    if (!fives) {
        mpz_set_si(second, -twos);
        return COQ_SCALED;
    }
    mpz_ui_pow_ui(second, 10, (unsigned long)tens);
    mpz_mul(first, first, second);
    mpz_divexact(first, first, mpq_denref(value));
    if (tens <= PLAIN_DIGITS)
        return COQ_FRACTION;
    mpz_set_si(second, -tens);
    return COQ_DECIMAL;
}

static void write_integer(Text *text, mpz_srcptr value)
{
    char *digits = text_reserve(text, mpz_sizeinbase(value, 10) + 1);
    text->length += strlen(mpz_get_str(digits, 10, value));
}

static void write_size(Text *text, int32_t size)
{
    text_format(text, size < 0 ? "(%d)" : "%d", size);
}

static int write_form(Text *text, CoqConstantForm form, mpz_srcptr first, mpz_srcptr second)
{
    bool is_negative = mpz_sgn(first) < 0;
    if (form == COQ_SCALED && !mpz_cmpabs_ui(first, 1)) {
        text_append(text, is_negative ? "- bpow radix2 " : "bpow radix2 ");
        write_size(text, (int32_t)mpz_get_si(second));
        return is_negative ? NEGATION : APPLICATION;
    }
    write_integer(text, first);
    if (form == COQ_FRACTION) {
        text_append(text, " / ");
        write_integer(text, second);
    } else if (form != COQ_INTEGER) {
        text_append(text, form == COQ_SCALED ? " * bpow radix2 " : " * powerRZ 10 ");
        write_size(text, (int32_t)mpz_get_si(second));
    }
    return is_negative ? NEGATION : form == COQ_INTEGER ? NUMERAL : PRODUCT;
}

static int write_constant(Text *text, mpq_srcptr value)
{
    mpz_t first, second;
    mpz_inits(first, second, NULL);
    int level = write_form(text, coq_constant_form(first, second, value), first, second);
    mpz_clears(first, second, NULL);
    return level;
}

static void write_format(Text *text, Rounding rounding)
{
    text_format(text, "(%s_exp",
                rounding_is_fixed(rounding)     ? "FIX"
                : rounding_underflows(rounding) ? "FLT"
                                                : "FLX");
    if (rounding_underflows(rounding)) {
        text_append(text, " ");
        write_size(text, rounding.min_exponent);
    }
    if (!rounding_is_fixed(rounding))
        text_format(text, " %d", rounding.precision);
    text_append(text, ")");
}

void coq_rounding(Text *text, Rounding rounding)
{
    static const char *const directions[DIRECTION_COUNT] = {
        [DIRECTION_ZR] = "Ztrunc",
        [DIRECTION_AW] = "Zaway",
        [DIRECTION_DN] = "Zfloor",
        [DIRECTION_UP] = "Zceil",
        [DIRECTION_OD] = "Zrnd_odd",
        [DIRECTION_NE] = "ZnearestE",
        [DIRECTION_NO] = "(Znearest Z.even)",
        [DIRECTION_NZ] = "(Znearest (fun n => (n <? 0)%Z))",
        [DIRECTION_NA] = "ZnearestA",
        [DIRECTION_ND] = "(Znearest (fun _ => false))",
        [DIRECTION_NU] = "(Znearest (fun _ => true))",
    };
    text_append(text, "round radix2 ");
    write_format(text, rounding);
    text_format(text, " %s", directions[rounding.direction]);
}

static const char reserved[] =
    /* Keywords. */
    " Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem Type"
    " Variable as at by cofix else end exists exists2 fix for forall fun if in let match mod"
    " return then using where with"
    /* What a statement may mention. */
    " FIX_exp FLT_exp FLX_exp R Rabs True Z Zaway Zceil Zfloor Znearest ZnearestA ZnearestE"
    " Zrnd_odd Ztrunc bpow ex false generic_format powerRZ radix2 round sqrt true"
    " PI Rif Rmax Rmin acos asin atan cbrt cos cosh exp exp2 expm1 ln log10 log1p log2 sin sinh tan"
    " tanh ulp ";

static Notation notation_of(TermKind kind)
{
    switch (kind) {
    case TERM_NEGATE:
        return (Notation){"- $1", NEGATION, 0, 0};
    case TERM_ABS:
        return (Notation){"Rabs $1", APPLICATION, NUMERAL, 0};
    case TERM_SQRT:
        return (Notation){"sqrt $1", APPLICATION, NUMERAL, 0};
    case TERM_ROUND:
        return (Notation){"$f $1", APPLICATION, NUMERAL, 0};
    case TERM_INEXACT:
        return (Notation){NULL, APPLICATION, NUMERAL, 0};
    case TERM_ADD:
        return (Notation){"$1 + $2", SUM, SUM, SUM - 1};
    case TERM_SUBTRACT:
        return (Notation){"$1 - $2", SUM, SUM, SUM - 1};
    case TERM_MULTIPLY:
        return (Notation){"$1 * $2", PRODUCT, PRODUCT, PRODUCT - 1};
    case TERM_DIVIDE:
        return (Notation){"$1 / $2", PRODUCT, PRODUCT, PRODUCT - 1};
    case TERM_MIN:
    case TERM_MAX:
        return (Notation){"R$w $1 $2", APPLICATION, NUMERAL, NUMERAL};
    case TERM_IF:
        return (Notation){"Rif ($c) $1 $2", APPLICATION, NUMERAL, NUMERAL};
    case TERM_ULP:
        return (Notation){"ulp radix2 $x $1", APPLICATION, NUMERAL, 0};
    case TERM_ANY_FUNCTION:
        if (kind == TERM_PI)
            return (Notation){"PI", 0, 0, 0};
        return (Notation){kind == TERM_LOG ? "ln $1" : "$w $1", APPLICATION, NUMERAL, 0};
    case TERM_VARIABLE:
    case TERM_CONSTANT:
        break;
    }
    return (Notation){0};
}

const Dialect coq_dialect = {
    .operation = notation_of,
    .notations =
        {
            [NOTATION_BETWEEN] = {"$l <= $1 <= $h", COMPARISON, SUM, SUM},
            [NOTATION_AT_LEAST] = {"$l <= $1", COMPARISON, SUM, SUM},
            [NOTATION_AT_MOST] = {"$1 <= $h", COMPARISON, SUM, SUM},
            [NOTATION_UNBOUNDED] = {"True", 0, 0, 0},
            [NOTATION_RELATIVE] = {"(exists $e : R, $l <= $e <= $h /\\ $1 = $2 * (1 + $e))", 0, SUM,
                                   NEGATION},
            [NOTATION_SCALED] = {"(exists $e : R, $l <= $e <= $h /\\ $1 = $e * $2)", 0, SUM,
                                 PRODUCT - 1},
            [NOTATION_GREATER_EQUAL] = {"$1 >= $2", COMPARISON, SUM, SUM},
            [NOTATION_GREATER] = {"$1 > $2", COMPARISON, SUM, SUM},
            [NOTATION_LESS_EQUAL] = {"$1 <= $2", COMPARISON, SUM, SUM},
            [NOTATION_LESS] = {"$1 < $2", COMPARISON, SUM, SUM},
            [NOTATION_EQUAL] = {"$1 = $2", COMPARISON, SUM, SUM},
            [NOTATION_FIX] = {"generic_format radix2 (FIX_exp $k) $1", APPLICATION, NUMERAL, 0},
            [NOTATION_FLT] = {"generic_format radix2 (FLX_exp $k) $1", APPLICATION, NUMERAL, 0},
            [NOTATION_NOT] = {"~ $1", 75, APPLICATION, 0},
            [NOTATION_AND] = {"$1 /\\ $2", 80, 79, 80},
            [NOTATION_OR] = {"$1 \\/ $2", 85, 84, 85},
            [NOTATION_IMPLIES] = {"$1 ->\n  $2", 99, 98, 99},
        },
    .open = "(",
    .close = ")",
    .flattens = true,
    .constant = write_constant,
    .size = write_size,
    .format = write_format,
    .reserved = reserved,
    .after_contract = ") ->\n  ",
    .before_assumption = "(* Assumed, not proved: *) ",
    .after_assumption = " ->\n  ",
    .assumption_level = 98,
};

void coq_make_explicit(Dialect *dialect)
{
    dialect->notations[NOTATION_EQUAL].pattern = "$1 = $2 :> R";
    dialect->notations[NOTATION_RELATIVE].pattern =
        "(@ex R (fun $e : R => $l <= $e <= $h /\\ $1 = $2 * (1 + $e) :> R))";
    dialect->notations[NOTATION_SCALED].pattern =
        "(@ex R (fun $e : R => $l <= $e <= $h /\\ $1 = $e * $2 :> R))";
}
