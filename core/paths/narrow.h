/* Ranges that the conditions of a path imply, but that the facts do not find by themselves. */
#pragma once

#include "facts/facts.h"

/* From a step for `not t <= c` or `not t >= c`, moves t's range to the next number of its grid. */
void narrow_strictly(Facts *facts, StepId denial);
/* Moves the ends of a term's range in to its grid, however little that gains. Returns a step for
 * that range, or NONE. */
StepId narrow_to_grid(Facts *facts, TermId term);
/* Takes off the ends of the input's range on which one of the terms would be outside its own. */
void narrow_input(Facts *facts, TermId input, const IdList *terms);
/* Finds a point between two numbers of the input's grid, where the term reaches or leaves zero. */
bool find_crossing(mpfr_ptr point, Facts *facts, TermId input, TermId term);
/* Finds the point that halves the input's range, or its binades if they are many. */
bool find_middle(mpfr_ptr point, Facts *facts, TermId input);
/* Finds the point that cuts off an end of the input's range, if the term is about to vanish there.
 */
bool find_first_beside_zero(mpfr_ptr point, Facts *facts, TermId input, TermId term);
