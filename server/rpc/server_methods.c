#include "rpc/server_methods.h"

#include "log.h"
#include "openrpc_text.h"
#include "pool/pool.h"
#include "rpc/methods.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* A Unix socket is guarded by its permissions, so there any token will do. */
void answer_authenticate(Envelope *envelope, const json_t *params)
{
    Connection *connection = envelope->connection;
    const json_t *token = json_object_get(params, "token");
    connection->admitted =
        !connection->is_tcp ||
        access_token_matches(&connection->server->settings->token, json_string_value(token),
                             json_string_length(token));
    if (connection->admitted) {
        envelope_reply(envelope, "null");
        return;
    }
    log_line("refused a wrong token");
    connection->finished = true;
    envelope_fail(envelope, RPC_UNAUTHORIZED, "the token is wrong");
}

void answer_status(Envelope *envelope, const json_t *params)
{
    (void)params;
    const Server *server = envelope->connection->server;
    const Cache *cache = &server->cache;
    Text status = {0};
    text_format(&status,
                "{\"version\":\"" ULPINE_VERSION
                "\",\"build\":\"%s\",\"connections\":%u,\"sessions\":%zu,"
                "\"workers\":%u,\"busy\":%u,\"workers_lost\":%" PRIu64 ",\"queue\":%u,"
                "\"cache\":%zu,\"cache_bytes\":%zu,\"cache_hits\":%" PRIu64
                ",\"cache_misses\":%" PRIu64 "}",
                build_name(), server->connection_count, server->sessions.count,
                server->settings->workers, pool_busy_count(server), server->workers_lost,
                server->queued_count, cache->count, cache->bytes, cache->hits, cache->misses);
    envelope_reply(envelope, text_string(&status));
    text_clear(&status);
}

void answer_discover(Envelope *envelope, const json_t *params)
{
    (void)params;
    Text *description = &envelope->connection->server->description;
    if (!description->length) {
        json_t *document = json_loads(OPENRPC_TEXT, 0, NULL);
        rpc_write(description, document);
        json_decref(document);
    }
    envelope_reply(envelope, text_string(description));
}

/* An update that has started has replaced the text, so it is left to say so. */
static bool can_cancel(const Request *request)
{
    return request->method->job != JOB_PARSE || request->owns_session ||
           request->stage < REQUEST_STARTED;
}

/* 1.0 for 1, and 1 for 1.0; nothing for another id, or where doubles skip integers. */
static void write_alias(Text *alias, const json_t *id)
{
    if (rpc_is_integer(id) && fabs(json_number_value(id)) < 0x1p53)
        text_format(alias, json_is_integer(id) ? "%.1f" : "%.0f", json_number_value(id));
}

static bool has_id(const Request *request, const Text *id)
{
    return request->envelope.id && !strcmp(request->envelope.id, text_string(id));
}

void answer_cancel(Envelope *envelope, const json_t *params)
{
    Text id = {0}, alias = {0};
    rpc_write(&id, json_object_get(params, "id"));
    write_alias(&alias, json_object_get(params, "id"));
    Request *request = TAILQ_FIRST(&envelope->connection->requests);
    while (request && !has_id(request, &id) && !has_id(request, &alias))
        request = TAILQ_NEXT(request, in_connection);
    if (request && can_cancel(request))
        request_fail(request, RPC_CANCELLED, "the request was cancelled");
    text_clear(&id);
    text_clear(&alias);
    envelope_reply(envelope, "null");
}
