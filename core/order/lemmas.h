/* Each of these appends lemmas that the current point does not meet. */
#pragma once

#include "order/problem.h"

/* ranges.c: what the facts know. */
void propose_atom_ranges(Problem *problem, Lemmas *lemmas);
void propose_term_ranges(Problem *problem, Lemmas *lemmas);

/* operators.c: what magnitudes, quotients and roots are. */
void propose_definitions(Problem *problem, Lemmas *lemmas);
void propose_triangles(Problem *problem, Lemmas *lemmas);

/* monotone.c: rounding keeps order, and keeps representable numbers. */
void propose_monotonies(Problem *problem, Lemmas *lemmas);

/* errors.c: how far rounding moves a number. */
void propose_errors(Problem *problem, Lemmas *lemmas);

/* products.c: a product of inequalities, which has no new monomial, or has a few. */
void propose_close_products(Problem *problem, Lemmas *lemmas);
void propose_wide_products(Problem *problem, Lemmas *lemmas);

/* cuts.c: nothing lies between two neighbours of a grid. */
void propose_cuts(Problem *problem, Lemmas *lemmas);
