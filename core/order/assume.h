/* From literals to inequalities, and whether the current point meets a literal. */
#pragma once

#include "order/problem.h"

/* Takes a step that claims a literal or absurdity. */
void assume(Problem *problem, StepId step, bool is_goal);
/* The first disjunction of the goal that is not split; or else, unless `only_goal`, one that the
 * point fails. Its place, or NONE. */
uint32_t assume_find_disjunction(Problem *problem, bool only_goal);

Literal condition_literal(Store *store, Condition condition);
