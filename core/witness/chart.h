/* Coordinates for the points that meet some hypotheses. Under `x in [1,2] /\ |y - x| <= 1b-30` they
 * are x and y - x: each coordinate is a term with a range, solved for one variable. */
#pragma once

#include "facts/facts.h"
#include "verdict/evaluation.h"

typedef struct {
    TermId subject, reference; /* with a reference, the coordinate is the relative error */
    TermId variable;
    IdList path;        /* from the subject or the reference down to the variable */
    mpq_t ends[2];      /* invented where the range has none */
    bool is_bounded[2]; /* whether it has them */
    Rounding grid;      /* what the subject is known to fit, if `has_grid` */
    bool has_grid;
    uint32_t stage_end; /* in `order`: the terms that need no later coordinate end here */
} Dimension;

typedef struct {
    Evaluation *evaluation;
    ARRAY(Dimension) dimensions;
    IdList order;
    uint32_t constants_end;
} Chart;

/* One dimension for each variable of the evaluation. Ranges come from the facts. */
void chart_init(Chart *chart, Evaluation *evaluation, Facts *facts, const Literals *hypotheses);
void chart_clear(Chart *chart);

typedef struct {
    mpq_t value;
    bool negative; /* which way an absolute value on the path is undone */
} Reading;

/* Sets the variables from one reading for each dimension, and evaluates everything. */
void chart_visit(Chart *chart, const Reading *readings);
