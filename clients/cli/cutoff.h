/* The last resort of a proof that runs in this process. The engine stops itself at the timeout, but
 * cannot leave a library call or a pass over a huge script, nor go on without memory. Between these
 * two calls, either trouble prints its result and exits 1, as a server's lost worker would. */
#pragma once

#include <stdbool.h>

/* `name` is the file's, in messages; `function` may be NULL. */
void cutoff_arm(double timeout, const char *name, const char *function, bool json);
void cutoff_disarm(void);
