/* Makes a checked proof cheaper to replay: fewer steps, and shorter numbers. */
#pragma once

#include "base/deadline.h"
#include "proof/proof.h"

/* Fills an empty proof with the same conclusion, which lists only the hypotheses that it uses. It
 * points into the original, which must outlive it. Past the deadline, less is simplified. */
void proof_simplify(Proof *simple, const Proof *proof, const Store *store, Deadline *deadline);
