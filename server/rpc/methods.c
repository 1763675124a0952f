#include "rpc/methods.h"

#include "rpc/proof_methods.h"
#include "rpc/server_methods.h"
#include "server_limits.h"

#include <string.h>

enum { IN_SESSION = PARAM_SESSION | PARAM_OPTIONS };

static const Method methods[] = {
    {"prove", PARAM_SOURCE | PARAM_OPTIONS | PARAM_CERTIFICATE, .start = start_prove,
     .certificate_member = "certificate"},
    {"session/open", PARAM_SOURCE | PARAM_OPTIONS, .start = start_open, .job = JOB_PARSE},
    {"session/update", PARAM_SESSION | PARAM_SOURCE, .start = start_update, .job = JOB_PARSE},
    {"session/prove", IN_SESSION, .start = start_prove},
    {"session/close", PARAM_SESSION, .frees = true, .start = start_close},
    {"goal/add", IN_SESSION | PARAM_TEXT, .start = start_addition, .job = JOB_GOAL},
    {"goal/remove", PARAM_SESSION | PARAM_GOAL, .frees = true, .start = start_removal},
    {"hint/add", PARAM_SESSION | PARAM_TEXT, .start = start_addition, .job = JOB_HINT},
    {"hint/remove", PARAM_SESSION | PARAM_HINT, .frees = true, .start = start_removal},
    {"bound/query", IN_SESSION | PARAM_EXPRESSION, .start = start_query, .job = JOB_QUERY},
    {"certificate/get", IN_SESSION | PARAM_FORMAT, .start = start_prove,
     .certificate_member = "text"},
    {"server/authenticate", PARAM_TOKEN, .answer = answer_authenticate},
    {"server/status", 0, .answer = answer_status},
    {"rpc.discover", 0, .answer = answer_discover},
    {"$/cancelRequest", PARAM_ID, .answer = answer_cancel},
};

static bool is_string(const json_t *value)
{
    return json_is_string(value);
}

static bool is_word(const json_t *value)
{
    return json_is_string(value) && strlen(json_string_value(value)) == json_string_length(value);
}

static bool is_object(const json_t *value)
{
    return json_is_object(value);
}

static bool is_request_id(const json_t *value)
{
    return json_is_string(value) || json_is_number(value);
}

static bool is_format(const json_t *value)
{
    return is_word(value) &&
           certificate_format_read(&(CertificateFormat){0}, json_string_value(value));
}

/* In the order of Param. */
static const struct {
    const char *name, *expected;
    bool (*fits)(const json_t *value);
    bool optional;
} members[] = {
    {"session", "the string that session/open gave", is_word, false},
    {"source", "a string", is_string, false},
    {"text", "a string", is_string, false},
    {"expression", "a string", is_string, false},
    {"goal", "the integer that goal/add gave", rpc_is_integer, false},
    {"hint", "the integer that hint/add gave", rpc_is_integer, false},
    {"format", "\"coq\" or \"hol-light\"", is_format, false},
    {"token", "a string", is_string, false},
    {"id", "the id of a request", is_request_id, false},
    {"certificate", "\"coq\" or \"hol-light\"", is_format, true},
    {"options", "an object", is_object, true},
};

static bool takes(const Method *method, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(members); i++)
        if (!strcmp(name, members[i].name))
            return method->params >> i & 1;
    return false;
}

static bool check_params(const Method *method, json_t *params, Text *complaint)
{
    if (json_array_size(params)) {
        text_append(complaint, "'params' must be an object: parameters go by name");
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(members); i++) {
        const json_t *value = json_object_get(params, members[i].name);
        bool omitted = members[i].optional && (!value || json_is_null(value));
        if (method->params >> i & 1 && !omitted && !members[i].fits(value)) {
            text_format(complaint, "%s needs '%s' to be %s", method->name, members[i].name,
                        members[i].expected);
            return false;
        }
    }
    for (void *at = json_object_iter(params); at; at = json_object_iter_next(params, at))
        if (!takes(method, json_object_iter_key(at))) {
            text_format(complaint, "%s has no parameter '%.60s'", method->name,
                        json_object_iter_key(at));
            return false;
        }
    return true;
}

static const Method *find_method(const json_t *name)
{
    for (size_t i = 0; i < COUNT_OF(methods); i++)
        if (!strcmp(json_string_value(name), methods[i].name))
            return is_word(name) ? &methods[i] : NULL;
    return NULL;
}

/* Requests that free something may wait for their turn too, so they have a limit: a quarter more.
 */
static bool queue_has_room(const Server *server, const Method *method)
{
    size_t quarters = method->frees ? 5 : 4;
    return server->request_count < quarters * LIMIT_REQUESTS / 4 &&
           server->request_bytes <= quarters * (LIMIT_REQUEST_BYTES / 4);
}

static void admit(Envelope *envelope, const Method *method, json_t *params, size_t bytes,
                  Text *complaint)
{
    Server *server = envelope->connection->server;
    const char *id = rpc_member(params, "session");
    SessionRecord *session = id ? sessions_find(&server->sessions, id) : NULL;
    RequestOptions options = session ? session->options : request_options_default();
    if (!request_options_read(&options, json_object_get(params, "options"), complaint))
        envelope_fail(envelope, RPC_INVALID_PARAMS, "%s", text_string(complaint));
    else if (id && !session)
        envelope_fail(envelope, RPC_UNKNOWN_SESSION,
                      "unknown session: it was closed, was idle for over %u seconds, or is not of "
                      "this server; open another",
                      server->settings->idle_seconds);
    else if (session && options.engine.language != session->options.engine.language)
        envelope_fail(envelope, RPC_INVALID_PARAMS,
                      "a session keeps the language that it was opened with; open another");
    else if (server->drain_end && !method->frees)
        envelope_fail(envelope, RPC_UNAVAILABLE, "the server is stopping");
    else if (!queue_has_room(server, method))
        envelope_fail(envelope, RPC_UNAVAILABLE,
                      "the queue is at its limit of %d requests or 1 GiB; try again later",
                      LIMIT_REQUESTS);
    else
        request_create(envelope, method, session, params, bytes)->options = options;
}

void method_call(Envelope *envelope, const json_t *name, json_t *params, size_t bytes)
{
    const Method *method = find_method(name);
    Connection *connection = envelope->connection;
    Text complaint = {0};
    connection->server->requests_received++;
    bool greets = method && method->answer == answer_authenticate;
    if (connection->finished || !(connection->admitted || greets))
        envelope_fail(envelope, RPC_UNAUTHORIZED, "send server/authenticate first");
    else if (!method)
        envelope_fail(envelope, RPC_METHOD_NOT_FOUND,
                      "there is no method '%.60s'; rpc.discover lists them",
                      json_string_value(name));
    else if (!check_params(method, params, &complaint))
        envelope_fail(envelope, RPC_INVALID_PARAMS, "%s", text_string(&complaint));
    else if (method->answer)
        method->answer(envelope, params);
    else
        admit(envelope, method, params, bytes, &complaint);
    text_clear(&complaint);
}
