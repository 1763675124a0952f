/* Orders two runs of one program on different inputs, a rounding at a time from the inputs up. */
#pragma once

#include "order/problem.h"

/* For each difference that the goal bounds. Adds what it proves to the
 * problem, which has the goal in play and its hypotheses assumed. */
void parallel_compare(Problem *problem, FormulaId goal);
