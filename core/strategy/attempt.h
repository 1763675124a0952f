/* The work on one goal, in the frame of its scope. */
#pragma once

#include "order/order.h"
#include "strategy/state.h"

typedef struct {
    Strategy *strategy;
    uint32_t goal;
    Literal literal;
    Formula formula;
    Answer *answer;
    const KeptAnswer *kept; /* from an earlier request, or NULL */

    const Literals *hypotheses; /* all that the frame assumes, postulates apart */

    bool is_on_edge;  /* a hunt has found that one rounding could tip it */
    bool has_range;   /* the goal states or asks for one; only then are the rest set */
    bool is_equality; /* then `formula` says that the difference is zero, and no range is shown */
    bool is_asked;    /* the range is to be as tight as it can, whatever the goal states */
    bool inherits;    /* it starts from the range of an earlier request */
    Topic topic;
    uint32_t size; /* the distinct terms in it */
    Sweeps *sweeps;
    SweepSummary swept;
    ErrorSources modelled; /* with options.explain, if a model or a branch gives the bound */
} Attempt;

static inline Ordering attempt_ordering(const Attempt *attempt)
{
    return (Ordering){attempt->hypotheses, attempt->strategy->context.budget->order_work};
}

/* `may_keep` says that the frame assumes only the script's own hypotheses. */
Attempt attempt_begin(Strategy *strategy, uint32_t goal, Answer *answer, const Literals *hypotheses,
                      bool may_keep);
/* For what the goal comes to in one case. It shares the answer, and ends with attempt_release. */
Attempt attempt_within(const Attempt *whole, Literal literal, const Literals *hypotheses);
void attempt_release(Attempt *attempt);
/* Lets the engines prepare for its range, afresh. */
void attempt_prepare(Attempt *attempt);
/* Narrows the ranges inside it by the hypotheses that relate terms; returns whether it did. */
bool attempt_narrow(const Attempt *attempt);
/* A Refiner, on an attempt that is prepared. */
void attempt_sweep(void *attempt, const Extent *enough);
/* Lets the exactness theorems work on its terms. */
void attempt_find_exact(const Attempt *attempt);
/* Lets models work on its range; returns whether cases could not help them. */
bool attempt_model(Attempt *attempt, uint64_t work);
/* The range that the facts now give it; NULL for an unknown relative error. */
const Interval *attempt_enclosure(const Attempt *attempt);
/* Sets the answer's `bound` and offered ends to that range, if it is a fact. */
void attempt_read_range(const Attempt *attempt, Answer *answer);
/* Fills in the answer, and releases the attempt. */
void attempt_end(Attempt *attempt);
