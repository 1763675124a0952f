/* From an outline to the nodes of a model. Each choice is made by trying it on one box. */
#pragma once

#include "model/sample.h"
#include "proof/model.h"

typedef enum {
    ERRORS_ABSOLUTE,
    ERRORS_MIXED, /* relative where the operand keeps its sign */
    ERRORS_RELATIVE,
} ErrorStyle;

typedef struct {
    bool is_centred; /* Taylor's form, in place of powers of the inputs themselves */
    ErrorStyle errors;
} Recipe;

typedef struct {
    ARRAY(ModelNode) nodes;
    ARRAY(Topic) topics; /* by premise; without a subject where `steps` has it already */
    IdList steps;
    ARRAY(const Interval *) ranges;
    IdList inputs;            /* nodes */
    uint32_t reference, bits; /* as in a Model */
} Draft;

typedef struct {
    Facts *facts;
    const Outline *outline;
    const Samples *samples;
    Recipe recipe;
    uint32_t guard;      /* bits kept below the size of the result */
    const Interval *box; /* by input of the outline; NULL for their whole ranges */
} Drafting;

/* Leaves the values of the nodes in `state`. The draft is valid until the facts change. */
bool draft_build(Draft *draft, ModelState *state, Drafting drafting);
void draft_clear(Draft *draft);
