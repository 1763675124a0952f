#include "rpc/outcome.h"

#include "base/deadline.h"
#include "result_json.h"
#include "rpc/methods.h"
#include "worker/report.h"

static bool adds(const Request *request)
{
    return request->method->job == JOB_GOAL || request->method->job == JOB_HINT;
}

void outcome_set_key(Request *request)
{
    JobKind job = request->method->job;
    request->key = key_of_proof(request->own.text.digest, &request->options.engine,
                                request->certifies ? &request->format : NULL);
    if (request->session)
        request->key = digest_join(digest_join(request->key, request->session->state),
                                   digest_of(&job, sizeof job));
}

static void write_certificate(Text *result, Request *request, const Text *certificate)
{
    if (certificate->length && stream_is_wanted(request)) {
        stream_certificate(request, certificate);
        return;
    }
    json_t *text = rpc_string(certificate->length ? certificate->bytes : NULL);
    text_format(result, ",\"%s\":", request->method->certificate_member);
    rpc_write(result, text);
    json_decref(text);
}

/* Leaves the object open. */
static void write_result(Text *result, Request *request, const Answer *answer, bool cached)
{
    Origins origins = request_origins(request);
    JobKind job = request->method->job;
    text_append(result, "{");
    answer_write(result, answer, &origins);
    if (cached && stream_is_wanted(request))
        stream_replay(request, result);
    if (job != JOB_PARSE && job != JOB_HINT) {
        Statistics statistics =
            cached ? answer_reuse(answer, deadline_now() - request->started) : answer->statistics;
        text_append(result, ",\"stats\":");
        statistics_write(result, &statistics, cached);
    }
    if (request->certifies)
        write_certificate(result, request, &answer->certificate);
}

/* What the request made now lasts, and its id joins the result. */
static void commit(Text *result, Request *request, bool parsed)
{
    if (request->owns_session) {
        text_format(result, ",\"session\":\"%s\"", request->session->id);
        request->owns_session = false;
    } else if (adds(request)) {
        text_format(result, ",\"%s\":", request->own.is_hint ? "hint" : "goal");
        if (parsed) {
            text_format(result, "%u", request->own.id);
            sessions_add(&request->server->sessions, request->session, &request->own);
        } else {
            text_append(result, "null");
        }
    }
}

static void conclude(Request *request, const Answer *answer, bool cached, bool parsed)
{
    Text result = {0};
    write_result(&result, request, answer, cached);
    commit(&result, request, parsed);
    text_append(&result, "}");
    request_reply(request, text_string(&result));
    text_clear(&result);
}

bool outcome_from_cache(Request *request)
{
    Cache *cache = &request->server->cache;
    const Answer *answer = adds(request) ? NULL : cache_find(cache, &request->key);
    if (!answer)
        return false;
    cache->hits++;
    conclude(request, answer, true, true);
    return true;
}

void outcome_from_worker(Request *request, const ReportHeader *report, const char *bytes)
{
    Cache *cache = &request->server->cache;
    Origins origins = request_origins(request);
    Digest key = request->key;
    bool keeps = report->repeatable && !adds(request);
    bool cached = report->kind == REPORT_KEPT;
    cache->hits += cached;
    cache->misses += !cached && !adds(request);
    Answer answer;
    if (cached)
        answer_unpack(&answer, bytes);
    else
        report_read(&answer, report, bytes, &origins);
    conclude(request, &answer, cached, report->parsed);
    if (keeps)
        cache_store(cache, &key, &answer);
    else
        answer_clear(&answer);
}
