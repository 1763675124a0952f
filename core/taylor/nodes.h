/* From terms to the nodes of an expansion. */
#pragma once

#include "taylor/taylor.h"

typedef struct {
    ARRAY(ModelNode) nodes;
    uint32_t reference;
    TermId input;
    uint32_t functions;
    IdList steps; /* the premises */
    ARRAY(const Interval *) ranges;
} TaylorNodes;

/* False, with nothing to clear, unless the topic is a function of one term that has a range. */
bool taylor_nodes_build(TaylorNodes *nodes, Facts *facts, Topic topic);
/* Appends the varying terms under the root that cannot be expanded. */
void taylor_list_leaves(IdList *leaves, Facts *facts, TermId root);
void taylor_nodes_clear(TaylorNodes *nodes);
