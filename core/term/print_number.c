#include "term/print_number.h"

#include <stdbool.h>
#include <string.h>

static void print_integer(Text *text, mpz_srcptr value)
{
    char *digits = text_reserve(text, mpz_sizeinbase(value, 10) + 1);
    text->length += strlen(mpz_get_str(digits, 10, value));
}

/* mantissa * 2^exponent, as an integer if it is a short one. Changes the mantissa. */
static void print_scaled(Text *text, mpz_ptr mantissa, long exponent)
{
    if (!mpz_sgn(mantissa)) {
        text_append(text, "0");
        return;
    }
    mp_bitcnt_t zeros = mpz_scan1(mantissa, 0);
    mpz_tdiv_q_2exp(mantissa, mantissa, zeros);
    exponent += (long)zeros;
    if (exponent > 0 && (exponent < 8 || exponent + (long)mpz_sizeinbase(mantissa, 2) <= 20)) {
        mpz_mul_2exp(mantissa, mantissa, (mp_bitcnt_t)exponent);
        exponent = 0;
    }
    print_integer(text, mantissa);
    if (exponent)
        text_format(text, "b%ld", exponent);
}

void print_dyadic(Text *text, mpfr_srcptr value)
{
    mpz_t mantissa;
    mpz_init(mantissa);
    long exponent = mpfr_zero_p(value) ? 0 : mpfr_get_z_2exp(mantissa, value);
    print_scaled(text, mantissa, exponent);
    mpz_clear(mantissa);
}

/* digits / 10^places, with a point unless that takes many zeros. */
static void print_decimal(Text *text, mpz_ptr digits, size_t places)
{
    if (mpz_sgn(digits) < 0)
        text_append(text, "-");
    mpz_abs(digits, digits);
    Text plain = {0};
    print_integer(&plain, digits);
    if (plain.length > places)
        text_format(text, "%.*s.%s", (int)(plain.length - places), plain.bytes,
                    plain.bytes + plain.length - places);
    else if (places - plain.length <= 4)
        text_format(text, "0.%.*s%s", (int)(places - plain.length), "0000", plain.bytes);
    else
        text_format(text, "%se-%zu", plain.bytes, places);
    text_clear(&plain);
}

/* Whether the number is 5^exponent. On a huge one, mpz_remove is much slower. */
static bool is_power_of_five(mp_bitcnt_t *exponent, mpz_srcptr number)
{
    mpz_t power;
    mpz_init(power);
    /* mpz_sizeinbase may count one digit too many. */
    size_t digits = mpz_sizeinbase(number, 5);
    *exponent = digits < 2 ? 0 : digits - 2;
    mpz_ui_pow_ui(power, 5, *exponent);
    if (mpz_cmp(power, number) < 0) {
        mpz_mul_ui(power, power, 5);
        ++*exponent;
    }
    bool equal = !mpz_cmp(power, number);
    mpz_clear(power);
    return equal;
}

void print_rational(Text *text, mpq_srcptr value)
{
    mpz_t rest;
    mpz_init(rest);
    mp_bitcnt_t twos = mpz_scan1(mpq_denref(value), 0);
    mpz_tdiv_q_2exp(rest, mpq_denref(value), twos);
    mp_bitcnt_t fives;
    if (!is_power_of_five(&fives, rest)) {
        print_integer(text, mpq_numref(value));
        text_append(text, "/");
        print_integer(text, mpq_denref(value));
    } else if (!fives) {
        mpz_set(rest, mpq_numref(value));
        print_scaled(text, rest, -(long)twos);
    } else {
        mp_bitcnt_t places = twos > fives ? twos : fives;
        mpz_ui_pow_ui(rest, 5, places - fives);
        mpz_mul_2exp(rest, rest, places - twos);
        mpz_mul(rest, rest, mpq_numref(value));
        print_decimal(text, rest, places);
    }
    mpz_clear(rest);
}
