/* What the search proves, how tightly, and what it says of the rest. */
#include "session/session.h"
#include "support/suite.h"

#include <math.h>

#define D "@rnd = float<ieee_64,ne>;"

static Result result;

static const GoalResult *prove_with(const char *source, Options options)
{
    Session *session = session_create();
    Diagnostics ignored = {0};
    result_clear(&result);
    ck_assert_msg(session_update(session, source, strlen(source), &options, &ignored), "%s",
                  source);
    session_prove(session, &options, NULL, &result);
    diagnostics_clear(&ignored);
    session_destroy(session);
    return &result.goals.items[0];
}

static const GoalResult *expect(Status status, const char *source)
{
    const GoalResult *goal = prove_with(source, options_default());
    ck_assert_msg(result.status == status, "%s is %s", source, status_name(result.status));
    return goal;
}

START_TEST(proves_true_formulas)
{
    static const char *const scripts[] = {
        "{ x in [0,0.3] -> x <= 0.3 }",
        ("@r = float<4,-9,up>; { x in [-5b-6,0] /\\ y in [-9b-4,-1b-1] -> r(r(x) / r(y)) - r(x) / "
         "r(y) <= 1b-7 }"),
        "{ -x * x <= 0 }",
        "{ 0.7 in [0.7,0.7] /\\ not 0.7 <= 0.6999999999999999999999999999999999999999999999 }",
        "{ 7/10 in [0.7,0.7] }",
        "{ x = 0.7 -> x in [0.7,0.7] }",
        "{ x >= 2 -> 1 / x <= 0.5 }",
        "{ x <= 1 \\/ x >= 0 }",
        "{ (x <= 0 -> y = 1) /\\ (x >= 0 -> y = 1) -> y in [1,1] }",
        "{ int<up>(u) = int<up>(v) -> u - v in [-1,1] }",
        "{ @FIX(n,0) /\\ n <> 0 -> |n| >= 1 }",
        "{ @FLT(a,24) /\\ @FLT(b,24) -> @FLT(a * b,48) }",
        "{ x in [0,4] -> sqrt(x) * sqrt(x) - x in [0,0] }",
        "{ x in [-2,2] -> x * x * x * x - x * x >= -0.26 }",
        "{ x in [1,2] /\\ y in [1,2] -> |mul_rel<50>(x,y) - x * y| <= 1b-48 }",
        (D "a = rnd(a_); b = rnd(b_); { a in [2,3] /\\ b in [1.5,4] -> rnd(a - b) = a - b }"),
        (D "{ x in [1b-1022,1] -> |rnd(x) -/ x| <= 1b-53 }"),
        (D "{ x - X in [0,0] /\\ X in [1,2] -> rnd(x * x) - X * X in [-1b-52,1b-52] }"),
    };
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        expect(STATUS_PROVED, scripts[i]);
        ck_assert_uint_eq(result.assumptions.count, 0);
    }
}
END_TEST

