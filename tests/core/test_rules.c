/* Every rule against exact rationals. Each fact that the search derives becomes a step, and at
 * sampled points where its premises hold: the claim holds; the checker rejects the claim once it is
 * cut to miss that point; and any random change to the step that the checker accepts also holds. */
#include "core/exact.h"
#include "core/random_script.h"
#include "core/searched.h"
#include "proof/check.h"
#include "support/suite.h"

#include <glob.h>
#include <stdio.h>

enum {
    RANDOM_SCRIPTS = 1000,
    FUNCTION_SCRIPTS = 400,
    SCALINGS = 2000,
    POINTS = 24,
    STEP_LIMIT = 1500,
    CHANGES = 6,
    MOST_PREMISES = 7
};

static unsigned exercised[RULE_COUNT], changes_accepted;

typedef struct {
    const char *source;
    Store *store;
    Proof *steps;
    Point points[POINTS];
} Bench;

static bool is_structural(Rule rule)
{
    return rule <= RULE_ABSURD;
}

static bool premises_hold(const Bench *bench, const Step *step, const Point *point)
{
    for (uint32_t i = 0; i < step->premise_count; i++)
        if (claim_fate(point, &bench->steps->steps.items[step->premises[i]].claim) != HOLDS)
            return false;
    return true;
}

static void expect_sound(const Bench *bench, const Step *step)
{
    for (int i = 0; i < POINTS; i++)
        if (claim_fate(&bench->points[i], &step->claim) == FAILS &&
            premises_hold(bench, step, &bench->points[i]))
            ck_abort_msg("'%s' gives a false claim in\n%s", rule_name(step->rule), bench->source);
}

/* Moves one end of the range just past the value at the point. */
static void expect_cut_rejected(Bench *bench, StepId id, const Point *point)
{
    Step *step = &bench->steps->steps.items[id], original = *step;
    mpq_t x;
    mpq_init(x);
    for (int side = 0; side < 2 && claim_measure(x, point, &original.claim); side++) {
        LOCAL_INTERVAL(cut, bench->steps->precision);
        interval_set(cut, original.claim.range);
        mpfr_ptr end = side ? cut->upper : cut->lower;
        if (mpfr_set_q(end, x, side ? MPFR_RNDD : MPFR_RNDU) == 0)
            mpfr_add_d(end, end, side ? -0x1p-900 : 0x1p-900, side ? MPFR_RNDD : MPFR_RNDU);
        step->claim.range = cut;
        if (proof_check_step(bench->steps, bench->store, id))
            ck_abort_msg("'%s' accepts a cut range in\n%s", rule_name(step->rule), bench->source);
        *step = original;
    }
    mpq_clear(x);
}

/* A step near this one, so that it often speaks of related terms. */
static StepId draw_neighbour(StepId id)
{
    return id - 1 - draw(id < 40 ? id : 40);
}

static void change(Bench *bench, StepId id, StepId *premises)
{
    Step *steps = bench->steps->steps.items, *step = &steps[id];
    Claim other = steps[draw_neighbour(id)].claim;
    unsigned kind = draw(6);
    if (kind == 0 && step->premise_count) {
        premises[draw(step->premise_count)] = draw_neighbour(id);
    } else if (kind == 1 && step->premise_count) {
        step->premise_count--;
    } else if (kind == 2) {
        step->claim = other;
    } else if (kind == 3 && step->rule < RULE_SWEEP_ERROR) {
        step->rule = RULE_CLASH + draw(RULE_SWEEP_ERROR - RULE_CLASH);
    } else if (kind == 3 && step->rule > RULE_SWEEP_RANGE && step->rule < RULE_MODEL) {
        step->rule = RULE_ROUND_UNBOUNDED + draw(RULE_MODEL - RULE_ROUND_UNBOUNDED);
    } else if (step->claim.predicate == CLAIM_FIX || step->claim.predicate == CLAIM_FLT) {
        step->claim.size += step->claim.predicate == CLAIM_FIX || step->claim.size == 1 ? 1 : -1;
    } else if (step->claim.predicate < CLAIM_TRUE && other.predicate < CLAIM_TRUE) {
        step->claim.subject = other.subject;
    } else if (step->claim.predicate < CLAIM_ABSURD && step->claim.predicate >= CLAIM_TRUE) {
        step->claim.predicate = CLAIM_TRUE + CLAIM_FALSE - step->claim.predicate;
    }
}

static void examine(Bench *bench, StepId id)
{
    Step *step = &bench->steps->steps.items[id], original = *step;
    if (!proof_check_step(bench->steps, bench->store, id))
        ck_abort_msg("the search misuses '%s' in\n%s", rule_name(step->rule), bench->source);
    expect_sound(bench, step);
    exercised[step->rule] += step->claim.predicate == CLAIM_ABSURD;
    for (int i = 0, cuts = 0; i < POINTS && cuts < 3; i++)
        if (premises_hold(bench, step, &bench->points[i])) {
            exercised[step->rule]++;
            cuts++;
            expect_cut_rejected(bench, id, &bench->points[i]);
        }
    for (int i = 0; i < CHANGES && id > 0 && original.premise_count <= MOST_PREMISES; i++) {
        StepId premises[MOST_PREMISES];
        for (uint32_t j = 0; j < original.premise_count; j++)
            premises[j] = original.premises[j];
        step->premises = premises;
        change(bench, id, premises);
        if (proof_check_step(bench->steps, bench->store, id)) {
            expect_sound(bench, step);
            changes_accepted++;
        }
        *step = original;
    }
}

