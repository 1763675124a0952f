/* Why a term, or a relative error, has no bound. */
#pragma once

#include "strategy/strategy.h"

/* From the facts of the current frame. `reference` is NONE except for a relative error. */
Obstacle obstacle_find(Facts *facts, TermId subject, TermId reference);
