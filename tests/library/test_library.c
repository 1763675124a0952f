/* libulpine, through its public header. */
#include "support/suite.h"

#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <mpfr.h>
#include <ulpine.h>

static const char *const rounded = "{ x in [1,2] -> float<ieee_64,ne>(x * x) - x * x in ? }";

static UlpineResult *prove(const char *script, UlpineFormat format, UlpineStatus expected)
{
    UlpineResult *result = ulpine_prove(script, strlen(script), 0, format);
    ck_assert_int_eq(ulpine_result_status(result), expected);
    return result;
}

START_TEST(a_proof_has_bounds_and_a_certificate)
{
    const char *const signs[] = {NULL, "Qed.", "Ulpine.certify"};
    for (UlpineFormat format = ULPINE_NO_CERTIFICATE; format <= ULPINE_HOL_LIGHT; format++) {
        UlpineResult *result = prove("{ x in [1,3] -> x / 8 in ? }", format, ULPINE_PROVED);
        const UlpineGoal *goal = ulpine_result_goal(result, 0);
        ck_assert_str_eq(goal->text, "x / 8");
        ck_assert_str_eq(goal->lower, "1b-3");
        ck_assert_str_eq(goal->upper, "3b-3");
        ck_assert(goal->status == ULPINE_PROVED && !ulpine_result_goal(result, 1));
        const char *certificate = ulpine_result_certificate(result);
        ck_assert(signs[format] ? strstr(certificate, signs[format]) != NULL : !certificate);
        ulpine_result_free(result);
    }
}
END_TEST

START_TEST(what_is_not_proved_says_why)
{
    UlpineResult *result = prove("{ x in [3,3] -> x <= 2 }", ULPINE_COQ, ULPINE_REFUTED);
    ck_assert_str_eq(ulpine_result_counterexample(result, 0)->name, "x");
    ck_assert_str_eq(ulpine_result_counterexample(result, 0)->value, "3");
    ck_assert(!ulpine_result_counterexample(result, 1) && !ulpine_result_certificate(result));
    ulpine_result_free(result);

    result = prove("{ x in [0,1] -> x / x in [1,1] } x / x -> 1;", ULPINE_COQ, ULPINE_CONDITIONAL);
    ck_assert_str_eq(ulpine_result_assumption(result, 0), "x <> 0");
    ck_assert(!ulpine_result_assumption(result, 1));
    ulpine_result_free(result);

    result = prove("\xEF\xBB\xBFy = x;\r\n{ y**2 in ? }", ULPINE_COQ, ULPINE_ERROR);
    const UlpineDiagnostic *first = ulpine_result_diagnostic(result, 0);
    ck_assert(first->line == 2 && first->column == 5 && strstr(first->message, "x^2"));
    ck_assert(!strcmp(first->severity, "error") && !strcmp(first->code, "syntax"));
    ulpine_result_free(result);
}
END_TEST

START_TEST(bad_arguments_are_errors)
{
    size_t length = strlen(rounded);
    UlpineResult *results[] = {ulpine_prove(NULL, 0, 0, ULPINE_COQ),
                               ulpine_prove(NULL, 1, 0, ULPINE_COQ),
                               ulpine_prove(rounded, length, NAN, ULPINE_COQ),
                               ulpine_prove(rounded, length, -1, ULPINE_COQ),
                               ulpine_prove(rounded, length, 0, (UlpineFormat)3)};
    for (size_t i = 0; i < sizeof results / sizeof *results; i++) {
        ck_assert(ulpine_result_status(results[i]) == ULPINE_ERROR &&
                  ulpine_result_diagnostic(results[i], 0));
        ulpine_result_free(results[i]);
    }
    ulpine_result_free(NULL);
}
END_TEST

