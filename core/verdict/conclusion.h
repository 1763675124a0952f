/* Whether a proof, wherever it came from, is one of a given formula. */
#pragma once

#include "base/deadline.h"
#include "base/text.h"
#include "proof/proof.h"

/* Whether the checker and the evaluation can compute with that many bits. */
static inline bool precision_is_usable(mpfr_prec_t precision)
{
    return precision >= 2 && precision <= 1 << 26;
}

/* Whether the checker accepts the proof, and its last step states the formula. If not, appends what
 * is rejected to `flaw`, unless the deadline cut the check short. The hypotheses are not judged. */
bool proof_concludes(const Proof *proof, const Store *store, FormulaId formula, Deadline *deadline,
                     Text *flaw);
