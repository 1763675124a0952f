/* The condition of Fast2Sum. */
#pragma once

#include "exact/state.h"

/* Finds one or two premises by which a is large enough beside b. Returns their number, or 0. */
uint32_t order_operands(Pass *pass, TermId a, TermId b, int32_t precision, StepId premises[2]);
