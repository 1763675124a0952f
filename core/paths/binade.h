/* A number split into its exponent k = int<dn>(log2(a / c)) and its mantissa m = a / exp2(k). */
#pragma once

#include "facts/facts.h"

typedef struct {
    TermId whole, exponent, mantissa;
    TermId scaled; /* a / c, or a if there is no c */
} Binade;

/* Whether the term is such a mantissa. */
bool binade_read(Binade *binade, const Store *store, TermId mantissa);
/* Tells the facts that m is in [c, 2 c], that it has the bits of a, and that a is m * exp2(k).
 * Returns a step for that equality, or NONE. */
StepId binade_declare(Facts *facts, Binade binade);
