/* A client's end of the protocol. With an address it talks to that server; without, it starts a
 * private one that ends with it. The methods and the answers are the same either way.
 *
 * Requests may be pipelined: sending never blocks, and what the socket cannot take yet goes out
 * during client_receive. On failure the reason is appended to `complaint`, and the client is only
 * good for client_close. */
#pragma once

#include "rpc.h"

#include <poll.h>
#include <stdbool.h>

typedef struct Client Client;

/* `given`, or else $ULPINE_SERVER, or else NULL. */
const char *client_address(const char *given);

/* Never waits: client_receive connects, authenticates over TCP with $ULPINE_TOKEN_FILE, and reports
 * a failure to do so within 10 seconds. Requests may be sent at once. The address is borrowed.
 * `workers` is for a private server; 0 for one a processor. */
Client *client_start(const char *address, unsigned workers);
void client_close(Client *client);

/* A server answers `server/status` at once, however busy it is. From this many seconds on, one that
 * owes an answer and has been quiet for a second is asked for that. If it stays silent for 4 more,
 * it is stalled, and the connection is lost. So is one that is still being reached. */
void client_watch(Client *client, double seconds);
bool client_is_stalled(const Client *client);

/* These take over `params`, which may be NULL. Ids count up from 1. */
json_int_t client_send(Client *client, const char *method, json_t *params);
void client_cancel(Client *client, json_int_t id);

typedef enum { CLIENT_MESSAGE, CLIENT_SILENT, CLIENT_LOST } ClientEvent;

/* The next response or notification, as a new reference, within this many milliseconds: 0 not to
 * wait, -1 for no limit. */
ClientEvent client_receive(Client *client, int milliseconds, json_t **message, Text *complaint);
/* Once client_receive has been silent: what to wait for, with poll, and until when at the latest,
 * on the monotonic clock, or INFINITY. */
struct pollfd client_interest(const Client *client);
double client_due(const Client *client);

/* Sends one request and waits for its response, dropping all other messages. Returns the whole
 * response, with its `result` or `error`, as a new reference; NULL on failure. The server is
 * watched once the request's `timeout` has passed, and a busy one has 10 minutes more. */
json_t *client_call(Client *client, const char *method, json_t *params, double timeout,
                    Text *complaint);
