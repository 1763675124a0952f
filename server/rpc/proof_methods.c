#include "rpc/proof_methods.h"

#include "pool/scheduler.h"
#include "rpc/methods.h"
#include "rpc/outcome.h"
#include "server_limits.h"
#include "session/session.h"

#include <string.h>

static void read_text(Request *request, const json_t *params, const char *member)
{
    const json_t *text = json_object_get(params, member);
    bool is_script =
        request->options.engine.language == LANGUAGE_GAPPA || strcmp(member, "source") != 0;
    document_init(&request->own.text, json_string_value(text), json_string_length(text), is_script);
}

static void submit(Request *request)
{
    outcome_set_key(request);
    if (!outcome_from_cache(request))
        scheduler_enqueue(request);
}

/* Whether the sessions can take the request's text in place of so many bytes; if not, ends it. */
static bool has_room(Request *request, size_t replaced)
{
    size_t length = request->own.text.length;
    if (length <= replaced ||
        request->server->sessions.bytes + document_weight(length - replaced) <= LIMIT_SESSION_BYTES)
        return true;
    request_fail(request, RPC_UNAVAILABLE,
                 "the sessions are at their limit of 1 GiB together; close some");
    return false;
}

void start_prove(Request *request, const json_t *params)
{
    request->certifies = certificate_format_read(
        &request->format, rpc_member(params, request->session ? "format" : "certificate"));
    if (!request->session)
        read_text(request, params, "source");
    submit(request);
}

void start_open(Request *request, const json_t *params)
{
    SessionTable *table = &request->server->sessions;
    if (table->count >= LIMIT_SESSIONS) {
        request_fail(request, RPC_UNAVAILABLE,
                     "the server is at its limit of 16384 sessions; close some");
        return;
    }
    request->session = sessions_create(table, &request->options);
    request->owns_session = true;
    TAILQ_INSERT_TAIL(&request->session->requests, request, in_session);
    start_update(request, params);
}

void start_update(Request *request, const json_t *params)
{
    read_text(request, params, "source");
    if (!has_room(request, request->session->source.length))
        return;
    sessions_set_source(&request->server->sessions, request->session, &request->own.text);
    submit(request);
}

void start_close(Request *request, const json_t *params)
{
    (void)params;
    request->owns_session = true;
    request_reply(request, "null");
}

void start_addition(Request *request, const json_t *params)
{
    SessionRecord *session = request->session;
    read_text(request, params, "text");
    if (session->additions.count >= LIMIT_ADDITIONS || session->last_addition >= INT32_MAX ||
        session->addition_bytes + request->own.text.length > LIMIT_ADDITION_BYTES) {
        request_fail(request, RPC_UNAVAILABLE,
                     "the session is at its limit of 4096 goals and hints, or of 16 MiB of them");
    } else if (has_room(request, 0)) {
        request->own.id = ++session->last_addition;
        request->own.is_hint = request->method->job == JOB_HINT;
        scheduler_enqueue(request);
    }
}

void start_removal(Request *request, const json_t *params)
{
    bool is_hint = request->method->params & PARAM_HINT;
    double id = json_number_value(json_object_get(params, is_hint ? "hint" : "goal"));
    Addition *addition =
        id > 0 && id <= UINT32_MAX ? sessions_find_addition(request->session, (uint32_t)id) : NULL;
    if (!addition || addition->is_hint != is_hint) {
        request_fail(request, RPC_INVALID_PARAMS,
                     is_hint ? "the session has no hint of that id"
                             : "the session has no goal of that id");
        return;
    }
    sessions_remove(&request->server->sessions, request->session, addition);
    request_reply(request, "null");
}

void start_query(Request *request, const json_t *params)
{
    read_text(request, params, "expression");
    request->own.id = QUERY_ORIGIN;
    submit(request);
}
