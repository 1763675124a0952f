#include "check/assistant.h"

#include "common/files.h"

#include <string.h>

void assistant_quote(Text *quotation, const char *said)
{
    size_t length = strnlen(said, QUOTED_BYTES);
    while (length && strchr("\n #", said[length - 1]))
        length--;
    text_append_bytes(quotation, said, length);
}

void assistant_read_output(Text *output, const char *path)
{
    Text name = {0};
    text_format(&name, "%s.out", path);
    file_read(output, name.bytes, SIZE_MAX, output);
    text_clear(&name);
}
