/* The table of methods, and the checks that come before any of them. */
#pragma once

#include "rpc/request.h"

/* The members that `params` may have. */
typedef enum {
    PARAM_SESSION = 1 << 0,
    PARAM_SOURCE = 1 << 1,
    PARAM_TEXT = 1 << 2,
    PARAM_EXPRESSION = 1 << 3,
    PARAM_GOAL = 1 << 4,
    PARAM_HINT = 1 << 5,
    PARAM_FORMAT = 1 << 6,
    PARAM_TOKEN = 1 << 7,
    PARAM_ID = 1 << 8,
    PARAM_CERTIFICATE = 1 << 9,
    PARAM_OPTIONS = 1 << 10,
} Param;

struct Method {
    const char *name;
    unsigned params;
    bool frees; /* and needs no worker, so it is let in when others are not */
    JobKind job;
    void (*answer)(Envelope *envelope, const json_t *params); /* on the spot; or else: */
    void (*start)(Request *request, const json_t *params);    /* when its turn comes */
    const char *certificate_member;
};

/* Ends the envelope, now or later. `bytes` is the size of the call. */
void method_call(Envelope *envelope, const json_t *name, json_t *params, size_t bytes);
