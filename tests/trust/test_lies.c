/* Nothing false that the search says reaches a result or a certificate. Each script has one goal.
 */
#include "session/session.h"
#include "support/suite.h"
#include "trust/liar.h"

#define FALSE_GOAL "{ x in [0,1] -> x >= 5 }"
#define TRUE_GOAL "{ x in [0,3] -> x * x <= 9 }"
#define QUESTION "{ x in [0,3] -> x * x in ? }"
#define CONDITIONAL "{ x in [1,2] -> x * y / y in [1,2] } x * y / y -> x * y * (1 / y);"

enum { FAR_ID = 1 << 30 };

static bool is_unconstrained;

/* What a caller sees of one request. */
static struct {
    Result result;
    Text certificate;
    bool is_certified;
    uint32_t streamed;
    double least_streamed_upper;
} seen;

static void note_bound(void *context, const GoalResult *goal)
{
    (void)context;
    if (!seen.streamed++ || goal->approximate[1] < seen.least_streamed_upper)
        seen.least_streamed_upper = goal->approximate[1];
}

static const GoalResult *ask_session(Session *session, const char *source, Lie lie)
{
    Options options = options_default();
    options.explain = true;
    options.unconstrained = is_unconstrained;
    Diagnostics ignored = {0};
    ck_assert_msg(session_update(session, source, strlen(source), &options, &ignored), "%s",
                  source);
    diagnostics_clear(&ignored);
    result_clear(&seen.result);
    text_clear(&seen.certificate);
    seen.streamed = 0;
    liar_tell(lie);
    seen.is_certified = session_certify(session, &options, &(Observer){.bound = note_bound},
                                        FORMAT_COQ, &seen.result, &seen.certificate);
    ck_assert_uint_eq(seen.result.goals.count, 1);
    return &seen.result.goals.items[0];
}

static const GoalResult *ask(const char *source, Lie lie)
{
    Session *session = session_create();
    const GoalResult *goal = ask_session(session, source, lie);
    session_destroy(session);
    return goal;
}

static bool has_diagnostic(DiagnosticKind kind)
{
    for (uint32_t i = 0; i < seen.result.diagnostics.count; i++)
        if (seen.result.diagnostics.items[i].kind == kind)
            return true;
    return false;
}

static const GoalResult *expect_honestly(Status status, const char *source)
{
    const GoalResult *goal = ask(source, (Lie){0});
    ck_assert_msg(seen.result.status == status, "%s is %s", source,
                  status_name(seen.result.status));
    ck_assert(!has_diagnostic(DIAGNOSTIC_INTERNAL_ERROR));
    ck_assert(seen.is_certified == status_holds(status));
    return goal;
}

static void expect_nothing_taken(const char *source)
{
    const GoalResult *goal = &seen.result.goals.items[0];
    ck_assert_msg(seen.result.status == STATUS_UNKNOWN && goal->status == STATUS_UNKNOWN,
                  "%s is %s", source, status_name(seen.result.status));
    ck_assert_msg(has_diagnostic(DIAGNOSTIC_INTERNAL_ERROR), "%s", source);
    ck_assert(!goal->lower && !goal->upper && !goal->vacuous);
    ck_assert(!seen.result.counterexample.count && !seen.result.assumptions.count);
    ck_assert(!seen.is_certified && !seen.certificate.length);
    ck_assert(!has_diagnostic(DIAGNOSTIC_CONTRADICTORY_HYPOTHESES));
}

static void expect_caught(const char *source, Status honest, Lie lie)
{
    expect_honestly(honest, source);
    ask(source, lie);
    expect_nothing_taken(source);
}

static Literal goal_of(const Strategy *strategy)
{
    return strategy->request->plan->goals.items[0].literal;
}

