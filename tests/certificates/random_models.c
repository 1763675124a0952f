/* Prints COUNT certificates for Coq, each of one random model whose claim has no slack. The search
 * writes few shapes of model, and these show that Coq follows the C checker to the bit on others.
 */
#include "certificates/model_draft.h"
#include "core/exact.h"
#include "emit/coq/coq.h"
#include "proof/check.h"

#include <stdio.h>

enum { PROOF_PRECISION = 128, NODE_COUNT = 24, ADDEND_LIMIT = 40, WORK = 1 << 20 };
enum { SPLIT_DEPTH = 2, BISECTIONS = 16 };

/* Near 0 if it is an error; else often narrow and away from 0. */
static Interval *new_range(ModelDraft *draft, bool is_error)
{
    Interval *range = interval_new(&draft->proof.arena, PROOF_PRECISION);
    draw_interval(range, true);
    unsigned long halvings = is_error ? 4 + draw(12) : draw(6);
    mpfr_div_2ui(range->lower, range->lower, halvings, MPFR_RNDD);
    mpfr_div_2ui(range->upper, range->upper, halvings, MPFR_RNDU);
    if (!is_error && draw(4))
        interval_add_integer(range, range, (long)draw(12) - 3);
    return range;
}

static uint32_t draw_operand(const ModelDraft *draft)
{
    uint32_t count = draft->nodes.count;
    return draw(3) ? count - 1 - draw(2) : draw(count);
}

static void draw_operation(ModelDraft *draft, ModelNode *node)
{
    TermKind kind;
    do
        kind = (TermKind)draw(draw(8) ? TERM_MIN : TERM_KIND_COUNT);
    while (!operators[kind].is_exact || operator_is_extremum(kind) || kind == TERM_PI);
    node->right = operator_is_binary(kind) ? draw_operand(draft) : NONE;
    node->term = term_make(&draft->store, kind, node->term,
                           node->right == NONE ? NONE : draft->nodes.items[node->right].term);
    if (kind == TERM_DIVIDE || kind == TERM_SQRT || operator_is_function(kind)) {
        node->bits = draw(16);
        node->rounds = draw(operator_is_function(kind) ? 6 : 3);
    }
}

static ModelNode draw_node(ModelDraft *draft, ModelNodeKind kind)
{
    ModelNode node = {kind, NONE, NONE, NONE, NONE, 0, 0};
    if (!model_node_is_input(&node) && kind != MODEL_CONSTANT) {
        node.left = draw_operand(draft);
        node.term = draft->nodes.items[node.left].term;
    }
    TermId a = node.term;
    switch (kind) {
    case MODEL_INPUT:
    case MODEL_CENTRED:
    case MODEL_CONSTANT:
        node.term = model_draft_variable(draft);
        node.premise = model_draft_assume(
            draft, claim_range(CLAIM_BND, node.term, NONE, new_range(draft, false)));
        break;
    case MODEL_OPERATION:
        draw_operation(draft, &node);
        break;
    case MODEL_ROUND:
    case MODEL_ROUND_RELATIVE:
        node.term = term_round(&draft->store, draw_rounding(), a);
        break;
    case MODEL_OFFSET: {
        node.term = model_draft_variable(draft);
        TermId error = term_make(&draft->store, TERM_SUBTRACT, node.term, a);
        node.premise =
            model_draft_assume(draft, claim_range(CLAIM_BND, error, NONE, new_range(draft, true)));
        break;
    }
    case MODEL_SCALE:
        node.term = model_draft_variable(draft);
        node.premise =
            model_draft_assume(draft, claim_range(CLAIM_REL, node.term, a, new_range(draft, true)));
        break;
    case MODEL_EQUAL:
        node.term = model_draft_variable(draft);
        node.premise = model_draft_assume(draft, claim_equal(node.term, a));
        break;
    case MODEL_RESTRICT: { /* to a half, so that some boxes hold no point */
        const Interval *whole = draft->state.values.items[node.left].range;
        Interval *range = interval_new(&draft->proof.arena, PROOF_PRECISION);
        interval_centre(range, whole);
        mpfr_set(range->upper, whole->upper, MPFR_RNDU);
        node.premise = model_draft_assume(draft, claim_range(CLAIM_BND, a, NONE, range));
        break;
    }
    case MODEL_TIGHTEN:
    case MODEL_TRIM:
        node.bits = draw(24);
        break;
    case MODEL_NAME:
        break;
    }
    return node;
}

/* Keeps the node if it has a short polynomial on the first box. */
static void offer(ModelDraft *draft, ModelNode node)
{
    const Interval *given = node.premise == NONE ? NULL : draft->ranges.items[node.premise];
    if (model_extend(&draft->state, &node, given) != MODEL_HOLDS)
        return;
    if (array_last(&draft->state.values).polynomial.count > ADDEND_LIMIT)
        draft->state.values.count--;
    else
        array_push(&draft->nodes, node);
}

