#include "batch/dispatch.h"

#include "base/deadline.h"
#include "base/memory.h"
#include "connection/client.h"
#include "connection/recall.h"

#include <math.h>
#include <string.h>

enum {
    DEEPEST_PIPELINE = 16, /* short tasks on their way, for each job */
    MOST_LOSSES = 8,       /* of one task, each with its server */
    MOST_FAILURES = 7,     /* of one server, with no result in between */
    WAIT_MILLISECONDS = 250,
};
/* In seconds. */
static const double short_task = 0.02, first_pause = 0.05;
static const double silence_limit = 30; /* of a server whose tasks another may take */

typedef struct {
    uint32_t task;
    unsigned losses;
    json_t *params;
    json_int_t id;
} Ticket;

typedef struct {
    const char *address;
    Client *client;
    ARRAY(Ticket) tickets; /* on their way */
    /* Short tasks are pipelined. Long ones are not, since a server would try each and put it back,
     * while another server might be idle. */
    unsigned jobs, window;
    unsigned failures;
    bool has_connected, is_this_build;
    json_int_t greeting; /* the id of its `server/status`, which comes before any task */
    double next_try;
} Server;

typedef struct {
    const Dispatch *dispatch;
    ARRAY(Server) servers;
    ARRAY(Ticket) returned;
    uint32_t next_task;
    Text complaint; /* the latest failure of a server */
} Dealer;

static void fail(Dealer *dealer, Ticket ticket, const char *reason, bool is_unreachable)
{
    dealer->dispatch->failed(dealer->dispatch->context, ticket.task, reason, is_unreachable);
    json_decref(ticket.params);
}

static bool next_ticket(Dealer *dealer, Ticket *ticket)
{
    const Dispatch *dispatch = dealer->dispatch;
    *ticket = dealer->returned.count ? array_pop(&dealer->returned) : (Ticket){0};
    while (!ticket->params && dealer->next_task < dispatch->count) {
        ticket->task = dealer->next_task++;
        ticket->params = dispatch->prepare(dispatch->context, ticket->task);
    }
    return ticket->params;
}

static void lose(Dealer *dealer, Server *server, const char *reason)
{
    text_truncate(&dealer->complaint, 0);
    text_append(&dealer->complaint, reason);
    if (!server->failures)
        dealer->dispatch->warn(dealer->dispatch->context, server->address, reason);
    bool may_return = server->has_connected && !client_is_stalled(server->client);
    client_close(server->client);
    server->client = NULL;
    server->next_try = deadline_now() + ldexp(first_pause, (int)server->failures);
    server->failures = may_return ? server->failures + 1 : MOST_FAILURES;
    while (server->tickets.count) {
        Ticket ticket = array_pop(&server->tickets);
        if (++ticket.losses < MOST_LOSSES)
            array_push(&dealer->returned, ticket);
        else
            fail(dealer, ticket, reason, true);
    }
}

/* A private server shares this process's fate, and is left alone. */
static void watch(const Dealer *dealer, const Server *server)
{
    double timeout = dealer->dispatch->timeout;
    if (server->address)
        client_watch(server->client,
                     dealer->servers.count > 1 ? fmin(timeout, silence_limit) : timeout);
}

static void connect_if_due(Dealer *dealer, Server *server)
{
    if (server->client || server->failures >= MOST_FAILURES || deadline_now() < server->next_try)
        return;
    server->client = client_start(server->address, dealer->dispatch->jobs);
    server->window = 0;
    server->greeting = client_send(server->client, "server/status", NULL);
    watch(dealer, server);
}

static void deal(Dealer *dealer, Server *server)
{
    Ticket ticket;
    while (server->client && server->tickets.count < server->window &&
           next_ticket(dealer, &ticket)) {
        ticket.id = client_send(server->client, "prove", json_incref(ticket.params));
        array_push(&server->tickets, ticket);
    }
}

static void take_result(Dealer *dealer, Server *server, Ticket ticket, json_t *result)
{
    const json_t *spent = json_object_get(json_object_get(result, "stats"), "milliseconds");
    if (json_number_value(spent) > 1e3 * short_task)
        server->window = server->jobs;
    else if (server->window < DEEPEST_PIPELINE * server->jobs)
        server->window++;
    server->failures = 0;
    dealer->dispatch->answered(dealer->dispatch->context, ticket.task, result,
                               server->is_this_build);
    json_decref(ticket.params);
}

