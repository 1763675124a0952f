/* The bound that a step's proof has at each value of an input. It follows the cases and the boxes
 * through the rules that work point by point; any other step has its claim everywhere. */
#pragma once

#include "plot/bands.h"
#include "proof/proof.h"

/* Of a step with a range, among those of a pool. */
Bands profile_of(const Store *store, const Proof *steps, StepId step, TermId input, Stretch domain);
/* Where a literal lets the input be. */
Stretch literal_stretch(const Store *store, Literal literal, TermId input);
