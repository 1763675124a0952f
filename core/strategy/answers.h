/* The answers of one search. */
#pragma once

#include "strategy/state.h"

/* One for each goal, each saying nothing. */
/* Whether they imply the formula. `is_done`, if not NULL, says for each goal whether it is answered
 * or another alternative does without it. */
bool answers_suffice(const Strategy *strategy, const Answers *answers, bool *is_done);
/* Of its range; infinite if it has none. */
Extent answer_extent(const Strategy *strategy, const Answer *answer);
