/* Terms that a rounding leaves alone. */
#pragma once

#include "lemma/lemma.h"

TermId term_power_of_two(Store *store, long exponent);
/* Whether the facts already show that the term is one, times a nonzero dyadic factor unless that is
 * NULL. */
bool representable_is_known(Facts *facts, Rounding rounding, TermId term, mpq_srcptr factor);
/* rnd(term) = term, from the facts. */
StepId representable_step(Facts *facts, Rounding rounding, TermId term);
