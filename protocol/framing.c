#include "framing.h"

#include <stdint.h>
#include <string.h>
#include <strings.h>

enum { HEADER_LIMIT = 4096, KEPT_CAPACITY = 256 << 10 };

static size_t available(const Framer *framer)
{
    return framer->buffer.length - framer->start;
}

static const char *unread(const Framer *framer)
{
    return text_string(&framer->buffer) + framer->start;
}

static void consume(Framer *framer, size_t length)
{
    framer->start += length;
    framer->searched = 0;
}

static void drop_oversized(Framer *framer)
{
    size_t length = available(framer);
    if (framer->skip == SIZE_MAX) {
        const char *end = memchr(unread(framer), '\n', length);
        length = end ? (size_t)(end - unread(framer)) : length;
        framer->skip = end ? 0 : SIZE_MAX;
    } else {
        length = length < framer->skip ? length : framer->skip;
        framer->skip -= length;
    }
    consume(framer, length);
}

static void choose_framing(Framer *framer)
{
    const char *prefix = "Content-";
    size_t length = available(framer) < strlen(prefix) ? available(framer) : strlen(prefix);
    if (strncasecmp(unread(framer), prefix, length) != 0)
        framer->framing = FRAMING_LINES;
    else if (length == strlen(prefix))
        framer->framing = FRAMING_HEADERS;
}

static FrameStatus next_line(Framer *framer, const char **message, size_t *length)
{
    *message = unread(framer);
    const char *end =
        memchr(*message + framer->searched, '\n', available(framer) - framer->searched);
    framer->searched = *length = end ? (size_t)(end - *message) : available(framer);
    if (framer->limit && *length > framer->limit) {
        framer->skip = SIZE_MAX;
        return FRAME_OVERSIZED;
    }
    if (!end)
        return FRAME_INCOMPLETE;
    consume(framer, *length + 1);
    return FRAME_MESSAGE;
}

/* Saturates far above any limit; SIZE_MAX if the field is no number. */
static size_t read_length(const char *field)
{
    field += strspn(field, " \t");
    size_t digits = strspn(field, "0123456789"), value = 0;
    if (!digits || field[digits + strspn(field + digits, " \t\r")] != '\n')
        return SIZE_MAX;
    for (size_t i = 0; i < digits && value < SIZE_MAX / 100; i++)
        value = 10 * value + (size_t)(field[i] - '0');
    return value;
}

static FrameStatus next_with_header(Framer *framer, const char **message, size_t *length)
{
    const char *name = "Content-Length:", *start = unread(framer), *line = start;
    size_t window = available(framer) < HEADER_LIMIT ? available(framer) : HEADER_LIMIT;
    *length = SIZE_MAX;
    for (bool blank = false; !blank;) {
        const char *end = memchr(line, '\n', window - (size_t)(line - start));
        if (!end)
            return window == HEADER_LIMIT ? FRAME_BROKEN : FRAME_INCOMPLETE;
        blank = end == line + (*line == '\r');
        if (!blank && (*line == '{' || *line == '[' || !memchr(line, ':', (size_t)(end - line))))
            return FRAME_BROKEN;
        if (!strncasecmp(line, name, strlen(name)))
            *length = read_length(line + strlen(name));
        line = end + 1;
    }
    size_t header = (size_t)(line - start);
    if (*length == SIZE_MAX)
        return FRAME_BROKEN;
    if (framer->limit && *length > framer->limit) {
        consume(framer, header);
        framer->skip = *length;
        return FRAME_OVERSIZED;
    }
    if (available(framer) - header < *length)
        return FRAME_INCOMPLETE;
    *message = line;
    consume(framer, header + *length);
    return FRAME_MESSAGE;
}

static void compact(Framer *framer)
{
    size_t length = available(framer);
    if (!framer->start)
        return;
    memmove(framer->buffer.bytes, unread(framer), length);
    text_truncate(&framer->buffer, length);
    framer->start = 0;
    if (!length && framer->buffer.capacity > KEPT_CAPACITY)
        text_clear(&framer->buffer);
}

FrameStatus framer_next(Framer *framer, const char **message, size_t *length)
{
    if (framer->skip)
        drop_oversized(framer);
    size_t blanks = strspn(unread(framer), " \t\r\n");
    if (blanks)
        consume(framer, blanks);
    if (framer->framing == FRAMING_UNDECIDED)
        choose_framing(framer);
    FrameStatus status = FRAME_INCOMPLETE;
    if (framer->framing == FRAMING_LINES)
        status = next_line(framer, message, length);
    else if (framer->framing == FRAMING_HEADERS)
        status = next_with_header(framer, message, length);
    if (status == FRAME_INCOMPLETE)
        compact(framer);
    return status;
}

bool framer_is_midway(const Framer *framer)
{
    return available(framer) > 0 || framer->skip;
}

void framer_clear(Framer *framer)
{
    text_clear(&framer->buffer);
    framer->start = framer->searched = framer->skip = 0;
}

void frame_write(Text *output, Framing framing, const char *message, size_t length)
{
    if (framing == FRAMING_HEADERS)
        text_format(output, "Content-Length: %zu\r\n\r\n", length);
    text_append_bytes(output, message, length);
    if (framing != FRAMING_HEADERS)
        text_append(output, "\n");
}
