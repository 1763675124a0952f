#include "lsp/proving.h"

#include "base/deadline.h"
#include "lsp/call.h"
#include "lsp/diagnostics.h"
#include "lsp/goals.h"
#include "lsp/uri.h"

#include <math.h>

enum { PASS_QUICK, PASS_NORMAL };
/* In seconds. */
static const double slow_proof = 0.25, report_period = 1;

static void send_progress(Buffer *buffer, json_t *value)
{
    editor_notify(&buffer->workspace->editor, "$/progress",
                  json_pack("{sI so}", "token", buffer->progress, "value", value));
}

static void end_proof(Buffer *buffer)
{
    if (buffer->shows_progress)
        send_progress(buffer, json_pack("{ss}", "kind", "end"));
    buffer->is_proving = buffer->is_slow = buffer->shows_progress = false;
    buffer->progress = 0;
}

static void answered(void *context, size_t pass, json_t *result, const char *failure);

static void start_pass(Buffer *buffer, size_t pass, uint32_t part)
{
    bool is_quick = pass == PASS_QUICK;
    json_t *options =
        json_pack("{ss sf so*}", "effort", is_quick ? "quick" : "normal", "timeout",
                  is_quick ? buffer->workspace->timeout : buffer->parts.items[part].time_left,
                  "function", buffer->parts.count > 1 ? json_sprintf("#%u", part + 1) : NULL);
    buffer->current = part;
    link_ask(buffer->workspace->link, buffer->session, "session/prove",
             json_pack("{so}", "options", options), (Asker){answered, buffer, pass});
}

/* All parts have their quick pass before any has the other. False if none is left. */
static bool start_next_pass(Buffer *buffer, size_t pass)
{
    uint32_t part = buffer->current + 1;
    if (pass == PASS_QUICK && part < buffer->parts.count) {
        start_pass(buffer, PASS_QUICK, part);
        return true;
    }
    for (part = pass == PASS_QUICK ? 0 : part; part < buffer->parts.count; part++)
        if (buffer->parts.items[part].time_left > 0) {
            start_pass(buffer, PASS_NORMAL, part);
            return true;
        }
    return false;
}

/* The two passes share the timeout. A wait in the server's queue is not counted. */
static double time_left(const Buffer *buffer, const json_t *result)
{
    const json_t *spent = json_object_get(json_object_get(result, "stats"), "milliseconds");
    return buffer->workspace->timeout - json_number_value(spent) / 1e3;
}

static bool could_improve(const json_t *result)
{
    const json_t *goals = json_object_get(result, "goals");
    if (goal_has_status(result, "refuted") || goal_has_status(result, "error"))
        return false;
    for (size_t i = 0; i < json_array_size(goals); i++)
        if (goal_is_asked(json_array_get(goals, i)))
            return true;
    return !goal_has_status(result, "proved");
}

static bool looks_alike(const json_t *a, const json_t *b)
{
    return json_equal(json_object_get(a, "goals"), json_object_get(b, "goals")) &&
           json_equal(json_object_get(a, "diagnostics"), json_object_get(b, "diagnostics"));
}

static void show(Buffer *buffer, Part *part, json_t *result, bool was_slow)
{
    Editor *editor = &buffer->workspace->editor;
    bool is_late = buffer->has_result || buffer->has_failed || was_slow;
    json_decref(part->result);
    part->result = json_incref(result);
    buffer->has_result = true;
    buffer->has_failed = false;
    calls_resume(buffer);
    diagnostics_publish(buffer, NULL);
    if (is_late && editor->refreshes_inlay_hints)
        editor_request(editor, "workspace/inlayHint/refresh", NULL);
}

static void fail(Buffer *buffer, const char *failure)
{
    end_proof(buffer);
    buffer->has_failed = true;
    calls_resume(buffer);
    diagnostics_publish(buffer, failure);
}

static void answered(void *context, size_t pass, json_t *result, const char *failure)
{
    Buffer *buffer = context;
    Part *part = &buffer->parts.items[buffer->current];
    bool was_slow = buffer->is_slow;
    if (failure) {
        fail(buffer, failure);
        return;
    }
    part->time_left = pass == PASS_QUICK && could_improve(result) ? time_left(buffer, result) : 0;
    if (!start_next_pass(buffer, pass))
        end_proof(buffer);
    /* Only the last pass may say "not proved". What the quick one has proved stands, even if the
     * other runs out of time. */
    if (goal_has_status(result, "proved") ? !looks_alike(part->result, result)
                                          : !part->result && part->time_left <= 0)
        show(buffer, part, result, was_slow);
    else
        calls_resume(buffer);
}

void proving_start(Buffer *buffer)
{
    if (!buffer->document.parts) {
        diagnostics_publish(buffer, NULL);
        return;
    }
    while (buffer->parts.count < buffer->document.parts)
        array_push(&buffer->parts, (Part){0});
    buffer->is_proving = true;
    buffer->started = deadline_now();
    buffer->next_report = buffer->started + slow_proof;
    start_pass(buffer, PASS_QUICK, 0);
}

void proving_stop(Buffer *buffer)
{
    link_withdraw(buffer->workspace->link, buffer);
    end_proof(buffer);
    for (uint32_t i = 0; i < buffer->parts.count; i++)
        json_decref(buffer->parts.items[i].result);
    array_clear(&buffer->parts);
    buffer->has_result = false;
}

/* What the editor shows may be of an older text; the parser's warnings then replace it. */
static void notice_slowness(Buffer *buffer)
{
    Editor *editor = &buffer->workspace->editor;
    buffer->is_slow = true;
    if (!buffer->has_result)
        diagnostics_publish(buffer, NULL);
    if (editor->has_progress)
        buffer->progress = editor_request(editor, "window/workDoneProgress/create",
                                          json_pack("{sI}", "token", editor->last_id + 1));
}

static json_t *progress_message(const Buffer *buffer, double now)
{
    double elapsed = now - buffer->started, limit = buffer->workspace->timeout;
    if (buffer->parts.count > 1)
        return json_sprintf("function %u of %u", buffer->current + 1, buffer->parts.count);
    return elapsed <= limit ? json_sprintf("%.0f s of at most %g", floor(elapsed), limit)
                            : json_string("waiting for the server");
}

double proving_report(Buffer *buffer)
{
    double now = deadline_now();
    if (!buffer->is_proving || now < buffer->next_report)
        return buffer->is_proving ? buffer->next_report : INFINITY;
    if (!buffer->is_slow)
        notice_slowness(buffer);
    else if (buffer->shows_progress)
        send_progress(buffer, json_pack("{ss so}", "kind", "report", "message",
                                        progress_message(buffer, now)));
    return buffer->next_report = now + report_period;
}

void proving_show_progress(Buffer *buffer)
{
    if (buffer->shows_progress)
        return;
    buffer->shows_progress = true;
    Text title = {0};
    text_append(&title, "Proving ");
    uri_file_name(&title, buffer->document.uri);
    send_progress(buffer, json_pack("{ss so}", "kind", "begin", "title", rpc_string(title.bytes)));
    text_clear(&title);
}
