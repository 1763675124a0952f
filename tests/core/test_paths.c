/* Programs as a libm has them: many paths, tables, reductions, and numbers taken apart. */
#include "session/session.h"
#include "support/suite.h"

#include <math.h>
#include <string.h>

#define FORMATS "@f = float<ieee_32,ne>; @d = float<ieee_64,ne>;"

#define EXPONENTIAL(cubic)                                                                         \
    FORMATS "x = f(X); k = int<ne>(d(x * 0x1.71547652b82fep0));"                                   \
            "r d= x - k * 0x1.62e42fefa39efp-1;"                                                   \
            "p d= 1 + r * (1 + r * (0.5 + r * (" cubic " + r * (0x1.555556p-5 +"                   \
            "r * (0x1.111112p-7 + r * (0x1.6c16c2p-10 + r * 0x1.a01a02p-13))))));"                 \
            "y = f(p) * exp2(k);"
#define SIXTH "0x1.555556p-3"

#define LOGARITHM                                                                                  \
    FORMATS "x = f(X); k = int<dn>(log2(x / 0.75)); m = x / exp2(k); s d= (m - 1) / (m + 1);"      \
            "z d= s * s; p d= 2 + z * (0x1.555556p-1 + z * (0x1.99999ap-2 + z * (0x1.24924ap-2 +"  \
            "z * (0x1.c71c72p-3 + z * 0x1.745d18p-3))));"                                          \
            "y = f(d(d(k * 0x1.62e42fefa39efp-1) + d(s * p)));"

#define SINE                                                                                       \
    FORMATS                                                                                        \
    "x = f(X); k = int<ne>(d(x * 0x1.45f306dc9c883p-2)); r d= x - k * 0x1.921fb54442d18p1;"        \
    "z d= r * r; s d= r + r * z * (-0x1.5555555555555p-3 + z * (0x1.1111111111111p-7 +"            \
    "z * (-0x1.a01a01a01a01ap-13 + z * (0x1.71de3a556c734p-19 +"                                   \
    "z * (-0x1.ae64567f544e4p-26 + z * 0x1.6124613a86d09p-33)))));"                                \
    "y = if(k - 2 * int<dn>(k / 2) <= 0, f(s), f(-s));"

/* Its root comes in two parts, of which the second gives back what the first lost. */
#define ARCCOSINE                                                                                  \
    FORMATS "x = f(X); z = f(1 - x) * 0.5; s f= sqrt(z); h = float<12,-149,zr>(s);"                \
            "c f= (z - h * h) / (s + h); q f= z * (" SIXTH " + z * (0x1.333334p-4 +"               \
            "z * (0x1.6db6dcp-5 + z * 0x1.f1c71cp-6)));"                                           \
            "w f= h + (q * s + c); y = if(x >= 1, 0, 2 * w);"

/* Its last sum is exact in part for k = 2, and changes nothing for a large k. */
#define EXPONENTIAL_LESS_ONE                                                                       \
    FORMATS                                                                                        \
    "x = f(X); k = int<ne>(d(x * 0x1.71547652b82fep0)); r d= x - k * 0x1.62e42fefa39efp-1;"        \
    "e = f(-expm1(r)); y = if(k <= 2, f(0.75 - e) * 4, f(f(1 - e) * exp2(k) - 1));"

static Result prove_with(const char *source, Options options, const Observer *observer)
{
    Session *session = session_create();
    Result result = {0};
    ck_assert(session_update(session, source, strlen(source), &options, &result.diagnostics));
    session_prove(session, &options, observer, &result);
    session_destroy(session);
    ck_assert_msg(!result.diagnostics.count, "%s", source);
    return result;
}

static Status status_of(const char *source)
{
    Result result = prove_with(source, options_default(), NULL);
    Status status = result.status;
    result_clear(&result);
    return status;
}

static const struct {
    const char *source;
    double most;
} bounded[] = {
    {EXPONENTIAL(SIXTH) "{ x in [-80, 80] -> ulps(f, y, exp(x)) in ? }", 0.63},
    {EXPONENTIAL(SIXTH) "{ x in [-80, 80] -> y -/ exp(x) in ? }", 0x1.3p-24},
    {EXPONENTIAL(SIXTH) "{ x in [-80, 80] -> |(y - exp(x)) / exp(x)| in ? }", 0x1.3p-24},
    {LOGARITHM "{ x in [1b-126, 1b127] -> ulps(f, y, log(x)) in ? }", 0.52},
    {SINE "{ x in [-8, 8] -> ulps(f, y, sin(x)) in ? }", 0.53},
    {LOGARITHM "{ x in [1b-9, 1b9] /\\ m = 1 -> ulps(f, y, log(x)) in ? }", 0.52},
    {SINE "{ x in [9, 10] -> ulps(f, y, sin(x)) in ? }", 0.6},
    {EXPONENTIAL_LESS_ONE "{ x in [1.05, 1.7] -> ulps(f, y, expm1(x)) in ? }", 0.9},
    {EXPONENTIAL_LESS_ONE "{ x in [40, 42] -> ulps(f, y, expm1(x)) in ? }", 0.9},
    {ARCCOSINE "{ x in [0.96, 1] -> ulps(f, y, acos(x)) in ? }", 0.6},
};

