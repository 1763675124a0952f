/* What a rounding is equal to, if it is no new atom. */
#pragma once

#include "exact/state.h"

/* Each of these finds the term, and sees that the facts know or can find the equality; or NONE. */

/* The same rounding of an equal operand, or minus that of the opposite one. Records a new atom. */
TermId alias_by_spelling(Pass *pass, Map *atoms, TermId rounded);
/* For rnd(x + c) with a constant c that is large enough: a fixed-point rounding of x, plus c. */
TermId alias_by_shift(Pass *pass, TermId rounded);
