/* How a command of `ulpine` ends, and how it says why it failed. */
#pragma once

#include "rpc.h"

#include <stdbool.h>

typedef enum { EXIT_PROVED, EXIT_NOT_PROVED, EXIT_BAD_INPUT, EXIT_UNREACHABLE } ExitStatus;

static inline ExitStatus exit_worst(ExitStatus a, ExitStatus b)
{
    return a > b ? a : b;
}

ExitStatus exit_status_of(const json_t *result, bool assumes_hints);

/* Writes "ulpine: warning: ...". It has the shape of a callback. */
void command_warn(void *context, const char *message);
/* Writes "ulpine: error: ..." and returns the status. */
__attribute__((format(printf, 2, 3))) ExitStatus command_fail(ExitStatus status, const char *format,
                                                              ...);
/* Reports what getopt_long refused, given its result; its option string starts with ':'. */
ExitStatus command_refuse_option(int result, char **words);
/* Says so, before any work is done, if the file could not be written after it. */
ExitStatus command_check_output(const char *path);
