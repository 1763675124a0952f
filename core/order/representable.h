/* Terms that a rounding leaves alone. */
#pragma once

#include "lemma/lemma.h"

TermId term_power_of_two(Store *store, long exponent);
/* Whether the facts already show that 2^shift times the term is one. */
bool representable_is_known(Facts *facts, Rounding rounding, TermId term, long shift);
/* rnd(term) = term, from the facts. */
StepId representable_step(Facts *facts, Rounding rounding, TermId term);
