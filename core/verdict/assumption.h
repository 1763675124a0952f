/* What a proof may take for granted besides the formula's own hypotheses: the contracts of inexact
 * operators; and, at the price of being conditional, what a script asks to be assumed. */
#pragma once

#include "proof/proof.h"
#include "term/script.h"

typedef struct {
    FormulaId formula;
    Span span; /* of the hint that needs it; with options.unconstrained, perhaps of a quotient */
} Assumption;

typedef ARRAY(Assumption) Assumptions;

/* Does nothing if the formula is there already. */
void assumptions_add(Assumptions *assumptions, Assumption assumption);
/* `divisor <> 0`, under the condition unless that is NONE. */
FormulaId assumption_of_divisor(Store *store, TermId divisor, FormulaId condition);

/* Whether each hypothesis of the proof is a contract or one of these formulas. */
bool assumptions_cover(const IdList *assumed, const Proof *proof, Store *store);
/* Appends to `used` those of the `declared` assumptions that are hypotheses of the proof. False if
 * the script does not allow one of them, or if another hypothesis is no contract. */
bool assumptions_account(Assumptions *used, const Assumptions *declared, const Proof *proof,
                         Store *store, const Script *script);
