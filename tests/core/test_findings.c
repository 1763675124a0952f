/* What a session does not search for again after an edit, and that its bounds are no worse. */
#include "session/session.h"
#include "support/suite.h"

#include <string.h>

#define SINE(rounding, cube, range)                                                                \
    "@rnd = float<ieee_64," rounding ">; x = rnd(x_); z rnd= x * x; v = " cube ";"                 \
    "y rnd= x + v * (-0x1.5555555555549p-3 + z * (0x1.111111110f8a6p-7 - z * 0x1.a01a019c1p-13));" \
    "{ |x| <= " range " -> ulps(rnd, y, sin(x)) in ? }"

#define CUBIC                                                                                      \
    "@rnd = float<ieee_64,ne>; y rnd= x * (1 - x * (3 - x * x)); Y = x * (1 - x * (3 - x * x));"

#define NEWTON                                                                                     \
    "@rnd = float<ieee_64,ne>; d = rnd(d_); y0 = rnd(y_); y1 rnd= y0 * (2 - d * y0);"              \
    "y2 rnd= y1 * (2 - d * y1); y3 rnd= y2 * (2 - d * y2);"

static Result prove(Session *session, const char *source)
{
    Options options = options_default();
    Result result = {0};
    ck_assert(session_update(session, source, strlen(source), &options, &result.diagnostics));
    session_prove(session, &options, NULL, &result);
    ck_assert_msg(result.status == STATUS_PROVED && !result.diagnostics.count, "%s", source);
    return result;
}

/* The searches that the second script takes after the first, and by itself. */
static void compare(Statistics *warm, Statistics *cold, const char *first, const char *second)
{
    Session *edited = session_create(), *fresh = session_create();
    Result results[] = {prove(edited, first), prove(edited, second), prove(fresh, second)};
    const double *after = results[1].goals.items[0].approximate;
    const double *alone = results[2].goals.items[0].approximate;
    ck_assert_msg(after[0] >= alone[0] && after[1] <= alone[1], "%s", second);
    *warm = results[1].statistics;
    *cold = results[2].statistics;
    for (size_t i = 0; i < COUNT_OF(results); i++)
        result_clear(&results[i]);
    session_destroy(edited);
    session_destroy(fresh);
}

START_TEST(a_method_error_outlives_a_change_of_rounding)
{
    static const char *const edits[] = {
        SINE("ne", "z * x", "1b-5"),
        SINE("ne", "float<ieee_32,ne>(z * x)", "1b-5"),
        SINE("na", "rnd(z * x)", "1b-5"),
    };
    Statistics warm, cold;
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        compare(&warm, &cold, SINE("ne", "rnd(z * x)", "1b-5"), edits[i]);
        ck_assert(cold.expansions > 0 && warm.expansions == 0 && warm.sweeps > 0);
    }
    compare(&warm, &cold, SINE("ne", "rnd(z * x)", "1b-5"), SINE("ne", "rnd(z * x)", "1b-6"));
    ck_assert(warm.expansions > 0);
}
END_TEST

START_TEST(a_sweep_outlives_an_edit_elsewhere_even_in_a_case)
{
    static const char *const edits[][2] = {
        {CUBIC "{ x in [0,2] /\\ u in [0,1] -> y - Y in ? }",
         CUBIC "{ x in [0,2] /\\ u in [0,2] -> y - Y in ? }"},
        {CUBIC "{ (x in [0,1] \\/ x in [2,3]) /\\ u in [0,1] -> y - Y in ? }",
         CUBIC "{ (x in [0,1] \\/ x in [2,3]) /\\ u in [0,2] -> y - Y in ? }"},
        {CUBIC "{ u in [0,1] -> (x in [0,2] -> y - Y in ?) /\\ u <= 1 }",
         CUBIC "{ u in [0,1] -> (x in [0,2] -> y - Y in ?) /\\ u <= 2 }"},
    };
    Statistics warm, cold;
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        compare(&warm, &cold, edits[i][0], edits[i][1]);
        ck_assert_msg(cold.sweeps > 0 && warm.sweeps == 0, "%s", edits[i][1]);
    }
    compare(&warm, &cold, edits[0][0], CUBIC "{ x in [0,1] -> y - Y in ? }");
    ck_assert(warm.sweeps > 0);
}
END_TEST

#define NEAR(bound) "d in [1,2] /\\ |y0 -/ (1 / d)| <= " bound

START_TEST(so_does_a_model)
{
    static const char *const edits[][2] = {
        {NEWTON "{ " NEAR("1b-8") " /\\ u in [0,1] -> y3 -/ (1 / d) in ? }",
         NEWTON "{ " NEAR("1b-8") " /\\ u in [0,2] -> y3 -/ (1 / d) in ? }"},
        {NEWTON "{ u in [0,1] -> (" NEAR("1b-8") " -> y3 -/ (1 / d) in ?) /\\ u <= 1 }",
         NEWTON "{ u in [0,1] -> (" NEAR("1b-8") " -> y3 -/ (1 / d) in ?) /\\ u <= 2 }"},
    };
    Statistics warm, cold;
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        compare(&warm, &cold, edits[i][0], edits[i][1]);
        ck_assert_msg(cold.models > 0 && warm.models == 0, "%s", edits[i][1]);
    }
    compare(&warm, &cold, NEWTON "{ " NEAR("1b-4") " -> y3 -/ (1 / d) in ? }", edits[0][0]);
    ck_assert(warm.models > 0);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("findings", a_method_error_outlives_a_change_of_rounding,
                    a_sweep_outlives_an_edit_elsewhere_even_in_a_case, so_does_a_model);
}
