#include "certificates/sketch.h"
#include "emit/simplify.h"
#include "proof/check.h"
#include "support/suite.h"

static Sketch sketch;
static Sketch *const s = &sketch;
static Proof simple;

/* Both proofs must check, and end in the same claim. */
static void simplify(Deadline *deadline)
{
    ck_assert(proof_check(&s->proof, &s->store, NULL, NULL));
    proof_simplify(&simple, &s->proof, &s->store, deadline);
    ck_assert(proof_check(&simple, &s->store, NULL, NULL));
    ck_assert(claim_implies(&array_last(&simple.steps).claim, &array_last(&s->proof.steps).claim));
    ck_assert(proof_check(&s->proof, &s->store, NULL, NULL));
}

static void finish(void)
{
    proof_clear(&simple);
    sketch_clear(s);
}

static const Step *step_by(Rule rule)
{
    for (StepId id = 0; id < simple.steps.count; id++)
        if (simple.steps.items[id].rule == rule)
            return &simple.steps.items[id];
    return NULL;
}

static mpfr_prec_t longest_end(void)
{
    mpfr_prec_t longest = 0;
    for (StepId id = 0; id < simple.steps.count; id++) {
        const Interval *range = simple.steps.items[id].claim.range;
        if (range && mpfr_min_prec(range->lower) > longest)
            longest = mpfr_min_prec(range->lower);
        if (range && mpfr_min_prec(range->upper) > longest)
            longest = mpfr_min_prec(range->upper);
    }
    return longest;
}

static void prove_square(const char *goal)
{
    sketch_init(s, "{ x >= 0 }");
    StepId x = sketch_assume(s, CLAIM_BND, "x in [0.1, 0.3]");
    sketch_assume(s, CLAIM_BND, "y in [0, 1]");
    StepId square = STEP(s, OPERATION, BND, "x * x in [0.00999999999999, 0.09000000000001]", x);
    STEP(s, DECIDE, TRUE, goal, square);
}

START_TEST(drops_unused_steps_and_hypotheses)
{
    prove_square("x * x <= 1");
    simplify(NULL);
    ck_assert_uint_eq(simple.steps.count, 4);
    ck_assert_uint_eq(simple.hypotheses.count, 1);
    finish();
}
END_TEST

START_TEST(spends_slack_on_short_numbers)
{
    prove_square("x * x in [0.009, 0.1]");
    simplify(NULL);
    ck_assert_int_le(longest_end(), 12);
    finish();
}
END_TEST

START_TEST(keeps_the_bits_that_a_tight_goal_needs)
{
    prove_square("x * x <= 0.09000000000002");
    simplify(NULL);
    ck_assert_int_ge(longest_end(), 36);
    ck_assert_int_le(longest_end(), 56);
    ck_assert(mpfr_inf_p(step_by(RULE_OPERATION)->claim.range->lower));
    finish();
}
END_TEST

START_TEST(still_proves_past_the_deadline)
{
    prove_square("x * x <= 1");
    simplify(&(Deadline){.passed = true});
    ck_assert_uint_eq(simple.steps.count, 4);
    finish();
}
END_TEST

/* Bounds x * (2 - x) on each side of 1; without the split, intervals give [0, 4]. */
static void prove_by_cases(const char *bound)
{
    sketch_init(s, "{ x >= 0 }");
    StepId x = sketch_assume(s, CLAIM_BND, "x in [0, 2]");
    StepId two = LEAF(s, CONSTANT, BND, "2 in [2, 2]");
    StepId below = LEAF(s, SUPPOSE, BND, "x <= 1");
    StepId part = STEP(s, INTERSECT, BND, "x in [0, 1]", x, below);
    StepId rest = STEP(s, OPERATION, BND, "2 - x in [1, 2]", two, part);
    StepId product = STEP(s, OPERATION, BND, "x * (2 - x) in [0, 2]", part, rest);
    StepId above = STEP(s, OTHERWISE, BND, "x >= 1", below, product);
    part = STEP(s, INTERSECT, BND, "x in [1, 2]", x, above);
    rest = STEP(s, OPERATION, BND, "2 - x in [0, 1]", two, part);
    product = STEP(s, OPERATION, BND, "x * (2 - x) in [0, 2]", part, rest);
    StepId both = STEP(s, CASES, BND, "x * (2 - x) in [0, 2]", above, product);
    STEP(s, DECIDE, TRUE, bound, both);
}

START_TEST(keeps_a_split_that_is_needed)
{
    prove_by_cases("x * (2 - x) <= 2");
    simplify(NULL);
    ck_assert_ptr_nonnull(step_by(RULE_CASES));
    finish();
}
END_TEST

START_TEST(merges_cases_that_the_goal_does_not_need)
{
    prove_by_cases("x * (2 - x) >= 0");
    simplify(NULL);
    ck_assert_ptr_null(step_by(RULE_CASES));
    ck_assert_ptr_null(step_by(RULE_SUPPOSE));
    finish();
}
END_TEST

