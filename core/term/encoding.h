/* From the bytes of a file, as an editor saved them, to UTF-8. */
#pragma once

#include "base/text.h"

#include <stdint.h>

/* Appends valid UTF-8 without NUL or a byte-order mark. The input is UTF-16 of either order, with
 * or without a mark, or UTF-8, in which a stray byte is read as Latin-1. What cannot be decoded
 * becomes U+FFFD, which the parser refuses outside comments. Line ends are left as they are. */
void encoding_decode(Text *text, const char *bytes, size_t length);

/* The size of the well-formed UTF-8 character at `bytes`, which is stored; or 0. */
size_t utf8_read(uint32_t *character, const char *bytes, size_t length);
