/* Sums with rational coefficients, and the range of one in which large terms cancel. */
#pragma once

#include "facts/facts.h"

typedef struct {
    TermId atom; /* NONE for the constant part */
    mpq_t factor;
} Addend;

typedef ARRAY(Addend) Sum; /* all zeros is 0 */

void sum_clear(Sum *sum);
/* Adds factor * term, taken apart down to the terms that are not linear. Those in `atoms`, which
 * may be NULL, are not taken apart, and if it is not NULL all other roundings are ignored. */
void sum_add(Sum *sum, const Store *store, mpq_srcptr factor, TermId term, const Map *atoms);
/* NULL for 0. */
mpq_srcptr sum_factor(const Sum *sum, TermId atom);

/* Writes the term as a sum of rounding errors, of terms in `bounded` and of what is left, and lets
 * the facts bound it that way. */
void linear_bound(Facts *facts, TermId term, const IdList *bounded);
