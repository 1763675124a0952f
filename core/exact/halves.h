/* Veltkamp's split, and the steps of Dekker's product. */
#pragma once

#include "exact/state.h"

/* Records the split that a new atom completes, if any. */
void halves_notice(Pass *pass, TermId atom);
/* Each returns whether the suspect is now short enough. */
bool halves_try_veltkamp(Pass *pass, const Suspect *suspect);
bool halves_try_dekker(Pass *pass, const Suspect *suspect);
