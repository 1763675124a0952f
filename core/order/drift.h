/* The textbook's forward error analysis, with proofs: |u - w| <= factor M + rest, where u is a
 * computed term, w is the same without roundings, and the *scale* M is a term with |w| <= M. */
#pragma once

#include "order/problem.h"

/* The factor and the rest are numbers. Each function fails if a drift that it takes has. */
typedef struct {
    TermId computed, ideal;
    TermId factor, rest;
    bool is_sharp;    /* the scale is |w|, or the number that this is */
    Inequality size;  /* the majorant of w by the scale */
    Inequality error; /* that of u - w; it fails if the drift has */
} Drift;

static inline bool drift_holds(Drift drift)
{
    return inequality_holds(drift.error);
}

/* Of a term without error, from a majorant of it. The work is charged to the problem. */
Drift drift_exact(Problem *problem, Inequality size, bool is_sharp);
/* Of a term that a rounding or a known error separates from the computed term of `a`. */
Drift drift_perturbed(Problem *problem, TermId computed, Drift a);
/* Of an exact operator; `b` is ignored by a unary one. With `sharpens`, the scale is sharp if it
 * can be. A radicand and a divisor have to be sharp. */
Drift drift_operation(Problem *problem, TermKind kind, Drift a, Drift b, bool sharpens);
