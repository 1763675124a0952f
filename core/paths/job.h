/* A problem in a store of its own, which is small, and which no other thread touches. */
#pragma once

#include "paths/copy.h"
#include "strategy/strategy.h"

typedef struct {
    Store store;
    Literals hypotheses; /* none is a conjunction */
    Literals goals;
    const Extent *enough; /* as in a Request */
    Pool pool;            /* has the steps of the answers */
    Answers answers;      /* by goal, once it is solved; their offers are not kept */
    Statistics statistics;
} Job; /* all zeros is empty */

void job_clear(Job *job);
/* Answers it with a strategy of its own. */
void job_solve(Job *job, const Options *options, Deadline *deadline);

/* Copies answers, with their steps and points, in place. A job has no hints, and assumes nothing.
 */
void copy_answers(Copier *copier, StepCopy copy, Answers *answers);
void statistics_add(Statistics *sum, const Statistics *part);
