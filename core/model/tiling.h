/* The boxes of a model: the worst is split until all are good enough, or as good as tiny ones. */
#pragma once

#include "model/measure.h"
#include "model/target.h"

typedef struct {
    Extent extent;
    Interval *box;
    uint32_t halves; /* the first of two cells, or NONE */
    uint32_t input;  /* on which they are split */
} Cell;

typedef struct {
    ModelState *state;
    const Draft *draft;
    Target target;        /* with this draft's own floor */
    const Interval *peak; /* the spot that raised it most, or NULL */
    ARRAY(Cell) cells;    /* the first is the whole box */
    Arena arena;
} Tiling;

/* Narrows a range to a spot that share of the way along. A point would not do: its roundings have
 * ranges that tell their very errors. */
void box_shrink(Interval *range, double share);

void tiling_init(Tiling *tiling, ModelState *state, const Draft *draft, Target target,
                 Extent whole);
void tiling_clear(Tiling *tiling);
/* Stops at that many splits, or when only `reserve` of the state's work is left. */
void tiling_refine(Tiling *tiling, uint32_t splits, int64_t reserve, Deadline *deadline);
/* Gives the model the fewest boxes that do nearly as well as all; returns their extent. */
Extent tiling_export(const Tiling *tiling, Model *model, Arena *arena);
const Interval *tiling_worst_box(const Tiling *tiling);