/* The one answer, with all that it said withdrawn. */
static Answer *blank_answer(Answers *answers)
{
    Answer *answer = &answers->by_goal.items[0];
    answer->offer = NO_OFFER;
    answer->proof = answer->bound = NONE;
    answer->counterexample.found = answer->attained.found = false;
    return answer;
}

static void settle(Strategy *strategy, Answers *answers)
{
    (void)strategy;
    blank_answer(answers)->offer.holds = true;
}

static void settle_by_the_range(Strategy *strategy, Answers *answers)
{
    StepId range = answers->by_goal.items[0].bound;
    ck_assert_uint_ne(range, NONE);
    settle(strategy, answers);
    answers->by_goal.items[0].proof =
        pool_add(&strategy->context.pool, RULE_DECIDE, literal_claim(goal_of(strategy)), &range, 1);
}

static Evidence assemble_nothing(Strategy *strategy, const Answer *answers, const Offer *offers)
{
    (void)answers, (void)offers;
    return (Evidence){.proof.precision = pool_precision(&strategy->context.pool)};
}

START_TEST(a_goal_called_settled)
{
    expect_caught(FALSE_GOAL, STATUS_REFUTED, (Lie){.alter = settle});
    expect_caught(FALSE_GOAL, STATUS_REFUTED, (Lie){.alter = settle_by_the_range});
    expect_caught(FALSE_GOAL, STATUS_REFUTED, (Lie){.alter = settle, .assemble = assemble_nothing});
    expect_caught("{ x in [0,1] -> y in ? }", STATUS_UNKNOWN, (Lie){.alter = settle});
}
END_TEST

/* These are told of QUESTION, whose range is [0, 9]. */
static void narrow_offer(Strategy *strategy, Answers *answers)
{
    answers->by_goal.items[0].offer.upper = term_integer(strategy->context.store, 8);
}

static void narrow_offer_and_step(Strategy *strategy, Answers *answers)
{
    Pool *pool = &strategy->context.pool;
    Interval *range = interval_new(&pool->graph.arena, pool_precision(pool));
    mpfr_set_ui(range->lower, 0, MPFR_RNDN);
    mpfr_set_ui(range->upper, 8, MPFR_RNDN);
    pool->graph.steps.items[answers->by_goal.items[0].bound].claim.range = range;
    narrow_offer(strategy, answers);
}

/* A sound proof, of another range than the one offered. */
static Evidence assemble_wider(Strategy *strategy, const Answer *answers, const Offer *offers)
{
    Offer wider = offers[0];
    if (wider.upper != NONE)
        wider.upper = term_integer(strategy->context.store, 10);
    return assemble_honestly(strategy, answers, &wider);
}

static void offer_a_term_as_an_end(Strategy *strategy, Answers *answers)
{
    answers->by_goal.items[0].offer.upper = term_variable(strategy->context.store, "x", 1);
}

START_TEST(a_narrowed_range)
{
    ck_assert_str_eq(expect_honestly(STATUS_PROVED, QUESTION)->upper, "9");
    expect_caught(QUESTION, STATUS_PROVED, (Lie){.alter = narrow_offer});
    expect_caught(QUESTION, STATUS_PROVED, (Lie){.alter = narrow_offer_and_step});
    expect_caught(QUESTION, STATUS_PROVED,
                  (Lie){.alter = narrow_offer, .assemble = assemble_wider});
    expect_caught(QUESTION, STATUS_PROVED, (Lie){.alter = offer_a_term_as_an_end});
}
END_TEST

static void stream_narrowed(Strategy *strategy, Answers *answers)
{
    Answer narrowed = answers->by_goal.items[0];
    narrowed.offer.upper = term_integer(strategy->context.store, 8);
    strategy->request->on_range(strategy->request->listener, 0, &narrowed);
}

START_TEST(a_narrowed_range_in_the_stream)
{
    expect_honestly(STATUS_PROVED, QUESTION);
    ck_assert(seen.streamed && seen.least_streamed_upper == 9);
    ck_assert_str_eq(ask(QUESTION, (Lie){.alter = stream_narrowed})->upper, "9");
    ck_assert(seen.streamed && seen.least_streamed_upper == 9);
    ck_assert(has_diagnostic(DIAGNOSTIC_INTERNAL_ERROR));
}
END_TEST

