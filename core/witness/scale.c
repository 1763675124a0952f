#include "witness/scale.h"

#include <stdlib.h>

long rational_binade(mpq_srcptr x)
{
    long above, below;
    double numerator = mpz_get_d_2exp(&above, mpq_numref(x));
    double denominator = mpz_get_d_2exp(&below, mpq_denref(x));
    return mpq_sgn(x) ? above - below + (numerator >= denominator || -numerator >= denominator) : 0;
}

void rational_scale(mpq_ptr x, long exponent)
{
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(x, x, (mp_bitcnt_t)labs(exponent));
}

void rational_add_power(mpq_ptr x, int times, long exponent)
{
    if (times == 0)
        return;
    rational_scale(x, -exponent);
    (times > 0 ? mpz_addmul_ui : mpz_submul_ui)(mpq_numref(x), mpq_denref(x),
                                                (unsigned long)abs(times));
    rational_scale(x, exponent);
}

void shorten_to_bits(mpq_ptr x, uint32_t bits)
{
    rounding_apply_rational(x, x, (Rounding){(int32_t)bits, NO_MIN_EXPONENT, DIRECTION_NE});
}
