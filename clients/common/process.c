#include "common/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static void read_back(int file, Text *text)
{
    enum { CHUNK = 1 << 16 };
    off_t at = 0;
    for (ssize_t got; (got = pread(file, text_reserve(text, CHUNK), CHUNK, at)) > 0; at += got)
        text->length += (size_t)got;
    text->bytes[text->length] = 0;
}

int process_capture(const char *const *words, Text *output, Text *errors)
{
    int files[] = {memfd_create("output", MFD_CLOEXEC), memfd_create("errors", MFD_CLOEXEC)};
    int cause = files[0] < 0 || files[1] < 0 ? errno : 0, ending = 0;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, files[0], STDOUT_FILENO);
    if (errors)
        posix_spawn_file_actions_adddup2(&actions, files[1], STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    /* An ignored SIGCHLD, which a parent may hand down, would lose the status. */
    struct sigaction old;
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = SIG_DFL}, &old);
    pid_t child = 0;
    if (!cause)
        cause = posix_spawnp(&child, words[0], &actions, NULL, (char *const *)words, environ);
    if (!cause && TEMP_FAILURE_RETRY(waitpid(child, &ending, 0)) < 0)
        cause = errno;
    sigaction(SIGCHLD, &old, NULL);
    posix_spawn_file_actions_destroy(&actions);
    read_back(files[0], output);
    if (errors)
        read_back(files[1], errors);
    close(files[0]);
    close(files[1]);
    return cause ? -cause : WIFEXITED(ending) ? WEXITSTATUS(ending) : 128 + WTERMSIG(ending);
}
