/* Random models, with every kind of node and careless parameters, against exact rationals. Whatever
 * claim the checker accepts has to hold at every sampled point. */
#include "core/exact.h"
#include "proof/check.h"
#include "proof/model.h"
#include "support/suite.h"

enum { MODELS = 12000, MOST_NODES = 14, VARIABLES = 3, POINTS = 12, WORK = 20000 };

typedef struct {
    Store store;
    Proof proof;
    ARRAY(ModelNode) nodes;
    ARRAY(Box) boxes;
    IdList premises;
    TermId variables[VARIABLES];
    const Interval *ranges[VARIABLES];
} Sketch;

static unsigned kinds_met[MODEL_NAME + 1], rounds_met, splits_met, ratios_met, cancellations_met;

static void sketch_clear(Sketch *s)
{
    array_clear(&s->nodes);
    array_clear(&s->boxes);
    array_clear(&s->premises);
    proof_clear(&s->proof);
    store_clear(&s->store);
}

static uint32_t add_premise(Sketch *s, Claim claim)
{
    array_push(&s->premises, proof_add(&s->proof, RULE_GIVEN, claim, NULL, 0));
    return s->premises.count - 1;
}

static Interval *small_range(Sketch *s, long lower, long upper, long exponent)
{
    Interval *range = interval_new(&s->proof.arena, s->proof.precision);
    mpfr_set_si_2exp(range->lower, lower, exponent, MPFR_RNDD);
    mpfr_set_si_2exp(range->upper, upper, exponent, MPFR_RNDU);
    return range;
}

static void add_leaves(Sketch *s)
{
    for (int i = 0; i < VARIABLES; i++) {
        long lower = (long)draw(40) - 10;
        s->variables[i] = term_variable(&s->store, &"xyz"[i], 1);
        s->ranges[i] = small_range(s, lower, lower + draw(7), -(long)draw(5));
        uint32_t premise =
            add_premise(s, claim_range(CLAIM_BND, s->variables[i], NONE, s->ranges[i]));
        array_push(&s->nodes, ((ModelNode){MODEL_INPUT + draw(i ? 3 : 2), s->variables[i], NONE,
                                           NONE, premise, 0, 0}));
    }
}

/* The premises of an offset, a scale, an equality and a restriction hold at some points only. */
static void add_node(Sketch *s, ModelNodeKind kind, TermKind operation, uint32_t left,
                     uint32_t right)
{
    Store *store = &s->store;
    TermId a = s->nodes.items[left].term;
    ModelNode node = {kind, a, left, NONE, NONE, draw(2) ? draw(8) : draw(40), 0};
    if (kind == MODEL_OPERATION) {
        node.right = operator_is_binary(operation) ? right : NONE;
        node.term =
            term_make(store, operation, a, node.right == NONE ? NONE : s->nodes.items[right].term);
        node.rounds = operation == TERM_DIVIDE || operation == TERM_SQRT ? draw(4) : 0;
    } else if (kind == MODEL_RESTRICT) {
        node.premise = add_premise(
            s, claim_range(CLAIM_BND, a, NONE, small_range(s, -(long)draw(9), draw(30), 0)));
    } else if (kind < MODEL_RESTRICT) {
        node.term = term_round(store, draw_rounding(), a);
    }
    const Interval *error = small_range(s, -(long)draw(4), draw(4), -(long)draw(4));
    if (kind == MODEL_OFFSET)
        node.premise = add_premise(
            s, claim_range(CLAIM_BND, term_make(store, TERM_SUBTRACT, node.term, a), NONE, error));
    else if (kind == MODEL_SCALE)
        node.premise = add_premise(s, claim_range(CLAIM_REL, node.term, a, error));
    else if (kind == MODEL_EQUAL)
        node.premise = add_premise(s, claim_equal(node.term, a));
    array_push(&s->nodes, node);
}

static uint32_t draw_recent(const Sketch *s)
{
    return s->nodes.count - 1 - draw(draw(2) ? 2 : s->nodes.count);
}

static void add_random_node(Sketch *s)
{
    static const TermKind operations[] = {TERM_NEGATE,   TERM_ABS,      TERM_SQRT,     TERM_ADD,
                                          TERM_SUBTRACT, TERM_MULTIPLY, TERM_MULTIPLY, TERM_DIVIDE};
    ModelNodeKind kind =
        draw(2) ? MODEL_OPERATION : MODEL_ROUND + draw(MODEL_NAME - MODEL_ROUND + 1);
    add_node(s, kind, operations[draw(COUNT_OF(operations))], draw_recent(s), draw_recent(s));
    /* A root is seldom rational, but that of a square is. */
    if (draw(12) == 0) {
        add_node(s, MODEL_OPERATION, TERM_MULTIPLY, s->nodes.count - 1, s->nodes.count - 1);
        add_node(s, MODEL_OPERATION, TERM_SQRT, s->nodes.count - 1, NONE);
    }
}

