#include "lsp/editor_process.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

static bool is_zombie(pid_t process)
{
    char path[32], status[128] = {0};
    snprintf(path, sizeof path, "/proc/%d/stat", process);
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    const char *name_end = fread(status, 1, sizeof status - 1, file) ? strrchr(status, ')') : NULL;
    fclose(file);
    return name_end && !strncmp(name_end, ") Z", 3);
}

bool editor_process_is_alive(long long process)
{
    return process > 0 && process <= INT_MAX && (!kill((pid_t)process, 0) || errno == EPERM) &&
           !is_zombie((pid_t)process);
}
