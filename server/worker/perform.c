#include "worker/perform.h"

#include "base/deadline.h"
#include "worker/report.h"

static bool is_cancelled(void *context)
{
    const Job *job = context;
    return job->is_stopped(job->header.serial);
}

static void ask(Job *job, Session *session, Result *result, Text *certificate)
{
    const JobHeader *header = &job->header;
    const Options *options = &header->options;
    const Part *last = &array_last(&job->parts);
    Observer observer = {.context = job,
                         .cancelled = is_cancelled,
                         .bound = header->streams ? report_bound : NULL,
                         .diagnostic = header->streams ? report_diagnostic : NULL};
    if (header->kind == JOB_GOAL)
        session_prove_goal(session, last->header.origin, options, &observer, result);
    else if (header->kind == JOB_QUERY)
        session_query(session, last->bytes, last->header.length, options, &observer, result);
    else if (!header->certifies)
        session_prove(session, options, &observer, result);
    else if (!session_certify(session, options, &observer, header->format, result, certificate))
        text_clear(certificate);
}

/* An error's message may name a line. */
static bool is_repeatable(const Result *result)
{
    for (uint32_t i = 0; i < result->diagnostics.count; i++)
        if (diagnostic_severity(result->diagnostics.items[i].kind) == SEVERITY_ERROR)
            return false;
    return result->status < STATUS_TIMEOUT;
}

static void answer(Job *job, Holding *holding, DiskCache *disk)
{
    const JobHeader *header = &job->header;
    double start = deadline_now();
    Result result = {0};
    Text certificate = {0};
    /* A reply of diagnostics alone has no way to say that the time ran out. */
    bool proves = header->kind != JOB_PARSE && header->kind != JOB_HINT;
    session_start_request(holding->session, proves ? header->options.timeout : 0,
                          &(Observer){.context = job, .cancelled = is_cancelled});
    holding->parsed &= header->kind != JOB_PARSE;
    bool parsed =
        holding_match(holding, job->parts.items, job->parts.count - (header->kind == JOB_QUERY),
                      &header->options, &result.diagnostics);
    if (!parsed) {
        result.status = session_is_late(holding->session) ? STATUS_TIMEOUT : STATUS_ERROR;
        session_name_result(holding->session, &result);
        for (uint32_t i = 0; header->streams && i < result.diagnostics.count; i++)
            report_diagnostic(NULL, &result.diagnostics.items[i]);
    } else if (proves) {
        diagnostics_clear(&result.diagnostics);
        ask(job, holding->session, &result, &certificate);
    }
    double seconds = deadline_now() - start;
    result.statistics.milliseconds = 1e3 * seconds;
    bool repeatable = is_repeatable(&result) && is_within_timeout(seconds, &header->options) &&
                      !is_cancelled(job);
    Text report = {0};
    report_write_done(&report, (ReportHeader){.parsed = parsed, .repeatable = repeatable},
                      header->kind, &result, &certificate);
    memo_keep(disk, job, &report);
    report_send(&report);
    text_clear(&report);
    text_clear(&certificate);
    result_clear(&result);
}

void job_perform(Job *job, Shelf *shelf, DiskCache *disk)
{
    if (memo_recall(disk, job))
        return;
    Holding holding = shelf_take(shelf, job->header.session);
    bool answers = job->header.kind != JOB_FORGET && job->parts.count;
    if (answers)
        answer(job, &holding, disk);
    if (answers && holding.number)
        shelf_put(shelf, &holding);
    else
        holding_clear(&holding);
}
