/* Branch and bound over the inputs of a sweep: split the worst box until the bound is as good as
 * it is at a single point, meets its limits, or the budget ends. */
#pragma once

#include "base/heap.h"
#include "sweep/estimator.h"

typedef struct {
    Extent known;   /* what the facts already give */
    Extent limits;  /* a side that reaches no farther is done; -inf to make it as tight as can be */
    bool symmetric; /* only the side that reaches farther matters */
    double tolerance;
    uint64_t work;
    uint32_t splits;
    double leeway; /* the share of a bound without limits that may go for the sake of fewer boxes */
    bool signs_first; /* every input gets a sign before any other split */
} PavingPolicy;

typedef struct {
    uint32_t parent, halves; /* the halves are consecutive; NONE in a leaf */
    uint32_t input, depth;   /* the input that its parent split */
    Estimate range;          /* of that input */
    Extent extent;
    BoxKind kind;
} Cell;

typedef struct {
    Estimator *estimator;
    PavingPolicy policy;
    ARRAY(Cell) cells;
    Heap worst[2];
    Extent floor;          /* reached at points, so no paving does better */
    Estimate *box, *trial; /* scratch boxes */
    Estimate *peak;        /* the point that reaches extent_farthest */
    long double peak_reach;
} Paving;

void paving_init(Paving *paving, Estimator *estimator, PavingPolicy policy);
void paving_clear(Paving *paving);
/* Splits until done, or until the paving has that many cells. Returns whether it is done. */
bool paving_refine(Paving *paving, uint32_t cell_limit, Deadline *deadline);
/* The hull over the leaves. */
Extent paving_extent(Paving *paving);
/* The leaf that reaches extent_farthest, loaded into `paving->box`. */
const Cell *paving_load_worst(Paving *paving);
/* The fewest boxes that give about the same bound, allocated in the arena. Returns that bound, and
 * raises `bits` to what the split points need. */
Extent paving_tree(Paving *paving, Sweep *sweep, Arena *arena, mpfr_prec_t *bits);
/* The inputs that have either sign. */
uint32_t paving_count_signless(const Paving *paving);
