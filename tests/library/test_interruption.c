/* A request that is cut short, wherever that happens, is a timeout, and its session goes on. */
#include "support/suite.h"

#include "session/session.h"

#include <string.h>

/* Cancels at that look at the deadline, and from then on. */
static bool count_down(void *looks)
{
    unsigned *left = looks;
    return !*left || !--*left;
}

static void repeat(Text *text, const char *before, const char *part, int count, const char *after)
{
    text_append(text, before);
    for (int i = 0; i < count; i++)
        text_append(text, part);
    text_append(text, after);
}

typedef struct {
    Text source, goal, hint;
    Language language;
    bool safety;
    Status status;
} Problem;

static Options options_of(const Problem *problem)
{
    Options options = options_default();
    options.language = problem->language;
    options.safety = problem->safety;
    options.effort = EFFORT_QUICK;
    return options;
}

/* As a worker does: gives the session the texts that it lacks, and proves them. */
static Result request(Session *session, const Problem *problem, int *held, const Observer *observer)
{
    Options options = options_of(problem);
    const Text *texts[] = {&problem->source, &problem->goal, &problem->hint};
    Diagnostics diagnostics = {0};
    session_start_request(session, 0, observer);
    for (; *held < 3 && texts[*held]->length; ++*held) {
        const Text *text = texts[*held];
        if (!*held)
            session_update(session, text->bytes, text->length, &options, &diagnostics);
        else if (!(*held == 1 ? session_add_goal : session_add_hint)(
                     session, (uint32_t)*held, text->bytes, text->length, &diagnostics))
            break;
    }
    ck_assert(!diagnostics.count || problem->status == STATUS_ERROR);
    diagnostics_clear(&diagnostics);
    Result result = {0};
    session_prove(session, &options, observer, &result);
    return result;
}

/* Cuts the request at one place after another, ever further apart. */
static void interrupt(Problem problem)
{
    unsigned unparsed = 0;
    for (unsigned looks = 1, left = 0; !left; looks += 1 + looks / 32) {
        Session *session = session_create();
        int held = 0;
        left = looks;
        Result cut = request(session, &problem, &held, &(Observer){&left, .cancelled = count_down});
        ck_assert_int_eq(cut.status, left ? problem.status : STATUS_TIMEOUT);
        ck_assert(left || !(cut.diagnostics.count || cut.counterexample.count));
        unparsed += !cut.statistics.terms;
        Result whole = request(session, &problem, &held, NULL);
        ck_assert_int_eq(whole.status, problem.status);
        ck_assert(!left || whole.goals.count == cut.goals.count);
        result_clear(&cut);
        result_clear(&whole);
        session_destroy(session);
    }
    ck_assert_uint_gt(unparsed, 3);
    text_clear(&problem.source);
    text_clear(&problem.goal);
    text_clear(&problem.hint);
}

START_TEST(the_true_half_of_a_false_script_is_not_proved)
{
    Problem problem = {.status = STATUS_REFUTED};
    repeat(&problem.source, "{ x in [0,1] -> ", "x <= 1 /\\ ", 100, "x <= 0.5 }");
    interrupt(problem);
}
END_TEST

START_TEST(nor_is_that_of_an_added_goal)
{
    Problem problem = {.status = STATUS_REFUTED};
    text_append(&problem.source, "{ x in [0,1] -> x in ? }");
    repeat(&problem.goal, "", "x <= 1 /\\ ", 100, "x <= 0.5");
    repeat(&problem.hint, "$ x in (", "0.5, ", 100, "0.25);");
    interrupt(problem);
}
END_TEST

START_TEST(no_goal_of_safety_is_left_out)
{
    Problem problem = {.safety = true, .status = STATUS_REFUTED};
    repeat(&problem.source, "{ x in [0,1] -> min(", "sqrt(x) / 2 + ", 100,
           "x, 0) <= 1 /\\ |sqrt(x - 1)| >= 0 }");
    interrupt(problem);
}
END_TEST

START_TEST(an_error_waits_for_a_whole_parse)
{
    Problem problem = {.status = STATUS_ERROR};
    repeat(&problem.source, "y = ; { x in [0,1] -> ", "x + ", 200, "x in ? }");
    interrupt(problem);
}
END_TEST

START_TEST(a_loop_is_unrolled_again)
{
    Problem problem = {.language = LANGUAGE_FPCORE, .safety = true, .status = STATUS_PROVED};
    repeat(&problem.source, "(FPCore (x) :pre (<= 1 x 2) (let* (", "[x x] ", 100,
           ") (while (< i 4) ([i 0 (+ i 1)] [s x (+ s x)]) s)))");
    interrupt(problem);
}
END_TEST

START_TEST(a_search_is_not_set_up_for_nothing)
{
    Options options = options_default();
    Session *session = session_create();
    Text source = {0};
    repeat(&source, "{ x in [0,1] -> ", "x + ", 999, "x in ? }");
    ck_assert(session_update(session, source.bytes, source.length, &options, &(Diagnostics){0}));
    Result cut = {0}, whole = {0};
    session_prove(session, &options, &(Observer){&(unsigned){1}, .cancelled = count_down}, &cut);
    ck_assert(cut.status == STATUS_TIMEOUT && !cut.statistics.terms);
    session_prove(session, &options, NULL, &whole);
    ck_assert_str_eq(whole.goals.items[0].upper, "1000");
    result_clear(&cut);
    result_clear(&whole);
    text_clear(&source);
    session_destroy(session);
}
END_TEST

START_TEST(a_query_that_is_cut_short_is_no_error)
{
    Options options = options_default();
    Session *session = session_create();
    const char *source = "{ x in [0,1] -> x in ? }";
    ck_assert(session_update(session, source, strlen(source), &options, &(Diagnostics){0}));
    Text sum = {0};
    repeat(&sum, "", "x + ", 99, "x");
    Result cut = {0}, whole = {0};
    session_query(session, sum.bytes, sum.length, &options,
                  &(Observer){&(unsigned){1}, .cancelled = count_down}, &cut);
    ck_assert(cut.status == STATUS_TIMEOUT && !cut.diagnostics.count && !cut.statistics.terms);
    session_query(session, sum.bytes, sum.length, &options, NULL, &whole);
    ck_assert_str_eq(whole.goals.items[0].upper, "100");
    result_clear(&cut);
    result_clear(&whole);
    text_clear(&sum);
    session_destroy(session);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("interruption", the_true_half_of_a_false_script_is_not_proved,
                    nor_is_that_of_an_added_goal, no_goal_of_safety_is_left_out,
                    an_error_waits_for_a_whole_parse, a_loop_is_unrolled_again,
                    a_search_is_not_set_up_for_nothing, a_query_that_is_cut_short_is_no_error);
}