START_TEST(bounds_are_tight_without_hints)
{
    static const struct {
        double least, most; /* of the magnitude */
        const char *source;
    } cases[] = {
        {2.25, 2.2505, "{ x in [0,3] -> x * (3 - x) in ? }"},
        {0x1p-53, 0x1p-53, D "{ x in [1,2] -> rnd(x) - x in ? }"},
        /* a root through the origin, where the first split of u gains nothing */
        {1e-16, 1.3e-15,
         D "r rnd= sqrt(u*u + v*v); { u in [-3,3] /\\ v in [0,2] -> r - sqrt(u*u + v*v) in ? }"},
        /* each sign of x is swept by itself */
        {1.1e-16, 1.2e-16,
         D "x = rnd(x_); y rnd= x - x * x * (0.5 - x); { |x| in [1b-99,1b-8] -> y -/ x - x * x * "
           "(0.5 - x) in ? }"},
        /* a hypothesis on a - rnd(a) does not make a an approximation of rnd(a) */
        {1e-30, 2e-30,
         D "a = mul_rel<100>(x, 1 - x); { x in [0,1] /\\ |a - rnd(a)| <= 1 -> 8 * a - 8 * (x * (1 "
           "- x)) in ? }"},
        /* a method error is composed with the rounding error */
        {1.1e-16, 1.2e-16,
         D "x = rnd(x_); y rnd= x - x * x * (0.5 - x); P = x - x * x * (0.5 - x);"
           "{ |x| in [1b-99,1b-8] /\\ |P -/ f| <= 1b-60 -> y -/ f in ? }"},
        /* the ideal terms are equal only by the root's square */
        {4.7e-7, 2e-6,
         D "y rnd= (g + x / g) / 2; { x in [1,4] /\\ |g - sqrt(x)| <= 1b-10 -> y - sqrt(x) in ? }"},
        /* a rounded input is measured against a term that the goal does not have */
        {0.25, 0.2501,
         D "t = rnd(t_); { n in [0,999] /\\ |t - n * 0.1| <= 0.25 -> rnd(t + 0.1) - (n + 1) * 0.1 "
           "in ? }"},
        /* an error is divided by another term */
        {1e-16, 1.2e-16,
         D "y rnd= x + x * x * 0.5; { |x| in [1b-54,1b-8] -> (y - (x + x * x / 2)) / x in ? }"},
        /* a decimal parameter's own error is known */
        {8.8e-17, 8.9e-17, D "{ k in [1.1,1.1] /\\ x in [0.5,1] -> rnd(k) * x - k * x in ? }"},
        /* the subtraction is exact only where the error peaks */
        {9e-14, 9.7e-14,
         D "t rnd= x*x - 11; y rnd= t*t; { x in [-5.5,5.5] -> y - (x*x - 11)*(x*x - 11) in ? }"},
        /* the computed term is bounded, and the exact one asked for */
        {3, 3.001,
         D "c = |rnd(x + y)|; { x in [-9,9] /\\ y in [-9,9] /\\ c <= 3 -> |x + y| in ? }"},
        {0x1p-51, 0x1p-51,
         D "{ x = X /\\ X in [1,99] /\\ y in [1,99] /\\ X * y <= 6 -> rnd(x * y) - X * y in ? }"},
        {0, 0, D "{ x in [0,1] /\\ X in [0,1] -> rnd(x - x) -/ (X - X) in ? }"},
        {2e-16, 3.4e-16,
         D "y rnd= x / (z * z + x); { x in [1b-40,1b40] /\\ z in [1b-40,1b40] -> y -/ x / (z * z + "
           "x) in ? }"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const GoalResult *goal = expect(STATUS_PROVED, cases[i].source);
        double magnitude = fmax(-goal->approximate[0], goal->approximate[1]);
        ck_assert_msg(cases[i].least <= magnitude && magnitude <= cases[i].most, "%s gives %g",
                      cases[i].source, magnitude);
    }
}
END_TEST

START_TEST(refutes_at_an_exact_point)
{
    static const char *const cases[][2] = {
        {"{ x in [0,2] -> x * (2 - x) <= 0.999999999999 }", "1"},
        {"{ x in [0,0.3] -> x <= 0.29999999999999999999999999999999999999999 }", "0.3"},
        {"{ 3 * x = 1 -> x <= 0.3 }", "1/3"},
        {"{ x in [1,2] -> x - int<nd>(x) <= 0.4999999999999 }", "3b-1"},
        {"{ @FIX(x,0) /\\ x in [0,9] -> x <= 6.5 \\/ x >= 7.5 }", "7"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect(STATUS_REFUTED, cases[i][0]);
        ck_assert_uint_eq(result.counterexample.count, 1);
        ck_assert_str_eq(result.counterexample.items[0].value, cases[i][1]);
    }
    expect(STATUS_REFUTED, "{ |y - x| <= 1b-80 /\\ x in [1,2] -> y - x <= 1b-81 }");
    expect(STATUS_REFUTED, D "{ x in [0,1] -> |rnd(x) -/ x| <= 1b-53 }");
}
END_TEST

START_TEST(names_what_has_no_bound)
{
    static const char *const cases[][2] = {
        {"{ x in [0,1] -> x + 2 * y in ? }", "'y' is unbounded"},
        {"{ x in [0,2] -> 1 / (x - 1) in ? }", "the divisor 'x - 1' may be zero"},
        {"{ x in [0,2] -> sqrt(x - 1) in ? }", "'x - 1' may be negative"},
        {"{ x in [0,1] -> x / x in [1,1] }", "the divisor 'x' may be zero"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_msg(strstr(expect(STATUS_UNKNOWN, cases[i][0])->obstacle, cases[i][1]), "%s",
                      cases[i][0]);
}
END_TEST

START_TEST(warns_at_the_place)
{
    static const struct {
        Status status;
        DiagnosticKind kind;
        const char *source, *place;
    } cases[] = {
        {STATUS_REFUTED, DIAGNOSTIC_FALSE_HINT, "{ x in [1,2] -> x + x <= 3 } x + x -> x;",
         "x + x ->"},
        {STATUS_PROVED, DIAGNOSTIC_UNUSED_HINT, "{ x in [1,2] -> x in ? } x * 2 -> x + x;",
         "x * 2"},
        {STATUS_PROVED, DIAGNOSTIC_USELESS_PAIR, D "{ x in [1,2] -> x in ? } rnd(x) ~ x;",
         "rnd(x) ~"},
        {STATUS_PROVED, DIAGNOSTIC_ZERO_DIVISOR, "{ x in [1,2] -> x in ? } x -> x / (x - x);",
         "x -> x /"},
        {STATUS_UNKNOWN, DIAGNOSTIC_FAILED_BISECTION, "{ x in [0,1] -> x / x <= 1 } x / x $ x;",
         "x / x $"},
        {STATUS_PROVED, DIAGNOSTIC_CONTRADICTORY_HYPOTHESES, "{ x <= 0 /\\ x >= 1 -> y = 2 }",
         "x <= 0"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect(cases[i].status, cases[i].source);
        bool found = false;
        for (uint32_t j = 0; j < result.diagnostics.count; j++)
            found |= result.diagnostics.items[j].kind == cases[i].kind &&
                     cases[i].source + result.diagnostics.items[j].span.start ==
                         strstr(cases[i].source, cases[i].place);
        ck_assert_msg(found, "%s", cases[i].source);
    }
}
END_TEST

START_TEST(proves_hints_or_lists_what_they_lack)
{
    expect(STATUS_PROVED, "{ a >= 1 /\\ b >= 1 /\\ a - b in [0,1] -> sqrt(a) - sqrt(b) in [0,0.5] }"
                          "sqrt(a) - sqrt(b) -> (a - b) / (sqrt(a) + sqrt(b));");
    expect(STATUS_PROVED, "{ b >= 1 /\\ a / b in [1,2] /\\ c / b in [1,2] -> (a + c) / b in [2,4] }"
                          "(a + c) / b -> a / b + c / b;");
    expect(STATUS_CONDITIONAL, "{ a / b in [1,2] /\\ b / c in [1,2] /\\ c >= 1 -> a / c in ? }"
                               "a / c -> a / b * (b / c) * (d / d);");
    ck_assert_uint_eq(result.assumptions.count, 1);
    ck_assert_str_eq(result.assumptions.items[0].text, "d <> 0");
    for (uint32_t i = 0; i < result.diagnostics.count; i++)
        ck_assert_int_ne(result.diagnostics.items[i].kind, DIAGNOSTIC_UNUSED_HINT);
    /* What is assumed must pay. */
    expect(STATUS_PROVED, "{ x in [1,2] -> x + 1 in ? } x + 1 -> (x + 1) * d / d;");
}
END_TEST

START_TEST(explains_an_error)
{
    Options options = options_default();
    options.explain = true;
    const char *source =
        D "a = rnd(x * 3); b = rnd(x / 3); { x in [1,2] -> (a + b) - (x * 3 + x / 3) in ? }";
    const GoalResult *goal = prove_with(source, options);
    ck_assert_uint_eq(goal->contributions.count, 2);
    ck_assert_str_eq(goal->contributions.items[0].text, "a");
    ck_assert_double_eq_tol(goal->contributions.items[0].share, 8.0 / 9, 1e-3);
    ck_assert_double_le(fabs(goal->attained_approximate), goal->approximate[1]);
    ck_assert_double_ge(fabs(goal->attained_approximate), 0.8 * goal->approximate[1]);
    ck_assert_str_eq(goal->attained_at.items[0].name, "x");
}
END_TEST

START_TEST(effort_buys_tightness)
{
    double last = INFINITY;
    for (Effort effort = EFFORT_QUICK; effort <= EFFORT_THOROUGH; effort++) {
        Options options = options_default();
        options.effort = effort;
        double upper =
            prove_with("{ x in [0,1] -> x * (1 - x) * (2 - x) in ? }", options)->approximate[1];
        ck_assert_double_lt(upper, last);
        ck_assert_double_ge(upper, 0.3849001);
        last = upper;
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("prover", proves_true_formulas, bounds_are_tight_without_hints,
                    refutes_at_an_exact_point, names_what_has_no_bound, warns_at_the_place,
                    proves_hints_or_lists_what_they_lack, explains_an_error, effort_buys_tightness);
}
