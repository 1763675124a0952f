#include "pool/pool.h"

#include "base/deadline.h"
#include "log.h"
#include "pool/process.h"
#include "pool/scheduler.h"
#include "rpc/methods.h"
#include "rpc/outcome.h"

#include <string.h>

enum { RETRIES = 3, KEPT_CAPACITY = 256 << 10 };

/* Seconds for a worker to drop a job: of its processor time while others wait for it, since a new
 * process would run no sooner on a loaded machine; and on the clock in any case. */
static const double hurried_grace = 0.04, calm_grace = 1;
/* Seconds past a job's timeout, and a tenth of that timeout. */
static const double overtime = 2;

void pool_open(Server *server)
{
    server->worker_count = server->settings->workers + 1;
    server->workers = memory_allocate(server->worker_count, sizeof(Worker));
    for (unsigned i = 0; i < server->worker_count; i++) {
        server->workers[i].server = server;
        process_start(&server->workers[i]);
    }
}

void pool_close(Server *server)
{
    for (unsigned i = 0; i < server->worker_count; i++) {
        Worker *worker = &server->workers[i];
        if (worker->state == WORKER_ABSENT)
            continue;
        process_kill(worker, NULL);
        process_bury(worker);
    }
}

static void write_part(Text *job, uint32_t origin, bool is_hint, const Document *text)
{
    PartHeader header = {origin, (uint32_t)text->length, is_hint};
    text_append_bytes(job, (const char *)&header, sizeof header);
    text_append_bytes(job, text->bytes, text->length);
}

static void write_job(Text *job, const Request *request, int serial)
{
    const SessionRecord *session = request->session;
    const Addition *own = request->own.text.bytes ? &request->own : NULL;
    JobHeader header = {.kind = request->method->job,
                        .serial = serial,
                        .session = session ? session->number : 0,
                        .key = request->key,
                        .options = request->options.engine,
                        .streams = stream_is_wanted(request),
                        .certifies = request->certifies,
                        .format = request->format,
                        .part_count = (session ? 1 + session->additions.count : 0) + !!own};
    text_append_bytes(job, (const char *)&header, sizeof header);
    if (session)
        write_part(job, 0, false, &session->source);
    for (uint32_t i = 0; session && i < session->additions.count; i++) {
        const Addition *addition = &session->additions.items[i];
        write_part(job, addition->id, addition->is_hint, &addition->text);
    }
    if (own)
        write_part(job, own->id, own->is_hint, &own->text);
}

void pool_forget(void *server, SessionRecord *session)
{
    (void)server;
    Worker *home = session->home;
    if (!home)
        return;
    session->home = NULL;
    home->session_count--;
    if (home->state == WORKER_ABSENT)
        return;
    JobHeader header = {.kind = JOB_FORGET, .session = session->number};
    text_append_bytes(&home->channel.output, (const char *)&header, sizeof header);
    channel_flush(&home->channel);
}

void pool_run(Worker *worker, Request *request)
{
    SessionRecord *session = request->session;
    if (session && session->home != worker) {
        pool_forget(worker->server, session);
        session->home = worker;
        worker->session_count++;
    }
    worker_enter(worker, WORKER_BUSY);
    worker->serial = worker->serial % INT32_MAX + 1;
    worker->has_started = false;
    worker->request = request;
    request->worker = worker;
    request->stream.run++;
    write_job(&worker->channel.output, request, worker->serial);
    channel_flush(&worker->channel);
}

/* Before its first report, a new worker may not yet catch the signal. */
static void ask_to_stop(const Worker *worker)
{
    if (worker->has_started && worker->process)
        sigqueue(worker->process->pid, JOB_STOP_SIGNAL,
                 (union sigval){.sival_int = worker->serial});
}

void pool_release(Worker *worker)
{
    worker->request->worker = NULL;
    worker->request = NULL;
    if (worker->state != WORKER_BUSY)
        return;
    worker_enter(worker, WORKER_STOPPING);
    worker->stopped_at = process_seconds(worker);
    ask_to_stop(worker);
}

