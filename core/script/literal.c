#include "script/literal.h"

#include "base/memory.h"
#include "term/script_limits.h"

/* Stops growing once past the limit. */
static long read_exponent(const char *at, const char *end)
{
    bool negative = *at == '-';
    long magnitude = 0;
    for (at += *at == '-' || *at == '+'; at < end && magnitude <= LIMIT_EXPONENT; at++)
        magnitude = 10 * magnitude + (*at - '0');
    return negative ? -magnitude : magnitude;
}

/* Returns how many digits follow the point. */
static long read_mantissa(mpz_ptr mantissa, const char *at, const char *end, int base)
{
    char *digits = memory_allocate((size_t)(end - at) + 1, 1), *next = digits;
    long fraction = 0;
    for (; at < end; at++)
        if (*at == '.')
            fraction = end - at - 1;
        else
            *next++ = *at;
    mpz_set_str(mantissa, digits, base);
    free(digits);
    return fraction;
}

static void scale_by_ten(mpq_ptr value, long exponent)
{
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
}

LiteralStatus literal_read(mpq_ptr value, const char *text, size_t length)
{
    bool hexadecimal = length > 2 && (text[1] | 0x20) == 'x';
    const char *start = hexadecimal ? text + 2 : text, *end = text + length, *marker = start;
    while (marker < end && (hexadecimal ? (*marker | 0x20) != 'p' : *marker <= '9'))
        marker++;
    long exponent = marker < end ? read_exponent(marker + 1, end) : 0;
    if (labs(exponent) > LIMIT_EXPONENT)
        return LITERAL_HUGE_EXPONENT;
    if (marker - start > LIMIT_DIGITS)
        return LITERAL_TOO_LONG;
    long fraction = read_mantissa(mpq_numref(value), start, marker, hexadecimal ? 16 : 10);
    mpz_set_ui(mpq_denref(value), 1);
    if (!mpq_sgn(value))
        return LITERAL_READ;
    exponent -= hexadecimal ? 4 * fraction : fraction;
    if (!hexadecimal && (marker == end || (*marker | 0x20) == 'e'))
        scale_by_ten(value, exponent);
    else if (exponent >= 0)
        mpq_mul_2exp(value, value, (mp_bitcnt_t)exponent);
    else
        mpq_div_2exp(value, value, (mp_bitcnt_t)-exponent);
    return LITERAL_READ;
}
