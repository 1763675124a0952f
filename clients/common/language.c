#include "common/language.h"

#include <string.h>
#include <strings.h>

bool path_names_fpcore(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strcasecmp(dot, ".fpcore");
}

bool path_names_c(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && (!strcmp(dot, ".c") || !strcmp(dot, ".h"));
}

Language language_of(const char *path, const Text *source)
{
    const char *at = text_string(source);
    while (*(at += strspn(at, " \t\r\n")) == ';')
        at += strcspn(at, "\r\n");
    return path_names_fpcore(path) || !strncmp(at, "(FPCore", strlen("(FPCore")) ? LANGUAGE_FPCORE
                                                                                 : LANGUAGE_GAPPA;
}
