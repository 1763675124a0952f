/* A model on each of its boxes. */
#include "proof/model.h"

#include "proof/boxes.h"

void model_state_init(ModelState *state, const Store *store, mpfr_prec_t precision, int64_t work)
{
    *state = (ModelState){.store = store, .symbols.precision = precision};
    ledger_init(&state->symbols.ledger, work);
    state->start = arena_mark(&state->symbols.ledger.arena);
}

void model_state_clear(ModelState *state)
{
    ledger_clear(&state->symbols.ledger);
    array_clear(&state->symbols.meanings);
    array_clear(&state->values);
}

void model_state_reset(ModelState *state)
{
    arena_rewind(&state->symbols.ledger.arena, state->start);
    state->symbols.meanings.count = state->values.count = 0;
}

ModelRatio model_ratio(ModelState *state, uint32_t reference, uint32_t bits)
{
    Symbols *symbols = &state->symbols;
    Laurent w = state->values.items[reference].polynomial;
    Laurent error = laurent_subtract(&symbols->ledger, array_last(&state->values).polynomial, w);
    return (ModelRatio){symbols_unfold(symbols, error, bits), symbols_unfold(symbols, w, bits)};
}

void model_ratio_excess(ModelState *state, Interval *result, ModelRatio ratio, mpfr_srcptr e)
{
    Symbols *symbols = &state->symbols;
    Ledger *ledger = &symbols->ledger;
    Laurent allowed =
        laurent_multiply(ledger, laurent_constant(ledger, dyadic_of(ledger, e)), ratio.reference);
    symbols_bound(symbols, result, laurent_subtract(ledger, ratio.error, allowed));
}

bool model_ratio_is_within(ModelState *state, ModelRatio ratio, const Interval *range)
{
    LOCAL_INTERVAL(low, state->symbols.precision);
    LOCAL_INTERVAL(high, state->symbols.precision);
    model_ratio_excess(state, low, ratio, range->lower);
    model_ratio_excess(state, high, ratio, range->upper);
    return !ledger_is_spent(&state->symbols.ledger) &&
           ((interval_is_nonnegative(low) && interval_is_nonpositive(high)) ||
            (interval_is_nonpositive(low) && interval_is_nonnegative(high)));
}

Interval **model_inputs(Arena *arena, const Model *model, const Interval *const *premises)
{
    Interval **inputs = arena_allocate(arena, model->node_count * sizeof *inputs);
    for (uint32_t i = 0; i < model->node_count; i++) {
        inputs[i] = NULL;
        if (model_node_is_input(&model->nodes[i])) {
            inputs[i] = interval_new(arena, model->precision);
            interval_set(inputs[i], premises[model->nodes[i].premise]);
        }
    }
    return inputs;
}

ModelStatus model_leaf(ModelState *state, const Model *model, const Interval *const *premises,
                       Interval *const *inputs, Deadline *deadline)
{
    model_state_reset(state);
    for (uint32_t i = 0; i < model->node_count; i++) {
        uint32_t premise = model->nodes[i].premise;
        const Interval *given = inputs[i] || premise == NONE ? inputs[i] : premises[premise];
        ModelStatus status =
            deadline_poll(deadline) ? MODEL_FAILS : model_extend(state, &model->nodes[i], given);
        if (status != MODEL_HOLDS)
            return status;
    }
    if (model->reference == NONE)
        return MODEL_HOLDS;
    ModelRatio ratio = model_ratio(state, model->reference, model->bits);
    return model_ratio_is_within(state, ratio, model->ratio) ? MODEL_HOLDS : MODEL_FAILS;
}

typedef struct {
    ModelState *state;
    const Model *model;
    const Interval *const *premises;
    Deadline *deadline;
    Interval **inputs; /* by node; NULL for the others */
    Interval *hull;
} Covering;

static Interval *input_of(void *data, uint32_t node)
{
    const Covering *covering = data;
    return node < covering->model->node_count ? covering->inputs[node] : NULL;
}

static bool cover_leaf(void *data, BoxKind kind)
{
    const Covering *covering = data;
    ModelState *state = covering->state;
    (void)kind;
    ModelStatus status = model_leaf(state, covering->model, covering->premises, covering->inputs,
                                    covering->deadline);
    if (status == MODEL_HOLDS && covering->model->reference == NONE)
        interval_hull(covering->hull, covering->hull, array_last(&state->values).range);
    return status != MODEL_FAILS;
}

bool model_covers(ModelState *state, const Model *model, const Interval *const *premises,
                  Deadline *deadline, Interval *hull)
{
    Arena arena = {0};
    Interval **inputs = model_inputs(&arena, model, premises);
    mpfr_set_inf(hull->lower, 1);
    mpfr_set_inf(hull->upper, -1);
    Covering covering = {state, model, premises, deadline, inputs, hull};
    bool covered =
        boxes_walk(model->boxes, model->box_count, (BoxVisitor){input_of, cover_leaf, &covering});
    arena_clear(&arena);
    return covered;
}
