/* What a verdict has taken. */
#pragma once

#include "verdict/verdict.h"

typedef struct {
    Offer offer;
    bool is_conditional, is_waived, is_refuted;
    TermId attained; /* a constant, or NONE */
    Witness sample;
} Ruling;

struct Verdict {
    Store *store;
    const Script *script;
    const Plan *plan;
    Sources sources;
    Ruling *rulings; /* by goal */
    bool holds;      /* the offers taken imply the formula */
    Assumptions assumptions;
    Witness counterexample;
};
