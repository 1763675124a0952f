#include "gappa/report.h"

#include "base/index.h"
#include "common/bound_text.h"
#include "term/position.h"

#include <inttypes.h>
#include <string.h>

/* It explains a failure, so it follows what Gappa would print. */
static bool is_note(DiagnosticKind kind)
{
    return kind == DIAGNOSTIC_UNBOUNDED_TERM;
}

/* An error fails the run, which a false hint does not: it is left out of the proof. */
static const char *label_of(DiagnosticKind kind)
{
    if (diagnostic_severity(kind) == SEVERITY_ERROR && kind != DIAGNOSTIC_FALSE_HINT)
        return "Error";
    return is_note(kind) ? "Note" : "Warning";
}

static void write_diagnostics(Text *text, const Diagnostics *diagnostics, const Text *source,
                              bool notes)
{
    if (!diagnostics->count)
        return;
    LineIndex lines;
    line_index_init(&lines, text_string(source), source->length);
    for (uint32_t i = 0; i < diagnostics->count; i++) {
        const Diagnostic *diagnostic = &diagnostics->items[i];
        if (is_note(diagnostic->kind) != notes)
            continue;
        Position at = line_index_position(&lines, diagnostic->span.start);
        text_format(text, "%s: %s at line %u column %u\n", label_of(diagnostic->kind),
                    diagnostic->message, at.line + 1, at.character + 1);
    }
    line_index_clear(&lines);
}

static bool holds(Status status)
{
    return status == STATUS_PROVED || status == STATUS_CONDITIONAL;
}

/* Gappa answers a `?` with two finite bounds or not at all. */
static bool is_satisfied(const GoalResult *goal)
{
    return holds(goal->status) && (!goal->asked || goal->vacuous || (goal->lower && goal->upper));
}

static void write_range(Text *text, const char *lower, const char *upper)
{
    text_append(text, "[");
    if (lower)
        bound_describe(text, lower, MPFR_RNDD);
    text_append(text, lower ? ", " : "-inf, ");
    if (upper)
        bound_describe(text, upper, MPFR_RNDU);
    text_append(text, upper ? "]" : "+inf]");
}

/* All the questions on one subject. */
typedef struct {
    char *subject;
    const char *lower, *upper; /* their hull; NULL if all are vacuous */
    bool failed;
} Answer;

typedef struct {
    ARRAY(Answer) list;
    Index index;
} Answers;

static Answer *answer_to(Answers *answers, const GoalResult *goal)
{
    Text subject = {0};
    text_append(&subject, goal->subject ? goal->subject : goal->text);
    if (goal->reference)
        text_format(&subject, " %s %s", goal->kind == GOAL_SCALED ? "//" : "-/", goal->reference);
    uint32_t hash = (uint32_t)hash_bytes(subject.bytes, subject.length);
    IndexProbe probe = index_probe(&answers->index, hash);
    for (uint32_t id; (id = index_next(&answers->index, &probe)) < answers->list.count;)
        if (!strcmp(answers->list.items[id].subject, subject.bytes)) {
            text_clear(&subject);
            return &answers->list.items[id];
        }
    index_insert(&answers->index, hash, answers->list.count);
    array_push(&answers->list, ((Answer){.subject = text_release(&subject)}));
    return &array_last(&answers->list);
}

static void add_answer(Answers *answers, const GoalResult *goal)
{
    Answer *answer = answer_to(answers, goal);
    answer->failed |= !is_satisfied(goal);
    if (answer->failed || goal->vacuous)
        return;
    if (!answer->lower || bound_text_compare(goal->lower, answer->lower) < 0)
        answer->lower = goal->lower;
    if (!answer->upper || bound_text_compare(goal->upper, answer->upper) > 0)
        answer->upper = goal->upper;
}

