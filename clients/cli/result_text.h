/* A Result, from its JSON, for people. */
#pragma once

#include "rpc.h"

/* Each as `file:line:column: severity: message`, with the source line and a caret. */
void diagnostics_text(Text *text, const json_t *diagnostics, const char *file, const Text *source);
/* The goals, the assumptions, the counterexample and the verdict. `options` are the request's, or
 * NULL. */
void result_text(Text *text, json_t *result, const char *file, const json_t *options);
