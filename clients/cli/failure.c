#include "cli/failure.h"

#include "base/text.h"

#include <getopt.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

ExitStatus command_fail(ExitStatus status, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    fprintf(stderr, "ulpine: error: %s\n", text_string(&message));
    text_clear(&message);
    return status;
}

ExitStatus command_refuse_option(int result, char **words)
{
    if (result == ':')
        return command_fail(EXIT_BAD_INPUT, "%s needs a value", words[optind - 1]);
    char letter[] = {'-', (char)optopt, '\0'};
    bool is_short = optopt && strncmp(words[optind - 1], "--", 2) != 0;
    return command_fail(EXIT_BAD_INPUT, "unknown option '%s'; see 'ulpine %s --help'",
                        is_short ? letter : words[optind - 1], words[0]);
}
