/* The trusted folders, linked with nothing else, take a script and a proof to a result. */
#include "certificates/sketch.h"
#include "support/suite.h"
#include "verdict/verdict.h"

#define GIVEN_RANGE "x in [1,2]"

static const char script[] = "{ " GIVEN_RANGE " -> x + x in ? }";

static const char *source_of(const void *context, uint32_t origin)
{
    (void)origin;
    return context;
}

/* Proves the implication by refuting its denial. */
static void write_proof(Sketch *sketch, const char *range)
{
    Text text = {0};
    text_format(&text, GIVEN_RANGE " -> %s", range);
    const char *whole = text_string(&text);
    StepId denial = LEAF(sketch, SUPPOSE, FALSE, whole);
    StepId given = STEP(sketch, COMPONENT, TRUE, GIVEN_RANGE, denial);
    StepId denied = STEP(sketch, COMPONENT, FALSE, range, denial);
    StepId operand = STEP(sketch, HYPOTHESIS, BND, GIVEN_RANGE, given);
    StepId sum = STEP(sketch, OPERATION, BND, range, operand, operand);
    StepId decided = STEP(sketch, DECIDE, TRUE, range, sum);
    StepId clash = STEP(sketch, CLASH, ABSURD, NULL, decided, denied);
    StepId otherwise = STEP(sketch, OTHERWISE, TRUE, whole, denial, clash);
    STEP(sketch, CASES, TRUE, whole, otherwise, otherwise);
    text_clear(&text);
}

static Result judge(const char *offered, const char *proved)
{
    Sketch sketch;
    sketch_init(&sketch, script);
    Plan plan;
    plan_build(&plan, &sketch.store, &sketch.script, true, NULL, 0);
    write_proof(&sketch, proved);
    FormulaId formula = sketch_formula(&sketch, offered);
    Formula range = formula_at(&sketch.store, formula);
    Result result = {0};
    Verdict *verdict =
        verdict_create(&sketch.store, &sketch.script, &plan, (Sources){source_of, script});
    verdict_take_offers(verdict, &(Offer){.lower = range.lower, .upper = range.upper},
                        &(Evidence){.proof = sketch.proof}, NULL, &result.diagnostics);
    verdict_report(verdict, STATUS_UNKNOWN, NULL, &result);
    verdict_destroy(verdict);
    plan_clear(&plan);
    sketch_clear(&sketch);
    return result;
}

START_TEST(a_sound_proof_gives_proved)
{
    Result result = judge("x + x in [2,4]", "x + x in [2,4]");
    ck_assert_int_eq(result.status, STATUS_PROVED);
    ck_assert_str_eq(result.goals.items[0].lower, "2");
    ck_assert_str_eq(result.goals.items[0].upper, "4");
    ck_assert_uint_eq(result.diagnostics.count, 0);
    result_clear(&result);
}
END_TEST

START_TEST(a_tampered_proof_gives_unknown)
{
    static const char *const cases[][2] = {{"x + x in [2,3]", "at the rule operation"},
                                           {"x + x in [2,4]", "of another formula"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Result result = judge("x + x in [2,3]", cases[i][0]);
        ck_assert_int_eq(result.status, STATUS_UNKNOWN);
        ck_assert_ptr_null(result.goals.items[0].upper);
        ck_assert_uint_eq(result.diagnostics.count, 1);
        ck_assert_ptr_nonnull(strstr(result.diagnostics.items[0].message, cases[i][1]));
        result_clear(&result);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("alone", a_sound_proof_gives_proved, a_tampered_proof_gives_unknown);
}
