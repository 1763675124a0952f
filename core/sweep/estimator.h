/* What a sweep would give on a box, for the search: on hardware doubles where their range allows,
 * and otherwise in the checker's own arithmetic. */
#pragma once

#include "engine/extent.h"
#include "number/estimate.h"
#include "proof/sweep.h"

/* As SweepState. */
typedef struct {
    const SweepInstruction *program;
    uint32_t count;
    Estimate *given, *range, *companion, *sensitivity, *parts, *scratch, *one;
    SweepUlps ulps;
    const Estimate *target;
    bool is_coarse;
} EstimateState;

typedef struct {
    Rule rule;
    SweepState exact;
    EstimateState fast;
    bool uses_doubles;
    IdList inputs;      /* the nodes that may be split; a box has one range for each */
    Estimate *whole;    /* the first box */
    BoxKind kind;       /* of the leaf that the last run took */
    uint64_t surcharge; /* of each run, for its functions */
    uint64_t work;      /* nodes visited, weighted by their cost */
} Estimator;

void estimator_init(Estimator *estimator, const Store *store, Rule rule, const Sweep *sweep,
                    const Interval *const *premises, uint32_t premise_count);
void estimator_clear(Estimator *estimator);
/* Takes the better kind of leaf where the rule allows two. Infinite if the box gives nothing. */
Extent estimator_run(Estimator *estimator, const Estimate *box);
/* The magnitude of what each node adds to the result on that box, into `parts`. */
void estimator_parts(Estimator *estimator, const Estimate *box, BoxKind kind, long double *parts);
