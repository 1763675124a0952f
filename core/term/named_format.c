#include "term/named_format.h"

const char *format_name(Rounding rounding)
{
    for (size_t i = 0; i < COUNT_OF(named_formats); i++)
        if (named_formats[i].precision == rounding.precision &&
            named_formats[i].min_exponent == rounding.min_exponent)
            return named_formats[i].name;
    return NULL;
}

/* (1 - 2^-precision) 2^max_exponent */
void format_largest(mpq_ptr largest, Rounding rounding)
{
    mpq_set_ui(largest, 1, 1);
    mpq_div_2exp(largest, largest, (mp_bitcnt_t)rounding.precision);
    mpz_sub_ui(mpq_numref(largest), mpq_denref(largest), 1);
    mpq_mul_2exp(largest, largest, (mp_bitcnt_t)format_max_exponent(rounding));
}
