/* Each elementary function against MPFR at far more bits: its enclosures, its series, its models.
 */
#include "core/exact.h"
#include "proof/model.h"
#include "proof/series.h"
#include "support/suite.h"

enum { FINE_BITS = 400, DRAWS = 300, MEMBERS = 12 };

/* In the order of the table, whose first row is none; 0 after the last. */
static TermKind next_function(unsigned kind)
{
    while (++kind < TERM_KIND_COUNT)
        if (operator_is_function((TermKind)kind))
            return (TermKind)kind;
    return 0;
}

/* Returns whether the member is in the domain. */
static bool draw_value(mpfr_ptr x, Interval *value, TermKind kind, const Interval *range)
{
    mpq_t member;
    mpq_init(member);
    draw_member(member, range);
    mpfr_set_q(x, member, MPFR_RNDN);
    mpq_clear(member);
    real_function(value->lower, kind, x, MPFR_RNDD);
    real_function(value->upper, kind, x, MPFR_RNDU);
    return mpfr_number_p(value->lower);
}

static bool meets(const Interval *a, const Interval *b)
{
    return !interval_is_disjoint(a, b);
}

START_TEST(enclosures_hold_every_value)
{
    MPFR_DECL_INIT(x, FINE_BITS);
    LOCAL_INTERVAL(value, FINE_BITS);
    LOCAL_INTERVAL(range, 30);
    for (TermKind kind = next_function(0); kind; kind = next_function(kind)) {
        unsigned defined = 0;
        for (int i = 0; i < 4 * DRAWS; i++) {
            LOCAL_INTERVAL(result, 2 + draw(90));
            draw_interval(range, false);
            if (!function_enclose(result, kind, range))
                continue;
            defined++;
            for (int j = 0; j < MEMBERS; j++) {
                ck_assert(draw_value(x, value, kind, range));
                ck_assert_msg(interval_is_subset(value, result), "%s", operators[kind].word);
            }
        }
        ck_assert_uint_gt(defined, DRAWS / 2);
    }
}
END_TEST

/* A thousand values come within the function's slope of both ends. */
START_TEST(enclosures_are_tight)
{
    MPFR_DECL_INIT(x, 60);
    LOCAL_INTERVAL(range, 30);
    LOCAL_INTERVAL(result, 60);
    LOCAL_INTERVAL(seen, 60);
    LOCAL_INTERVAL(value, 60);
    for (TermKind kind = next_function(0); kind; kind = next_function(kind))
        for (int i = 0; i < 20; i++) {
            double lower = draw(160) / 16.0 - 5, width = draw(6 * 16) / 16.0 / (1 + 7 * draw(2));
            mpfr_set_d(range->lower, lower, MPFR_RNDD);
            mpfr_set_d(range->upper, lower + width, MPFR_RNDU);
            if (!function_enclose(result, kind, range))
                continue;
            for (int j = 0; j <= 1024; j++) {
                mpfr_set_d(x, lower + width * j / 1024, MPFR_RNDN);
                real_function(value->lower, kind, x, MPFR_RNDD);
                real_function(value->upper, kind, x, MPFR_RNDU);
                interval_hull(seen, j ? seen : value, value);
            }
            mpfr_sub_d(seen->lower, seen->lower, 1e-5, MPFR_RNDD);
            mpfr_add_d(seen->upper, seen->upper, 1e-5, MPFR_RNDU);
            ck_assert_msg(interval_is_subset(result, seen), "%s", operators[kind].word);
        }
}
END_TEST

START_TEST(poles_and_edges_are_outside_the_domains)
{
    static const struct {
        TermKind kind;
        bool is_defined;
        double lower, upper;
    } cases[] = {
        {TERM_LOG, false, 0, 1},       {TERM_LOG2, false, -2, -1},    {TERM_LOG10, true, 1e-300, 1},
        {TERM_LOG1P, false, -1, 0},    {TERM_LOG1P, true, -0.999, 0}, {TERM_ASIN, true, -1, 1},
        {TERM_ACOS, false, 0, 1.001},  {TERM_TAN, true, -1.57, 1.57}, {TERM_TAN, false, 1.57, 1.58},
        {TERM_TAN, false, -4.8, -4.7}, {TERM_TAN, false, 0.1, 6.05},  {TERM_TAN, true, 1.58, 4.71},
        {TERM_TAN, false, 0.1, 3.3},   {TERM_CBRT, true, -8, 8},
    };
    LOCAL_INTERVAL(range, 53);
    LOCAL_INTERVAL(result, 53);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        mpfr_set_d(range->lower, cases[i].lower, MPFR_RNDN);
        mpfr_set_d(range->upper, cases[i].upper, MPFR_RNDN);
        ck_assert_msg(function_enclose(result, cases[i].kind, range) == cases[i].is_defined, "%zu",
                      i);
    }
}
END_TEST

/* A range of half-width 2^-k around a point of few bits. */
static void draw_around(Interval *range, Interval *centre, Interval *offset)
{
    mpfr_set_si_2exp(centre->lower, (long)draw(96) - 32, -5, MPFR_RNDN);
    mpfr_set(centre->upper, centre->lower, MPFR_RNDN);
    interval_set_integers(offset, 1, 1);
    interval_spread(offset, offset, -2 - (long)draw(7));
    interval_add(range, centre, offset);
}

