/* Runs an expression on symbolic inputs: follows its calls, unrolls its loops, and leaves a graph.
 * The recursion is as deep as LIMIT_FPCORE_NESTING. */
#pragma once

#include "fpcore/context.h"

NodeId unroll(Translator *translator, const Datum *expression, const RoundingContext *context);
