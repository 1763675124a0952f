/* Reaches a server on a thread of its own, since a name lookup, a connection and the reading of a
 * token file can each wait for a long time. */
#pragma once

#include "token.h"

typedef struct Dial Dial;

typedef struct {
    int descriptor;    /* or -1; whoever takes it leaves -1 */
    AccessToken token; /* for TCP, from $ULPINE_TOKEN_FILE */
    Text complaint;    /* why there is no descriptor */
} DialOutcome;

Dial *dial_start(const char *address);
/* Becomes readable when there is an outcome. */
int dial_descriptor(const Dial *dial);
/* NULL until there is one. It belongs to the dial. */
DialOutcome *dial_outcome(Dial *dial);
/* Never waits: a thread that is still at work cleans up after itself. */
void dial_release(Dial *dial);
