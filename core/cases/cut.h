/* Choosing the next split. */
#pragma once

#include "cases/cases.h"

/* A hint, or NULL, with the key under which the pool credits it. */
typedef struct {
    const Hint *hint;
    uint32_t key;
} Author;

typedef struct {
    TermId term;       /* NONE in a cut on a literal */
    mpfr_srcptr point; /* in the cutter's arena */
    Literal literal;
    Author author;
} Cut;

/* One term to split. */
typedef struct {
    TermId term;
    uint32_t parts;       /* even parts; 0 to halve without end, or to use the points */
    const IdList *points; /* or NULL */
    Author author;
    const Interval *origin; /* its range when first met finite, or NULL */
} Axis;

struct Cutter {
    Context *context;
    Facts *facts;
    bool on_logic;
    FormulaId only;
    ARRAY(Axis) axes;
    Arena arena;
};

/* Forgets the origins, for use on another case. */
void cutter_restart(Cutter *cutter);
/* A cut for the current facts; false if there is none. Halving needs `may_halve`. */
bool cutter_next(Cutter *cutter, bool may_halve, Cut *cut);
Fork cut_fork(Pool *pool, StepId enclosing, const Cut *cut);
/* pool_join, crediting the cut's hint. */
StepId cut_join(Pool *pool, const Cut *cut, Fork fork, const StepId results[2], Claim claim);
