/* The language server's line to a prover. It keeps a session in step with each text, and puts
 * questions to it. An answer is always about the text as it is now. Sessions that are lost, and
 * questions that were on their way, are opened and asked again. Only link_work connects or calls
 * back, and it never waits. */
#pragma once

#include "connection/client.h"

typedef struct Link Link;
/* A text's session. */
typedef struct Mirror Mirror;

typedef struct {
    /* Exactly one of `result` and `failure` is there. */
    void (*answered)(void *context, size_t slot, json_t *result, const char *failure);
    void *context;
    size_t slot;
} Asker;

/* A NULL address is for a private server. A question that is lost after `timeout` seconds is not
 * asked again. `reconnected` is called when the server answers after a failure. */
Link *link_create(const char *address, double timeout, void (*reconnected)(void *context),
                  void *context);
/* Every mirror must have been closed. */
void link_destroy(Link *link);

/* The text is borrowed. The session is opened by the first question. */
Mirror *link_open(Link *link, const Text *text, bool is_fpcore);
/* These two follow the withdrawal of the mirror's questions. */
void link_outdate(Link *link, Mirror *mirror);
void link_close(Link *link, Mirror *mirror);

/* Takes over `params`, to which `session` is added. */
void link_ask(Link *link, Mirror *mirror, const char *method, json_t *params, Asker asker);
/* Cancels the questions of this context, which get no answer. */
void link_withdraw(Link *link, const void *context);

/* Connects, sends and receives what it can. Returns when it next has work that no input will
 * announce, on the monotonic clock, or INFINITY. */
double link_work(Link *link);
/* What to poll; the descriptor is negative while there is no connection. */
struct pollfd link_interest(const Link *link);
