#include "session/inquiry.h"

#include "paths/paths.h"
#include "plot/plot.h"
#include "session/advice.h"
#include "session/overflow.h"

typedef struct {
    const Inquiry *inquiry;
    Result *result;
    Offer *streamed; /* by goal */
    uint32_t told;   /* diagnostics already given to the observer */
    uint32_t placed; /* and those that point into the source */
} Hearing;

static void tell_diagnostics(Hearing *hearing)
{
    const Observer *observer = hearing->inquiry->observer;
    const Diagnostics *diagnostics = &hearing->result->diagnostics;
    for (; hearing->placed < diagnostics->count; hearing->placed++)
        diagnostics->items[hearing->placed].span =
            present_span(&hearing->inquiry->presentation, diagnostics->items[hearing->placed].span);
    for (; hearing->told < diagnostics->count; hearing->told++)
        if (observer && observer->diagnostic)
            observer->diagnostic(observer->context, &diagnostics->items[hearing->told]);
}

static void name_hazard(const Inquiry *inquiry, uint32_t goal, GoalResult *result)
{
    uint32_t first = inquiry->plan->goals.count - inquiry->hazards->count;
    if (goal >= first)
        present_hazard(&inquiry->presentation, result, inquiry->hazards->items[goal - first]);
}

static bool is_tighter(const Store *store, Offer new, Offer old)
{
    bool gains = false;
    for (int side = 0; side < 2; side++) {
        TermId after = side ? new.upper : new.lower, before = side ? old.upper : old.lower;
        if (after == before)
            continue;
        if (after == NONE || (before != NONE && (mpq_cmp(term_value(store, after),
                                                         term_value(store, before)) > 0) == side))
            return false;
        gains = true;
    }
    return gains;
}

static Offer *no_offers(const Plan *plan)
{
    Offer *offers = memory_allocate(plan->goals.count, sizeof *offers);
    for (uint32_t i = 0; i < plan->goals.count; i++)
        offers[i] = NO_OFFER;
    return offers;
}

static Verdict *new_verdict(const Inquiry *inquiry)
{
    return verdict_create(inquiry->store, inquiry->script, inquiry->plan, inquiry->sources);
}

static bool submit(Hearing *hearing, Verdict *verdict, const Answer *answers, const Offer *offers)
{
    Evidence evidence = strategy_assemble(hearing->inquiry->strategy, answers, offers);
    bool taken =
        verdict_take_offers(verdict, offers, &evidence, &hearing->inquiry->timetable->checking,
                            &hearing->result->diagnostics);
    hearing->result->statistics.proof_steps += evidence.proof.steps.count;
    evidence_clear(&evidence);
    return taken;
}

/* Each range that is streamed has a verdict of its own. */
static void stream_range(void *listener, uint32_t goal, const Answer *answer)
{
    Hearing *hearing = listener;
    const Inquiry *inquiry = hearing->inquiry;
    if (!is_tighter(inquiry->store, answer->offer, hearing->streamed[goal]))
        return;
    Answer *answers = memory_allocate(inquiry->plan->goals.count, sizeof *answers);
    Offer *offers = no_offers(inquiry->plan);
    answers[goal] = *answer;
    offers[goal] = answer->offer;
    Verdict *verdict = new_verdict(inquiry);
    if (submit(hearing, verdict, answers, offers)) {
        GoalResult result = verdict_report_goal(verdict, goal, STATUS_UNKNOWN);
        name_hazard(inquiry, goal, &result);
        present_goal(&inquiry->presentation, &result);
        inquiry->observer->bound(inquiry->observer->context, &result);
        hearing->streamed[goal] = answer->offer;
        goal_result_clear(&result);
    }
    verdict_destroy(verdict);
    free(answers);
    free(offers);
}

/* The answers that assume something go apart, so that the others are seen not to. Returns whether
 * all were taken. */
static bool submit_answers(Hearing *hearing, Verdict *verdict, const Answers *answers)
{
    const Answer *all = answers->by_goal.items;
    Diagnostics *diagnostics = &hearing->result->diagnostics;
    Offer *offers = no_offers(hearing->inquiry->plan);
    bool taken = true;
    for (int assumes = 0; assumes < 2; assumes++) {
        for (uint32_t i = 0; i < answers->by_goal.count; i++)
            offers[i] = (all[i].assumed.count > 0) == assumes ? all[i].offer : NO_OFFER;
        taken &= submit(hearing, verdict, all, offers);
    }
    free(offers);
    for (uint32_t i = 0; i < answers->by_goal.count; i++) {
        if (deadline_poll(&hearing->inquiry->timetable->texts))
            return false;
        if (all[i].counterexample.found)
            verdict_take_counterexample(verdict, i, &all[i].counterexample, diagnostics);
        if (all[i].attained.found)
            verdict_take_sample(verdict, i, &all[i].attained, diagnostics);
    }
    return taken;
}

