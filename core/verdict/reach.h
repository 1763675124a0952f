/* Where each term of a formula is needed. A branch of `if` is needed only where it is taken, a
 * conclusion where its premise holds, and the second operand of a connective in a condition only
 * where the first leaves the outcome open. */
#pragma once

#include "base/deadline.h"
#include "term/formula.h"

typedef struct {
    TermId term;
    FormulaId condition; /* NONE for everywhere */
} Need;

typedef ARRAY(Need) Needs;

/* The terms of the formulas, in increasing order. The premises that the first formula starts with
 * are taken as given, and are no part of a condition. Some are missing if the deadline passes. */
Needs reach_find(Store *store, const IdList *formulas, Deadline *deadline);
