/* A term that gives back what a coarse rounding took, as (z - h * h) / (s + h) does for the leading
 * bits h of s = rnd(sqrt(z)). The two cancel to second order, which no sweep can see. */
#pragma once

#include "paths/case.h"

/* Makes a variable of each such term of the rewritten goal, near sqrt(z) - h or its like. */
void corrections_abstract(Leaf *leaf, Case *own);
