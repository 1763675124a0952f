/* Copies terms, formulas and steps from one store and pool to another. */
#pragma once

#include "engine/pool.h"

typedef struct {
    const Store *from;
    Store *to;
    Map terms; /* to their copies; a term that is set beforehand is replaced */
    Map formulas;
} Copier;

void copier_clear(Copier *copier);
TermId copy_term(Copier *copier, TermId term);
Literal copy_literal(Copier *copier, Literal literal);

typedef struct {
    const Pool *from;
    Pool *to;
    StepId branch;        /* the assumption under which the copies stand, or NONE */
    const Map *givens;    /* a copied literal's key to the step that proves it; others stay given */
    const IdList *opaque; /* compound terms that have taken the place of variables */
} StepCopy;

/* Replaces each step, unless it is NONE, by its copy. */
void copy_steps(Copier *copier, StepCopy copy, IdList *steps);
