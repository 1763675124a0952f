#include "worker/report.h"

#include "base/index.h"
#include "result_json.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static void place_in_bytes(void *context, json_t *object, Span span)
{
    (void)context;
    json_object_set_new(
        object, "range",
        json_pack("[III]", (json_int_t)span.origin, (json_int_t)span.start, (json_int_t)span.end));
}

static const Placer placer = {place_in_bytes, NULL};

void report_send(const Text *frame)
{
    for (size_t done = 0; done < frame->length;) {
        ssize_t count =
            TEMP_FAILURE_RETRY(write(JOB_DESCRIPTOR, frame->bytes + done, frame->length - done));
        if (count < 0)
            _exit(EXIT_SUCCESS);
        done += (size_t)count;
    }
}

/* Takes over the object, which may be NULL. */
static void write_report(Text *frame, ReportHeader header, json_t *object)
{
    text_append_bytes(frame, (const char *)&header, sizeof header);
    if (object)
        rpc_write(frame, object);
    header.json_length = frame->length - sizeof header;
    memcpy(frame->bytes, &header, sizeof header);
    json_decref(object);
}

static void send_report(ReportHeader header, json_t *object)
{
    Text frame = {0};
    write_report(&frame, header, object);
    report_send(&frame);
    text_clear(&frame);
}

static uint64_t subject_of(Span span, const char *text)
{
    return hash_mix(hash_mix(hash_bytes(text, strlen(text)), span.origin),
                    map_pair(span.start, span.end));
}

void report_started(void)
{
    send_report((ReportHeader){.kind = REPORT_STARTED}, NULL);
}

void report_bound(void *context, const GoalResult *goal)
{
    (void)context;
    send_report((ReportHeader){.kind = REPORT_BOUND,
                               .subject = subject_of(goal->span, goal->text),
                               .approximate = {goal->approximate[0], goal->approximate[1]}},
                goal_json(goal, &placer));
}

void report_diagnostic(void *context, const Diagnostic *diagnostic)
{
    (void)context;
    send_report((ReportHeader){.kind = REPORT_DIAGNOSTIC,
                               .subject = subject_of(diagnostic->span, diagnostic->message)},
                diagnostic_json(diagnostic, &placer));
}

/* For a question with one answer, that goal's fields also stand beside the Result's. */
static void lift_goal(json_t *object)
{
    json_t *goals = json_object_get(object, "goals");
    json_t *fields = json_array_size(goals) == 1
                         ? json_incref(json_array_get(goals, 0))
                         : json_pack("{sn sn s[nn]}", "lower", "upper", "approx");
    json_object_update_missing(object, fields);
    json_decref(fields);
}

void report_write_done(Text *frame, ReportHeader header, JobKind kind, const Result *result,
                       const Text *certificate)
{
    json_t *object =
        kind == JOB_PARSE || kind == JOB_HINT
            ? json_pack("{so}", "diagnostics", diagnostics_json(&result->diagnostics, &placer))
            : result_json(result, &placer);
    if (kind == JOB_GOAL || kind == JOB_QUERY)
        lift_goal(object);
    header.kind = REPORT_DONE;
    header.statistics = result->statistics;
    header.certificate_length = certificate->length;
    write_report(frame, header, object);
    text_append_bytes(frame, text_string(certificate), certificate->length);
}

void report_read(Answer *answer, const ReportHeader *report, const char *bytes,
                 const Origins *origins)
{
    answer_init(answer, bytes, report->json_length, origins);
    answer->statistics = report->statistics;
    if (report->certificate_length)
        text_append_bytes(&answer->certificate, bytes + report->json_length,
                          report->certificate_length);
}
