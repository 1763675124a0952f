/* What the search can tell of a goal besides its verdict. None of it is claimed to be proved. */
#pragma once

#include "session/presentation.h"
#include "strategy/strategy.h"

/* Adds the goal's obstacle and the shares of its error, and warns of what stood in its way. */
void advise(GoalResult *goal, const Answer *answer, const Presentation *presentation,
            Diagnostics *diagnostics);
