/* The walk over a tree of boxes, which sweeps and models share. */
#pragma once

#include "proof/proof.h"

enum { BOX_DEPTH_LIMIT = 4096 };

typedef struct {
    /* The interval of an input, which the walk changes and restores; NULL for any other node. */
    Interval *(*input)(void *data, uint32_t node);
    bool (*leaf)(void *data, BoxKind kind);
    void *data;
} BoxVisitor;

/* Whether the tree is well formed, and each of its leaves is accepted. */
bool boxes_walk(const Box *boxes, uint32_t count, BoxVisitor visitor);
