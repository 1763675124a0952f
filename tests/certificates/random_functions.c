/* Prints COUNT certificates, each of one random step about functions whose claim has no slack. They
 * show that an assistant's enclosures are as tight as MPFR's, and its sweeps and expansions as the
 * C checker's. Usage: random-functions ranges|sweeps|expansions COUNT [hol-light] */
#include "certificates/model_draft.h"
#include "core/exact.h"
#include "emit/coq/coq.h"
#include "emit/hol_light/hol_light.h"
#include "proof/check.h"
#include "proof/sweep.h"
#include "proof/taylor.h"

#include <stdio.h>
#include <string.h>

enum { PROOF_PRECISION = 256, SWEEP_NODES = 7, TAYLOR_NODES = 6 };

static Interval *new_interval(ModelDraft *draft, mpfr_prec_t precision)
{
    return interval_new(&draft->proof.arena, precision);
}

static TermKind draw_function(void)
{
    return (TermKind)(TERM_EXP + draw(TERM_KIND_COUNT - TERM_EXP));
}

static TermKind draw_operator(void)
{
    TermKind kind = draw_function();
    for (bool is_other = draw(2); is_other;) {
        kind = (TermKind)draw(TERM_PI);
        is_other = !operators[kind].is_exact;
    }
    return kind;
}

static StepId add_step(ModelDraft *draft, Rule rule, Claim claim)
{
    return proof_add(&draft->proof, rule, claim, draft->premises.items, draft->premises.count);
}

static uint32_t assume_range(ModelDraft *draft, TermId term, const Interval *range)
{
    return model_draft_assume(draft, claim_range(CLAIM_BND, term, NONE, range));
}

/* A number at which a function is exact, nearly exact, or at one of its limits. */
static void draw_hard_number(mpfr_ptr x)
{
    static const long exponents[] = {-20000, -1074, -200, -40, -20, 6, 14, 15, 16, 200, 1099, 1100};
    mpfr_set_ui(x, 1 + draw(draw(2) ? 3 : 40), MPFR_RNDN);
    switch (draw(6)) {
    case 0: {
        LOCAL_INTERVAL(angle, 24 + (mpfr_prec_t)draw(80));
        mpfr_const_pi(angle->lower, MPFR_RNDN);
        mpfr_mul(angle->lower, angle->lower, x, MPFR_RNDN);
        mpfr_div_2ui(x, angle->lower, 1, MPFR_RNDN);
        break;
    }
    case 1:
        mpfr_ui_pow(x, 10, x, MPFR_RNDN);
        break;
    case 2:
        mpfr_mul_2si(x, x, (long)draw(40) - 30, MPFR_RNDN);
        mpfr_pow_ui(x, x, 3, MPFR_RNDN);
        break;
    case 3:
        mpfr_mul_2si(x, x, -(long)draw(200), MPFR_RNDN);
        mpfr_add_si(x, x, draw(2) ? 1 : -1, MPFR_RNDN);
        break;
    default:
        mpfr_mul_2si(x, x, exponents[draw(COUNT_OF(exponents))], MPFR_RNDN);
    }
    if (!draw(3))
        mpfr_neg(x, x, MPFR_RNDN);
}

static Interval *draw_argument(ModelDraft *draft)
{
    Interval *range = new_interval(draft, PROOF_PRECISION);
    draw_interval(range, false);
    if (!draw(3))
        return range;
    draw_hard_number(range->lower);
    if (draw(2))
        mpfr_add_ui(range->upper, range->lower, draw(2) * draw(8), MPFR_RNDU);
    else if (mpfr_greater_p(range->lower, range->upper))
        mpfr_swap(range->lower, range->upper);
    return range;
}

static bool draw_range_step(ModelDraft *draft)
{
    TermKind kind = draw_function();
    TermId x = model_draft_variable(draft);
    Interval *argument = draw_argument(draft);
    Interval *image = new_interval(draft, 2 + (mpfr_prec_t)draw(draw(4) ? 64 : 250));
    if (!operator_enclose(image, kind, argument, NULL))
        return false;
    assume_range(draft, x, argument);
    add_step(draft, RULE_FUNCTION_RANGE,
             claim_range(CLAIM_BND, term_make(&draft->store, kind, x, NONE), NONE, image));
    return true;
}

/* Below 2^-halvings or so, and then perhaps moved away from 0. */
static Interval *draw_narrow(ModelDraft *draft, unsigned long halvings, bool may_move)
{
    Interval *range = new_interval(draft, PROOF_PRECISION / 2);
    draw_interval(range, true);
    mpfr_div_2ui(range->lower, range->lower, halvings, MPFR_RNDD);
    mpfr_div_2ui(range->upper, range->upper, halvings, MPFR_RNDU);
    if (may_move && draw(2))
        interval_add_integer(range, range, (long)draw(5) - 1);
    return range;
}

static Rounding draw_format(void)
{
    Rounding rounding = draw_rounding();
    if (!rounding_is_fixed(rounding))
        rounding.precision += (int32_t)draw(12);
    if (rounding_underflows(rounding))
        rounding.min_exponent -= (int32_t)draw(40);
    return rounding;
}

