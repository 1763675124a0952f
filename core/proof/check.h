/* The checker: replays a proof and knows nothing of how it was found. */
#pragma once

#include "base/deadline.h"
#include "proof/proof.h"

/* Whether the last claim follows from the proof's hypotheses. If not, `rejected` (which may be
 * NULL) is the first step that fails, or NONE if the deadline passed first. */
bool proof_check(const Proof *proof, const Store *store, Deadline *deadline, StepId *rejected);

/* Whether one step follows from its premises, whatever their scope. */
bool proof_check_step(const Proof *proof, const Store *store, StepId step);