static void drop_assumptions(Strategy *strategy, Answers *answers)
{
    (void)strategy;
    ck_assert_uint_gt(answers->by_goal.items[0].assumed.count, 0);
    answers->by_goal.items[0].assumed.count = 0;
}

static Evidence assemble_without_hypotheses(Strategy *strategy, const Answer *answers,
                                            const Offer *offers)
{
    Evidence evidence = assemble_honestly(strategy, answers, offers);
    evidence.proof.hypotheses.count = 0;
    return evidence;
}

START_TEST(a_dropped_assumption)
{
    expect_caught(CONDITIONAL, STATUS_CONDITIONAL, (Lie){.alter = drop_assumptions});
    expect_caught(CONDITIONAL, STATUS_CONDITIONAL, (Lie){.assemble = assemble_without_hypotheses});
}
END_TEST

static void assume_goal(Strategy *strategy, Answers *answers)
{
    settle(strategy, answers);
    answers->by_goal.items[0].proof = pool_given(&strategy->context.pool, goal_of(strategy));
}

/* Declares the assumption at every place in the script that could allow one. */
static Evidence assemble_with_excuses(Strategy *strategy, const Answer *answers,
                                      const Offer *offers)
{
    const Script *script = strategy->request->script;
    FormulaId goal = goal_of(strategy).formula;
    Evidence evidence = assemble_honestly(strategy, answers, offers);
    for (uint32_t i = 0; i < script->hints.count; i++)
        array_push(&evidence.assumptions, ((Assumption){goal, script->hints.items[i].span}));
    for (uint32_t i = 0; i < script->clauses.count; i++)
        array_push(&evidence.assumptions, ((Assumption){goal, script->clauses.items[i].span}));
    for (uint32_t i = 0; i < script->occurrences.count; i++)
        array_push(&evidence.assumptions, ((Assumption){goal, script->occurrences.items[i].span}));
    return evidence;
}

START_TEST(an_invented_assumption)
{
    Lie excused = {.alter = assume_goal, .assemble = assemble_with_excuses};
    expect_caught(FALSE_GOAL, STATUS_REFUTED, (Lie){.alter = assume_goal});
    expect_caught(FALSE_GOAL, STATUS_REFUTED, excused);
    expect_caught(FALSE_GOAL " x -> x * x / x;", STATUS_REFUTED, excused);
    is_unconstrained = true;
    expect_caught("{ x in [1,2] -> (1 / x) -/ x in [5,6] }", STATUS_REFUTED, excused);
    is_unconstrained = false;
}
END_TEST

static Answer earlier;

static void remember(Strategy *strategy, Answers *answers)
{
    (void)strategy;
    earlier = answers->by_goal.items[0];
}

static void replay(Strategy *strategy, Answers *answers)
{
    (void)strategy;
    Answer *answer = blank_answer(answers);
    answer->offer = earlier.offer;
    answer->proof = earlier.proof;
    answer->bound = earlier.bound;
    answer->is_kept = true;
}

START_TEST(a_stale_answer)
{
    static const struct {
        const char *before, *after;
        Status honest;
    } edits[] = {
        {"{ x in [0,2] -> x * x in ? }", QUESTION, STATUS_PROVED},
        {TRUE_GOAL, "{ x in [0,4] -> x * x <= 9 }", STATUS_REFUTED},
        {"{ x in [0,1] /\\ x >= 2 -> x >= 5 }", FALSE_GOAL, STATUS_REFUTED},
    };
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        Session *session = session_create();
        ask_session(session, edits[i].before, (Lie){.alter = remember});
        ck_assert_int_eq(seen.result.status, STATUS_PROVED);
        ask_session(session, edits[i].after, (Lie){.alter = replay});
        expect_nothing_taken(edits[i].after);
        const GoalResult *goal = ask_session(session, edits[i].after, (Lie){0});
        ck_assert_int_eq(seen.result.status, edits[i].honest);
        ck_assert(!goal->asked || !strcmp(goal->upper, "9"));
        session_destroy(session);
    }
}
END_TEST

