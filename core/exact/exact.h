/* The engine of exactness theorems. It finds error-free transformations however they are spelt,
 * and asserts in the current frame which roundings are exact, and which terms are then equal. */
#pragma once

#include "facts/facts.h"

typedef struct {
    const IdList *goals;        /* formulas, whose terms are registered */
    const Literals *hypotheses; /* which the frame assumes */
} ExactOrder;

void exact_run(Facts *facts, ExactOrder order);
