/* Rationals and powers of two. */
#pragma once

#include "number/rounding.h"

/* The e with 2^(e - 1) <= |x| < 2^e, or 0 for zero. It may be one too many just below a power of
 * two, if x is not dyadic. */
long rational_binade(mpq_srcptr x);
/* x * 2^exponent, and x + times * 2^exponent. */
void rational_scale(mpq_ptr x, long exponent);
void rational_add_power(mpq_ptr x, int times, long exponent);
void shorten_to_bits(mpq_ptr x, uint32_t bits);
