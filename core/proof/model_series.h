/* Reciprocals and roots of a node's polynomial. */
#pragma once

#include "proof/model.h"

/* 1 / b for a divisor whose range avoids 0, or the root of a b >= 0, as `node` is one or the other.
 */
Laurent model_series(ModelState *state, const ModelNode *node, ModelValue b);
/* The polynomial of a function of `a`, whose values are in the finite `range`. */
Laurent model_function(ModelState *state, const ModelNode *node, ModelValue a,
                       const Interval *range);
