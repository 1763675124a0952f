/* Where a case that has been solved might do better in two parts. */
#pragma once

#include "paths/state.h"

/* The term to cut at `point`, or NONE. The leaf's worst case is the one in question. */
TermId recut_choose(mpfr_ptr point, const Leaf *leaf);
