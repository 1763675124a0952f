/* A goal, rewritten for the facts of the moment, and solved as a job. */
#pragma once

#include "paths/state.h"

typedef struct {
    Map steps;        /* terms to equalities on them; those above are rewritten in turn */
    TermId factor;    /* by which both sides of a relative error then stand multiplied, or NONE */
    IdList variables; /* rewritten terms that the job takes as such */
    IdList related;   /* terms on those whose ranges it is told */
    TermId origin,
        recipe; /* if the input is gone: a term on it, and one on the variables near that */
} Case;

#define PLAIN_CASE ((Case){.factor = NONE, .origin = NONE, .recipe = NONE})

void case_clear(Case *own);
/* Returns a step for the range of the leaf's goal or for absurdity; NONE if it has none. May give
 * the leaf's answer a counterexample, and the leaf its worst case. */
StepId case_solve(Leaf *leaf, Case *own);
/* Of what case_solve returns. */
Extent case_extent(const Leaf *leaf, StepId step);
/* The leaf takes the account if it reaches farther than its own. The other one is released. */
void case_keep_worse(Leaf *leaf, Account other);
/* A step for any goal, or for the range that it asks, from the variables alone; or NONE. */
StepId case_settle(Leaf *leaf, FormulaId goal, const IdList *variables);
/* All the goals of the leaf's job, as they are. */
Answers case_solve_all(Leaf *leaf);
