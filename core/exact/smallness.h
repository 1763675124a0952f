/* Differences that are short because they are small, which takes a model or cases to see. */
#pragma once

#include "exact/state.h"

/* Goes through the suspect's subterms afresh, in a case. */
typedef void Reworker(const Pass *outer, const Suspect *suspect);

/* Returns whether the suspect is now short enough. */
bool smallness_try(Pass *pass, const Suspect *suspect, Reworker *rework);
