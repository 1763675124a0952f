/* A model being drawn, with a proof that assumes its premises. */
#pragma once

#include "emit/certificate.h"
#include "proof/model.h"

typedef struct {
    Store store;
    Proof proof;
    IdList assumptions, premises;
    ARRAY(const Interval *) ranges; /* by premise */
    ARRAY(ModelNode) nodes;
    ARRAY(Box) boxes;
    ModelState state; /* on the whole box; the caller initialises it */
    bool is_empty;    /* a node was kept that leaves no point in that box */
} ModelDraft;

void model_draft_clear(ModelDraft *draft);

TermId model_draft_variable(ModelDraft *draft);
/* Returns the position of the new premise. */
uint32_t model_draft_assume(ModelDraft *draft, Claim claim);
/* Ends the proof with the atom that says what its last step claims. The theorem points into the
 * draft. */
Theorem model_draft_state_last(ModelDraft *draft);
/* Ends the proof with the model's claim, likewise. */
Theorem model_draft_conclude(ModelDraft *draft, const Model *model, Claim claim);