static void sample(Point *point, Facts *facts, bool is_special)
{
    point_init(point, facts->store);
    for (TermId id = 0; id < point->count; id++) {
        TermKind kind = term_kind(facts->store, id);
        if (kind != TERM_VARIABLE && kind != TERM_INEXACT)
            continue;
        const Interval *range = facts_range(facts, id);
        if (is_special)
            mpq_set_ui(point->values[id], draw(2), 1);
        else
            draw_member(point->values[id], interval_is_empty(range) ? facts->whole : range);
    }
    point_evaluate(point);
}

static void examine_script(const char *source)
{
    Searched searched;
    searched_init(&searched, source);
    Facts *facts = searched.strategy->facts;
    for (SlotId slot = 0; slot < facts->slots.count; slot++) {
        Claim claim = slot_at(facts, slot)->claim;
        if (slot != ABSURD_SLOT && slot_is_known(facts, slot))
            facts_step(facts, (Topic){claim.predicate, claim.subject, claim.reference});
    }
    Bench bench = {.source = source, .store = &searched.store, .steps = &facts->pool->graph};
    for (int i = 0; i < POINTS; i++)
        sample(&bench.points[i], facts, i >= POINTS - 3);
    uint32_t count = bench.steps->steps.count;
    for (StepId id = 0; id < count; id++) {
        Rule rule = bench.steps->steps.items[id].rule;
        if (!is_structural(rule) && (draw(count) < STEP_LIMIT || exercised[rule] < 100))
            examine(&bench, id);
    }
    for (int i = 0; i < POINTS; i++)
        point_clear(&bench.points[i]);
    searched_clear(&searched);
}

static void examine_file(const char *path)
{
    char source[1 << 14];
    FILE *file = fopen(path, "r");
    ck_assert_ptr_nonnull(file);
    source[fread(source, 1, sizeof source - 1, file)] = '\0';
    ck_assert(feof(file));
    fclose(file);
    examine_script(source);
}

static StepId assume(Proof *proof, Claim claim)
{
    return proof_add(proof, RULE_SUPPOSE, claim, NULL, 0);
}

static StepId assume_at_least(Proof *proof, Predicate predicate, TermId term, long exponent)
{
    Interval *range = interval_new(&proof->arena, proof->precision);
    mpfr_set_ui_2exp(range->lower, 1, exponent, MPFR_RNDD);
    mpfr_set_inf(range->upper, 1);
    return assume(proof, claim_range(predicate, term, NONE, range));
}

/* The rules on scaling are not among the search's facts. Their steps are written here, with
 * premises on either side of what they need, and those that the checker accepts are examined. */
static void examine_scaling(void)
{
    Store store = {0};
    Proof proof = {.precision = 64};
    Rounding rounding = draw_rounding();
    TermId (*apply)(Store *, Rounding, TermId) = draw(2) ? term_round : term_ulp;
    TermId a = term_variable(&store, "a", 1), b = term_variable(&store, "b", 1);
    TermId product = term_make(&store, TERM_MULTIPLY, a, b);
    TermId scaled = term_make(&store, TERM_MULTIPLY, apply(&store, rounding, a), b);
    long normal =
        rounding_underflows(rounding) ? rounding.min_exponent + rounding.precision - 1 : 0;

    StepId grid = assume(&proof, claim_grid(CLAIM_FIX, a, (int32_t)draw(3) - 1)), premises[4];
    premises[0] = assume(&proof, claim_grid(CLAIM_FLT, b, draw(4) ? 1 : 2));
    premises[1] = assume_at_least(&proof, draw(4) ? CLAIM_BND : CLAIM_ABS, b, -8);
    premises[2] = assume_at_least(&proof, CLAIM_ABS, a, normal - !draw(4));
    premises[3] = assume_at_least(&proof, CLAIM_ABS, product, normal - !draw(4));
    StepId first =
        proof_add(&proof, RULE_POWER_OF_TWO,
                  claim_grid(CLAIM_FLT, term_make(&store, TERM_EXP2, a, NONE), 1), &grid, 1);
    proof_add(&proof, RULE_ROUND_SCALE, claim_equal(apply(&store, rounding, product), scaled),
              premises, draw(3) ? 4 : 2);

    Bench bench = {.source = "the steps on scaling", .store = &store, .steps = &proof};
    for (int i = 0; i < POINTS; i++) {
        point_init(&bench.points[i], &store);
        mpq_t *values = bench.points[i].values;
        draw_rational(values[a]);
        mpq_set_si(values[b], draw(4) ? 1 : (long)draw(7) - 3, 1);
        mpq_mul_2exp(values[b], values[b], draw(12));
        mpq_div_2exp(values[b], values[b], 8);
        point_evaluate(&bench.points[i]);
    }
    for (StepId id = first; id < proof.steps.count; id++)
        if (proof_check_step(&proof, &store, id))
            examine(&bench, id);
    for (int i = 0; i < POINTS; i++)
        point_clear(&bench.points[i]);
    proof_clear(&proof);
    store_clear(&store);
}

START_TEST(rules_are_sound)
{
    glob_t files;
    ck_assert_int_eq(glob(SCRIPTS "/*.g", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++)
        examine_file(files.gl_pathv[i]);
    globfree(&files);
    for (int i = 0; i < RANDOM_SCRIPTS + FUNCTION_SCRIPTS; i++) {
        Text text = {0};
        (i < RANDOM_SCRIPTS ? random_script : random_script_with_functions)(&text);
        examine_script(text_string(&text));
        text_clear(&text);
    }
    for (int i = 0; i < SCALINGS; i++)
        examine_scaling();
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        ck_assert_msg(is_structural(rule) || exercised[rule], "nothing tests '%s'",
                      rule_name(rule));
    ck_assert_uint_gt(changes_accepted, 1000);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("rules", rules_are_sound);
}
