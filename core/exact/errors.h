/* The errors and remainders of single operations, Fast2Sum and 2Sum. Each function tries the
 * theorems on one of the suspect's atoms, and returns whether the suspect is now short enough. */
#pragma once

#include "exact/state.h"

/* Also gives the suspect the range of that error, whether or not it is short. */
bool errors_try_error(Pass *pass, const Suspect *suspect, TermId atom);
bool errors_try_remainder(Pass *pass, const Suspect *suspect, TermId atom);
bool errors_try_two_sum(Pass *pass, const Suspect *suspect, TermId atom);
bool errors_try_fast_two_sum(Pass *pass, const Suspect *suspect, TermId atom);