static void take_status(const Dealer *dealer, Server *server, const json_t *status)
{
    json_int_t workers = json_integer_value(json_object_get(status, "workers"));
    unsigned own = workers > 0 && workers < 1 << 16 ? (unsigned)workers : 1;
    server->jobs = server->window = dealer->dispatch->jobs ? dealer->dispatch->jobs : own;
    server->has_connected = true;
    server->is_this_build = status_shows_this_build(status);
}

static void take(Dealer *dealer, Server *server, const json_t *response)
{
    json_int_t id = json_integer_value(json_object_get(response, "id"));
    json_t *result = json_object_get(response, "result"),
           *error = json_object_get(response, "error");
    json_int_t code = json_integer_value(json_object_get(error, "code"));
    const char *reason = rpc_member(error, "message") ? rpc_member(error, "message") : "no result";
    uint32_t place = 0;
    while (place < server->tickets.count && server->tickets.items[place].id != id)
        place++;
    if (result && id == server->greeting) {
        take_status(dealer, server, result);
        return;
    }
    if (place == server->tickets.count || code == RPC_UNAVAILABLE || code == RPC_CANCELLED) {
        lose(dealer, server, reason);
        return;
    }
    Ticket ticket = server->tickets.items[place];
    server->tickets.items[place] = array_pop(&server->tickets);
    /* A worker that was killed need not have died of its task, so that has a second chance. */
    if (rpc_member(result, "status"))
        take_result(dealer, server, ticket, result);
    else if (code == RPC_WORKER_LOST && (ticket.losses += MOST_LOSSES / 2) < MOST_LOSSES)
        array_push(&dealer->returned, ticket);
    else
        fail(dealer, ticket, reason, false);
}

static void listen_to(Dealer *dealer, Server *server)
{
    Text complaint = {0};
    json_t *message;
    for (ClientEvent event;
         server->client &&
         (event = client_receive(server->client, 0, &message, &complaint)) != CLIENT_SILENT;) {
        if (event == CLIENT_LOST) {
            lose(dealer, server, text_string(&complaint));
        } else {
            watch(dealer, server);
            take(dealer, server, message);
            json_decref(message);
        }
    }
    text_clear(&complaint);
}

/* False once there is nothing to wait for. */
static bool play_round(Dealer *dealer, struct pollfd *interests)
{
    bool has_server = false, is_waiting = false;
    int patience = WAIT_MILLISECONDS;
    for (uint32_t i = 0; i < dealer->servers.count; i++) {
        connect_if_due(dealer, &dealer->servers.items[i]);
        listen_to(dealer, &dealer->servers.items[i]);
    }
    for (uint32_t i = 0; i < dealer->servers.count; i++) {
        Server *server = &dealer->servers.items[i];
        deal(dealer, server);
        interests[i] = server->client ? client_interest(server->client) : (struct pollfd){-1, 0, 0};
        has_server |= server->failures < MOST_FAILURES;
        is_waiting |= server->tickets.count > 0;
        if (!server->client && server->failures < MOST_FAILURES)
            patience = (int)(1e3 * first_pause);
    }
    for (Ticket ticket; !has_server && next_ticket(dealer, &ticket);)
        fail(dealer, ticket, text_string(&dealer->complaint), true);
    is_waiting |= dealer->returned.count || dealer->next_task < dealer->dispatch->count;
    if (!is_waiting || !dealer->dispatch->proceed(dealer->dispatch->context))
        return false;
    poll(interests, dealer->servers.count, patience);
    return true;
}

void dispatch_run(const Dispatch *dispatch)
{
    Dealer dealer = {.dispatch = dispatch};
    for (size_t i = 0; i < dispatch->address_count; i++)
        array_push(&dealer.servers, ((Server){.address = dispatch->addresses[i]}));
    struct pollfd *interests = memory_allocate(dealer.servers.count, sizeof *interests);
    /* If no task needs a server, none is started or reached. */
    Ticket first;
    bool has_work = next_ticket(&dealer, &first);
    if (has_work)
        array_push(&dealer.returned, first);
    while (has_work)
        has_work = play_round(&dealer, interests);
    for (uint32_t i = 0; i < dealer.servers.count; i++) {
        Server *server = &dealer.servers.items[i];
        client_close(server->client);
        while (server->tickets.count)
            json_decref(array_pop(&server->tickets).params);
        array_clear(&server->tickets);
    }
    while (dealer.returned.count)
        json_decref(array_pop(&dealer.returned).params);
    array_clear(&dealer.returned);
    array_clear(&dealer.servers);
    text_clear(&dealer.complaint);
    free(interests);
}
