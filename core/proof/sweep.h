/* Sweeps in the arithmetic that the checker and the proof assistants share. */
#pragma once

#include "base/deadline.h"
#include "proof/proof.h"

/* A node, with what the passes need to know of its term. */
typedef struct {
    SweepNodeKind kind;
    TermKind operation;
    uint32_t left, right;
    uint32_t given; /* the position of its premise, or NONE */
    Rounding rounding;
    bool is_exact; /* only inputs and exact operations lead to it */
} SweepInstruction;

enum { SWEEP_SCRATCH = 11 };

typedef struct {
    const SweepInstruction *program;
    uint32_t count;
    Interval *given;       /* by premise */
    Interval *range;       /* by node: R. The caller sets those of the inputs. */
    Interval *companion;   /* by node: W in a centred leaf, Q in a relative one */
    Interval *sensitivity; /* by node: A */
    Interval *parts;       /* NULL, or by node: receives A D */
    Interval *scratch, *one;
    SweepUlps ulps;
    const Interval *target; /* for ulps: K, and then the method error */
    bool is_coarse;         /* for a search: a close round gains only where it gives zero */
    Arena arena;
} SweepState;

/* The nodes must be well formed. The inputs start at their premises' ranges. */
void sweep_state_init(SweepState *state, const Store *store, const Sweep *sweep,
                      const Interval *const *premises, uint32_t premise_count);
void sweep_state_clear(SweepState *state);

/* What one leaf gives for the inputs now in `state->range`; false if it gives nothing. `result`
 * has the sweep's precision, here and below. */
bool sweep_leaf(SweepState *state, Rule rule, BoxKind kind, Interval *result);
/* The hull of what all leaves give; false if the tree is malformed or a leaf gives nothing. */
bool sweep_tree(SweepState *state, Rule rule, const Sweep *sweep, Deadline *deadline,
                Interval *result);
