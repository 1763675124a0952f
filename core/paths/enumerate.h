/* The cases of a path: on its integers, until what is left has no more than one input that matters.
 */
#pragma once

#include "paths/state.h"

/* A step for the range of the leaf's goal or for absurdity; NONE if it has none. */
StepId enumerate_cases(Leaf *leaf);
