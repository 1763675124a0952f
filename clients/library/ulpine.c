/* The public interface, as a view of a session's Result. */
#include "ulpine.h"

#include "numeric_state.h"
#include "session/session.h"
#include "term/encoding.h"
#include "term/position.h"

struct UlpineResult {
    Result result; /* owns the strings of the three lists */
    Text certificate;
    ARRAY(UlpineGoal) goals;
    ARRAY(UlpineDiagnostic) diagnostics;
    ARRAY(UlpineVariable) counterexample;
};

static const UlpineStatus statuses[] = {
    [STATUS_PROVED] = ULPINE_PROVED,   [STATUS_CONDITIONAL] = ULPINE_CONDITIONAL,
    [STATUS_REFUTED] = ULPINE_REFUTED, [STATUS_UNKNOWN] = ULPINE_UNKNOWN,
    [STATUS_TIMEOUT] = ULPINE_TIMEOUT, [STATUS_ERROR] = ULPINE_ERROR,
};

/* Leaves in `source` the text that the result's spans point into. */
static void prove(UlpineResult *view, Text *source, const char *script, size_t length,
                  double timeout, UlpineFormat format)
{
    NumericState callers;
    numeric_state_enter(&callers);
    Options options = options_default();
    Session *session = session_create();
    session_start_request(session, timeout, NULL);
    encoding_decode(source, script, length);
    Diagnostics repeated = {0};
    session_update(session, text_string(source), source->length, &options, &repeated);
    if (format == ULPINE_NO_CERTIFICATE)
        session_prove(session, &options, NULL, &view->result);
    else
        session_certify(session, &options, NULL,
                        format == ULPINE_COQ ? FORMAT_COQ : FORMAT_HOL_LIGHT, &view->result,
                        &view->certificate);
    diagnostics_clear(&repeated);
    session_destroy(session);
    numeric_state_leave(&callers);
}

static void fill_lists(UlpineResult *view, const Text *source)
{
    const Result *result = &view->result;
    for (uint32_t i = 0; i < result->goals.count; i++) {
        const GoalResult *goal = &result->goals.items[i];
        array_push(&view->goals,
                   ((UlpineGoal){goal->text, statuses[goal->status], goal->lower, goal->upper}));
    }
    for (uint32_t i = 0; i < result->counterexample.count; i++) {
        Binding binding = result->counterexample.items[i];
        array_push(&view->counterexample, ((UlpineVariable){binding.name, binding.value}));
    }
    LineIndex lines;
    line_index_init(&lines, text_string(source), source->length);
    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const Diagnostic *each = &result->diagnostics.items[i];
        Position at = line_index_position(&lines, each->span.start);
        array_push(&view->diagnostics,
                   ((UlpineDiagnostic){severity_name(diagnostic_severity(each->kind)),
                                       diagnostic_code(each->kind), each->message, at.line + 1,
                                       at.character + 1}));
    }
    line_index_clear(&lines);
}

UlpineResult *ulpine_prove(const char *script, size_t length, double timeout,
                           UlpineFormat certificate)
{
    UlpineResult *view = memory_allocate(1, sizeof *view);
    Text source = {0};
    const char *flaw = !script && length ? "the script is NULL"
                       : !(timeout >= 0 && timeout < 1e18)
                           ? "the timeout must be a number of seconds, or 0 for no limit"
                       : (unsigned)certificate > ULPINE_HOL_LIGHT
                           ? "this version of libulpine does not know that certificate format"
                           : NULL;
    if (flaw) {
        view->result.status = STATUS_ERROR;
        diagnostics_add(&view->result.diagnostics, DIAGNOSTIC_BAD_OPTION, (Span){0}, "%s", flaw);
    } else {
        prove(view, &source, script ? script : "", length, timeout, certificate);
    }
    fill_lists(view, &source);
    text_clear(&source);
    return view;
}

void ulpine_result_free(UlpineResult *result)
{
    if (!result)
        return;
    array_clear(&result->goals);
    array_clear(&result->diagnostics);
    array_clear(&result->counterexample);
    text_clear(&result->certificate);
    result_clear(&result->result);
    free(result);
}

UlpineStatus ulpine_result_status(const UlpineResult *result)
{
    return statuses[result->result.status];
}

const char *ulpine_result_certificate(const UlpineResult *result)
{
    return result->certificate.length ? result->certificate.bytes : NULL;
}

const UlpineGoal *ulpine_result_goal(const UlpineResult *result, size_t index)
{
    return index < result->goals.count ? &result->goals.items[index] : NULL;
}

const UlpineDiagnostic *ulpine_result_diagnostic(const UlpineResult *result, size_t index)
{
    return index < result->diagnostics.count ? &result->diagnostics.items[index] : NULL;
}

const UlpineVariable *ulpine_result_counterexample(const UlpineResult *result, size_t index)
{
    return index < result->counterexample.count ? &result->counterexample.items[index] : NULL;
}

const char *ulpine_result_assumption(const UlpineResult *result, size_t index)
{
    return index < result->result.assumptions.count ? result->result.assumptions.items[index].text
                                                    : NULL;
}
