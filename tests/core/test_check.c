/* The checker rejects proofs whose structure is damaged. test_rules.c damages single steps. */
#include "proof/check.h"
#include "support/suite.h"

static Store store;
static Proof proof;
static TermId x, square;

static Claim bounded(TermId term, double lower, double upper)
{
    Interval *range = interval_new(&proof.arena, proof.precision);
    mpfr_set_d(range->lower, lower, MPFR_RNDN);
    mpfr_set_d(range->upper, upper, MPFR_RNDN);
    return claim_range(CLAIM_BND, term, NONE, range);
}

#define ADD(rule, claim, ...)                                                                      \
    proof_add(&proof, rule, claim, (const StepId[]){__VA_ARGS__},                                  \
              sizeof((const StepId[]){__VA_ARGS__}) / sizeof(StepId))

enum { GIVEN, RANGE, BELOW, LOW, LOW_SQUARE, ABOVE, HIGH, HIGH_SQUARE, BOTH };

/* x in [-1, 2] gives x * x in [0, 4], by cases on x <= 0. */
static void build(void)
{
    proof_clear(&proof);
    proof = (Proof){.precision = 64};
    x = term_variable(&store, "x", 1);
    square = term_make(&store, TERM_MULTIPLY, x, x);
    FormulaId range =
        formula_range(&store, x, NONE, term_integer(&store, -1), term_integer(&store, 2));
    array_push(&proof.hypotheses, ((Literal){range, true}));
    proof_add(&proof, RULE_GIVEN, claim_literal(range, true), NULL, 0);
    ADD(RULE_HYPOTHESIS, bounded(x, -1, 2), GIVEN);
    proof_add(&proof, RULE_SUPPOSE, bounded(x, -__builtin_inf(), 0), NULL, 0);
    ADD(RULE_INTERSECT, bounded(x, -1, 0), RANGE, BELOW);
    ADD(RULE_OPERATION, bounded(square, 0, 1), LOW);
    ADD(RULE_OTHERWISE, bounded(x, 0, __builtin_inf()), BELOW, LOW_SQUARE);
    ADD(RULE_INTERSECT, bounded(x, 0, 2), RANGE, ABOVE);
    ADD(RULE_OPERATION, bounded(square, 0, 4), HIGH);
    ADD(RULE_CASES, bounded(square, 0, 4), ABOVE, HIGH_SQUARE);
    ck_assert(proof_check(&proof, &store, NULL, NULL));
}

static void expect_rejected_at(StepId expected)
{
    StepId step = NONE;
    ck_assert(!proof_check(&proof, &store, NULL, &step));
    ck_assert_uint_eq(step, expected);
    build();
}

static void set_premise(StepId step, uint32_t position, StepId premise)
{
    ((StepId *)proof.steps.items[step].premises)[position] = premise;
}

START_TEST(hypotheses_must_be_listed)
{
    build();
    proof.hypotheses.count = 0;
    expect_rejected_at(GIVEN);
    proof.hypotheses.items[0].holds = false;
    expect_rejected_at(GIVEN);
}
END_TEST

START_TEST(premises_must_be_live)
{
    build();
    set_premise(HIGH_SQUARE, 0, LOW);
    expect_rejected_at(HIGH_SQUARE);
    set_premise(LOW, 0, LOW);
    expect_rejected_at(LOW);
    set_premise(LOW_SQUARE, 0, HIGH);
    expect_rejected_at(LOW_SQUARE);
    set_premise(LOW, 0, 1000);
    expect_rejected_at(LOW);
    ADD(RULE_OPERATION, bounded(square, 0, 4), HIGH);
    expect_rejected_at(BOTH + 1);
}
END_TEST

START_TEST(cases_must_cover_and_close)
{
    build();
    proof.steps.items[ABOVE].claim = bounded(x, 1, __builtin_inf());
    expect_rejected_at(ABOVE);
    proof.steps.items[BELOW].claim = bounded(x, -1, 0);
    expect_rejected_at(BELOW);
    proof.steps.items[BOTH].claim = bounded(square, 0, 1);
    expect_rejected_at(BOTH);
    set_premise(ABOVE, 1, LOW);
    expect_rejected_at(BOTH);
    set_premise(BOTH, 0, RANGE);
    expect_rejected_at(BOTH);
    for (uint32_t count = 0; count <= BOTH; count += count ? 1 : BELOW + 1) {
        proof.steps.count = count;
        ck_assert(!proof_check(&proof, &store, NULL, NULL));
    }
}
END_TEST

START_TEST(absurdity_needs_a_contradiction)
{
    build();
    ADD(RULE_ABSURD, bounded(x, 5, 5), RANGE);
    expect_rejected_at(BOTH + 1);
    ADD(RULE_EMPTY, claim_absurd(), RANGE);
    expect_rejected_at(BOTH + 1);
    ADD(RULE_CLASH, claim_absurd(), GIVEN, GIVEN);
    expect_rejected_at(BOTH + 1);
}
END_TEST

static bool sweep_is_accepted(const Sweep *sweep, double upper)
{
    build();
    StepId step = ADD(RULE_SWEEP_RANGE, bounded(square, 0, upper), RANGE);
    proof.steps.items[step].sweep = sweep;
    return proof_check(&proof, &store, NULL, NULL);
}

START_TEST(sweeps_must_cover_their_inputs)
{
    build();
    MPFR_DECL_INIT(point, 24);
    mpfr_set_ui(point, 1, MPFR_RNDN);
    SweepNode nodes[] = {{SWEEP_INPUT, x, x, NONE, NONE, 0},
                         {SWEEP_OPERATION, square, square, 0, 0, NONE}};
    Box boxes[] = {{BOX_SPLIT, 0, point}, {BOX_CENTRED, NONE, NULL}, {BOX_CENTRED, NONE, NULL}};
    ck_assert(sweep_is_accepted(&(Sweep){24, 2, 3, nodes, boxes, {.is_rounded = false}}, 4));
    ck_assert(!sweep_is_accepted(&(Sweep){24, 2, 3, nodes, boxes, {.is_rounded = false}}, 3.9));
    ck_assert(!sweep_is_accepted(&(Sweep){24, 2, 2, nodes, boxes, {.is_rounded = false}}, 4));
    ck_assert(!sweep_is_accepted(&(Sweep){24, 2, 0, nodes, boxes, {.is_rounded = false}}, 4));
    ck_assert(!sweep_is_accepted(&(Sweep){24, 1, 3, nodes, boxes, {.is_rounded = false}}, 4));
    boxes[0].input = 1;
    ck_assert(!sweep_is_accepted(&(Sweep){24, 2, 3, nodes, boxes, {.is_rounded = false}}, 4));
    boxes[0].input = 0;
    boxes[2].kind = BOX_ABSOLUTE;
    ck_assert(!sweep_is_accepted(&(Sweep){24, 2, 3, nodes, boxes, {.is_rounded = false}}, 4));
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("check", hypotheses_must_be_listed, premises_must_be_live,
                    cases_must_cover_and_close, absurdity_needs_a_contradiction,
                    sweeps_must_cover_their_inputs);
}