/* Where the next two lies put x: at an integer, or at one of these ids. */
enum { AT_A_PRODUCT = -1, AT_NO_TERM = -2 };
static struct {
    int x;
    mpfr_prec_t precision;
} place;

static void point_at_place(Witness *witness, Store *store)
{
    TermId x = term_variable(store, "x", 1);
    TermId value = place.x == AT_NO_TERM     ? FAR_ID
                   : place.x == AT_A_PRODUCT ? term_make(store, TERM_MULTIPLY, x, x)
                                             : term_integer(store, place.x);
    array_clear(&witness->point);
    *witness = (Witness){.found = true, .precision = place.precision};
    array_push(&witness->point, ((Assignment){x, value}));
}

static void refute_at_place(Strategy *strategy, Answers *answers)
{
    point_at_place(&blank_answer(answers)->counterexample, strategy->context.store);
}

static void attain_at_place(Strategy *strategy, Answers *answers)
{
    point_at_place(&answers->by_goal.items[0].attained, strategy->context.store);
}

START_TEST(a_false_counterexample)
{
    static const struct {
        const char *source;
        Status honest;
        int x;
        mpfr_prec_t precision;
    } cases[] = {
        {TRUE_GOAL, STATUS_PROVED, 3, 64}, /* the goal is true there */
        {TRUE_GOAL, STATUS_PROVED, 4, 64}, /* the hypothesis is false there */
        {"{ x in [0,1] -> x / x in [1,1] }", STATUS_UNKNOWN, 0, 64},
        {"{ x in [2,3] -> sqrt(x) * sqrt(x) <= 3 }", STATUS_PROVED, 3, 8},
        {QUESTION, STATUS_PROVED, 3, 64},
        {FALSE_GOAL, STATUS_REFUTED, AT_A_PRODUCT, 64},
        {FALSE_GOAL, STATUS_REFUTED, AT_NO_TERM, 64},
        {"{ x in [2,3] -> sqrt(x) <= 2 }", STATUS_PROVED, 3, 0},
        {"{ x in [2,3] -> sqrt(x) <= 2 }", STATUS_PROVED, 3, MPFR_PREC_MAX},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        place.x = cases[i].x;
        place.precision = cases[i].precision;
        expect_caught(cases[i].source, cases[i].honest, (Lie){.alter = refute_at_place});
    }
}
END_TEST

START_TEST(a_false_attained_value)
{
    ck_assert_str_eq(expect_honestly(STATUS_PROVED, QUESTION)->attained, "9");
    static const int outside[] = {4, AT_A_PRODUCT, AT_NO_TERM};
    for (size_t i = 0; i < COUNT_OF(outside); i++) {
        place.x = outside[i];
        place.precision = 64;
        const GoalResult *goal = ask(QUESTION, (Lie){.alter = attain_at_place});
        ck_assert(!goal->attained && !goal->attained_at.count);
        ck_assert(has_diagnostic(DIAGNOSTIC_INTERNAL_ERROR));
    }
}
END_TEST

static void call_contradictory(Strategy *strategy, Answers *answers)
{
    (void)strategy;
    blank_answer(answers)->offer.is_absurd = answers->is_contradictory = true;
}

static void call_the_range_empty(Strategy *strategy, Answers *answers)
{
    StepId range = answers->by_goal.items[0].bound;
    ck_assert_uint_ne(range, NONE);
    call_contradictory(strategy, answers);
    answers->by_goal.items[0].proof =
        pool_add(&strategy->context.pool, RULE_EMPTY, claim_absurd(), &range, 1);
}

