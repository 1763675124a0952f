/* The goals that the option `safety` adds: wherever an operation is needed, it does not overflow a
 * named format, and is in its domain. */
#pragma once

#include "base/deadline.h"
#include "term/script.h"

typedef enum {
    HAZARD_OVERFLOW,
    HAZARD_DIVISOR,
    HAZARD_ROOT,
    HAZARD_LOGARITHM,
    HAZARD_BASE, /* of pow */
    HAZARD_LOG1P,
    HAZARD_ARC, /* asin or acos */
    HAZARD_POLE,
} HazardKind;

typedef struct {
    HazardKind kind;
    TermId operation;
    FormulaId condition; /* under which it is needed, or NONE */
    Span span;
} Hazard;

typedef ARRAY(Hazard) Hazards;

/* Of the script's formula and of these clauses, operands first. With `has_inputs`, the rounding of
 * a variable is a number of its format to begin with. Some are missing if the deadline passes. */
Hazards hazards_find(Store *store, const Script *script, const IdList *clauses, bool has_inputs,
                     Deadline *deadline);
/* The formula that rules the hazard out. */
FormulaId hazard_formula(Store *store, Hazard hazard);
/* Appends its clause, which makes one goal in a plan. */
ClauseId hazard_state(Store *store, Script *script, Hazard hazard);
