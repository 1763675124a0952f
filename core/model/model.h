/* The engine of polynomial models, which sees errors cancel. It takes ranges, ties and exact
 * operations from the facts of the current frame, and asserts there what it proves. */
#pragma once

#include "facts/facts.h"

typedef struct {
    Topic topic;                /* a BND or a REL, whose terms are registered */
    const Literals *hypotheses; /* which the frame assumes */
    Extent enough;              /* EMPTY_EXTENT to be as tight as the work allows */
    const Coordinates *peak;    /* where the sweeps found the range worst, or NULL */
    bool is_swept;              /* the sweeps have come as near as they can */
    bool is_lemma;              /* a step toward something else, and worth few boxes */
    uint64_t work;
    ErrorSources *sources; /* NULL, or receives the shares of a bound that a model gives */
} ModelOrder;

/* Returns whether cases could not help a model do better. */
bool models_run(Facts *facts, ModelOrder order);
