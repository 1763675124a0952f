/* The language server as a machine that takes bytes and leaves bytes. Only language_server_work
 * reaches a prover or a file: without it, the rest is a pure function of the input. */
#pragma once

#include "framing.h"
#include "lsp/workspace.h"

typedef struct {
    Workspace workspace; /* its editor.output is for the caller to write and truncate */
    Framer input;
    json_int_t editor_process; /* as `initialize` names it, or 0 */
    bool is_initialized, is_shut_down;
    bool has_ended; /* by `exit`, or by a header that cannot be read */
} LanguageServer;

/* A NULL address is for a private server. `timeout` is for each proof, in seconds. */
void language_server_init(LanguageServer *server, const char *address, double timeout);
void language_server_clear(LanguageServer *server);

/* Takes any part of the editor's stream. */
void language_server_feed(LanguageServer *server, const char *bytes, size_t length);
/* Talks to the prover. Returns how long it can wait for input, in milliseconds, or -1. */
int language_server_work(LanguageServer *server);
