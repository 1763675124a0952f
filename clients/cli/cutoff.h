/* The last resort of a proof that runs in this process. The engine stops itself at the timeout, but
 * cannot leave a library call or a pass over a huge script, nor go on without memory. Between these
 * two calls, either trouble prints its result and exits 1, as a server's lost worker would. */
#pragma once

#include <stdbool.h>

typedef struct {
    double timeout;
    const char *name;     /* the file's, in messages */
    const char *function; /* or NULL */
    bool json;
    const char *certificates[2]; /* files that are then out of date, and removed; or NULL */
} Cutoff;

void cutoff_arm(Cutoff cutoff);
void cutoff_disarm(void);
