#include "common/annotation.h"

#include <string.h>

const char *c_token_end(const char *at)
{
    if (!strncmp(at, "//", 2))
        return at + strcspn(at, "\n");
    if (!strncmp(at, "/*", 2))
        return strstr(at + 2, "*/") ? strstr(at + 2, "*/") + 2 : at + strlen(at);
    const char *end = at + 1;
    if (*at != '"' && *at != '\'')
        return end;
    while (*end && *end != *at && *end != '\n')
        end += *end == '\\' && end[1] ? 2 : 1;
    return *end == *at ? end + 1 : at + 1;
}

bool annotation_find(const char *text, Span *span)
{
    static const char mark[] = "ulpine:";
    for (const char *at = text + (span->end ? span->end + 2 : 0); *at; at = c_token_end(at)) {
        const char *end = strncmp(at, "/*", 2) != 0 ? NULL : strstr(at + 2, "*/");
        const char *start = end ? at + 2 + strspn(at + 2, " \t\r\n*") : NULL;
        if (start && start < end && !strncmp(start, mark, strlen(mark))) {
            span->start = (uint32_t)(start + strlen(mark) - text);
            span->end = (uint32_t)(end - text);
            return true;
        }
    }
    return false;
}
