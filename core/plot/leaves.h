/* What each leaf of a sweep, a model or an expansion gives, computed again. */
#pragma once

#include "plot/bands.h"
#include "proof/proof.h"

/* Whether the step has a tree of boxes. */
bool step_has_leaves(const Step *step);
/* Of a step that the checker accepts. A leaf that does not confine `input` covers all of `domain`.
 */
Bands leaves_of(const Store *store, const Proof *proof, const Step *step, TermId input,
                Stretch domain);