static SweepNode draw_sweep_node(ModelDraft *draft, const SweepNode *nodes, uint32_t index)
{
    Store *store = &draft->store;
    SweepNode node = {.kind = SWEEP_INPUT, .left = NONE, .right = NONE, .premise = NONE};
    if (index < 2) {
        node.computed = node.ideal = model_draft_variable(draft);
        node.premise = assume_range(draft, node.computed, draw_narrow(draft, draw(8), true));
        return node;
    }
    node.left = index - 1;
    SweepNode a = nodes[node.left];
    TermKind kind = draw_operator();
    if (index == 2 || !draw(3)) {
        node.kind = draw(2) ? SWEEP_ROUND : SWEEP_CLOSE_ROUND;
        node.computed = term_round(store, draw_format(), a.computed);
        node.ideal = a.ideal;
        return node;
    }
    node.kind = SWEEP_OPERATION;
    node.right = operator_is_binary(kind) ? draw(index) : NONE;
    SweepNode b =
        node.right == NONE ? (SweepNode){.computed = NONE, .ideal = NONE} : nodes[node.right];
    node.computed = term_make(store, kind, a.computed, b.computed);
    node.ideal = term_make(store, kind, a.ideal, b.ideal);
    return node;
}

/* Assumes an exact value near the root's ideal one, and returns the term of the error in ulps. */
static TermId draw_ulps(ModelDraft *draft, SweepUlps *ulps, SweepNode root)
{
    Store *store = &draft->store;
    Rounding rounding = draw_format();
    *ulps = (SweepUlps){rounding, rounding, draw(2), draw(2)};
    TermId exact = model_draft_variable(draft);
    Interval *range = draw_narrow(draft, 0, true),
             *method = draw_narrow(draft, 8 + draw(20), false);
    assume_range(draft, exact, range);
    if (ulps->is_relative)
        model_draft_assume(draft, claim_range(CLAIM_REL, root.ideal, exact, method));
    else
        assume_range(draft, term_make(store, TERM_SUBTRACT, root.ideal, exact), method);
    TermId result = ulps->is_rounded ? term_round(store, rounding, root.computed) : root.computed;
    return term_ulps(store, rounding, result, exact);
}

static bool draw_sweep_step(ModelDraft *draft)
{
    static const struct {
        Rule rule;
        BoxKind kind;
    } leaves[] = {{RULE_SWEEP_ERROR, BOX_ABSOLUTE},    {RULE_SWEEP_RANGE, BOX_CENTRED},
                  {RULE_SWEEP_RELATIVE, BOX_ABSOLUTE}, {RULE_SWEEP_RELATIVE, BOX_RELATIVE},
                  {RULE_SWEEP_ULPS, BOX_ABSOLUTE},     {RULE_SWEEP_ULPS, BOX_RELATIVE}};
    Arena *arena = &draft->proof.arena;
    unsigned choice = draw(COUNT_OF(leaves));
    Rule rule = leaves[choice].rule;
    SweepNode *nodes = arena_allocate(arena, SWEEP_NODES * sizeof *nodes);
    for (uint32_t i = 0; i < SWEEP_NODES; i++)
        nodes[i] = draw_sweep_node(draft, nodes, i);
    Box *box = arena_allocate(arena, sizeof *box);
    *box = (Box){leaves[choice].kind, NONE, NULL};
    Sweep *sweep = arena_allocate(arena, sizeof *sweep);
    *sweep = (Sweep){.precision = 8 + (mpfr_prec_t)draw(60),
                     .node_count = SWEEP_NODES,
                     .box_count = 1,
                     .nodes = nodes,
                     .boxes = box};
    SweepNode root = nodes[SWEEP_NODES - 1];
    Interval *result = new_interval(draft, sweep->precision);
    Claim claim = claim_range(CLAIM_BND, root.computed, NONE, result);
    if (rule == RULE_SWEEP_ERROR)
        claim.subject = term_make(&draft->store, TERM_SUBTRACT, root.computed, root.ideal);
    else if (rule == RULE_SWEEP_RELATIVE)
        claim = claim_range(CLAIM_REL, root.computed, root.ideal, result);
    else if (rule == RULE_SWEEP_ULPS)
        claim.subject = draw_ulps(draft, &sweep->ulps, root);
    SweepState state;
    sweep_state_init(&state, &draft->store, sweep, draft->ranges.items, draft->ranges.count);
    bool holds = sweep_tree(&state, rule, sweep, NULL, result) && !interval_is_empty(result);
    sweep_state_clear(&state);
    StepId step = add_step(draft, rule, claim);
    draft->proof.steps.items[step].sweep = sweep;
    return holds;
}

