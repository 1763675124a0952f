#include "cli/failure.h"

#include "common/files.h"
#include "result_json.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

ExitStatus exit_status_of(const json_t *result, bool assumes_hints)
{
    Status status = result_status(result);
    if (status == STATUS_PROVED || (status == STATUS_CONDITIONAL && assumes_hints))
        return EXIT_PROVED;
    return status == STATUS_ERROR ? EXIT_BAD_INPUT : EXIT_NOT_PROVED;
}

void command_warn(void *context, const char *message)
{
    (void)context;
    fprintf(stderr, "ulpine: warning: %s\n", message);
}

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

ExitStatus command_check_output(const char *path)
{
    Text complaint = {0};
    ExitStatus status = file_can_be_written(path, &complaint)
                            ? EXIT_PROVED
                            : command_fail(EXIT_BAD_INPUT, "%s", complaint.bytes);
    text_clear(&complaint);
    return status;
}
