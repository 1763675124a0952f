/* From terms to the nodes of a sweep. */
#pragma once

#include "facts/facts.h"

typedef ARRAY(SweepNode) Trace; /* the root is last; no node has a premise yet */

/* Follows `computed` down to its inputs, dropping the errors that it does not share with `other`:
 * roundings, and the measured errors of links. With `other` NONE it drops them all. A node for a
 * link is a SWEEP_OFFSET for now. `kept`, unless it is NONE, is an input. */
Trace trace_build(Facts *facts, TermId computed, TermId other, TermId kept);

/* Wants the topics that the trace may take its premises from. */
void trace_demand(Facts *facts, const Trace *trace);

/* Sets the ideal term of a node from those of its operands. */
void trace_set_ideal(Store *store, const Trace *nodes, SweepNode *node);
