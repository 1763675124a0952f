#include "lsp/link.h"

#include "base/deadline.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>

enum { MOST_ATTEMPTS = 3 };
/* In seconds. */
static const double shortest_pause = 0.05, longest_pause = 2, head_start = 2, farewell = 0.5;

struct Mirror {
    const Text *text;
    bool is_fpcore;
    char *session;      /* or NULL */
    json_int_t sending; /* the open or update on its way, or 0 */
    enum { TEXT_STALE, TEXT_SENT, TEXT_HELD } state;
};

typedef struct {
    Mirror *mirror;
    const char *method;
    json_t *params;
    Asker asker;
    json_int_t id; /* 0 until it is sent */
    unsigned attempts;
    double asked;
} Question;

struct Link {
    const char *address;
    double timeout;
    void (*reconnected)(void *context);
    void *context;
    Client *client;
    /* A stopped server's socket still connects, so only an answer brings the link up. Questions
     * wait while it is unsure, and fail while it is down. */
    enum { LINK_UNSURE, LINK_UP, LINK_DOWN } state;
    bool has_failed;
    double next_try, pause;
    Text complaint; /* the latest failure */
    ARRAY(Mirror *) mirrors;
    ARRAY(Question) questions;
};

Link *link_create(const char *address, double timeout, void (*reconnected)(void *context),
                  void *context)
{
    Link *link = memory_allocate(1, sizeof *link);
    *link = (Link){
        .address = address, .timeout = timeout, .reconnected = reconnected, .context = context};
    return link;
}

/* A shared server would otherwise cancel the closing of the sessions. */
static void take_leave(Link *link)
{
    json_int_t last = client_send(link->client, "server/status", NULL), answered = 0;
    double end = deadline_now() + farewell;
    json_t *message;
    while (answered != last &&
           client_receive(link->client, (int)(1e3 * fmax(0, end - deadline_now())), &message,
                          &link->complaint) == CLIENT_MESSAGE) {
        answered = json_integer_value(json_object_get(message, "id"));
        json_decref(message);
    }
}

void link_destroy(Link *link)
{
    if (link->client && link->address)
        take_leave(link);
    client_close(link->client);
    text_clear(&link->complaint);
    array_clear(&link->mirrors);
    array_clear(&link->questions);
    free(link);
}

Mirror *link_open(Link *link, const Text *text, bool is_fpcore)
{
    Mirror *mirror = memory_allocate(1, sizeof *mirror);
    *mirror = (Mirror){.text = text, .is_fpcore = is_fpcore};
    array_push(&link->mirrors, mirror);
    return mirror;
}

void link_outdate(Link *link, Mirror *mirror)
{
    if (mirror->session && mirror->sending) {
        client_cancel(link->client, mirror->sending);
        mirror->sending = 0;
    }
    mirror->state = TEXT_STALE;
}

static void close_session(Link *link, const char *session)
{
    if (link->client && session)
        client_send(link->client, "session/close", json_pack("{ss}", "session", session));
}

void link_close(Link *link, Mirror *mirror)
{
    close_session(link, mirror->session);
    uint32_t place = 0;
    while (link->mirrors.items[place] != mirror)
        place++;
    link->mirrors.items[place] = array_pop(&link->mirrors);
    free(mirror->session);
    free(mirror);
}

void link_ask(Link *link, Mirror *mirror, const char *method, json_t *params, Asker asker)
{
    array_push(&link->questions, ((Question){mirror, method, params, asker, 0, 0, deadline_now()}));
}

static Asker remove_question(Link *link, uint32_t place)
{
    Question *at = &link->questions.items[place], question = *at;
    memmove(at, at + 1, (--link->questions.count - place) * sizeof *at);
    json_decref(question.params);
    return question.asker;
}

static void recall(Link *link, Question *question)
{
    if (question->id && link->client)
        client_cancel(link->client, question->id);
    question->id = 0;
}

void link_withdraw(Link *link, const void *context)
{
    for (uint32_t i = link->questions.count; i--;)
        if (link->questions.items[i].asker.context == context) {
            recall(link, &link->questions.items[i]);
            remove_question(link, i);
        }
}

/* The mirror's session may not hold the text: its questions start again. */
static void set_back(Link *link, Mirror *mirror)
{
    mirror->state = TEXT_STALE;
    mirror->sending = 0;
    for (uint32_t i = 0; i < link->questions.count; i++)
        if (link->questions.items[i].mirror == mirror) {
            recall(link, &link->questions.items[i]);
            link->questions.items[i].attempts++;
        }
}

static bool is_hopeless(const Link *link, const Question *question)
{
    return link->state == LINK_DOWN || question->attempts >= MOST_ATTEMPTS ||
           (question->attempts && !question->id &&
            deadline_now() > question->asked + link->timeout);
}

static void give_up(Link *link)
{
    for (uint32_t i = 0; i < link->questions.count;) {
        if (!is_hopeless(link, &link->questions.items[i++]))
            continue;
        Asker asker = remove_question(link, i - 1);
        asker.answered(asker.context, asker.slot, NULL, text_string(&link->complaint));
        i = 0;
    }
}

