/* What there is to draw of a goal on one input: the bound that its proof has on each box, and the
 * exact values at some points. The figures are for display. */
#pragma once

#include "plot/bands.h"
#include "script/translation.h"
#include "strategy/strategy.h"

typedef struct {
    long double input, value;
} Sample;

typedef struct Plot {
    char *refusal; /* why there is nothing to draw; else NULL, and the rest is set */
    uint32_t goal;
    char *input; /* its name */
    Stretch domain;
    bool is_logarithmic; /* that scale suits the input, and the samples are spread on it */
    Stretch stated;      /* by the goal; infinite where it states nothing */
    Bands bands;         /* empty if the goal has no bound */
    ARRAY(Sample) samples;
} Plot; /* all zeros is empty */

typedef struct {
    Store *store;
    const Script *script;
    const Translation *translation; /* or NULL */
    const Plan *plan;
    Strategy *strategy;
    const Answers *answers;
    const Result *result; /* a bound that is not reported there is not drawn */
    Deadline *deadline;
} PlotOrder;

/* Of the first goal that states or asks for a range. */
void plot_make(Plot *plot, PlotOrder order);
void plot_clear(Plot *plot);
