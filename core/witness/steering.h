/* Moving one variable so that an intermediate result takes a chosen value. A path is drawn from
 * the term down to a variable, and its operations are undone. The point is the evaluation's own;
 * it is evaluated before each move, and again after it. */
#pragma once

#include "witness/dice.h"

typedef struct {
    Evaluation *evaluation;
    Dice *dice;
    const Chart *variables; /* whose coordinates are the variables themselves */
    uint32_t *dimensions;   /* by place of a term: that of one variable in it, or NONE */
    IdList movable;         /* the terms that have a variable */
    IdList path;
    TermId last;    /* the variable that moved last, which the next move spares if it can */
    int64_t visits; /* evaluations so far */
} Steering;

/* term = value, or term = value * reference. */
typedef struct {
    TermId term, reference;
    mpq_srcptr value;
    int lean; /* the side of the value to take if a grid does not have it; 0 for the nearer */
} Aim;

void steering_init(Steering *steering, const Chart *variables, Dice *dice);
void steering_clear(Steering *steering);

static inline bool steering_moves(const Steering *steering, TermId term)
{
    return steering->dimensions[steering->evaluation->term_places[term]] != NONE;
}

/* For a caller that has set variables. */
void steering_evaluate(Steering *steering);
void steer(Steering *steering, Aim aim);
/* The same modulo 2^exponent, as nearly as whole steps of a variable on its grid allow. */
void steer_modulo(Steering *steering, Aim aim, long exponent);
