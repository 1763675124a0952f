/* The exact numbers of a Result, such as "-3b-5", made readable.
 *
 * What is written is the number rounded `way`: MPFR_RNDD for a lower bound and MPFR_RNDU for an
 * upper one, so that it is a bound too; MPFR_RNDZ or MPFR_RNDN for a value. */
#pragma once

#include "base/text.h"

#include <mpfr.h>

typedef void BoundWriter(Text *text, const char *exact, mpfr_rnd_t way);

/* "-3b-5". */
void bound_exact(Text *text, const char *exact, mpfr_rnd_t way);
/* "-0.09375": six digits, at any magnitude. */
void bound_decimal(Text *text, const char *exact, mpfr_rnd_t way);
/* "-2^(-3.41504)", or "0". The exponent has six digits, or all those of an exact power. */
void bound_power(Text *text, const char *exact, mpfr_rnd_t way);
/* "-3b-5 {-0.09375, -2^(-3.41504)}", as Gappa writes a bound; a short integer stands alone. */
void bound_describe(Text *text, const char *exact, mpfr_rnd_t way);
/* "[a, b]", rounded outward; a NULL end is infinite. */
void bound_range(Text *text, const char *lower, const char *upper, BoundWriter *write);
/* The sign of a - b. */
int bound_text_compare(const char *a, const char *b);
