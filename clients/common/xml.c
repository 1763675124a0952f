#include "common/xml.h"

#include "term/encoding.h"

#include <string.h>

void xml_escape(Text *text, const char *bytes, bool in_attribute)
{
    for (size_t length = strlen(bytes), size; length; bytes += size, length -= size) {
        uint32_t c = 0;
        size = utf8_read(&c, bytes, length);
        bool is_blank = c == '\t' || c == '\n' || c == '\r';
        if (!size || (c < ' ' && !is_blank) || c == 0xFFFE || c == 0xFFFF)
            text_append(text, "\uFFFD");
        else if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\r' ||
                 (is_blank && in_attribute))
            text_format(text, "&#%u;", c);
        else
            text_append_bytes(text, bytes, size);
        size += !size;
    }
}
