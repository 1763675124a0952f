/* The state of the sweep engine. */
#pragma once

#include "algebra/error.h"
#include "sweep/sweep.h"
#include "sweep/trace.h"

/* A sweep worth running. */
typedef struct {
    Rule rule;
    TermId computed, ideal;
    Trace trace;
    bool is_whole; /* it bounds the topic, but for `negated` and an absolute value */
    bool negated;
    TermId residual;  /* if not NONE: run only if this is small beside `yardstick`, or, for a */
    TermId yardstick; /* sweep of the whole range, only if it is not */
} Form;

struct Sweeps {
    Facts *facts;
    Topic topic;
    ARRAY(Form) forms;
};

/* What the sweep concludes on. */
static inline Topic form_topic(Store *store, const Form *form)
{
    if (form->rule == RULE_SWEEP_ERROR)
        return topic_of_range(difference_of(store, form->computed, form->ideal), NONE);
    return topic_of_range(form->computed, form->rule == RULE_SWEEP_RELATIVE ? form->ideal : NONE);
}
