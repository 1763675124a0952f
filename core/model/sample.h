/* The values of an outline at a few points, which tell how fine a model has to be. */
#pragma once

#include "model/outline.h"

typedef struct {
    long double values[MODEL_SAMPLES]; /* NaN where it is undefined */
    long double magnitude;             /* the largest of them */
} Sampled;

typedef struct {
    Sampled *sites;
    Extent reach;             /* of the topic's values */
    long double spread;       /* of the topic's values; or their size, if they are all one */
    long double cancellation; /* how much larger are the numbers that they come from */
} Samples;

Samples samples_take(const Outline *outline, Facts *facts);
void samples_clear(Samples *samples);
/* A share of a range, in (0, 1), that depends on the two numbers alone. */
double sample_share(uint32_t point, uint32_t site);
