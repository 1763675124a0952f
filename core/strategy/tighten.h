/* Which case analyses a range gets: those of the logic, of the hints, and of the search's own
 * choice. */
#pragma once

#include "strategy/attempt.h"

/* Sweeps; and again for each sign of the inputs that only their magnitude keeps from zero. */
void tighten_by_sweeps(Attempt *attempt);
void tighten_by_models(Attempt *attempt);
/* As tight as the budget allows, by all means. */
void tighten_fully(Attempt *attempt);
/* Bounds the terms that only the sides of a disjunction bound, when there are many such. */
void bound_disjunctions(Strategy *strategy, bool however_few);
