/* Expansions in the arithmetic that the checker and the proof assistants share. */
#pragma once

#include "base/deadline.h"
#include "proof/proof.h"
#include "proof/series.h"

enum { TAYLOR_DEPTH_LIMIT = 512 };

/* Well-formed nodes, with the ranges of the step's premises. */
typedef struct {
    const Store *store;
    const Taylor *taylor;
    const Interval *const *premises;
    Deadline *deadline;
    Arena arena;
} TaylorState;

/* A polynomial in the distance from a centre; without coefficients before the first expansion. */
typedef struct {
    Series series;
    mpfr_srcptr centre;
    mpfr_prec_t precision;
} TaylorForm;

/* What an expansion gives on `range`, in the state's arena: from the nodes, or from the form that
 * it inherits if that has coefficients. It has none if it fails. */
TaylorForm taylor_expand(TaylorState *state, const TaylorPiece *piece, TaylorForm inherited,
                         const Interval *range);
/* What a leaf gives. `result` has the form's precision. */
void taylor_bound(Interval *result, TaylorForm form, const Interval *range);
/* Whether the tree is well formed, and all its leaves are within the claim. */
bool taylor_covers(TaylorState *state, const Interval *range, const Interval *claim);