static void refused(Link *link, Mirror *mirror, const json_t *error)
{
    const char *reason = rpc_member(error, "message");
    text_truncate(&link->complaint, 0);
    text_format(&link->complaint, "the server answers: %s",
                reason ? reason : "nothing on this version of the text");
    if (json_integer_value(json_object_get(error, "code")) == RPC_UNKNOWN_SESSION) {
        free(mirror->session);
        mirror->session = NULL;
    }
    set_back(link, mirror);
}

static void text_arrived(Link *link, Mirror *mirror, const json_t *response)
{
    const json_t *result = json_object_get(response, "result");
    const char *session = rpc_member(result, "session");
    if (session && !mirror->session)
        mirror->session = memory_copy_string(session, strlen(session));
    mirror->sending = 0;
    if (!result || !mirror->session)
        refused(link, mirror, json_object_get(response, "error"));
    else if (mirror->state == TEXT_SENT)
        mirror->state = TEXT_HELD;
}

static void answer_arrived(Link *link, uint32_t place, const json_t *response)
{
    json_t *result = json_object_get(response, "result");
    Mirror *mirror = link->questions.items[place].mirror;
    if (mirror->state != TEXT_HELD || !rpc_member(result, "status")) {
        refused(link, mirror, json_object_get(response, "error"));
        return;
    }
    link->pause = 0;
    Asker asker = remove_question(link, place);
    asker.answered(asker.context, asker.slot, result, NULL);
}

static void take(Link *link, const json_t *response)
{
    /* A null id is for a message too large to read, which only a text can be. */
    const json_t *id = json_object_get(response, "id");
    json_int_t number = json_integer_value(id);
    for (uint32_t i = 0; i < link->mirrors.count; i++) {
        Mirror *mirror = link->mirrors.items[i];
        if (mirror->sending && (mirror->sending == number || json_is_null(id))) {
            text_arrived(link, mirror, response);
            return;
        }
    }
    for (uint32_t i = 0; number && i < link->questions.count; i++)
        if (link->questions.items[i].id == number) {
            answer_arrived(link, i, response);
            return;
        }
    /* A text may be closed while its session is being opened. */
    close_session(link, rpc_member(json_object_get(response, "result"), "session"));
}

static void send_question(Link *link, Question *question)
{
    Mirror *mirror = question->mirror;
    if (mirror->state == TEXT_STALE && !mirror->sending) {
        json_t *params = json_pack("{ss* ss%}", "session", mirror->session, "source",
                                   text_string(mirror->text), mirror->text->length);
        if (mirror->is_fpcore && !mirror->session)
            json_object_set_new(params, "options", json_pack("{ss}", "language", "fpcore"));
        mirror->sending =
            client_send(link->client, mirror->session ? "session/update" : "session/open", params);
        mirror->state = TEXT_SENT;
    }
    if (!mirror->session)
        return;
    json_object_set_new(question->params, "session", json_string(mirror->session));
    question->id = client_send(link->client, question->method, json_incref(question->params));
}

static void connect_if_due(Link *link)
{
    if (link->client || deadline_now() < link->next_try)
        return;
    link->client = client_start(link->address, 0);
    client_watch(link->client, head_start);
    client_send(link->client, "server/status", NULL);
}

/* The sessions are kept, since they outlive a connection; a new server will say it has none. */
static void disconnect(Link *link, Text complaint)
{
    text_clear(&link->complaint);
    link->complaint = complaint;
    link->state =
        link->state == LINK_UP && !client_is_stalled(link->client) ? LINK_UNSURE : LINK_DOWN;
    link->has_failed = true;
    client_close(link->client);
    link->client = NULL;
    for (uint32_t i = 0; i < link->mirrors.count; i++)
        set_back(link, link->mirrors.items[i]);
    link->next_try = deadline_now() + link->pause;
    link->pause = fmin(longest_pause, fmax(shortest_pause, 2 * link->pause));
}

static void come_up(Link *link, const json_t *response)
{
    const char *refusal = rpc_member(json_object_get(response, "error"), "message");
    if (refusal) {
        Text complaint = {0};
        text_format(&complaint, "the server answers: %s", refusal);
        disconnect(link, complaint);
        return;
    }
    link->state = LINK_UP;
    if (link->has_failed)
        link->reconnected(link->context);
}

double link_work(Link *link)
{
    for (;;) {
        give_up(link);
        connect_if_due(link);
        if (!link->client)
            return link->next_try;
        for (uint32_t i = 0; link->state == LINK_UP && i < link->questions.count; i++)
            if (!link->questions.items[i].id)
                send_question(link, &link->questions.items[i]);
        json_t *message;
        Text complaint = {0};
        ClientEvent event = client_receive(link->client, 0, &message, &complaint);
        if (event == CLIENT_SILENT)
            return client_due(link->client);
        if (event == CLIENT_LOST)
            disconnect(link, complaint);
        else if (link->state == LINK_UP)
            take(link, message);
        else
            come_up(link, message);
        json_decref(message);
    }
}

struct pollfd link_interest(const Link *link)
{
    return link->client ? client_interest(link->client) : (struct pollfd){-1, 0, 0};
}
