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

/* Leaves the state only the work that unfolding the root may take, so that it cannot fill the
 * memory. Returns the rest. */
static inline int64_t draft_withhold(const Draft *draft, ModelState *state)
{
    int64_t rest = state->symbols.ledger.work - DEEP_WORK - (int64_t)ROOT_WORK * draft->nodes.count;
    state->symbols.ledger.work -= rest > 0 ? rest : 0;
    return rest > 0 ? rest : 0;
}

static inline void draft_restore(ModelState *state, int64_t withheld)
{
    state->symbols.ledger.work += ledger_is_spent(&state->symbols.ledger) ? 0 : withheld;
}
