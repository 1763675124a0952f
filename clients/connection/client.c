#include "connection/client.h"

#include "address.h"
#include "base/deadline.h"
#include "base/memory.h"
#include "connection/dial.h"
#include "connection/private_server.h"
#include "framing.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

enum {
    CHUNK = 64 << 10,
    OWN_ID = 0, /* of the greeting and of the probes, whose answers the caller does not see */
    OPENING_SECONDS = 10,
    SILENT_SECONDS = 4,
    QUEUE_SECONDS = 600,
    BYTES_A_SECOND = 4 << 20, /* the slowest that a server may be to parse a request */
};

struct Client {
    const char *address;  /* or NULL */
    pid_t private_server; /* or 0 */
    enum { DIALING, GREETING, OPEN } stage;
    Dial *dial;
    int descriptor;
    Text failure; /* empty until the connection is lost */
    Framer input;
    Text output;
    size_t sent; /* of `output` */
    json_int_t last_id, answered;
    double started, watched_from, next_check;
    /* Silence is counted in checks a second apart, so that a pause of this process is not held
     * against the server. */
    unsigned silent_checks;
};

const char *client_address(const char *given)
{
    const char *address = given ? given : getenv("ULPINE_SERVER");
    return address && (given || *address) ? address : NULL;
}

Client *client_start(const char *address, unsigned workers)
{
    Client *client = memory_allocate(1, sizeof *client);
    *client = (Client){.address = address,
                       .stage = address ? DIALING : OPEN,
                       .descriptor = -1,
                       .input.framing = FRAMING_LINES,
                       .started = deadline_now(),
                       .watched_from = INFINITY};
    if (address)
        client->dial = dial_start(address);
    else
        client->descriptor =
            private_server_start(&client->private_server, workers, &client->failure);
    return client;
}

void client_close(Client *client)
{
    if (!client)
        return;
    dial_release(client->dial);
    if (client->descriptor >= 0)
        close(client->descriptor);
    if (client->private_server)
        private_server_stop(client->private_server, client_is_stalled(client));
    framer_clear(&client->input);
    text_clear(&client->output);
    text_clear(&client->failure);
    free(client);
}

static void restart_silence(Client *client)
{
    client->silent_checks = 0;
    client->next_check = deadline_now() + 1;
}

/* False if nothing went out. After a failure, the reader finds the server's last words or the end
 * of the stream. */
