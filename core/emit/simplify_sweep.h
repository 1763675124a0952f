/* Spends the slack in a sweep's claim on shorter numbers and fewer boxes. */
#pragma once

#include "base/deadline.h"
#include "proof/proof.h"

/* A sweep, in the arena, with which the valid step still checks. */
const Sweep *sweep_simplify(Arena *arena, const Proof *proof, const Store *store, const Step *step,
                            Deadline *deadline);
