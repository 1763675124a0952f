/* Sweeps: the shape of their nodes, then the passes over every box. */
#include "proof/checker.h"
#include "proof/sweep.h"

enum { SWEEP_PRECISION_LIMIT = 1 << 17 };

static bool is_operation(const Store *store, const Sweep *sweep, SweepNode node, uint32_t index)
{
    TermKind kind = term_kind(store, node.computed);
    bool binary = operator_is_binary(kind);
    if (!operators[kind].is_exact)
        return false;
    if (node.premise != NONE || (binary ? node.right >= index : node.right != NONE))
        return false;
    SweepNode a = sweep->nodes[node.left];
    SweepNode b = binary ? sweep->nodes[node.right] : (SweepNode){.computed = NONE, .ideal = NONE};
    return term_is(store, node.computed, kind, a.computed, b.computed) &&
           term_is(store, node.ideal, kind, a.ideal, b.ideal);
}

static bool is_node(const Checker *checker, const Step *step, uint32_t index)
{
    const Store *store = checker->store;
    SweepNode node = step->sweep->nodes[index];
    if (node.computed >= store->terms.count || node.ideal >= store->terms.count)
        return false;
    if (node.kind == SWEEP_INPUT)
        return node.ideal == node.computed && node.left == NONE && node.right == NONE &&
               premise_bound(checker, step, node.premise, node.computed);
    if (node.left >= index)
        return false;
    if (node.kind == SWEEP_OPERATION)
        return is_operation(store, step->sweep, node, index);
    SweepNode a = step->sweep->nodes[node.left];
    if (node.ideal != a.ideal || node.right != NONE)
        return false;
    if (node.kind == SWEEP_SCALE)
        return premise_on(checker, step, node.premise, CLAIM_REL, node.computed, a.computed);
    if (node.kind == SWEEP_CLOSE_ROUND)
        return node.premise == NONE && term_is(store, node.computed, TERM_ROUND, a.computed, NONE);
    if (node.kind == SWEEP_ROUND ? !term_is(store, node.computed, TERM_ROUND, a.computed, NONE)
                                 : node.kind != SWEEP_OFFSET)
        return false;
    if (node.premise == NONE)
        return node.kind == SWEEP_ROUND;
    TermId error = term_find(store, TERM_SUBTRACT, node.computed, a.computed);
    return premise_bound(checker, step, node.premise, error);
}

/* The root, if the sweep and its premises are well formed. */
static const SweepNode *read_root(const Checker *checker, const Step *step)
{
    const Sweep *sweep = step->sweep;
    if (!sweep || sweep->node_count == 0 || sweep->precision < 2 ||
        sweep->precision > SWEEP_PRECISION_LIMIT)
        return NULL;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const Interval *range = premise(checker, step, i)->range;
        if (!range || !interval_is_finite(range) || interval_is_empty(range))
            return NULL;
    }
    for (uint32_t i = 0; i < sweep->node_count; i++)
        if (!is_node(checker, step, i))
            return NULL;
    return &sweep->nodes[sweep->node_count - 1];
}

static bool covers_all_boxes(const Checker *checker, const Step *step)
{
    const Interval **ranges = premise_ranges(checker, step);
    SweepState state;
    LOCAL_INTERVAL(hull, step->sweep->precision);
    sweep_state_init(&state, checker->store, step->sweep, ranges, step->premise_count);
    bool covered = sweep_tree(&state, step->rule, step->sweep, checker->deadline, hull) &&
                   concludes(step, hull);
    sweep_state_clear(&state);
    free((void *)ranges);
    return covered;
}

bool check_sweep_error(Checker *checker, const Step *step)
{
    const SweepNode *root = read_root(checker, step);
    return root && step->claim.predicate == CLAIM_BND &&
           term_is(checker->store, step->claim.subject, TERM_SUBTRACT, root->computed,
                   root->ideal) &&
           covers_all_boxes(checker, step);
}

bool check_sweep_relative(Checker *checker, const Step *step)
{
    const SweepNode *root = read_root(checker, step);
    return root && claim_is(&step->claim, CLAIM_REL, root->computed, root->ideal) &&
           covers_all_boxes(checker, step);
}

bool check_sweep_range(Checker *checker, const Step *step)
{
    const SweepNode *root = read_root(checker, step);
    return root && claim_is(&step->claim, CLAIM_BND, root->computed, NONE) &&
           covers_all_boxes(checker, step);
}

/* Whether the sweep's account of s is true, for the root u. */
static bool is_result(const Store *store, const SweepUlps *ulps, TermId s, TermId u)
{
    if (!ulps->is_rounded)
        return s == u;
    if (!term_is(store, s, TERM_ROUND, u, NONE))
        return false;
    Rounding rounding = term_rounding(store, s);
    return rounding_has_format_of(rounding, ulps->format) &&
           rounding_has_format_of(rounding, ulps->rounding) &&
           rounding.direction == ulps->rounding.direction;
}

bool check_sweep_ulps(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    const SweepNode *root = read_root(checker, step);
    if (!root || step->claim.predicate != CLAIM_BND || step->premise_count < 2 ||
        !term_is_ulps(store, step->claim.subject))
        return false;
    const SweepUlps *ulps = &step->sweep->ulps;
    Term quotient = subject_term(checker, step), error = term_at(store, quotient.left);
    uint32_t last = step->premise_count - 1;
    for (uint32_t i = 0; i < step->sweep->node_count; i++)
        if (step->sweep->nodes[i].premise != NONE && step->sweep->nodes[i].premise >= last - 1)
            return false;
    TermId w = root->ideal, t = error.right;
    const Interval *method =
        ulps->is_relative
            ? premise_range(checker, step, last, CLAIM_REL, w, t)
            : premise_bound(checker, step, last, term_find(store, TERM_SUBTRACT, w, t));
    return method && premise_bound(checker, step, last - 1, t) &&
           rounding_has_format_of(ulps->format, term_rounding(store, quotient.right)) &&
           is_result(store, ulps, error.left, root->computed) && covers_all_boxes(checker, step);
}
