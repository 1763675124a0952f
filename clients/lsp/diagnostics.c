#include "lsp/diagnostics.h"

#include "common/bound_text.h"
#include "lsp/goals.h"
#include "result_json.h"

#include <string.h>

enum { LEVEL_ERROR = 1, LEVEL_WARNING, LEVEL_INFORMATION };
enum { SHOWN_VARIABLES = 32 };

static void add(json_t *list, json_t *range, int level, const char *code, const char *message)
{
    json_array_append_new(list,
                          json_pack("{sO si ss ss so}", "range", range, "severity", level, "source",
                                    "ulpine", "code", code, "message", rpc_string(message)));
}

static void add_diagnostics(json_t *list, const json_t *diagnostics)
{
    for (size_t i = 0; i < json_array_size(diagnostics); i++) {
        const json_t *each = json_array_get(diagnostics, i);
        const char *severity = rpc_member(each, "severity");
        int level = !severity || !strcmp(severity, "error") ? LEVEL_ERROR
                    : !strcmp(severity, "warning")          ? LEVEL_WARNING
                                                            : LEVEL_INFORMATION;
        add(list, json_object_get(each, "range"), level, rpc_member(each, "code"),
            rpc_member(each, "message"));
    }
}

static void write_counterexample(Text *text, json_t *values)
{
    size_t shown = 0;
    for (void *at = json_object_iter(values); at && shown < SHOWN_VARIABLES;
         at = json_object_iter_next(values, at)) {
        const char *value = json_string_value(json_object_iter_value(at));
        text_format(text, "%s %s = ", shown++ ? "," : " at", json_object_iter_key(at));
        bound_describe(text, value ? value : "0", MPFR_RNDN);
    }
    if (shown < json_object_size(values))
        text_format(text, ", and %zu more", json_object_size(values) - shown);
}

/* `subject` is a goal that does not hold, or the whole result. */
static void add_failure(json_t *list, json_t *range, const json_t *subject)
{
    Text text = {0};
    bool refuted = goal_has_status(subject, "refuted");
    if (refuted) {
        text_append(&text, "false");
        write_counterexample(&text, json_object_get(subject, "counterexample"));
    } else {
        text_append(&text, goal_has_status(subject, "timeout") ? "not proved in the time allowed"
                                                               : "not proved");
    }
    if (rpc_member(subject, "text")) {
        text_append(&text, "; the goal is ");
        goal_write_statement(&text, subject);
    }
    if (rpc_member(subject, "lower") || rpc_member(subject, "upper")) {
        /* The goal |a -/ b| <= c has the range of a -/ b, so the subject is named. */
        text_format(&text, "; the best range found for %s is ", rpc_member(subject, "text"));
        goal_write_range(&text, subject, true);
    }
    add(list, range, refuted ? LEVEL_ERROR : LEVEL_WARNING, rpc_member(subject, "status"),
        text_string(&text));
    text_clear(&text);
}

static void add_bound(json_t *list, const json_t *goal)
{
    Text text = {0};
    text_format(&text, "%s in ", rpc_member(goal, "text"));
    goal_write_range(&text, goal, true);
    add(list, json_object_get(goal, "range"), LEVEL_INFORMATION, "bound", text_string(&text));
    text_clear(&text);
}

static void add_mark(json_t *list, const json_t *goal)
{
    Text text = {0};
    text_format(&text, "%s: ", goal_mark(goal_has_status(goal, "conditional")));
    goal_write_statement(&text, goal);
    add(list, json_object_get(goal, "range"), LEVEL_INFORMATION, rpc_member(goal, "status"),
        text_string(&text));
    text_clear(&text);
}

static void add_assumptions(json_t *list, const json_t *assumptions)
{
    for (size_t i = 0; i < json_array_size(assumptions); i++) {
        const json_t *each = json_array_get(assumptions, i);
        Text text = {0};
        text_format(&text, "the result assumes %s, which is not proved", rpc_member(each, "text"));
        add(list, json_object_get(each, "range"), LEVEL_WARNING, "conditional", text_string(&text));
        text_clear(&text);
    }
}

static void add_result(json_t *list, const json_t *result, json_t *formula, bool has_hints)
{
    const json_t *goals = json_object_get(result, "goals");
    bool is_told = goal_holds(result) || goal_has_status(result, "error");
    add_diagnostics(list, json_object_get(result, "diagnostics"));
    add_assumptions(list, json_object_get(result, "assumptions"));
    for (size_t i = 0; i < json_array_size(goals); i++) {
        const json_t *goal = json_array_get(goals, i);
        if (!goal_holds(goal) && !goal_holds(result)) {
            add_failure(list, json_object_get(goal, "range"), goal);
            is_told |= goal_has_status(goal, rpc_member(result, "status"));
        } else if (goal_holds(goal) && !has_hints) {
            (goal_is_asked(goal) ? add_bound : add_mark)(list, goal);
        }
    }
    if (!is_told)
        add_failure(list, formula, result);
}

static void publish(Buffer *buffer, json_t *list)
{
    editor_notify(&buffer->workspace->editor, "textDocument/publishDiagnostics",
                  json_pack("{ss sI so}", "uri", buffer->document.uri, "version",
                            buffer->document.version, "diagnostics", list));
}

void diagnostics_publish(Buffer *buffer, const char *failure)
{
    Document *document = &buffer->document;
    const Script *script = &document->script;
    json_t *list = json_array();
    json_t *formula = document_range(
        document, document->parses ? script->clauses.items[script->root].span : (Span){0});
    for (uint32_t i = 0; i < buffer->parts.count; i++)
        if (buffer->parts.items[i].result)
            add_result(list, buffer->parts.items[i].result, formula,
                       buffer->workspace->editor.has_inlay_hints);
    if (!buffer->has_result) {
        json_t *own =
            diagnostics_json(&document->diagnostics, &(Placer){place_in_lines, &document->lines});
        add_diagnostics(list, own);
        json_decref(own);
    }
    if (failure)
        add(list, formula, LEVEL_ERROR, "no-answer", failure);
    else if (buffer->is_proving && !buffer->has_result)
        add(list, formula, LEVEL_INFORMATION, "proving", "not proved yet: the proof is running");
    json_decref(formula);
    publish(buffer, list);
}

void diagnostics_retract(Buffer *buffer)
{
    publish(buffer, json_array());
}