static void write_results(Text *text, const Result *result)
{
    Answers answers = {0};
    for (uint32_t i = 0; i < result->goals.count; i++)
        if (result->goals.items[i].asked)
            add_answer(&answers, &result->goals.items[i]);
    const char *heading = "Results:\n";
    bool pointless = false;
    for (uint32_t i = 0; i < answers.list.count; i++) {
        const Answer *answer = &answers.list.items[i];
        pointless |= !answer->failed && !answer->lower;
        if (!answer->failed && answer->lower) {
            text_format(text, "%s  %s in ", heading, answer->subject);
            write_range(text, answer->lower, answer->upper);
            text_append(text, "\n");
            heading = "";
        }
        free(answer->subject);
    }
    if (pointless)
        text_format(text, "%s  remaining results are pointless, anything can be proved.\n",
                    heading);
    array_clear(&answers.list);
    index_clear(&answers.index);
}

static void write_unsatisfied(Text *text, const GoalResult *goal)
{
    static const char *const predicates[] = {"BND", "REL", "LIN", "EQL", "FIX", "FLT"};
    if (goal->kind == GOAL_FORMULA || !goal->subject)
        text_format(text, "  %s", goal->text);
    else if (goal->reference)
        text_format(text, "  %s(%s, %s)", predicates[goal->kind], goal->subject, goal->reference);
    else
        text_format(text, "  %s(%s)", predicates[goal->kind], goal->subject);
    if (goal->lower || goal->upper) {
        text_append(text, ", best: ");
        write_range(text, goal->lower, goal->upper);
    }
    text_append(text, "\n");
}

static bool write_failures(Text *text, const Result *result)
{
    Text list = {0};
    bool names_property = false;
    for (uint32_t i = 0; i < result->goals.count; i++) {
        const GoalResult *goal = &result->goals.items[i];
        if (is_satisfied(goal) || (holds(result->status) && !goal->asked))
            continue;
        write_unsatisfied(&list, goal);
        names_property |= goal->kind != GOAL_FORMULA || strncmp(goal->text, "not ", 4) != 0;
    }
    bool satisfied = holds(result->status) && !list.length;
    if (names_property)
        text_format(text, "Error: some properties were not satisfied:\n%s", text_string(&list));
    else if (!satisfied)
        text_append(text, "Error: no contradiction was found.\n");
    text_clear(&list);
    return satisfied;
}

static void write_counterexample(Text *text, const Bindings *values)
{
    text_append(text, "Note: the formula is false");
    for (uint32_t i = 0; i < values->count; i++)
        text_format(text, "%s %s = %s", i ? "," : " at", values->items[i].name,
                    values->items[i].value);
    text_append(text, ".\n");
}

bool gappa_report(Text *text, const Result *result, const Text *source)
{
    write_diagnostics(text, &result->diagnostics, source, false);
    if (result->status == STATUS_ERROR)
        return false;
    for (uint32_t i = 0; i < result->assumptions.count; i++)
        text_format(text, "Warning: the result assumes %s, which was not proved.\n",
                    result->assumptions.items[i].text);
    write_results(text, result);
    bool satisfied = write_failures(text, result);
    write_diagnostics(text, &result->diagnostics, source, true);
    if (result->status == STATUS_REFUTED)
        write_counterexample(text, &result->counterexample);
    return satisfied;
}

void gappa_statistics(Text *text, const Statistics *statistics)
{
    text_format(text,
                "Statistics:\n"
                "  %" PRIu64 " expressions were considered.\n"
                "  %" PRIu64 " theorems were considered.\n"
                "  %" PRIu64 " applications were tried.\n"
                "  %" PRIu64 " facts were derived.\n"
                "  %" PRIu64 " boxes were visited.\n"
                "  %" PRIu64 " proof steps were checked.\n"
                "  %.3f milliseconds were spent.\n",
                statistics->terms, statistics->instances, statistics->applications,
                statistics->facts_computed, statistics->boxes, statistics->proof_steps,
                statistics->milliseconds);
}
