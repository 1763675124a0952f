/* Cheaper expansions for a claim that has room. */
#pragma once

#include "base/deadline.h"
#include "proof/proof.h"

/* The step's expansions, or cheaper ones in the arena that meet its claim too. */
const Taylor *taylor_simplify(Arena *arena, const Proof *proof, const Store *store,
                              const Step *step, Deadline *deadline);
