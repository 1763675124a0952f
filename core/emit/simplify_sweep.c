#include "emit/simplify_sweep.h"

#include "proof/sweep.h"

typedef struct {
    Arena *arena;
    const Step *step;
    Deadline *deadline;
    SweepState state;
    Interval *result;
    uint32_t next; /* in the step's tree */
    ARRAY(Box) boxes;
} Merger;

/* Appends a leaf for the current box, if one meets the claim. */
static bool try_leaf(Merger *merger, BoxKind kind)
{
    if (deadline_passed(merger->deadline) ||
        !sweep_leaf(&merger->state, merger->step->rule, kind, merger->result) ||
        !interval_is_subset(merger->result, merger->step->claim.range))
        return false;
    array_push(&merger->boxes, ((Box){.kind = kind}));
    return true;
}

static void skip_subtree(Merger *merger)
{
    for (uint32_t open = 1; open > 0; open--)
        open += merger->step->sweep->boxes[merger->next++].kind == BOX_SPLIT ? 2 : 0;
}

/* Copies a subtree, but stops splitting where one leaf is enough. False if a leaf of the subtree
 * misses the claim at this precision. The checker limits the depth. */
static bool merge(Merger *merger)
{
    Box box = merger->step->sweep->boxes[merger->next];
    for (BoxKind kind = BOX_ABSOLUTE; kind <= BOX_CENTRED; kind++)
        if (try_leaf(merger, kind)) {
            skip_subtree(merger);
            return true;
        }
    if (box.kind != BOX_SPLIT)
        return false;
    mpfr_ptr point = interval_new(merger->arena, interval_precision(merger->result))->lower;
    mpfr_set(point, box.point, MPFR_RNDN);
    box.point = point;
    merger->next++;
    array_push(&merger->boxes, box);
    Interval *range = &merger->state.range[box.input];
    const Interval *whole = interval_clone(&merger->state.arena, range);
    mpfr_set(range->upper, box.point, MPFR_RNDU);
    if (!merge(merger))
        return false;
    interval_set(range, whole);
    mpfr_set(range->lower, box.point, MPFR_RNDD);
    if (!merge(merger))
        return false;
    interval_set(range, whole);
    return true;
}

/* The merged sweep at that precision, or NULL. */
static const Sweep *merge_at(Arena *arena, const Interval *const *premises, const Store *store,
                             const Step *step, mpfr_prec_t precision, Deadline *deadline)
{
    Sweep sweep = *step->sweep;
    sweep.precision = precision;
    Merger merger = {.arena = arena, .step = step, .deadline = deadline};
    sweep_state_init(&merger.state, store, &sweep, premises, step->premise_count);
    merger.result = interval_new(&merger.state.arena, precision);
    const Sweep *merged = NULL;
    if (merge(&merger)) {
        sweep.box_count = merger.boxes.count;
        sweep.boxes = arena_copy(arena, merger.boxes.items, sweep.box_count * sizeof(Box));
        merged = arena_copy(arena, &sweep, sizeof sweep);
    }
    array_clear(&merger.boxes);
    sweep_state_clear(&merger.state);
    return merged;
}

const Sweep *sweep_simplify(Arena *arena, const Proof *proof, const Store *store, const Step *step,
                            Deadline *deadline)
{
    static const mpfr_prec_t short_precisions[] = {12, 16, 20, 24, 32, 48, 64};
    const Interval **premises = memory_allocate(step->premise_count, sizeof *premises);
    for (uint32_t i = 0; i < step->premise_count; i++)
        premises[i] = proof->steps.items[step->premises[i]].claim.range;
    mpfr_prec_t precision = step->sweep->precision;
    const Sweep *best = merge_at(arena, premises, store, step, precision, deadline);
    for (size_t i = 0; best && i < COUNT_OF(short_precisions) && short_precisions[i] < precision;
         i++) {
        /* The cost of a box is about proportional to the precision. */
        const Sweep *brief = merge_at(arena, premises, store, step, short_precisions[i], deadline);
        if (brief && brief->box_count * brief->precision < best->box_count * best->precision) {
            best = brief;
            break;
        }
    }
    free((void *)premises);
    return best ? best : step->sweep;
}
