#include "emit/hol_light/leaves.h"

#include "proof/boxes.h"
#include "proof/sweep.h"

static const mpfr_prec_t ladder[] = {6, 9, 12, 16, 20, 24, 32, 48};

typedef struct {
    const Step *step;
    SweepState states[COUNT_OF(ladder)]; /* those below the sweep's precision */
    size_t state_count;
    Interval *box;           /* by node, for the inputs */
    mpfr_prec_t *precisions; /* by box */
    uint32_t next_box;
    Arena arena;
} Trial;

static void trial_init(Trial *trial, const Theorem *theorem, const Step *step)
{
    *trial = (Trial){.step = step};
    const Interval **ranges = memory_allocate((size_t)step->premise_count + 1, sizeof *ranges);
    for (uint32_t i = 0; i < step->premise_count; i++)
        ranges[i] = theorem->proof->steps.items[step->premises[i]].claim.range;
    Sweep sweep = *step->sweep;
    trial->box = interval_new_array(&trial->arena, sweep.node_count, sweep.precision);
    for (uint32_t i = 0; i < sweep.node_count; i++)
        if (sweep.nodes[i].kind == SWEEP_INPUT)
            interval_set(&trial->box[i], ranges[sweep.nodes[i].premise]);
    for (size_t i = 0; i < COUNT_OF(ladder) && ladder[i] < step->sweep->precision; i++) {
        sweep.precision = ladder[i];
        sweep_state_init(&trial->states[trial->state_count++], theorem->store, &sweep, ranges,
                         step->premise_count);
    }
    free((void *)ranges);
}

static void trial_clear(Trial *trial)
{
    for (size_t i = 0; i < trial->state_count; i++)
        sweep_state_clear(&trial->states[i]);
    arena_clear(&trial->arena);
}

static bool is_enough(Trial *trial, size_t rung, BoxKind kind)
{
    const Sweep *sweep = trial->step->sweep;
    SweepState *state = &trial->states[rung];
    for (uint32_t i = 0; i < sweep->node_count; i++)
        if (sweep->nodes[i].kind == SWEEP_INPUT)
            interval_set(&state->range[i], &trial->box[i]);
    LOCAL_INTERVAL(result, ladder[rung]);
    return sweep_leaf(state, trial->step->rule, kind, result) &&
           interval_is_subset(result, trial->step->claim.range);
}

static mpfr_prec_t least_precision(Trial *trial, BoxKind kind)
{
    for (size_t rung = 0; rung < trial->state_count; rung++)
        if (is_enough(trial, rung, kind))
            return ladder[rung];
    return trial->step->sweep->precision;
}

static Interval *input_of(void *data, uint32_t node)
{
    const Trial *trial = data;
    return &trial->box[node];
}

static bool visit_leaf(void *data, BoxKind kind)
{
    Trial *trial = data;
    while (trial->step->sweep->boxes[trial->next_box].kind == BOX_SPLIT)
        trial->next_box++;
    trial->precisions[trial->next_box++] = least_precision(trial, kind);
    return true;
}

mpfr_prec_t *hol_light_leaf_precisions(const Theorem *theorem, const Step *step)
{
    const Sweep *sweep = step->sweep;
    Trial trial;
    trial_init(&trial, theorem, step);
    trial.precisions = memory_allocate(sweep->box_count, sizeof *trial.precisions);
    boxes_walk(sweep->boxes, sweep->box_count, (BoxVisitor){input_of, visit_leaf, &trial});
    trial_clear(&trial);
    return trial.precisions;
}
