/* The warning that a rounding may overflow, from the ranges that the search came upon. */
#pragma once

#include "session/presentation.h"
#include "strategy/strategy.h"

/* A range may be loose, so it takes a point that overflows too. Of a chain of roundings, only the
 * first is named. */
void warn_of_overflow(Strategy *strategy, Store *store, const Presentation *presentation,
                      Deadline *deadline, Diagnostics *diagnostics);
