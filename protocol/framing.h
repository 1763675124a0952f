/* Cuts a byte stream into messages: one a line, or each after a Content-Length header. */
#pragma once

#include "base/text.h"

#include <stdbool.h>

typedef enum { FRAMING_UNDECIDED, FRAMING_LINES, FRAMING_HEADERS } Framing;

typedef struct {
    Framing framing; /* if undecided, the first bytes choose */
    size_t limit;    /* on one message; 0 for none */
    Text buffer;     /* the reader appends to it */
    size_t start;    /* of what has not been handed out */
    size_t searched; /* bytes after `start` that hold no line end */
    size_t skip;     /* what remains of an oversized message; SIZE_MAX for "to the line end" */
} Framer;

typedef enum {
    FRAME_INCOMPLETE,
    FRAME_MESSAGE,
    FRAME_OVERSIZED, /* reported once; the message is dropped as it arrives */
    FRAME_BROKEN,    /* a header that cannot be read: the stream is lost */
} FrameStatus;

/* The message is valid until the next call or append. */
FrameStatus framer_next(Framer *framer, const char **message, size_t *length);
/* Whether the rest of a message is awaited, even if only to be dropped. */
bool framer_is_midway(const Framer *framer);
void framer_clear(Framer *framer);

/* Appends a message, which must be on one line. */
void frame_write(Text *output, Framing framing, const char *message, size_t length);
