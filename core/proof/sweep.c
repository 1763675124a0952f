#include "proof/sweep.h"

#include "proof/boxes.h"
#include "term/function.h"

typedef Interval Range;
typedef SweepState Passes;
#define RANGE(operation) interval_##operation
#define ROUNDING(operation) rounding_##operation
#define FUNCTION(operation) function_##operation

static bool range_is_normal(const Interval *a, Rounding rounding)
{
    if (interval_contains_zero(a))
        return !rounding_underflows(rounding);
    return rounding_is_normal(interval_is_nonnegative(a) ? a->lower : a->upper, rounding);
}

#include "proof/sweep_passes.h"

static const SweepInstruction *compile(Arena *arena, const Store *store, const Sweep *sweep)
{
    SweepInstruction *program = arena_allocate(arena, sweep->node_count * sizeof *program);
    for (uint32_t i = 0; i < sweep->node_count; i++) {
        SweepNode node = sweep->nodes[i];
        program[i] = (SweepInstruction){
            node.kind, term_kind(store, node.computed), node.left, node.right, node.premise,
            {0},       node.kind == SWEEP_INPUT};
        if (node.kind == SWEEP_ROUND || node.kind == SWEEP_CLOSE_ROUND)
            program[i].rounding = term_rounding(store, node.computed);
        if (node.kind == SWEEP_OPERATION)
            program[i].is_exact =
                program[node.left].is_exact && (node.right == NONE || program[node.right].is_exact);
    }
    return program;
}

void sweep_state_init(SweepState *state, const Store *store, const Sweep *sweep,
                      const Interval *const *premises, uint32_t premise_count)
{
    *state = (SweepState){.count = sweep->node_count, .ulps = sweep->ulps};
    Arena *arena = &state->arena;
    state->program = compile(arena, store, sweep);
    state->given = interval_new_array(arena, premise_count, sweep->precision);
    state->target = state->given + (premise_count < 2 ? 0 : premise_count - 2);
    state->range = interval_new_array(arena, state->count, sweep->precision);
    state->companion = interval_new_array(arena, state->count, sweep->precision);
    state->sensitivity = interval_new_array(arena, state->count, sweep->precision);
    state->scratch = interval_new_array(arena, SWEEP_SCRATCH, sweep->precision);
    state->one = interval_new(arena, sweep->precision);
    interval_set_integers(state->one, 1, 1);
    for (uint32_t i = 0; i < premise_count; i++)
        interval_set(&state->given[i], premises[i]);
    for (uint32_t i = 0; i < state->count; i++)
        if (sweep->nodes[i].kind == SWEEP_INPUT)
            interval_set(&state->range[i], &state->given[sweep->nodes[i].premise]);
}

void sweep_state_clear(SweepState *state)
{
    arena_clear(&state->arena);
}

bool sweep_leaf(SweepState *state, Rule rule, BoxKind kind, Interval *result)
{
    bool allowed = rule == RULE_SWEEP_RANGE
                       ? kind == BOX_CENTRED
                       : kind == BOX_ABSOLUTE || (kind == BOX_RELATIVE && rule != RULE_SWEEP_ERROR);
    return allowed && run_passes(state, rule, kind, result);
}

typedef struct {
    SweepState *state;
    Rule rule;
    Deadline *deadline;
    Interval *leaf, *hull;
    bool has_leaf;
} Sweeper;

static Interval *input_of(void *data, uint32_t node)
{
    SweepState *state = ((Sweeper *)data)->state;
    return node < state->count && state->program[node].kind == SWEEP_INPUT ? &state->range[node]
                                                                           : NULL;
}

static bool add_leaf(void *data, BoxKind kind)
{
    Sweeper *sweeper = data;
    bool is_late = sweeper->state->count > 1000 ? deadline_passed(sweeper->deadline)
                                                : deadline_poll(sweeper->deadline);
    if (is_late || !sweep_leaf(sweeper->state, sweeper->rule, kind, sweeper->leaf))
        return false;
    interval_hull(sweeper->hull, sweeper->has_leaf ? sweeper->hull : sweeper->leaf, sweeper->leaf);
    sweeper->has_leaf = true;
    return true;
}

bool sweep_tree(SweepState *state, Rule rule, const Sweep *sweep, Deadline *deadline,
                Interval *result)
{
    LOCAL_INTERVAL(leaf, sweep->precision);
    Sweeper sweeper = {state, rule, deadline, leaf, result, false};
    return boxes_walk(sweep->boxes, sweep->box_count, (BoxVisitor){input_of, add_leaf, &sweeper});
}
