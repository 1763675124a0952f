#include "term/encoding.h"

#include <stdbool.h>
#include <string.h>

enum { REPLACEMENT = 0xFFFD };

static bool is_surrogate(uint32_t character)
{
    return character >= 0xD800 && character < 0xE000;
}

size_t utf8_read(uint32_t *character, const char *bytes, size_t length)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    uint32_t value = length ? (unsigned char)bytes[0] : 0xFF;
    size_t size = value < 0x80 ? 1 : value < 0xC0 ? 0 : value < 0xE0 ? 2 : value < 0xF0 ? 3 : 4;
    if (!size || size > length || value >= 0xF8)
        return 0;
    if (size > 1)
        value &= 0x7FU >> size;
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3F);
    }
    if (value < least[size] || value > 0x10FFFF || is_surrogate(value))
        return 0;
    *character = value;
    return size;
}

static void append_character(Text *text, uint32_t character)
{
    static const unsigned lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    if (!character || is_surrogate(character))
        character = REPLACEMENT;
    size_t size = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    char bytes[4];
    for (size_t i = size - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(lead[size] | character);
    text_append_bytes(text, bytes, size);
}

static uint32_t unit_at(const char *bytes, bool big_endian)
{
    return (uint32_t)(unsigned char)bytes[!big_endian] << 8 | (unsigned char)bytes[big_endian];
}

static void decode_utf16(Text *text, const char *bytes, size_t length, bool big_endian)
{
    for (size_t i = unit_at(bytes, big_endian) == 0xFEFF ? 2 : 0; i + 1 < length; i += 2) {
        uint32_t unit = unit_at(bytes + i, big_endian);
        uint32_t next = i + 3 < length ? unit_at(bytes + i + 2, big_endian) : 0;
        if (unit >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
            unit = 0x10000 + ((unit & 0x3FF) << 10 | (next & 0x3FF));
            i += 2;
        }
        append_character(text, unit);
    }
    if (length % 2)
        append_character(text, REPLACEMENT);
}

static void decode_utf8(Text *text, const char *bytes, size_t length)
{
    size_t copied = length >= 3 && !memcmp(bytes, "\xEF\xBB\xBF", 3) ? 3 : 0;
    for (size_t at = copied; at < length;) {
        uint32_t character = (unsigned char)bytes[at];
        size_t size = character < 0x80 ? 1 : utf8_read(&character, bytes + at, length - at);
        if (size && character) {
            at += size;
            continue;
        }
        text_append_bytes(text, bytes + copied, at - copied);
        append_character(text, character);
        copied = ++at;
    }
    text_append_bytes(text, bytes + copied, length - copied);
}

void encoding_decode(Text *text, const char *bytes, size_t length)
{
    /* A script starts with an ASCII character, so in UTF-16 one of its first two bytes is zero. */
    for (int big_endian = 0; big_endian < 2 && length >= 2; big_endian++) {
        uint32_t first = unit_at(bytes, big_endian);
        if (first == 0xFEFF || (first && first < 0x80)) {
            decode_utf16(text, bytes, length, big_endian);
            return;
        }
    }
    decode_utf8(text, bytes, length);
}
