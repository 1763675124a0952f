/* Argument reduction. A program for f(x) rounds x / c to an integer k, and goes on with x - k c.
 * That rounding is no error but part of the method, so k has to stay in the ideal term. */
#pragma once

#include "sweep/form.h"

typedef struct {
    TermId multiple; /* k, which is a rounding; NONE for no reduction */
    TermId argument; /* x - k c, as it is computed */
} Reduction;

#define NO_REDUCTION ((Reduction){NONE, NONE})

/* Finds one in a program for a function, and adds the forms that bound its argument. */
Reduction reduction_add(Sweeps *sweeps, TermId computed, TermId exact);
