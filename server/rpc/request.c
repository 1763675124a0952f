#include "rpc/request.h"

#include "base/deadline.h"
#include "pool/scheduler.h"
#include "rpc/methods.h"

static void give_turn(Request *request)
{
    request->stage = REQUEST_STARTING;
    TAILQ_INSERT_TAIL(&request->envelope.connection->starting, request, in_stage);
    connection_wake(request->envelope.connection);
}

Request *request_create(Envelope *envelope, const Method *method, SessionRecord *session,
                        json_t *params, size_t bytes)
{
    Connection *connection = envelope->connection;
    Server *server = connection->server;
    Request *request = memory_allocate(1, sizeof *request);
    *request = (Request){.server = server,
                         .envelope = *envelope,
                         .method = method,
                         .sequence = server->requests_received,
                         .bytes = bytes,
                         .params = json_incref(params),
                         .session = session};
    TAILQ_INSERT_TAIL(&connection->requests, request, in_connection);
    connection->request_count++;
    connection->request_bytes += bytes;
    server->request_count++;
    server->request_bytes += bytes;
    if (!session || TAILQ_EMPTY(&session->requests))
        give_turn(request);
    if (session)
        TAILQ_INSERT_TAIL(&session->requests, request, in_session);
    return request;
}

void request_start(Request *request)
{
    TAILQ_REMOVE(&request->envelope.connection->starting, request, in_stage);
    request->stage = REQUEST_STARTED;
    request->started = deadline_now();
    json_t *params = request->params;
    request->params = NULL;
    request->method->start(request, params);
    json_decref(params);
}

static Document *find_text(void *context, uint32_t origin)
{
    Request *request = context;
    if (request->own.text.bytes && origin == request->own.id)
        return &request->own.text;
    if (!request->session)
        return NULL;
    Addition *addition = sessions_find_addition(request->session, origin);
    return addition ? &addition->text : origin ? NULL : &request->session->source;
}

Origins request_origins(Request *request)
{
    return (Origins){find_text, request};
}

static void withdraw(Request *request)
{
    Connection *connection = request->envelope.connection;
    if (request->stage == REQUEST_STARTING)
        TAILQ_REMOVE(&connection->starting, request, in_stage);
    scheduler_withdraw(request);
    TAILQ_REMOVE(&connection->requests, request, in_connection);
    connection->request_count--;
    connection->request_bytes -= request->bytes;
    request->server->request_count--;
    request->server->request_bytes -= request->bytes;
    connection_wake(connection);
}

static void release(Request *request)
{
    json_decref(request->params);
    document_release(&request->own.text);
    stream_clear(&request->stream);
    free(request);
}

static void close_session(Server *server, SessionRecord *session)
{
    for (Request *next = TAILQ_FIRST(&session->requests); next;) {
        Request *request = next;
        next = TAILQ_NEXT(request, in_session);
        withdraw(request);
        envelope_fail(&request->envelope, RPC_UNKNOWN_SESSION, "the session has been closed");
        release(request);
    }
    sessions_destroy(&server->sessions, session);
}

static void end(Request *request)
{
    SessionRecord *session = request->session;
    if (session) {
        TAILQ_REMOVE(&session->requests, request, in_session);
        sessions_touch(&request->server->sessions, session);
        if (request->owns_session)
            close_session(request->server, session);
        else if (request->stage != REQUEST_WAITING && !TAILQ_EMPTY(&session->requests))
            give_turn(TAILQ_FIRST(&session->requests));
    }
    release(request);
}

void request_reply(Request *request, const char *result)
{
    withdraw(request);
    envelope_reply(&request->envelope, result);
    end(request);
}

void request_fail(Request *request, RpcError code, const char *reason)
{
    withdraw(request);
    envelope_fail(&request->envelope, code, "%s", reason);
    end(request);
}

/* Only a session/open owns its session before it is answered, and no other request knows of that
 * session; so ending one request here ends no other. */
void requests_end_all(Connection *connection, RpcError code, const char *reason)
{
    for (Request *next = TAILQ_FIRST(&connection->requests); next;) {
        Request *request = next;
        next = TAILQ_NEXT(request, in_connection);
        request_fail(request, code, reason);
    }
}
