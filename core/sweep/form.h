/* The state of the sweep engine. */
#pragma once

#include "algebra/error.h"
#include "sweep/sweep.h"
#include "sweep/trace.h"

/* A sweep worth running; or with RULE_TAYLOR an expansion, which has no trace. */
typedef struct {
    Rule rule;
    TermId computed, ideal;
    Trace trace;
    bool is_whole; /* it bounds the topic, but for `negated` and an absolute value */
    bool negated;
    TermId residual;  /* if not NONE: run only if this is small beside `yardstick`, or, for a */
    TermId yardstick; /* sweep of the whole range, only if it is not */
    bool completes;   /* it and the expansion before it bound the topic */
    bool is_spare;    /* an expansion for when the one before it fails */
    TermId ulps;      /* the subject of RULE_SWEEP_ULPS */
    TermId reduced;   /* 0, or a reduced argument, at which the trace is cut */
} Form;

struct Sweeps {
    Facts *facts;
    Topic topic;
    ARRAY(Form) forms;
    Topic own_error;
};

/* What the form concludes on. */
static inline Topic form_topic(Store *store, const Form *form)
{
    if (form->rule == RULE_TAYLOR)
        return topic_of_range(form->computed, form->ideal);
    if (form->rule == RULE_SWEEP_ULPS)
        return topic_of_range(form->ulps, NONE);
    if (form->rule == RULE_SWEEP_ERROR)
        return topic_of_range(difference_of(store, form->computed, form->ideal), NONE);
    return topic_of_range(form->computed, form->rule == RULE_SWEEP_RELATIVE ? form->ideal : NONE);
}

/* Lets `from` be bounded through `to` if they are equal as rational functions. */
bool link_if_identical(Facts *facts, TermId from, TermId to);
/* The same if they are equal by what roots and the laws of functions say. */
bool link_if_equal_by_laws(Facts *facts, TermId from, TermId to);

/* Takes over its trace. */
void add_form(Sweeps *sweeps, Form form);
void add_range_form(Sweeps *sweeps, TermId term, Form form);
/* The `reference` is NONE for a plain range. */
void add_expansion(Sweeps *sweeps, TermId subject, TermId reference, Form form);