START_TEST(merges_cases_when_one_is_absurd_regardless)
{
    sketch_init(s, "{ x >= 0 }");
    StepId low = sketch_assume(s, CLAIM_BND, "x <= 0");
    StepId high = sketch_assume(s, CLAIM_BND, "x >= 1");
    StepId supposed = LEAF(s, SUPPOSE, FALSE, "y = z");
    StepId none = STEP(s, INTERSECT, BND, "x <= 0", low, high);
    mpfr_set_ui(((Interval *)s->proof.steps.items[none].claim.range)->lower, 1, MPFR_RNDN);
    StepId absurd = STEP(s, EMPTY, ABSURD, NULL, none);
    StepId other = STEP(s, OTHERWISE, TRUE, "y = z", supposed, absurd);
    STEP(s, CASES, TRUE, "y = z", other, other);
    simplify(NULL);
    ck_assert_ptr_null(step_by(RULE_CASES));
    ck_assert_int_eq(array_last(&simple.steps).rule, RULE_ABSURD);
    finish();
}
END_TEST

/* The error of rnd(x) on four boxes of [1, 16], the last of which decides. */
static void prove_by_sweep(const char *goal)
{
    static SweepNode nodes[2];
    static Box boxes[7];
    static Sweep sweep = {64,    COUNT_OF(nodes), COUNT_OF(boxes),
                          nodes, boxes,           {.is_rounded = false}};
    sketch_init(s, "y = float<10,ne>(x); { y >= 0 }");
    TermId x = sketch_term(s, "x"), y = sketch_term(s, "y");
    nodes[0] = (SweepNode){SWEEP_INPUT, x, x, NONE, NONE, 0};
    nodes[1] = (SweepNode){SWEEP_ROUND, y, x, 0, NONE, NONE};
    for (unsigned i = 0; i < COUNT_OF(boxes); i++) {
        Interval *point = interval_new(&s->proof.arena, 8);
        interval_set_integers(point, 2L << (i / 2), 16);
        boxes[i] = (Box){i % 2 || i == 6 ? BOX_ABSOLUTE : BOX_SPLIT, 0, point->lower};
    }
    StepId range = sketch_assume(s, CLAIM_BND, "x in [1, 16]");
    StepId error = STEP(s, SWEEP_RELATIVE, REL, "y -/ x in [-1b-10, 1b-10]", range);
    s->proof.steps.items[error].sweep = &sweep;
    STEP(s, DECIDE, TRUE, goal, error);
}

START_TEST(merges_the_boxes_of_a_sweep_and_shortens_its_numbers)
{
    prove_by_sweep("y -/ x in [-1b-10, 1b-10]");
    simplify(NULL);
    ck_assert_uint_eq(step_by(RULE_SWEEP_RELATIVE)->sweep->box_count, 1);
    ck_assert_int_le(step_by(RULE_SWEEP_RELATIVE)->sweep->precision, 16);
    finish();
}
END_TEST

/* exp(x) on [0, 1], by one expansion that is far better than the goal needs. */
static const Taylor *simplified_expansion(const char *goal)
{
    static ModelNode nodes[2];
    static TaylorPiece pieces[2];
    static Taylor taylor = {COUNT_OF(nodes), COUNT_OF(pieces), nodes, pieces, NONE};
    sketch_init(s, "y = exp(x); { y >= 0 }");
    nodes[0] = (ModelNode){MODEL_INPUT, sketch_term(s, "x"), NONE, NONE, 0, 0, 0};
    nodes[1] = (ModelNode){MODEL_OPERATION, sketch_term(s, "y"), 0, NONE, NONE, 0, 0};
    Interval *centre = interval_new(&s->proof.arena, 8);
    interval_set_integers(centre, 0, 0);
    pieces[0] = (TaylorPiece){TAYLOR_EXPAND, centre->lower, 40, 128};
    pieces[1] = (TaylorPiece){.kind = TAYLOR_LEAF};
    StepId range = sketch_assume(s, CLAIM_BND, "x in [0, 1]");
    StepId bound = STEP(s, TAYLOR, BND, goal, range);
    s->proof.steps.items[bound].taylor = &taylor;
    STEP(s, DECIDE, TRUE, goal, bound);
    simplify(NULL);
    return step_by(RULE_TAYLOR)->taylor;
}

START_TEST(spends_slack_on_cheaper_expansions)
{
    const Taylor *loose = simplified_expansion("y in [1, 3]");
    ck_assert_uint_eq(loose->piece_count, 2);
    ck_assert_uint_le(loose->pieces[0].degree, 3);
    ck_assert_int_le(loose->pieces[0].precision, 72);
    finish();
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("simplify", drops_unused_steps_and_hypotheses, spends_slack_on_short_numbers,
                    keeps_the_bits_that_a_tight_goal_needs, still_proves_past_the_deadline,
                    keeps_a_split_that_is_needed, merges_cases_that_the_goal_does_not_need,
                    merges_cases_when_one_is_absurd_regardless,
                    merges_the_boxes_of_a_sweep_and_shortens_its_numbers,
                    spends_slack_on_cheaper_expansions);
}
