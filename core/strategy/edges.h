/* Splits where a format changes its behaviour, which halving the inputs never quite reaches. */
#pragma once

#include "cases/cases.h"
#include "sweep/sweep.h"

/* In the gaps around a value that is not zero, if the term is a floating-point number. */
void edges_add_spot(Cutter *cutter, Facts *facts, Coordinate spot);
/* At the powers of two beyond which the sums that are exact near the peak are not. */
void edges_add_binades(Cutter *cutter, Facts *facts, const Sweeps *sweeps, const Coordinates *peak);