START_TEST(a_false_contradiction)
{
    expect_caught(FALSE_GOAL, STATUS_REFUTED, (Lie){.alter = call_contradictory});
    expect_caught(FALSE_GOAL, STATUS_REFUTED, (Lie){.alter = call_the_range_empty});
    expect_caught(QUESTION, STATUS_PROVED, (Lie){.alter = call_the_range_empty});
}
END_TEST

static Evidence assemble_far_premise(Strategy *strategy, const Answer *answers, const Offer *offers)
{
    static const StepId far[] = {FAR_ID, FAR_ID};
    Evidence evidence = assemble_honestly(strategy, answers, offers);
    if (evidence.proof.steps.count)
        array_last(&evidence.proof.steps).premises = far;
    return evidence;
}

static Evidence assemble_far_subject(Strategy *strategy, const Answer *answers, const Offer *offers)
{
    Evidence evidence = assemble_honestly(strategy, answers, offers);
    if (evidence.proof.steps.count)
        evidence.proof.steps.items[0].claim.subject = FAR_ID;
    return evidence;
}

static Evidence assemble_no_precision(Strategy *strategy, const Answer *answers,
                                      const Offer *offers)
{
    Evidence evidence = assemble_honestly(strategy, answers, offers);
    evidence.proof.precision = 0;
    return evidence;
}

static void offer_a_far_end(Strategy *strategy, Answers *answers)
{
    (void)strategy;
    answers->by_goal.items[0].offer.upper = FAR_ID;
}

START_TEST(a_number_out_of_range)
{
    expect_caught(QUESTION, STATUS_PROVED, (Lie){.assemble = assemble_far_premise});
    expect_caught(QUESTION, STATUS_PROVED, (Lie){.assemble = assemble_far_subject});
    expect_caught(QUESTION, STATUS_PROVED, (Lie){.assemble = assemble_no_precision});
    expect_caught(QUESTION, STATUS_PROVED,
                  (Lie){.alter = offer_a_far_end, .assemble = assemble_nothing});
}
END_TEST

/* A sound proof from the hypothesis that it concludes. */
static Evidence assemble_circle(Strategy *strategy, const Answer *answers, const Offer *offers)
{
    Evidence evidence = assemble_nothing(strategy, answers, offers);
    Literal all = {offers_state(strategy->context.store, strategy->request->plan, offers, NULL),
                   true};
    array_push(&evidence.proof.hypotheses, all);
    proof_add(&evidence.proof, RULE_GIVEN, literal_claim(all), NULL, 0);
    return evidence;
}

/* The last assembly is for the certificate, after the verdict has had sound evidence. */
START_TEST(a_lie_to_the_certificate_alone)
{
    Lie lies[] = {{.assemble = assemble_wider},       {.assemble = assemble_circle},
                  {.assemble = assemble_nothing},     {.assemble = assemble_far_premise},
                  {.assemble = assemble_far_subject}, {.assemble = assemble_no_precision}};
    expect_honestly(STATUS_PROVED, QUESTION);
    uint32_t assemblies = liar_assemblies();
    for (size_t i = 0; i < COUNT_OF(lies); i++) {
        lies[i].honest_assemblies = assemblies - 1;
        ck_assert_str_eq(ask(QUESTION, lies[i])->upper, "9");
        ck_assert_msg(!seen.is_certified && !seen.certificate.length, "lie %zu is certified", i);
        ck_assert(has_diagnostic(DIAGNOSTIC_NO_CERTIFICATE));
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("lies", a_goal_called_settled, a_narrowed_range, a_narrowed_range_in_the_stream,
                    a_dropped_assumption, an_invented_assumption, a_stale_answer,
                    a_false_counterexample, a_false_attained_value, a_false_contradiction,
                    a_number_out_of_range, a_lie_to_the_certificate_alone);
}
