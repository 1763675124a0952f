/* Anchors: simple terms that the iterates of a program stay close to. Once an iterate is known as
 * its anchor times 1 + e, the next is a short polynomial in e. */
#pragma once

#include "model/sample.h"

typedef struct {
    TermId iterate, anchor;
} Anchor;

typedef ARRAY(Anchor) Anchors;

/* Earlier iterates first. */
Anchors anchors_find(const Outline *outline, const Samples *samples, Ties *ties);
