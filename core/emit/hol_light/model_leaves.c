#include "emit/hol_light/model_leaves.h"

#include "proof/boxes.h"
#include "proof/model.h"

static const mpfr_prec_t ladder[] = {6, 9, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 128, 192, 256};

typedef struct {
    const Theorem *theorem;
    const Step *step;
    const Interval *const *premises;
    Interval **inputs;       /* by node; NULL for the others */
    mpfr_prec_t *precisions; /* by box */
    uint32_t next_box;
} Trial;

static bool meets_claim(const Trial *trial, ModelState *state)
{
    const Model *model = trial->step->model;
    ModelStatus status = model_leaf(state, model, trial->premises, trial->inputs, NULL);
    if (status == MODEL_HOLDS && model->reference == NONE)
        return interval_is_subset(array_last(&state->values).range, trial->step->claim.range);
    return status != MODEL_FAILS;
}

static bool is_enough(const Trial *trial, mpfr_prec_t precision)
{
    ModelState state;
    model_state_init(&state, trial->theorem->store, precision, MODEL_WORK_LIMIT);
    bool is_accepted = meets_claim(trial, &state);
    model_state_clear(&state);
    return is_accepted;
}

/* By bisection, since each trial costs as much as the check. */
static mpfr_prec_t least_precision(const Trial *trial)
{
    mpfr_prec_t least = trial->step->model->precision;
    for (size_t low = 0, high = COUNT_OF(ladder); low < high;) {
        size_t rung = (low + high) / 2;
        if (ladder[rung] >= least) {
            high = rung;
        } else if (is_enough(trial, ladder[rung])) {
            least = ladder[rung];
            high = rung;
        } else {
            low = rung + 1;
        }
    }
    return least;
}

static Interval *input_of(void *data, uint32_t node)
{
    const Trial *trial = data;
    return trial->inputs[node];
}

static bool visit_leaf(void *data, BoxKind kind)
{
    Trial *trial = data;
    (void)kind;
    while (trial->step->model->boxes[trial->next_box].kind == BOX_SPLIT)
        trial->next_box++;
    trial->precisions[trial->next_box++] = least_precision(trial);
    return true;
}

mpfr_prec_t *hol_light_model_precisions(const Theorem *theorem, const Step *step)
{
    const Model *model = step->model;
    Arena arena = {0};
    const Interval **premises = memory_allocate(step->premise_count, sizeof *premises);
    for (uint32_t i = 0; i < step->premise_count; i++)
        premises[i] = theorem->proof->steps.items[step->premises[i]].claim.range;
    Trial trial = {.theorem = theorem,
                   .step = step,
                   .premises = premises,
                   .inputs = model_inputs(&arena, model, premises),
                   .precisions = memory_allocate(model->box_count, sizeof *trial.precisions)};
    boxes_walk(model->boxes, model->box_count, (BoxVisitor){input_of, visit_leaf, &trial});
    free((void *)premises);
    arena_clear(&arena);
    return trial.precisions;
}