static void report(Hearing *hearing, const Verdict *verdict, const Answers *answers)
{
    const Inquiry *inquiry = hearing->inquiry;
    const Script *script = inquiry->script;
    Result *result = hearing->result;
    Timetable *timetable = inquiry->timetable;
    bool is_late = timetable->search.passed || timetable->checking.passed;
    verdict_report(verdict, is_late ? STATUS_TIMEOUT : STATUS_UNKNOWN, &timetable->texts, result);
    present_bindings(&inquiry->presentation, &result->counterexample);
    if (answers->is_contradictory && result->status == STATUS_PROVED)
        diagnostics_add(&result->diagnostics, DIAGNOSTIC_CONTRADICTORY_HYPOTHESES,
                        script->clauses.items[script->root].span,
                        "the hypotheses contradict each other, so anything follows from them");
    for (uint32_t i = 0; i < result->goals.count; i++) {
        if (deadline_passed(&timetable->texts)) {
            result_give_up(result);
            return;
        }
        GoalResult *goal = &result->goals.items[i];
        const Answer *answer = &answers->by_goal.items[i];
        name_hazard(inquiry, i, goal);
        advise(goal, answer, &inquiry->presentation, &result->diagnostics);
        present_goal(&inquiry->presentation, goal);
        if (inquiry->observer && inquiry->observer->bound && (goal->lower || goal->upper) &&
            is_tighter(inquiry->store, answer->offer, hearing->streamed[i]))
            inquiry->observer->bound(inquiry->observer->context, goal);
    }
}

static bool certify(Hearing *hearing, const Verdict *verdict, const Answers *answers)
{
    const Inquiry *inquiry = hearing->inquiry;
    Offer *offers = no_offers(inquiry->plan);
    Theorem theorem = {.store = inquiry->store, .script = inquiry->script};
    theorem.statement = verdict_theorem(verdict, offers, &theorem.assumptions);
    Evidence evidence = strategy_assemble(inquiry->strategy, answers->by_goal.items, offers);
    theorem.proof = &evidence.proof;
    Text complaint = {0};
    bool written = certificate_write(inquiry->certificate, &theorem, inquiry->format,
                                     &inquiry->timetable->checking, &complaint);
    if (!written)
        diagnostics_add(&hearing->result->diagnostics, DIAGNOSTIC_NO_CERTIFICATE, (Span){0}, "%s",
                        text_string(&complaint));
    text_clear(&complaint);
    array_clear(&theorem.assumptions);
    evidence_clear(&evidence);
    free(offers);
    return written;
}

/* False if no answer is wanted any more. */
static bool search(Hearing *hearing, const Request *request, Answers *answers)
{
    const Inquiry *inquiry = hearing->inquiry;
    const Observer *observer = inquiry->observer;
    Result *result = hearing->result;
    if (!inquiry->plot && paths_suit(inquiry->store, request)) {
        PathProgress progress = {observer ? observer->progress : NULL,
                                 observer ? observer->context : NULL};
        *answers = paths_search(inquiry->strategy, request, progress, &result->statistics);
        return true;
    }
    if (!strategy_load(inquiry->strategy, request, &result->diagnostics))
        return false;
    tell_diagnostics(hearing);
    *answers = strategy_search(inquiry->strategy);
    strategy_count(inquiry->strategy, &result->statistics);
    const Options *options = &inquiry->script->options;
    if (inquiry->is_whole && options->warn_overflow && !options->safety &&
        !answers->is_contradictory)
        warn_of_overflow(inquiry->strategy, inquiry->store, &inquiry->presentation,
                         &inquiry->timetable->texts, &result->diagnostics);
    return true;
}

bool inquire(const Inquiry *inquiry, Result *result)
{
    const Observer *observer = inquiry->observer;
    Strategy *strategy = inquiry->strategy;
    Timetable *timetable = inquiry->timetable;
    Hearing hearing = {.inquiry = inquiry,
                       .result = result,
                       .placed = result->diagnostics.count,
                       .streamed = no_offers(inquiry->plan)};
    bool streams = observer && observer->bound && inquiry->plan->goals.count <= STREAMED_GOALS;
    Request request = {inquiry->script,
                       inquiry->plan,
                       inquiry->is_new,
                       &timetable->search,
                       streams ? stream_range : NULL,
                       &hearing,
                       &timetable->texts,
                       NULL};
    tell_diagnostics(&hearing);
    Answers answers;
    if (!search(&hearing, &request, &answers)) {
        result_give_up(result);
        free(hearing.streamed);
        return false;
    }

    Verdict *verdict = new_verdict(inquiry);
    if (!deadline_passed(&timetable->texts) && submit_answers(&hearing, verdict, &answers) &&
        !timetable->search.passed) {
        strategy_keep(strategy, &answers);
        if (inquiry->is_whole)
            strategy_review_hints(strategy, &answers, &result->diagnostics);
    }
    report(&hearing, verdict, &answers);
    bool certified = inquiry->certificate && status_holds(result->status) &&
                     certify(&hearing, verdict, &answers);
    if (inquiry->plot && result->goals.count)
        plot_make(inquiry->plot,
                  (PlotOrder){inquiry->store, inquiry->script, inquiry->presentation.translation,
                              inquiry->plan, strategy, &answers, result, &timetable->checking});
    tell_diagnostics(&hearing);
    verdict_destroy(verdict);
    answers_clear(&answers);
    free(hearing.streamed);
    return certified;
}
