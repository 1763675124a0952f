#include "rpc/outcome.h"

#include "base/deadline.h"
#include "result_json.h"
#include "rpc/methods.h"

#include <string.h>

static bool adds(const Request *request)
{
    return request->method->job == JOB_GOAL || request->method->job == JOB_HINT;
}

void outcome_set_key(Request *request)
{
    JobKind job = request->method->job;
    const Options *options = &request->options.engine;
    const int32_t choices[] = {(int32_t)job,
                               request->certifies ? (int32_t)request->format : -1,
                               (int32_t)options->effort,
                               options->precision,
                               options->explain,
                               options->safety,
                               (int32_t)options->language};
    struct sha256_ctx hash;
    sha256_init(&hash);
    sha256_update(&hash, sizeof choices, (const uint8_t *)choices);
    sha256_update(&hash, strlen(options->function) + 1, (const uint8_t *)options->function);
    sha256_update(&hash, sizeof(Digest), request->own.text.digest.bytes);
    if (request->session)
        sha256_update(&hash, sizeof(Digest), request->session->state.bytes);
    sha256_digest(&hash, sizeof(Digest), request->key.bytes);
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
        Statistics statistics = answer->statistics;
        if (cached)
            statistics =
                (Statistics){.facts_reused = statistics.facts_reused + statistics.facts_computed,
                             .milliseconds = 1e3 * (deadline_now() - request->started)};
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
    cache->misses += !adds(request);
    Answer answer;
    answer_init(&answer, bytes, report->json_length, &origins);
    answer.statistics = report->statistics;
    if (report->certificate_length)
        text_append_bytes(&answer.certificate, bytes + report->json_length,
                          report->certificate_length);
    conclude(request, &answer, false, report->parsed);
    if (keeps)
        cache_store(cache, &key, &answer);
    else
        answer_clear(&answer);
}