/* The series of f(x), and of f(x) / (2 + x * x) moved to another centre, at a member x. */
START_TEST(series_hold_every_value)
{
    MPFR_DECL_INIT(x, FINE_BITS);
    LOCAL_INTERVAL(value, FINE_BITS);
    LOCAL_INTERVAL(found, FINE_BITS);
    LOCAL_INTERVAL(spot, FINE_BITS);
    LOCAL_INTERVAL(range, 60);
    LOCAL_INTERVAL(centre, 60);
    LOCAL_INTERVAL(offset, 60);
    for (TermKind kind = next_function(0); kind; kind = next_function(kind)) {
        unsigned narrow = 0;
        for (int i = 0; i < DRAWS; i++) {
            Arena arena = {0};
            SeriesRing ring = {&arena, 20 + draw(100), offset}, fine = {&arena, FINE_BITS, spot};
            uint32_t degree = draw(14);
            draw_around(range, centre, offset);
            Series v = series_variable(&ring, centre, degree);
            Series f = series_operate(&ring, kind, v, v, degree);
            interval_set_integers(value, 2, 2);
            Series d = series_operate(&ring, TERM_ADD, series_constant(&ring, value),
                                      series_operate(&ring, TERM_MULTIPLY, v, v, degree), degree);
            Series q = series_operate(&ring, TERM_DIVIDE, f, d, degree);
            for (int j = 0; j < MEMBERS && q.count; j++) {
                ck_assert(draw_value(x, value, kind, range));
                interval_subtract(spot, &(Interval){{*x}, {*x}}, centre);
                series_bound(&fine, found, f);
                ck_assert_msg(meets(found, value), "%s", operators[kind].word);
                mpfr_sub(found->lower, found->upper, found->lower, MPFR_RNDU);
                narrow += !mpfr_zero_p(spot->lower) && mpfr_cmp_d(found->lower, 1e-15) < 0;

                interval_square(found, &(Interval){{*x}, {*x}});
                interval_add_integer(found, found, 2);
                LOCAL_INTERVAL(ratio, FINE_BITS);
                interval_divide(ratio, value, found);
                Series moved = series_shift(&fine, q, spot);
                ck_assert_msg(meets(moved.at, ratio), "%s", operators[kind].word);
            }
            arena_clear(&arena);
        }
        ck_assert_msg(narrow > DRAWS / 2, "%s", operators[kind].word);
    }
}
END_TEST

/* The models of f(x) - x, and of f(x) - f(x) by two series, which cancel but for their remainders.
 */
START_TEST(models_hold_every_value)
{
    MPFR_DECL_INIT(x, FINE_BITS);
    LOCAL_INTERVAL(value, FINE_BITS);
    LOCAL_INTERVAL(gap, FINE_BITS);
    LOCAL_INTERVAL(range, 60);
    LOCAL_INTERVAL(centre, 60);
    LOCAL_INTERVAL(offset, 60);
    for (TermKind kind = next_function(0); kind; kind = next_function(kind)) {
        Store store = {0};
        TermId v = term_variable(&store, "x", 1), f = term_make(&store, kind, v, NONE);
        TermId less = term_make(&store, TERM_SUBTRACT, f, v),
               none = term_make(&store, TERM_SUBTRACT, f, f);
        unsigned cancelled = 0;
        for (int i = 0; i < DRAWS / 2; i++) {
            draw_around(range, centre, offset);
            const ModelNode nodes[] = {
                {draw(2) ? MODEL_CENTRED : MODEL_INPUT, v, NONE, NONE, 0, 0, 0},
                {MODEL_OPERATION, f, 0, NONE, NONE, 20 + draw(50), draw(9)},
                {MODEL_OPERATION, f, 0, NONE, NONE, 70, 8},
                {MODEL_OPERATION, none, 1, 2, NONE, 0, 0},
                {MODEL_TIGHTEN, none, 3, NONE, NONE, 70, 0},
                {MODEL_OPERATION, less, 1, 0, NONE, 0, 0},
                {MODEL_TIGHTEN, less, 5, NONE, NONE, 70, 0},
            };
            ModelState state;
            model_state_init(&state, &store, 80, MODEL_WORK_LIMIT);
            bool holds = true;
            for (size_t j = 0; j < COUNT_OF(nodes) && holds; j++)
                holds = model_extend(&state, &nodes[j], range) == MODEL_HOLDS;
            ck_assert(holds == function_is_defined(kind, range));
            for (int j = 0; j < MEMBERS && holds; j++) {
                ck_assert(draw_value(x, value, kind, range));
                interval_subtract(gap, value, &(Interval){{*x}, {*x}});
                ck_assert_msg(meets(gap, state.values.items[6].range), "%s", operators[kind].word);
                ck_assert(interval_contains_zero(state.values.items[4].range));
            }
            cancelled += holds && mpfr_cmp_d(state.values.items[4].range->upper, 1e-7) < 0;
            model_state_clear(&state);
        }
        ck_assert_msg(cancelled > 5, "%s", operators[kind].word);
        store_clear(&store);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("function", enclosures_hold_every_value, enclosures_are_tight,
                    poles_and_edges_are_outside_the_domains, series_hold_every_value,
                    models_hold_every_value);
}
