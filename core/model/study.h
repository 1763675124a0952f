/* The work of models on one topic: which recipes to try, and which of them get boxes. */
#pragma once

#include "model/tiling.h"

typedef struct {
    Ties *ties;
    ModelState *state; /* whose work is all that is left */
    Target target;
    uint32_t guard, splits;
    ErrorSources *sources; /* NULL, or receives the shares of the best bound */
    Outline outline;       /* study_begin sets these two */
    Samples samples;
} Study;

/* Whether there is a model to make. It has to be ended either way. */
bool study_begin(Study *study, Topic topic);
void study_sample(Study *study);
void study_end(Study *study);

/* Whether nothing more is asked, possible or affordable. */
bool study_is_done(Study *study);
/* Raises the floor to what a model gives near the peak, or anywhere if that is NULL. */
void study_probe(Study *study, const Coordinates *peak);
/* Asserts what the recipes give. */
void study_run(Study *study);

static inline bool study_is_long(const Study *study)
{
    return study->outline.sites.count > LONG_OUTLINE;
}