static bool flush(Client *client)
{
    if (client->stage != OPEN || !client->output.length)
        return false;
    ssize_t count = send(client->descriptor, client->output.bytes + client->sent,
                         client->output.length - client->sent, MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return false;
    client->sent = count < 0 ? client->output.length : client->sent + (size_t)count;
    if (client->sent == client->output.length)
        text_truncate(&client->output, client->sent = 0);
    return count > 0;
}

static void write_message(Text *text, json_t *id, const char *method, json_t *params)
{
    json_t *message = json_pack("{ss so* ss so*}", "jsonrpc", "2.0", "id", id, "method", method,
                                "params", params);
    rpc_write(text, message);
    text_append(text, "\n");
    json_decref(message);
}

static void post(Client *client, json_t *id, const char *method, json_t *params)
{
    size_t before = client->output.length;
    write_message(&client->output, id, method, params);
    client->next_check += (double)(client->output.length - before) / BYTES_A_SECOND;
    flush(client);
}

json_int_t client_send(Client *client, const char *method, json_t *params)
{
    if (client->answered >= client->last_id)
        restart_silence(client);
    post(client, json_integer(++client->last_id), method, params);
    return client->last_id;
}

void client_cancel(Client *client, json_int_t id)
{
    post(client, NULL, "$/cancelRequest", json_pack("{sI}", "id", id));
}

void client_watch(Client *client, double seconds)
{
    client->watched_from = deadline_now() + seconds;
}

bool client_is_stalled(const Client *client)
{
    return client->silent_checks > SILENT_SECONDS;
}

struct pollfd client_interest(const Client *client)
{
    if (client->stage == DIALING)
        return (struct pollfd){dial_descriptor(client->dial), POLLIN, 0};
    bool is_sending = client->stage == OPEN && client->output.length;
    return (struct pollfd){client->descriptor, is_sending ? POLLIN | POLLOUT : POLLIN, 0};
}

double client_due(const Client *client)
{
    double from = client->watched_from;
    if (client->failure.length)
        return 0;
    if (client->stage != OPEN)
        from = fmin(from, client->started + OPENING_SECONDS - SILENT_SECONDS);
    else if (client->answered >= client->last_id)
        return INFINITY;
    return fmax(from, client->next_check);
}

static void check_silence(Client *client)
{
    if (client->failure.length || deadline_now() < client_due(client))
        return;
    client->next_check = deadline_now() + 1;
    if (!client->silent_checks++ && client->stage == OPEN)
        post(client, json_integer(OWN_ID), "server/status", NULL);
    if (!client_is_stalled(client))
        return;
    if (client->stage == DIALING)
        text_format(&client->failure, "cannot connect to %s: no answer in %.0f seconds",
                    client->address, deadline_now() - client->started);
    else
        text_format(&client->failure,
                    "the server%s%s has stopped answering, even to %s; it may be suspended, "
                    "overloaded or cut off",
                    client->address ? " at " : "", client->address ? client->address : "",
                    client->stage == OPEN ? "a request for its status" : "a greeting");
}

/* The greeting fits in a new socket's buffer. Requests wait for its answer. */
static void greet(Client *client, const AccessToken *token)
{
    Text greeting = {0};
    write_message(&greeting, json_integer(OWN_ID), "server/authenticate",
                  json_pack("{ss}", "token", token->bytes));
    send(client->descriptor, greeting.bytes, greeting.length, MSG_DONTWAIT | MSG_NOSIGNAL);
    text_clear(&greeting);
}

static void take_dial(Client *client, DialOutcome *outcome)
{
    if (outcome->descriptor < 0) {
        text_append(&client->failure, text_string(&outcome->complaint));
        return;
    }
    client->descriptor = outcome->descriptor;
    outcome->descriptor = -1;
    client->stage = address_path(client->address) ? OPEN : GREETING;
    if (client->stage == GREETING)
        greet(client, &outcome->token);
    restart_silence(client);
    flush(client);
    dial_release(client->dial);
    client->dial = NULL;
}

static void exchange(Client *client)
{
    /* Room for what had to wait shows that the server is reading. */
    if (flush(client)) {
        client->silent_checks = 0;
        client->next_check = fmax(client->next_check, deadline_now() + 1);
    }
    char bytes[CHUNK];
    ssize_t count = recv(client->descriptor, bytes, sizeof bytes, MSG_DONTWAIT);
    if (count > 0) {
        text_append_bytes(&client->input.buffer, bytes, (size_t)count);
        restart_silence(client);
    } else if (!count || (errno != EAGAIN && errno != EINTR)) {
        text_format(&client->failure, "the connection to the server was lost: %s",
                    count ? strerror(errno) : "it closed before answering");
    }
}

/* Waits for the server, but not past `end`. False if that has come with nothing to do. */
static bool advance(Client *client, double end)
{
    double left = ceil(1e3 * (fmin(end, client_due(client)) - deadline_now()));
    struct pollfd interest = client_interest(client);
    bool is_ready = poll(&interest, 1, (int)fmax(0, fmin(left, INT_MAX))) > 0;
    DialOutcome *outcome = client->dial ? dial_outcome(client->dial) : NULL;
    if (outcome)
        take_dial(client, outcome);
    else if (is_ready)
        exchange(client);
    else
        check_silence(client);
    return is_ready || client->failure.length || deadline_now() < end;
}

/* NULL unless the message is for the caller. */
static json_t *take_message(Client *client, const char *bytes, size_t length)
{
    json_t *message = json_loadb(bytes, length, JSON_ALLOW_NUL, NULL);
    const json_t *id = json_object_get(message, "id");
    const char *refusal = rpc_member(json_object_get(message, "error"), "message");
    if (!rpc_member(message, "jsonrpc")) {
        text_append(&client->failure, "what answers at that address is not an Ulpine server");
    } else if (client->stage == GREETING && refusal) {
        text_format(&client->failure, "%s refuses the connection: %s", client->address, refusal);
    } else if (client->stage == GREETING) {
        client->stage = OPEN;
    } else if (!json_is_integer(id) || json_integer_value(id) != OWN_ID) {
        client->answered += id != NULL;
        return message;
    }
    json_decref(message);
    return NULL;
}

static ClientEvent receive_until(Client *client, double end, json_t **message, Text *complaint)
{
    const char *bytes;
    size_t length;
    for (*message = NULL; !*message && !client->failure.length;)
        if (framer_next(&client->input, &bytes, &length) == FRAME_MESSAGE)
            *message = take_message(client, bytes, length);
        else if (!advance(client, end))
            return CLIENT_SILENT;
    if (*message)
        return CLIENT_MESSAGE;
    text_append(complaint, text_string(&client->failure));
    return CLIENT_LOST;
}

ClientEvent client_receive(Client *client, int milliseconds, json_t **message, Text *complaint)
{
    double end = milliseconds < 0 ? INFINITY : deadline_now() + milliseconds / 1e3;
    return receive_until(client, end, message, complaint);
}

json_t *client_call(Client *client, const char *method, json_t *params, double timeout,
                    Text *complaint)
{
    double end = deadline_now() + timeout + QUEUE_SECONDS;
    client_watch(client, timeout);
    json_int_t id = client_send(client, method, params);
    json_t *message;
    ClientEvent event;
    while ((event = receive_until(client, end, &message, complaint)) == CLIENT_MESSAGE) {
        /* An error with a null id is about a message that the server could not read. */
        const json_t *answered = json_object_get(message, "id");
        if (json_is_null(answered) || json_integer_value(answered) == id)
            return message;
        json_decref(message);
    }
    if (event == CLIENT_SILENT)
        text_format(complaint, "the server is too busy: it did not answer within %.0f seconds",
                    timeout + QUEUE_SECONDS);
    return NULL;
}
