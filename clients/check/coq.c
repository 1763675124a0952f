/* A process of Coq for each certificate. */
#include "base/memory.h"
#include "check/assistant.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* Coq recurses on the statement, which has a `let` for each line of a program. */
static void allow_deep_recursion(void)
{
    const rlim_t wanted = (rlim_t)1 << 30;
    struct rlimit stack;
    if (!getrlimit(RLIMIT_STACK, &stack) && stack.rlim_cur < wanted) {
        stack.rlim_cur = stack.rlim_max < wanted ? stack.rlim_max : wanted;
        setrlimit(RLIMIT_STACK, &stack);
    }
}

/* The process, or 0 once the failure is reported. */
static pid_t start(const Sitting *sitting, uint32_t file)
{
    Text output = {0};
    text_format(&output, "%s.out", sitting->paths[file]);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.bytes, O_WRONLY | O_CREAT,
                                     0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    bool is_rocq = !strcmp(strrchr(sitting->program, '/'), "/rocq");
    const char *words[] = {
        sitting->program,     "compile", "-q", "-noglob", "-Q", sitting->library, "Ulpine",
        sitting->paths[file], NULL};
    if (!is_rocq)
        words[1] = sitting->program;
    pid_t child;
    int error = posix_spawn(&child, sitting->program, &actions, NULL,
                            (char *const *)words + !is_rocq, environ);
    posix_spawn_file_actions_destroy(&actions);
    text_clear(&output);
    if (error)
        sitting->ended(sitting->context, file, CHECK_FAILED, strerror(error));
    return error ? 0 : child;
}

static void finish(const Sitting *sitting, uint32_t file, int status)
{
    Text output = {0}, said = {0};
    assistant_read_output(&output, sitting->paths[file]);
    if (WIFSIGNALED(status))
        text_format(&said, "it was stopped by signal %d", WTERMSIG(status));
    else
        assistant_quote(&said, text_string(&output));
    sitting->ended(sitting->context, file,
                   WIFSIGNALED(status) ? CHECK_FAILED
                   : status            ? CHECK_REJECTED
                                       : CHECK_ACCEPTED,
                   text_string(&said));
    text_clear(&output);
    text_clear(&said);
}

void coq_check(const Sitting *sitting)
{
    pid_t *children = memory_allocate(sitting->count, sizeof *children);
    allow_deep_recursion();
    for (uint32_t next = 0, running = 0; next < sitting->count || running;) {
        if (next < sitting->count && running < sitting->jobs) {
            children[next] = start(sitting, next);
            running += children[next++] != 0;
            continue;
        }
        int status = SIGCHLD;
        pid_t child = TEMP_FAILURE_RETRY(wait(&status));
        for (uint32_t i = 0; i < next; i++)
            if (children[i] && (children[i] == child || child < 0)) {
                children[i] = 0;
                running--;
                finish(sitting, i, status);
            }
    }
    free(children);
}
