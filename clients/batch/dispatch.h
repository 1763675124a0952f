/* Deals `prove` requests out to servers, and deals again those that a server takes with it. */
#pragma once

#include "rpc.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const char *const *addresses; /* a NULL one is for a private server */
    size_t address_count;
    unsigned jobs;  /* long proofs at a time on each server; 0 for as many as it has workers */
    double timeout; /* of a task; a server that is silent for longer is given up */
    uint32_t count;

    void *context;
    /* A task's params, as a new reference; NULL if it needs no server after all. */
    json_t *(*prepare)(void *context, uint32_t task);
    /* Once for each prepared task, one of these two. */
    void (*answered)(void *context, uint32_t task, json_t *result, bool is_this_build);
    void (*failed)(void *context, uint32_t task, const char *reason, bool is_unreachable);
    void (*warn)(void *context, const char *address, const char *reason);
    /* Before each wait, and at least once a second; false ends the work at once. */
    bool (*proceed)(void *context);
} Dispatch;

void dispatch_run(const Dispatch *dispatch);
