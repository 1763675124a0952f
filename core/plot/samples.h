/* Exact values of what a goal bounds, at points spread over its input's range. */
#pragma once

#include "plot/plot.h"

typedef struct {
    FormulaId atom;
    TermId variable, input;     /* the second is the first, or its rounding */
    const Literals *hypotheses; /* on that variable alone; a point that fails one is left out */
} Sampling;

/* The plot has its domain and its scale. */
void plot_take_samples(Plot *plot, const PlotOrder *order, Sampling sampling);
