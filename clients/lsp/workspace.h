/* The open scripts, each with its proof, and the editor's requests that wait for the prover. An
 * edit ends the script's proof and its waiting requests, so all that is here is about the current
 * text. */
#pragma once

#include "lsp/document.h"
#include "lsp/editor.h"
#include "lsp/link.h"

typedef struct Workspace Workspace;

/* A script, or one FPCore of a file. */
typedef struct {
    json_t *result;   /* or NULL; while the proof is running, that of its quick pass */
    double time_left; /* for the normal pass; it has none unless this is positive */
} Part;

typedef struct {
    Document document;
    Workspace *workspace;
    /* Requests on one session take turns, so a second one serves while the proof is running. */
    Mirror *session, *spare_session;
    ARRAY(Part) parts;
    uint32_t current; /* the part that is being proved */
    bool has_result;  /* for any part */
    bool is_proving, is_slow, has_failed;
    double started, next_report;
    json_int_t progress; /* the token, which is also the id of the request to create it; or 0 */
    bool shows_progress;
} Buffer;

typedef struct Call Call;
/* Returns the result. NULL means that it has called call_refuse, or is to be run again once what it
 * awaits has come. */
typedef json_t *Handler(Call *call);

struct Call {
    Workspace *workspace;
    Handler *handler;
    json_t *id, *params;
    Buffer *buffer;
    json_t *answers; /* to call_ask, in order: a Result, or the reason for none as a string */
    size_t unanswered;
    bool awaits_proof;
};

struct Workspace {
    Editor editor;
    Link *link;
    double timeout; /* of a proof, in seconds */
    ARRAY(Buffer *) buffers;
    ARRAY(Call *) calls;
};
