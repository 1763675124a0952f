#include "lsp/message.h"

#include "term/encoding.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>

enum { ESCAPE_BYTES = 6, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATE_MASK = 0xFC00 };

static bool is_escape_of(long half, const char *bytes, size_t length)
{
    if (length < ESCAPE_BYTES || bytes[0] != '\\' || bytes[1] != 'u')
        return false;
    char digits[] = {bytes[2], bytes[3], bytes[4], bytes[5], '\0'};
    return isxdigit((unsigned char)*digits) && (strtol(digits, NULL, 16) & SURROGATE_MASK) == half;
}

static void repair(Text *text, const char *bytes, size_t length)
{
    for (size_t size; length; bytes += size, length -= size) {
        uint32_t character;
        bool is_high = is_escape_of(HIGH_SURROGATE, bytes, length), is_sound = true;
        if (is_high && is_escape_of(LOW_SURROGATE, bytes + ESCAPE_BYTES, length - ESCAPE_BYTES)) {
            size = 2 * ESCAPE_BYTES;
        } else if (is_high || is_escape_of(LOW_SURROGATE, bytes, length)) {
            size = ESCAPE_BYTES;
            is_sound = false;
        } else if (*bytes == '\\' && length > 1) {
            size = 2;
        } else if (!(size = utf8_read(&character, bytes, length))) {
            size = 1;
            is_sound = false;
        }
        if (is_sound)
            text_append_bytes(text, bytes, size);
        else
            text_append(text, "\\uFFFD");
    }
}

json_t *message_parse(const char *bytes, size_t length)
{
    size_t flags = JSON_ALLOW_NUL | JSON_DECODE_ANY;
    json_t *message = json_loadb(bytes, length, flags, NULL);
    if (message)
        return message;
    Text repaired = {0};
    repair(&repaired, bytes, length);
    message = json_loadb(text_string(&repaired), repaired.length, flags, NULL);
    text_clear(&repaired);
    return message;
}