static void take_report(Worker *worker, const ReportHeader *report, const char *bytes)
{
    Request *request = worker->request;
    if (report->kind == REPORT_STARTED) {
        worker->has_started = true;
        worker->since = deadline_now();
        worker->stopped_at = worker->state == WORKER_STOPPING ? process_seconds(worker) : 0;
        if (worker->state == WORKER_STOPPING)
            ask_to_stop(worker);
    } else if (report->kind == REPORT_DONE || report->kind == REPORT_KEPT) {
        if (worker->state != WORKER_DYING)
            worker_enter(worker, WORKER_IDLE);
        if (request)
            outcome_from_worker(request, report, bytes);
    } else if (request) {
        stream_forward(request, report, bytes);
    }
}

static void take_reports(Worker *worker)
{
    Text *input = &worker->input;
    size_t done = 0;
    for (ReportHeader report; input->length - done >= sizeof report;) {
        memcpy(&report, input->bytes + done, sizeof report);
        size_t size = sizeof report + report.json_length + report.certificate_length;
        if (input->length - done < size)
            break;
        take_report(worker, &report, input->bytes + done + sizeof report);
        done += size;
    }
    if (!done)
        return;
    memmove(input->bytes, input->bytes + done, input->length - done);
    text_truncate(input, input->length - done);
    if (!input->length && input->capacity > KEPT_CAPACITY)
        text_clear(input);
}

/* A job that the worker never began is not to blame. Nor is a parse given up lightly, since its
 * session already has the new text. It may meet every worker dead before it meets a new one. */
static void settle_request(Worker *worker, const char *reason)
{
    Request *request = worker->request;
    bool innocent = !worker->has_started || request->method->job == JOB_PARSE;
    if (innocent && !worker->sentence &&
        ++request->losses < worker->server->worker_count + RETRIES) {
        scheduler_withdraw(request);
        scheduler_enqueue(request);
    } else {
        request_fail(request, RPC_WORKER_LOST, reason);
    }
}

static void mourn(Worker *worker)
{
    Server *server = worker->server;
    Text reason = {0};
    process_describe_end(&reason, worker);
    log_line("%s; it was %s%s", text_string(&reason), worker->request ? "on " : "between requests",
             worker->request ? worker->request->method->name : "");
    server->workers_lost++;
    process_bury(worker);
    if (worker->request)
        settle_request(worker, text_string(&reason));
    for (SessionRecord *session = TAILQ_FIRST(&server->sessions.by_age); session;
         session = TAILQ_NEXT(session, in_table))
        if (session->home == worker)
            pool_forget(server, session);
    text_clear(&reason);
}

void pool_collect(Server *server)
{
    for (unsigned i = 0; i < server->worker_count; i++) {
        Worker *worker = &server->workers[i];
        if (worker->state == WORKER_ABSENT)
            continue;
        take_reports(worker);
        if (worker->channel.ended && !worker->process)
            mourn(worker);
        else if (worker->state != WORKER_DYING && (worker->channel.ended || !worker->process))
            process_kill(worker, NULL);
    }
}

static bool is_slow_to_stop(const Worker *worker, double elapsed)
{
    return elapsed > calm_grace || (worker->server->queued_count && worker->has_started &&
                                    process_seconds(worker) - worker->stopped_at > hurried_grace);
}

void pool_inspect(Server *server, double now)
{
    for (unsigned i = 0; i < server->worker_count; i++) {
        Worker *worker = &server->workers[i];
        double elapsed = now - worker->since;
        if (worker->state == WORKER_ABSENT && elapsed >= worker->rest)
            process_start(worker);
        else if (worker->state == WORKER_STOPPING && is_slow_to_stop(worker, elapsed))
            process_kill(worker, "was slow to drop a job, and was killed");
        else if (worker->state == WORKER_BUSY &&
                 elapsed > 1.1 * worker->request->options.engine.timeout + overtime)
            process_kill(worker, "ran past the request's timeout, and was killed");
    }
}

unsigned pool_busy_count(const Server *server)
{
    unsigned count = 0;
    for (unsigned i = 0; i < server->worker_count; i++)
        count +=
            server->workers[i].state == WORKER_BUSY || server->workers[i].state == WORKER_STOPPING;
    return count;
}

bool pool_is_at_rest(const Server *server)
{
    for (unsigned i = 0; i < server->worker_count; i++)
        if (server->workers[i].state != WORKER_IDLE)
            return false;
    return true;
}
