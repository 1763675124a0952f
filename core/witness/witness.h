/* The search for a point where a goal is false, or where its range is largest: ends of ranges,
 * short numbers, ties and binade edges, then local search. */
#pragma once

#include "facts/facts.h"
#include "verdict/evaluation.h"

typedef struct {
    const Literals *hypotheses; /* which the current frame assumes */
    Literal goal;
    FormulaId whole;         /* a formula that has to be false too, or NONE */
    const Coordinates *peak; /* a point worth a visit; may be NULL */
    uint32_t points;
    /* May be NULL. A hunt sets it if one rounding could tip the goal, and steers for much longer if
     * it is set already. */
    bool *is_on_edge;
} Hunt;

/* A point where the hypotheses hold and the goal does not. */
Witness witness_refute(Facts *facts, Hunt hunt);
/* The point where what the goal bounds has the largest magnitude found. */
Witness witness_maximize(Facts *facts, Hunt hunt);