static ModelNode draw_taylor_node(ModelDraft *draft)
{
    uint32_t index = draft->nodes.count;
    const ModelNode *nodes = draft->nodes.items;
    ModelNode node = {index ? MODEL_CONSTANT : MODEL_INPUT, NONE, NONE, NONE, NONE, 0, 0};
    if (index < 2) {
        node.term = model_draft_variable(draft);
        node.premise = assume_range(draft, node.term, draw_narrow(draft, 2 + 8 * index, true));
        return node;
    }
    TermKind kind = draw_operator();
    node.left = index == 2 ? 0 : index - 1;
    if (operator_is_extremum(kind)) {
        node.kind = MODEL_EQUAL;
        node.term = model_draft_variable(draft);
        node.premise = model_draft_assume(draft, claim_equal(node.term, nodes[node.left].term));
        return node;
    }
    node.kind = MODEL_OPERATION;
    node.right = operator_is_binary(kind) ? draw(index) : NONE;
    node.term = term_make(&draft->store, kind, nodes[node.left].term,
                          node.right == NONE ? NONE : nodes[node.right].term);
    return node;
}

static TaylorPiece draw_expansion(ModelDraft *draft, const Interval *range)
{
    Interval *centre = new_interval(draft, 2 + (mpfr_prec_t)draw(30));
    interval_centre(centre, range);
    if (!draw(3))
        mpfr_set_zero(centre->lower, 1);
    return (TaylorPiece){TAYLOR_EXPAND, centre->lower, draw(8), 8 + (mpfr_prec_t)draw(60)};
}

/* One expansion, whose upper half is shifted and expanded again. */
static bool draw_taylor_step(ModelDraft *draft)
{
    enum { PIECE_COUNT = 5 };
    for (uint32_t i = 0; i < TAYLOR_NODES; i++) {
        ModelNode node = draw_taylor_node(draft);
        array_push(&draft->nodes, node);
    }
    const Interval *range = draft->ranges.items[0];
    Interval *low = new_interval(draft, PROOF_PRECISION),
             *high = new_interval(draft, PROOF_PRECISION);
    interval_centre(low, range);
    interval_set(high, low);
    mpfr_set(low->lower, range->lower, MPFR_RNDD);
    mpfr_set(high->upper, range->upper, MPFR_RNDU);
    TaylorPiece *pieces = arena_allocate(&draft->proof.arena, PIECE_COUNT * sizeof *pieces);
    pieces[0] = draw_expansion(draft, range);
    pieces[1] = (TaylorPiece){TAYLOR_SPLIT, high->lower, 0, 0};
    pieces[2] = pieces[4] = (TaylorPiece){TAYLOR_LEAF, NULL, 0, 0};
    pieces[3] = draw_expansion(draft, high);
    Taylor *taylor = arena_allocate(&draft->proof.arena, sizeof *taylor);
    *taylor = (Taylor){TAYLOR_NODES, PIECE_COUNT, draft->nodes.items, pieces,
                       draw(2) ? NONE : draw(TAYLOR_NODES)};
    TaylorState state = {.store = &draft->store, .taylor = taylor, .premises = draft->ranges.items};
    TaylorForm form = taylor_expand(&state, &pieces[0], (TaylorForm){0}, range);
    Interval *result = new_interval(draft, PROOF_PRECISION);
    if (form.series.count) {
        LOCAL_INTERVAL(first, pieces[0].precision);
        LOCAL_INTERVAL(second, pieces[3].precision);
        taylor_bound(first, form, low);
        taylor_bound(second, taylor_expand(&state, &pieces[3], form, high), high);
        interval_hull(result, first, second);
    }
    arena_clear(&state.arena);
    TermId root = array_last(&draft->nodes).term;
    StepId step =
        add_step(draft, RULE_TAYLOR,
                 taylor->reference == NONE
                     ? claim_range(CLAIM_BND, root, NONE, result)
                     : claim_range(CLAIM_REL, root, taylor->nodes[taylor->reference].term, result));
    draft->proof.steps.items[step].taylor = taylor;
    return form.series.count && interval_is_finite(result);
}

static bool print_one(bool (*draw_step)(ModelDraft *), bool is_hol_light)
{
    ModelDraft draft = {.proof.precision = PROOF_PRECISION};
    bool is_drawn = draw_step(&draft);
    if (is_drawn) {
        Theorem theorem = model_draft_state_last(&draft);
        if (!proof_check(&draft.proof, &draft.store, NULL, NULL))
            abort();
        Text text = {0};
        (is_hol_light ? hol_light_write : coq_write)(&text, &theorem);
        fputs(text_string(&text), stdout);
        text_clear(&text);
    }
    model_draft_clear(&draft);
    return is_drawn;
}

int main(int argc, char **argv)
{
    if (argc != 3 && argc != 4)
        return EXIT_FAILURE;
    bool (*draw_step)(ModelDraft *) = !strcmp(argv[1], "ranges")   ? draw_range_step
                                      : !strcmp(argv[1], "sweeps") ? draw_sweep_step
                                                                   : draw_taylor_step;
    for (long left = strtol(argv[2], NULL, 10); left > 0;)
        left -= print_one(draw_step, argc == 4);
    return EXIT_SUCCESS;
}
