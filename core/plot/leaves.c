#include "plot/leaves.h"

#include "proof/boxes.h"
#include "proof/model.h"
#include "proof/sweep.h"
#include "proof/taylor.h"

typedef struct {
    const Store *store;
    const Step *step;
    const Interval **premises;
    TermId input;
    Stretch domain;
    Bands bands;
    SweepState sweep;
    ModelState model;
    Interval **inputs; /* of the model */
    TaylorState taylor;
    uint32_t next_piece;
} Replay;

/* `box` is the input's interval, or NULL. */
static void add_leaf(Replay *replay, const Interval *box, const Interval *value)
{
    bands_add(&replay->bands, box ? stretch_meet(replay->domain, stretch_of(box)) : replay->domain,
              stretch_of(value));
}

static Interval *sweep_input(void *data, uint32_t node)
{
    return &((Replay *)data)->sweep.range[node];
}

static bool add_sweep_leaf(void *data, BoxKind kind)
{
    Replay *replay = data;
    const Sweep *sweep = replay->step->sweep;
    const Interval *box = NULL;
    for (uint32_t i = 0; i < sweep->node_count && !box; i++)
        if (sweep->nodes[i].kind == SWEEP_INPUT && sweep->nodes[i].computed == replay->input)
            box = &replay->sweep.range[i];
    LOCAL_INTERVAL(value, sweep->precision);
    bool is_given = sweep_leaf(&replay->sweep, replay->step->rule, kind, value);
    add_leaf(replay, box, is_given ? value : replay->step->claim.range);
    return true;
}

static void replay_sweep(Replay *replay)
{
    const Sweep *sweep = replay->step->sweep;
    sweep_state_init(&replay->sweep, replay->store, sweep, replay->premises,
                     replay->step->premise_count);
    boxes_walk(sweep->boxes, sweep->box_count, (BoxVisitor){sweep_input, add_sweep_leaf, replay});
    sweep_state_clear(&replay->sweep);
}

static Interval *model_input(void *data, uint32_t node)
{
    return ((Replay *)data)->inputs[node];
}

/* A model of a relative error shows the one ratio on each of its boxes. */
static bool add_model_leaf(void *data, BoxKind kind)
{
    Replay *replay = data;
    const Model *model = replay->step->model;
    const Interval *box = NULL;
    (void)kind;
    for (uint32_t i = 0; i < model->node_count && !box; i++)
        if (model->nodes[i].term == replay->input)
            box = replay->inputs[i];
    ModelStatus status = model_leaf(&replay->model, model, replay->premises, replay->inputs, NULL);
    if (status == MODEL_HOLDS && model->reference == NONE)
        add_leaf(replay, box, array_last(&replay->model.values).range);
    else if (status != MODEL_EMPTY)
        add_leaf(replay, box, replay->step->claim.range);
    return true;
}

static void replay_model(Replay *replay)
{
    const Model *model = replay->step->model;
    Arena arena = {0};
    replay->inputs = model_inputs(&arena, model, replay->premises);
    model_state_init(&replay->model, replay->store, model->precision, MODEL_WORK_LIMIT);
    boxes_walk(model->boxes, model->box_count, (BoxVisitor){model_input, add_model_leaf, replay});
    model_state_clear(&replay->model);
    arena_clear(&arena);
}

/* The recursion is as deep as TAYLOR_DEPTH_LIMIT. */
static void replay_piece(Replay *replay, TaylorForm form, const Interval *range, bool is_input)
{
    const TaylorPiece *piece = &replay->step->taylor->pieces[replay->next_piece++];
    if (piece->kind == TAYLOR_LEAF) {
        LOCAL_INTERVAL(value, form.precision);
        taylor_bound(value, form, range);
        add_leaf(replay, is_input ? range : NULL, value);
    } else if (piece->kind == TAYLOR_SPLIT) {
        replay_piece(replay, form, &(Interval){{*range->lower}, {*piece->point}}, is_input);
        replay_piece(replay, form, &(Interval){{*piece->point}, {*range->upper}}, is_input);
    } else {
        ArenaMark mark = arena_mark(&replay->taylor.arena);
        replay_piece(replay, taylor_expand(&replay->taylor, piece, form, range), range, is_input);
        arena_rewind(&replay->taylor.arena, mark);
    }
}

static void replay_taylor(Replay *replay)
{
    const Taylor *taylor = replay->step->taylor;
    const ModelNode *variable = taylor->nodes;
    while (variable->kind != MODEL_INPUT)
        variable++;
    replay->taylor = (TaylorState){replay->store, taylor, replay->premises, NULL, {0}};
    replay_piece(replay, (TaylorForm){0}, replay->premises[variable->premise],
                 variable->term == replay->input);
    arena_clear(&replay->taylor.arena);
}

bool step_has_leaves(const Step *step)
{
    Rule rule = step->rule;
    return rule == RULE_SWEEP_ERROR || rule == RULE_SWEEP_RELATIVE || rule == RULE_SWEEP_RANGE ||
           rule == RULE_SWEEP_ULPS || rule == RULE_MODEL || rule == RULE_TAYLOR;
}

Bands leaves_of(const Store *store, const Proof *proof, const Step *step, TermId input,
                Stretch domain)
{
    Replay replay = {.store = store, .step = step, .input = input, .domain = domain};
    replay.premises = memory_allocate(step->premise_count + 1, sizeof *replay.premises);
    for (uint32_t i = 0; i < step->premise_count; i++)
        replay.premises[i] = proof->steps.items[step->premises[i]].claim.range;
    (step->rule == RULE_MODEL    ? replay_model
     : step->rule == RULE_TAYLOR ? replay_taylor
                                 : replay_sweep)(&replay);
    free((void *)replay.premises);
    return bands_arrange(replay.bands);
}
