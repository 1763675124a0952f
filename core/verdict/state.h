/* What a verdict has taken. */
#pragma once

#include "verdict/verdict.h"

typedef struct {
    Offer offer;
    bool is_conditional, is_waived;
    TermId attained; /* a constant, or NONE */
    Witness sample, counterexample;
} Ruling;

struct Verdict {
    Store *store;
    const Script *script;
    const Plan *plan;
    Sources sources;
    Ruling *rulings; /* by goal */
    bool holds;      /* the offers taken imply the formula */
    Assumptions assumptions;
    const Witness *counterexample; /* that of the first goal refuted, or NULL */
};
