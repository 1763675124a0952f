/* Visiting the goals of a plan, each in the frame of its scope. */
#pragma once

#include "strategy/state.h"

/* Searches in the current frame. If that assumes postulates, `wanted` says which goals to search
 * for; else it is NULL. */
Answers scopes_search(Strategy *strategy, const bool *wanted);