/* The start, then the part with each number from 1 for as long as there is room, then the end. */
static char *huge_script(const char *const shape[4])
{
    enum { SIZE = 16 << 20 };
    char *script = malloc(SIZE), *at = stpcpy(script, shape[0]);
    for (int i = 1; at < script + SIZE - 200; i++)
        at += sprintf(at, "%s%d%s", shape[1], i, shape[2]);
    stpcpy(at, shape[3]);
    return script;
}

/* Each takes seconds to parse, and a timeout that has parsed its script lists the goals. */
START_TEST(the_timeout_ends_a_parse)
{
    static const char *const shapes[][4] = {
        {"{ x in [0,1] -> x", "+x*x*x*x*", "", " in ? }"},
        {"@r = int<ne>;", "a", " r=x*x*x*x*x;", "{ x in [0,1] -> x in ? }"},
        {"{ x in [0,1] -> x in ?", "/\\x+", "<=x*x", "}"},
        {"{ x in [0,1] -> x in ? }", "x->", "*x*x*x*x;", ""},
        {"{ x in [0,1] -> x", "+(x+", ")^1048575", " in ? }"},
        {"{ x in [0,1] -> x in ?", "/\\x<=(3^99999+", ")/7^59999", "}"},
    };
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
        char *script = huge_script(shapes[i]);
        UlpineResult *result = ulpine_prove(script, strlen(script), 0.001, ULPINE_COQ);
        ck_assert_int_eq(ulpine_result_status(result), ULPINE_TIMEOUT);
        ck_assert_msg(!ulpine_result_goal(result, 0), "shape %zu", i);
        ck_assert(!ulpine_result_diagnostic(result, 0) && !ulpine_result_certificate(result));
        ulpine_result_free(result);
        free(script);
    }
}
END_TEST

/* It is quick to parse and to prove, but each goal's subject has a number of 500,000 digits. */
START_TEST(the_timeout_ends_a_report)
{
    char script[20000], *at = stpcpy(script, "{ x in [0,1] -> x in ?");
    for (int i = 0; i < 300; i++)
        at = stpcpy(at, " /\\ x + 3^1000000 >= 0");
    stpcpy(at, " }");
    UlpineResult *result = ulpine_prove(script, strlen(script), 1, ULPINE_NO_CERTIFICATE);
    ck_assert(ulpine_result_status(result) == ULPINE_TIMEOUT && !ulpine_result_goal(result, 0));
    ulpine_result_free(result);
}
END_TEST

/* As a program that emulates half precision would. Returns NULL if all is well. */
static void *prove_in_a_strange_state(void *mode)
{
    fesetround(*(const int *)mode);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO);
    mpfr_set_emin(-23);
    mpfr_set_emax(16);
    mpfr_clear_flags();
    UlpineResult *result = ulpine_prove(rounded, strlen(rounded), 0, ULPINE_COQ);
    const UlpineGoal *goal = ulpine_result_goal(result, 0);
    int right = ulpine_result_status(result) == ULPINE_PROVED && !strcmp(goal->lower, "-1b-52") &&
                !strcmp(goal->upper, "1b-52");
    ulpine_result_free(result);
    int kept = fegetround() == *(const int *)mode && !fetestexcept(FE_ALL_EXCEPT) &&
               mpfr_get_emin() == -23 && mpfr_get_emax() == 16 && !mpfr_flags_save();
    return right && kept ? NULL : mode;
}

START_TEST(threads_keep_their_numeric_state_and_get_the_same_answer)
{
    int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    pthread_t threads[4];
    for (int i = 0; i < 4; i++)
        ck_assert(!pthread_create(&threads[i], NULL, prove_in_a_strange_state, &modes[i]));
    for (int i = 0; i < 4; i++) {
        void *failure;
        ck_assert(!pthread_join(threads[i], &failure) && !failure);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("library", a_proof_has_bounds_and_a_certificate, what_is_not_proved_says_why,
                    bad_arguments_are_errors, the_timeout_ends_a_parse, the_timeout_ends_a_report,
                    threads_keep_their_numeric_state_and_get_the_same_answer);
}
