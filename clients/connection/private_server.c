#include "connection/private_server.h"

#include "base/deadline.h"
#include "base/memory.h"
#include "common/installation.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LEAVING_SECONDS = 2 };

static int spawn(pid_t *process, char *program, unsigned workers, int end)
{
    /* The disk cache is the client's to keep. */
    static const char withheld[] = "ULPINE_CACHE=";
    ARRAY(char *) variables = {0};
    for (char **each = environ; *each; each++)
        if (strncmp(*each, withheld, strlen(withheld)) != 0)
            array_push(&variables, *each);
    array_push(&variables, NULL);
    char count[16];
    snprintf(count, sizeof count, "%u", workers);
    char *words[] = {program, "--stdio", "--quiet", workers ? "--workers" : NULL, count, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, end, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, end, STDOUT_FILENO);
    int cause = posix_spawn(process, program, &actions, NULL, words, variables.items);
    posix_spawn_file_actions_destroy(&actions);
    array_clear(&variables);
    return cause;
}

int private_server_start(pid_t *process, unsigned workers, Text *complaint)
{
    char *program = installation_find(PART_SERVER);
    int ends[2] = {-1, -1}, cause = ENOENT;
    if (program && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends)) {
        cause = errno;
    } else if (program) {
        cause = spawn(process, program, workers, ends[1]);
        close(ends[1]);
        if (cause)
            close(ends[0]);
    }
    if (cause)
        text_format(complaint, "cannot start the ulpined beside this program: %s", strerror(cause));
    free(program);
    return cause ? -1 : ends[0];
}

void private_server_stop(pid_t process, bool is_stalled)
{
    double end = deadline_now() + (is_stalled ? 0 : LEAVING_SECONDS);
    while (!waitpid(process, NULL, WNOHANG)) {
        if (deadline_now() >= end)
            kill(process, SIGKILL);
        poll(NULL, 0, 1);
    }
}