static ModelNodeKind draw_kind(unsigned index)
{
    if (index < SPLIT_DEPTH)
        return draw(2) ? MODEL_INPUT : MODEL_CENTRED;
    if (draw(2))
        return draw(5) ? MODEL_OPERATION : MODEL_NAME;
    return (ModelNodeKind)draw(MODEL_NAME + 1);
}

/* The root takes its range from its polynomial, where any difference shows. */
static void draw_nodes(ModelDraft *draft)
{
    for (unsigned i = 0; i < NODE_COUNT; i++)
        offer(draft, draw_node(draft, draw_kind(i)));
    offer(draft, draw_node(draft, MODEL_TIGHTEN));
}

/* Halves node 0, then node 1: these are inputs. */
static void draw_boxes(ModelDraft *draft, uint32_t input)
{
    if (input == SPLIT_DEPTH || draw(2)) {
        array_push(&draft->boxes, ((Box){BOX_ABSOLUTE, NONE, NULL}));
        return;
    }
    Interval *centre = interval_new(&draft->proof.arena, draft->state.symbols.precision);
    interval_centre(centre, draft->state.values.items[input].range);
    array_push(&draft->boxes, ((Box){BOX_SPLIT, input, centre->lower}));
    draw_boxes(draft, input + 1);
    draw_boxes(draft, input + 1);
}

static bool covers(const ModelDraft *draft, const Model *model, Interval *hull)
{
    ModelState state;
    model_state_init(&state, &draft->store, model->precision, WORK);
    bool covered = model_covers(&state, model, draft->ranges.items, NULL, hull);
    model_state_clear(&state);
    return covered;
}

/* Moves each end of the model's ratio, from 16 or -16, as far inward as the checker allows. */
static bool narrow_ratio(const ModelDraft *draft, const Model *model, Interval *ratio,
                         Interval *hull)
{
    interval_set_integers(ratio, -16, 16);
    if (!covers(draft, model, hull))
        return false;
    LOCAL_INTERVAL(kept, PROOF_PRECISION);
    for (int i = 0; i < 2 * BISECTIONS; i++) {
        interval_set(kept, ratio);
        mpfr_ptr end = i % 2 ? ratio->upper : ratio->lower;
        mpfr_add_d(end, end, (i % 2 ? -16.0 : 16.0) / (1 << (i / 2)), MPFR_RNDN);
        if (interval_is_empty(ratio) || !covers(draft, model, hull))
            interval_set(ratio, kept);
    }
    return true;
}

/* The best REL to some node if there is one, else the best BND; or an absurd claim for neither. */
static Claim best_claim(ModelDraft *draft, Model *model)
{
    TermId root = array_last(&draft->nodes).term;
    Interval *hull = interval_new(&draft->proof.arena, model->precision);
    Interval *ratio = interval_new(&draft->proof.arena, PROOF_PRECISION);
    model->ratio = ratio;
    model->bits = draw(24);
    model->reference = draw(3) ? NONE : draw(model->node_count);
    if (model->reference != NONE && narrow_ratio(draft, model, ratio, hull))
        return claim_range(CLAIM_REL, root, model->nodes[model->reference].term, ratio);
    model->reference = NONE;
    return covers(draft, model, hull) && !interval_is_empty(hull)
               ? claim_range(CLAIM_BND, root, NONE, hull)
               : claim_absurd();
}

static void print_certificate(ModelDraft *draft, const Model *model, Claim claim)
{
    Theorem theorem = model_draft_conclude(draft, model, claim);
    if (!proof_check(&draft->proof, &draft->store, NULL, NULL))
        abort();
    Text text = {0};
    coq_write(&text, &theorem);
    fputs(text_string(&text), stdout);
    text_clear(&text);
}

static bool print_one(void)
{
    ModelDraft draft = {.proof.precision = PROOF_PRECISION};
    mpfr_prec_t precision = 4 + (mpfr_prec_t)draw(draw(2) ? 12 : 70);
    model_state_init(&draft.state, &draft.store, precision, WORK);
    draw_nodes(&draft);
    draw_boxes(&draft, 0);
    Model model = {precision,
                   draft.nodes.count,
                   draft.boxes.count,
                   draft.nodes.items,
                   draft.boxes.items,
                   NONE,
                   0,
                   NULL};
    Claim claim = best_claim(&draft, &model);
    if (claim.range)
        print_certificate(&draft, &model, claim);
    model_draft_clear(&draft);
    return claim.range != NULL;
}

int main(int argc, char **argv)
{
    for (long left = argc == 2 ? strtol(argv[1], NULL, 10) : 0; left > 0;)
        left -= print_one();
    return argc == 2 ? EXIT_SUCCESS : EXIT_FAILURE;
}
