#include "common/bound_text.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Exact if the number is dyadic. */
static void read_number(mpfr_ptr value, const char *exact, mpfr_rnd_t way)
{
    mpq_t fraction;
    mpq_init(fraction);
    mpfr_init2(value, 4 * (mpfr_prec_t)strlen(exact) + 64);
    if (strchr(exact, '/') && !mpq_set_str(fraction, exact, 10) && mpz_sgn(mpq_denref(fraction))) {
        mpfr_set_q(value, fraction, way);
    } else {
        char *rest;
        mpfr_strtofr(value, exact, &rest, 10, way);
        if (*rest == 'b')
            mpfr_mul_2si(value, value, strtol(rest + 1, NULL, 10), way);
    }
    mpq_clear(fraction);
}

/* As "%g". */
static void write_digits(Text *text, mpfr_srcptr value, mpfr_rnd_t way)
{
    char digits[48];
    mpfr_snprintf(digits, sizeof digits, "%.6R*g", way, value);
    text_append(text, digits);
}

void bound_exact(Text *text, const char *exact, mpfr_rnd_t way)
{
    (void)way;
    text_append(text, exact);
}

void bound_decimal(Text *text, const char *exact, mpfr_rnd_t way)
{
    mpfr_t value;
    read_number(value, exact, way);
    write_digits(text, value, way);
    mpfr_clear(value);
}

/* How to round the x of 2^x, or of -2^x, so that the power is rounded `way`. */
static mpfr_rnd_t exponent_way(mpfr_rnd_t way, bool negative)
{
    if (way == MPFR_RNDN)
        return way;
    return way == (negative ? MPFR_RNDD : MPFR_RNDU) ? MPFR_RNDU : MPFR_RNDD;
}

void bound_power(Text *text, const char *exact, mpfr_rnd_t way)
{
    mpfr_t value;
    read_number(value, exact, way);
    if (mpfr_regular_p(value)) {
        MPFR_DECL_INIT(exponent, 64);
        bool negative = mpfr_signbit(value);
        way = exponent_way(way, negative);
        mpfr_abs(value, value, MPFR_RNDN);
        text_append(text, negative ? "-2^(" : "2^(");
        if (!mpfr_log2(exponent, value, way))
            text_format(text, "%ld", mpfr_get_si(exponent, way));
        else
            write_digits(text, exponent, way);
        text_append(text, ")");
    } else {
        write_digits(text, value, way);
    }
    mpfr_clear(value);
}

void bound_describe(Text *text, const char *exact, mpfr_rnd_t way)
{
    text_append(text, exact);
    size_t digits = strspn(exact + (*exact == '-'), "0123456789");
    if (digits <= 6 && !exact[digits + (*exact == '-')])
        return;
    text_append(text, " {");
    bound_decimal(text, exact, way);
    text_append(text, ", ");
    bound_power(text, exact, way);
    text_append(text, "}");
}

void bound_range(Text *text, const char *lower, const char *upper, BoundWriter *write)
{
    text_append(text, lower ? "[" : "(-inf");
    if (lower)
        write(text, lower, MPFR_RNDD);
    text_append(text, ", ");
    if (upper)
        write(text, upper, MPFR_RNDU);
    text_append(text, upper ? "]" : "+inf)");
}

int bound_text_compare(const char *a, const char *b)
{
    mpfr_t x, y;
    read_number(x, a, MPFR_RNDN);
    read_number(y, b, MPFR_RNDN);
    int sign = mpfr_cmp(x, y);
    mpfr_clears(x, y, (mpfr_ptr)NULL);
    return sign;
}
