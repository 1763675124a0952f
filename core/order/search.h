/* The search for a contradiction, by lemmas and case splits. */
#pragma once

#include "order/problem.h"

/* What a search that fails should tell: how large a ratio is at its last point. */
typedef struct {
    TermId numerator, denominator;
    TermId excess;   /* which the search keeps as large as it can */
    mpq_t values[2]; /* of the first two */
    bool is_measured;
} Gauge;

/* A step for the literal, or for absurdity; NONE if the search fails. The gauge may be NULL. */
StepId search_prove(Problem *problem, Literal literal, Gauge *gauge);
/* The same for term >= 0. */
Inequality search_inequality(Problem *problem, TermId term, Gauge *gauge);
/* The same on one part in `thrift` of the work that is left, so that other searches can follow. */
Inequality search_briefly(Problem *problem, TermId term, Gauge *gauge, int thrift);
