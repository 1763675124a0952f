/* The proof of a buffer's text, and its progress as the editor sees it. A quick pass gives bounds
 * between two keystrokes; one at the normal effort then tightens them. Each FPCore of a file has
 * its own two. */
#pragma once

#include "lsp/workspace.h"

/* Proves the text, or publishes why it is malformed. */
void proving_start(Buffer *buffer);
/* Cancels the proof and forgets its result. */
void proving_stop(Buffer *buffer);
/* Reports on a slow proof. Returns when it is next due, on the monotonic clock, or INFINITY. */
double proving_report(Buffer *buffer);
/* The editor has answered the request to create the buffer's progress token. */
void proving_show_progress(Buffer *buffer);
