/* Models: the shape of their nodes, then their values on every box. */
#include "proof/checker.h"
#include "proof/model.h"

enum { MODEL_PRECISION_LIMIT = 1 << 17 };

static bool has_finite(const Interval *range)
{
    return range && interval_is_finite(range);
}

static bool is_operation(const Store *store, const Model *model, ModelNode node, uint32_t index)
{
    TermKind kind = term_kind(store, node.term);
    bool binary = operator_is_binary(kind);
    return operators[kind].is_exact && (binary ? node.right < index : node.right == NONE) &&
           term_is(store, node.term, kind, model->nodes[node.left].term,
                   binary ? model->nodes[node.right].term : NONE);
}

static bool is_node(const Checker *checker, const Step *step, uint32_t index)
{
    const Store *store = checker->store;
    ModelNode node = step->model->nodes[index];
    bool is_leaf = model_node_is_input(&node) || node.kind == MODEL_CONSTANT;
    if (node.term >= store->terms.count || (is_leaf ? node.left != NONE : node.left >= index) ||
        (node.right != NONE && node.kind != MODEL_OPERATION))
        return false;
    TermId a = is_leaf ? node.term : step->model->nodes[node.left].term;
    switch (node.kind) {
    case MODEL_INPUT:
    case MODEL_CENTRED:
    case MODEL_CONSTANT:
    case MODEL_RESTRICT:
        return node.term == a && has_finite(premise_bound(checker, step, node.premise, a));
    case MODEL_OPERATION:
        return node.premise == NONE && is_operation(store, step->model, node, index);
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
        if (!is_node(checker, step, i))
            return false;
    const Interval **ranges = memory_allocate(step->premise_count, sizeof *ranges);
    for (uint32_t i = 0; i < step->premise_count; i++)
        ranges[i] = premise(checker, step, i)->range;
    ModelState state;
    LOCAL_INTERVAL(hull, model->precision);
    model_state_init(&state, checker->store, model->precision, MODEL_WORK_LIMIT);
    bool covered =
        model_covers(&state, model, ranges, checker->deadline, hull) && concludes(step, hull);
    model_state_clear(&state);
    free((void *)ranges);
    return covered;
}
