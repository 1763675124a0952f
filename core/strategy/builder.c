#include "strategy/builder.h"

void builder_clear(Builder *builder)
{
    map_clear(&builder->placed);
    map_clear(&builder->supplied);
    array_clear(&builder->is_live);
    array_clear(&builder->live);
}

StepId builder_add(Builder *builder, Rule rule, Claim claim, const StepId *premises, uint32_t count)
{
    if (count && (rule == RULE_OTHERWISE || rule == RULE_CASES))
        while (builder->live.count && array_last(&builder->live) >= premises[0])
            builder->is_live.items[array_pop(&builder->live)] = false;
    StepId step = proof_add(builder->proof, rule, claim, premises, count);
    array_push(&builder->is_live, true);
    array_push(&builder->live, step);
    return step;
}

static uint64_t key_of(const Claim *claim)
{
    return literal_key(literal_of(claim));
}

static StepId live_step(const Builder *builder, const Map *map, uint64_t key)
{
    StepId step = map_get(map, key);
    return step != NONE && builder->is_live.items[step] ? step : NONE;
}

void builder_supply(Builder *builder, StepId step)
{
    uint64_t key = key_of(&builder->proof->steps.items[step].claim);
    if (live_step(builder, &builder->supplied, key) == NONE)
        map_set(&builder->supplied, key, step);
}

/* The steps to copy, in order, and for each branch a list of those that belong to it. */
typedef struct {
    IdList steps, next;
    Map first; /* assumption, or NONE, to a place in `steps` */
    IdList premises;
} Layout;

static void gather(const Builder *builder, StepId root, Layout *layout)
{
    Map seen = {0};
    array_push(&layout->steps, root);
    for (uint32_t i = 0; i < layout->steps.count; i++) {
        const Step *step = &builder->pool->graph.steps.items[layout->steps.items[i]];
        for (uint32_t j = 0; j < step->premise_count; j++) {
            StepId premise = step->premises[j];
            if (map_get(&seen, premise) == NONE &&
                live_step(builder, &builder->placed, premise) == NONE) {
                map_set(&seen, premise, 0);
                array_push(&layout->steps, premise);
            }
        }
    }
    map_clear(&seen);
    id_list_sort(&layout->steps);
    array_extend(&layout->next, layout->steps.count, NONE);
    for (uint32_t i = layout->steps.count; i-- > 0;) {
        StepId branch = builder->pool->standings.items[layout->steps.items[i]].branch;
        if (branch == layout->steps.items[i])
            continue;
        layout->next.items[i] = map_get(&layout->first, branch);
        map_set(&layout->first, branch, i);
    }
}

static StepId copy_given(Builder *builder, const Claim *claim)
{
    StepId step = live_step(builder, &builder->supplied, key_of(claim));
    if (step != NONE)
        return step;
    array_push(&builder->proof->hypotheses, literal_of(claim));
    return builder_add(builder, RULE_GIVEN, *claim, NULL, 0);
}

/* These three recurse, once for each level of nested cases. */
static void copy_branch(Builder *builder, Layout *layout, StepId branch);

static StepId copy_cases(Builder *builder, Layout *layout, const Step *cases)
{
    StepId closing[2] = {NONE, NONE};
    for (size_t side = 0; side < 2; side++) {
        StepId assumption = cases->premises[2 * side];
        const Step *opening = &builder->pool->graph.steps.items[assumption];
        closing[0] = builder_add(builder, opening->rule, opening->claim, closing, side ? 2 : 0);
        map_set(&builder->placed, assumption, closing[0]);
        copy_branch(builder, layout, assumption);
        closing[1] = map_get(&builder->placed, cases->premises[2 * side + 1]);
    }
    return builder_add(builder, RULE_CASES, cases->claim, closing, 2);
}

static StepId copy_step(Builder *builder, Layout *layout, const Step *step)
{
    if (step->rule == RULE_GIVEN)
        return copy_given(builder, &step->claim);
    if (step->rule == RULE_CASES)
        return copy_cases(builder, layout, step);
    layout->premises.count = 0;
    for (uint32_t i = 0; i < step->premise_count; i++)
        array_push(&layout->premises, map_get(&builder->placed, step->premises[i]));
    StepId copy = builder_add(builder, step->rule, step->claim, layout->premises.items,
                              layout->premises.count);
    if (step->rule == RULE_IDENTITY)
        builder->proof->steps.items[copy].opaque = step->opaque;
    else if (step->rule == RULE_MODEL)
        builder->proof->steps.items[copy].model = step->model;
    else if (step->rule == RULE_TAYLOR)
        builder->proof->steps.items[copy].taylor = step->taylor;
    else
        builder->proof->steps.items[copy].sweep = step->sweep;
    return copy;
}

static void copy_branch(Builder *builder, Layout *layout, StepId branch)
{
    for (uint32_t i = map_get(&layout->first, branch); i != NONE; i = layout->next.items[i]) {
        StepId id = layout->steps.items[i];
        map_set(&builder->placed, id,
                copy_step(builder, layout, &builder->pool->graph.steps.items[id]));
    }
}

StepId builder_place(Builder *builder, StepId step)
{
    if (live_step(builder, &builder->placed, step) == NONE) {
        Layout layout = {0};
        gather(builder, step, &layout);
        copy_branch(builder, &layout, NONE);
        array_clear(&layout.steps);
        array_clear(&layout.next);
        array_clear(&layout.premises);
        map_clear(&layout.first);
    }
    return map_get(&builder->placed, step);
}