static Model draw_model(Sketch *s)
{
    add_leaves(s);
    for (unsigned count = 1 + draw(MOST_NODES); count > 0; count--)
        add_random_node(s);
    Model model = {.precision = 8 + draw(40), .reference = NONE, .bits = draw(30)};
    if (draw(3) == 0) {
        model.reference = draw_recent(s);
        model.ratio = small_range(s, -(long)draw(9), draw(9), -(long)draw(6));
    } else {
        if (draw(2))
            add_node(s, MODEL_OPERATION, TERM_SUBTRACT, s->nodes.count - 1, draw_recent(s));
        add_node(s, MODEL_TIGHTEN, TERM_ADD, s->nodes.count - 1, NONE);
    }
    if (draw(3) == 0) {
        Interval *middle = small_range(s, 0, 0, 0);
        interval_centre(middle, s->ranges[0]);
        array_push(&s->boxes, ((Box){BOX_SPLIT, 0, middle->lower}));
        array_push(&s->boxes, ((Box){.kind = BOX_ABSOLUTE}));
    }
    array_push(&s->boxes, ((Box){.kind = BOX_ABSOLUTE}));
    model.nodes = s->nodes.items;
    model.node_count = s->nodes.count;
    model.boxes = s->boxes.items;
    model.box_count = s->boxes.count;
    return model;
}

/* The best claim of the model, or absurdity if it has none or takes too long. */
static Claim claim_of(Sketch *s, const Model *model)
{
    const Interval *ranges[3 * MOST_NODES + VARIABLES];
    for (uint32_t i = 0; i < s->premises.count; i++)
        ranges[i] = s->proof.steps.items[s->premises.items[i]].claim.range;
    ModelState state;
    Interval *hull = interval_new(&s->proof.arena, model->precision);
    model_state_init(&state, &s->store, model->precision, WORK);
    bool is_covered = model_covers(&state, model, ranges, NULL, hull);
    model_state_clear(&state);
    TermId root = array_last(&s->nodes).term;
    if (!is_covered)
        return claim_absurd();
    if (model->reference != NONE)
        return claim_range(CLAIM_REL, root, model->nodes[model->reference].term, model->ratio);
    return claim_range(CLAIM_BND, root, NONE,
                       interval_is_empty(hull) ? small_range(s, 1, 0, 0) : hull);
}

/* Returns whether the premises hold at a new point, and the claim can be judged there. */
static bool expect_true_at_a_point(Sketch *s, const Claim *claim)
{
    Point point;
    point_init(&point, &s->store);
    for (int i = 0; i < VARIABLES; i++)
        draw_member(point.values[s->variables[i]], s->ranges[i]);
    point_evaluate(&point);
    bool applies = true;
    for (uint32_t i = 0; i < s->premises.count; i++)
        applies &= claim_fate(&point, &s->proof.steps.items[s->premises.items[i]].claim) == HOLDS;
    Fate fate = applies ? claim_fate(&point, claim) : UNDECIDED;
    point_clear(&point);
    ck_assert_int_ne(fate, FAILS);
    return fate == HOLDS;
}

static void count_features(const Model *model, const Claim *claim)
{
    for (uint32_t i = 0; i < model->node_count; i++) {
        kinds_met[model->nodes[i].kind]++;
        rounds_met += model->nodes[i].rounds > 0;
    }
    splits_met += model->box_count > 1;
    ratios_met += claim->predicate == CLAIM_REL && claim->subject != claim->reference;
    cancellations_met += claim->predicate == CLAIM_BND && interval_is_zero(claim->range);
}

START_TEST(accepted_models_hold)
{
    for (int i = 0; i < MODELS; i++) {
        Sketch s = {.proof.precision = 64};
        Model model = draw_model(&s);
        Claim claim = claim_of(&s, &model);
        if (claim.predicate != CLAIM_ABSURD) {
            StepId step =
                proof_add(&s.proof, RULE_MODEL, claim, s.premises.items, s.premises.count);
            s.proof.steps.items[step].model = &model;
            ck_assert(proof_check_step(&s.proof, &s.store, step));
            bool is_judged = false;
            for (int j = 0; j < POINTS; j++)
                is_judged |= expect_true_at_a_point(&s, &claim);
            if (is_judged)
                count_features(&model, &claim);
        }
        sketch_clear(&s);
    }
    for (ModelNodeKind kind = 0; kind <= MODEL_NAME; kind++)
        ck_assert_uint_gt(kinds_met[kind], 100);
    ck_assert(rounds_met > 100 && splits_met > 100 && ratios_met > 100 && cancellations_met > 100);
}
END_TEST

/* Each change makes a node speak of another term than its value is of. */
START_TEST(a_node_has_to_match_its_term)
{
    unsigned tried = 0;
    for (int i = 0; i < MODELS / 4; i++) {
        Sketch s = {.proof.precision = 64};
        Model model = draw_model(&s);
        Claim claim = claim_of(&s, &model);
        if (claim.predicate != CLAIM_ABSURD) {
            StepId step =
                proof_add(&s.proof, RULE_MODEL, claim, s.premises.items, s.premises.count);
            s.proof.steps.items[step].model = &model;
            s.nodes.items[draw(s.nodes.count)].term = term_variable(&s.store, "other", 5);
            ck_assert(!proof_check_step(&s.proof, &s.store, step));
            tried++;
        }
        sketch_clear(&s);
    }
    ck_assert_uint_gt(tried, 100);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("model", accepted_models_hold, a_node_has_to_match_its_term);
}
