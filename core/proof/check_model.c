/* Models and expansions: the shape of their nodes, then their values on every box. */
#include "proof/checker.h"
#include "proof/model.h"
#include "proof/taylor.h"

enum { MODEL_PRECISION_LIMIT = 1 << 17 };

static bool has_finite(const Interval *range)
{
    return range && interval_is_finite(range);
}

static bool is_operation(const Store *store, const ModelNode *nodes, ModelNode node, uint32_t index)
{
    TermKind kind = term_kind(store, node.term);
    bool binary = operator_is_binary(kind);
    return operators[kind].is_exact && !operator_is_extremum(kind) &&
           (binary ? node.right < index : node.right == NONE) &&
           term_is(store, node.term, kind, nodes[node.left].term,
                   binary ? nodes[node.right].term : NONE);
}

static bool is_node(const Checker *checker, const Step *step, const ModelNode *nodes,
                    uint32_t index)
{
    const Store *store = checker->store;
    ModelNode node = nodes[index];
    bool is_leaf = model_node_is_input(&node) || node.kind == MODEL_CONSTANT;
    if (node.term >= store->terms.count || (is_leaf ? node.left != NONE : node.left >= index) ||
        (node.right != NONE && node.kind != MODEL_OPERATION))
        return false;
    TermId a = is_leaf ? node.term : nodes[node.left].term;
    switch (node.kind) {
    case MODEL_INPUT:
    case MODEL_CENTRED:
    case MODEL_CONSTANT:
    case MODEL_RESTRICT:
        return node.term == a && has_finite(premise_bound(checker, step, node.premise, a));
    case MODEL_OPERATION:
        return node.premise == NONE && is_operation(store, nodes, node, index);
    case MODEL_ROUND:
    case MODEL_ROUND_RELATIVE:
        return node.premise == NONE && term_is(store, node.term, TERM_ROUND, a, NONE);
    case MODEL_OFFSET:
        return has_finite(premise_bound(checker, step, node.premise,
                                        term_find(store, TERM_SUBTRACT, node.term, a)));
    case MODEL_SCALE:
        return premise_range(checker, step, node.premise, CLAIM_REL, node.term, a);
    case MODEL_EQUAL:
        return premise_on(checker, step, node.premise, CLAIM_EQL, node.term, a);
    case MODEL_TIGHTEN:
    case MODEL_TRIM:
    case MODEL_NAME:
        return node.premise == NONE && node.term == a;
    }
    return false;
}

static bool is_of_claim(const Step *step)
{
    const Model *model = step->model;
    TermId root = model->nodes[model->node_count - 1].term;
    if (model->reference == NONE)
        return claim_is(&step->claim, CLAIM_BND, root, NONE);
    return model->reference < model->node_count &&
           claim_is(&step->claim, CLAIM_REL, root, model->nodes[model->reference].term) &&
           has_finite(model->ratio) && !interval_is_empty(model->ratio) &&
           concludes(step, model->ratio);
}

bool check_model(Checker *checker, const Step *step)
{
    const Model *model = step->model;
    if (!model || model->node_count == 0 || model->precision < 2 ||
        model->precision > MODEL_PRECISION_LIMIT || !is_of_claim(step))
        return false;
    for (uint32_t i = 0; i < model->node_count; i++)
        if (!is_node(checker, step, model->nodes, i))
            return false;
    const Interval **ranges = premise_ranges(checker, step);
    ModelState state;
    LOCAL_INTERVAL(hull, model->precision);
    model_state_init(&state, checker->store, model->precision, MODEL_WORK_LIMIT);
    bool covered =
        model_covers(&state, model, ranges, checker->deadline, hull) && concludes(step, hull);
    model_state_clear(&state);
    free((void *)ranges);
    return covered;
}

/* The interval of the one input, if the nodes are well formed. */
static const Interval *read_input(const Checker *checker, const Step *step)
{
    const Interval *range = NULL;
    for (uint32_t i = 0; i < step->taylor->node_count; i++) {
        ModelNode node = step->taylor->nodes[i];
        if (!is_node(checker, step, step->taylor->nodes, i))
            return NULL;
        if (node.kind == MODEL_INPUT && !range)
            range = premise(checker, step, node.premise)->range;
        else if (node.kind != MODEL_CONSTANT && node.kind != MODEL_EQUAL &&
                 node.kind != MODEL_OPERATION)
            return NULL;
    }
    return range;
}

bool check_taylor(Checker *checker, const Step *step)
{
    const Taylor *taylor = step->taylor;
    const Interval *range = taylor ? read_input(checker, step) : NULL;
    if (!range || (taylor->reference != NONE && taylor->reference >= taylor->node_count))
        return false;
    TermId root = taylor->nodes[taylor->node_count - 1].term;
    if (!(taylor->reference == NONE
              ? claim_is(&step->claim, CLAIM_BND, root, NONE)
              : claim_is(&step->claim, CLAIM_REL, root, taylor->nodes[taylor->reference].term)))
        return false;
    const Interval **ranges = premise_ranges(checker, step);
    TaylorState state = {checker->store, taylor, ranges, checker->deadline, {0}};
    bool covered = taylor_covers(&state, range, step->claim.range);
    arena_clear(&state.arena);
    free((void *)ranges);
    return covered;
}
