/* A Result, from its JSON, for people. */
#pragma once

#include "rpc.h"

#include <stdbool.h>

/* Each as `file:line:column: severity: message`, with the source line and a caret. One with a
 * `file` of its own is shown in that file; `source` is then the text of --formula. */
void diagnostics_text(Text *text, const json_t *diagnostics, const char *file, const Text *source);
/* The goals, the assumptions, the counterexample and the verdict. `options` are the request's, or
 * NULL. A goal that fails starts with its place, and `among_others` all do. */
void result_text(Text *text, json_t *result, const char *file, const json_t *options,
                 bool among_others);
/* On one line: the status, what was asked, what was found, and where it is false. */
void goal_summary(Text *text, const json_t *goal);