START_TEST(a_bound_is_near_what_is_attained)
{
    Options options = options_default();
    options.explain = true;
    for (size_t i = 0; i < COUNT_OF(bounded); i++) {
        Result result = prove_with(bounded[i].source, options, NULL);
        const GoalResult *goal = result.goals.items;
        double reach = fmax(-goal->approximate[0], goal->approximate[1]);
        ck_assert_int_eq(result.status, STATUS_PROVED);
        ck_assert_msg(reach <= bounded[i].most, "%g in row %zu", reach, i);
        ck_assert(goal->attained && goal->contributions.count);
        ck_assert_double_le(fabs(goal->attained_approximate), reach);
        ck_assert_double_ge(fabs(goal->attained_approximate), 0.75 * reach);
        result_clear(&result);
    }
}
END_TEST

START_TEST(a_stated_bound_is_decided)
{
#define ON_EXPONENTIAL(goal) "{ x in [-80, 80] -> |ulps(f, y, exp(x))| " goal " }"
    ck_assert_int_eq(status_of(EXPONENTIAL(SIXTH) ON_EXPONENTIAL("<= 0.63")), STATUS_PROVED);
    ck_assert_int_eq(status_of(EXPONENTIAL(SIXTH) ON_EXPONENTIAL("< 0.63")), STATUS_PROVED);
    ck_assert_int_eq(status_of(EXPONENTIAL(SIXTH) ON_EXPONENTIAL("<= 0.4")), STATUS_REFUTED);
    ck_assert_int_eq(status_of(EXPONENTIAL("0x1.5556p-3") ON_EXPONENTIAL("<= 0.63")),
                     STATUS_REFUTED);
    ck_assert_int_eq(status_of(EXPONENTIAL(SIXTH) ON_EXPONENTIAL("<= 0.63 /\\ y <= 1b100")),
                     STATUS_REFUTED);
    ck_assert_int_eq(status_of(SINE "{ x in [-12, 12] -> |ulps(f, y, sin(x))| <= 0.5 }"),
                     STATUS_REFUTED);
}
END_TEST

/* Takes k to itself, but the spoilt entry to one more. */
static void write_table(Text *text, int first, int last, int spoilt)
{
    if (first == last) {
        text_format(text, "%d", first + (first == spoilt));
        return;
    }
    int middle = (first + last) / 2;
    text_format(text, "if(k <= %d, ", middle);
    write_table(text, first, middle, spoilt);
    text_append(text, ", ");
    write_table(text, middle + 1, last, spoilt);
    text_append(text, ")");
}

START_TEST(every_entry_of_a_long_table_counts)
{
    static const int spoilt[] = {-1, 0, 201, 299};
    for (size_t i = 0; i < COUNT_OF(spoilt); i++) {
        Text text = {0};
        text_append(&text, "k = int<dn>(x); y = ");
        write_table(&text, 0, 299, spoilt[i]);
        text_append(&text, "; { x in [0, 299.5] -> x - y in [0, 1] }");
        Result result = prove_with(text_string(&text), options_default(), NULL);
        ck_assert_int_eq(result.status, spoilt[i] < 0 ? STATUS_PROVED : STATUS_REFUTED);
        result_clear(&result);
        text_clear(&text);
    }
}
END_TEST

static void count(void *context, uint32_t done, uint32_t total)
{
    uint32_t *last = context;
    ck_assert(done > last[0] && done <= total);
    last[0] = done;
    last[1] = total;
}

START_TEST(progress_is_reported_up_to_the_end)
{
    uint32_t last[2] = {0};
    Result result = prove_with(SINE "{ x in [-4, 4] -> ulps(f, y, sin(x)) in ? }",
                               options_default(), &(Observer){last, .progress = count});
    ck_assert(last[1] >= 2 && last[0] == last[1]);
    result_clear(&result);
}
END_TEST

static Text certificate_of(const char *source, unsigned threads)
{
    Options options = options_default();
    options.threads = threads;
    Session *session = session_create();
    Result result = {0};
    Text certificate = {0};
    ck_assert(session_update(session, source, strlen(source), &options, &result.diagnostics));
    ck_assert(session_certify(session, &options, NULL, FORMAT_COQ, &result, &certificate));
    session_destroy(session);
    result_clear(&result);
    return certificate;
}

START_TEST(threads_do_not_change_the_proof)
{
    static const char source[] = SINE "{ x in [-12, 12] -> ulps(f, y, sin(x)) in ? /\\ y in ? }";
    Text alone = certificate_of(source, 1);
    for (unsigned threads = 2; threads <= 8; threads *= 2) {
        Text shared = certificate_of(source, threads);
        ck_assert(!strcmp(text_string(&shared), text_string(&alone)));
        text_clear(&shared);
    }
    text_clear(&alone);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("paths", a_bound_is_near_what_is_attained, a_stated_bound_is_decided,
                    every_entry_of_a_long_table_counts, progress_is_reported_up_to_the_end,
                    threads_do_not_change_the_proof);
}
