#include "proof/boxes.h"

/* A split whose halves are not both done. */
typedef struct {
    Interval *range;
    mpfr_srcptr point;
    const Interval *whole;
    ArenaMark mark;
    bool in_upper_half;
} OpenSplit;

typedef struct {
    ARRAY(OpenSplit) splits;
    Arena arena;
} Path;

static bool enter_lower_half(Path *path, Interval *range, mpfr_srcptr point)
{
    if (!range || path->splits.count == BOX_DEPTH_LIMIT || !mpfr_lessequal_p(range->lower, point) ||
        !mpfr_lessequal_p(point, range->upper) || mpfr_min_prec(point) > interval_precision(range))
        return false;
    ArenaMark mark = arena_mark(&path->arena);
    array_push(&path->splits,
               ((OpenSplit){range, point, interval_clone(&path->arena, range), mark, false}));
    mpfr_set(range->upper, point, MPFR_RNDU);
    return true;
}

/* Moves on from a leaf to the next box. */
static void leave_leaf(Path *path)
{
    while (path->splits.count) {
        OpenSplit *open = &array_last(&path->splits);
        interval_set(open->range, open->whole);
        if (!open->in_upper_half) {
            open->in_upper_half = true;
            mpfr_set(open->range->lower, open->point, MPFR_RNDD);
            return;
        }
        arena_rewind(&path->arena, array_pop(&path->splits).mark);
    }
}

bool boxes_walk(const Box *boxes, uint32_t count, BoxVisitor visitor)
{
    Path path = {0};
    bool valid = true, complete = false;
    for (uint32_t i = 0; valid && i < count; i++) {
        if (complete) {
            valid = false;
        } else if (boxes[i].kind == BOX_SPLIT) {
            valid = enter_lower_half(&path, visitor.input(visitor.data, boxes[i].input),
                                     boxes[i].point);
        } else if ((valid = visitor.leaf(visitor.data, boxes[i].kind))) {
            leave_leaf(&path);
            complete = path.splits.count == 0;
        }
    }
    array_clear(&path.splits);
    arena_clear(&path.arena);
    return valid && complete;
}
