/* Models in the arithmetic that the checker and the proof assistants share. */
#pragma once

#include "base/deadline.h"
#include "proof/proof.h"
#include "proof/symbols.h"

/* The term of a node is the value of its polynomial, and lies in its range. */
typedef struct {
    Laurent polynomial;
    const Interval *range;
} ModelValue;

/* A model on one box. */
typedef struct {
    const Store *store;
    Symbols symbols;
    ARRAY(ModelValue) values; /* by node */
    ArenaMark start;
} ModelState;

typedef enum {
    MODEL_HOLDS,
    MODEL_EMPTY, /* no point of the box meets the premises */
    MODEL_FAILS, /* an operation may be undefined, or the work is spent */
} ModelStatus;

enum { MODEL_WORK_LIMIT = 1 << 30 }; /* of the checker, on one step */

void model_state_init(ModelState *state, const Store *store, mpfr_prec_t precision, int64_t work);
void model_state_clear(ModelState *state);
/* Forgets the box, but not the work. */
void model_state_reset(ModelState *state);

/* Appends the value of a well-formed node. `given` is an input's interval in the box, or the finite
 * range of any other node's premise. */
ModelStatus model_extend(ModelState *state, const ModelNode *node, const Interval *given);

/* The unfolded polynomials of u - w and of w, for the last node and the reference. */
typedef struct {
    Laurent error, reference;
} ModelRatio;

ModelRatio model_ratio(ModelState *state, uint32_t reference, uint32_t bits);
/* Encloses u - w (1 + e). */
void model_ratio_excess(ModelState *state, Interval *result, ModelRatio ratio, mpfr_srcptr e);
/* Whether u = w (1 + e) for some e in the finite `range`. */
bool model_ratio_is_within(ModelState *state, ModelRatio ratio, const Interval *range);

/* By node: an input's interval in the whole box, or NULL for any other node. All is in `arena`. */
Interval **model_inputs(Arena *arena, const Model *model, const Interval *const *premises);
/* Runs a well-formed model on the box that `inputs` gives, at the state's precision. If it holds,
 * the state's last value is the root's, and a REL is within its ratio. */
ModelStatus model_leaf(ModelState *state, const Model *model, const Interval *const *premises,
                       Interval *const *inputs, Deadline *deadline);

/* Whether all the boxes of a well-formed model are accepted. `hull` has the model's precision, and
 * receives the root's ranges; it is empty for a REL. */
bool model_covers(ModelState *state, const Model *model, const Interval *const *premises,
                  Deadline *deadline, Interval *hull);
