/* Bounds the error of each computed term of a goal, on a scale that suits the goal. */
#pragma once

#include "order/problem.h"

/* Adds the bounds to the problem, which has the roots in play and its hypotheses assumed. */
void forward_analyse(Problem *problem, const IdList *roots);
