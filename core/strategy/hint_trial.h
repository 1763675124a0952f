/* Which hints a search can do without. That its proof does not cite a hint is not enough: merely by
 * naming terms, a hint may lead the search to that proof. So a fresh search is tried without it. */
#pragma once

#include "strategy/state.h"

/* Sets each hint's `is_needless`. The answers are just as good without all of those together. */
void hints_find_needless(Strategy *strategy, const Answers *answers);
