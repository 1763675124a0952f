/* One HOL Light for all the certificates, as it takes minutes to start. It runs check.ml. */
#include "base/memory.h"
#include "check/assistant.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* HOL Light carries on after an error, and exits with 0 all the same. So it prints a mark after
 * each stage that succeeds. A mark is put together there, since an error may quote our phrases. */
#define MARK "ulpine-check:"

static void append_path(Text *phrases, const char *path, const char *suffix)
{
    text_append(phrases, "\"");
    for (; *path; path++)
        text_format(phrases, "\\%03d", (unsigned char)*path);
    text_format(phrases, "%s\"", suffix);
}

static void write_phrases(Text *phrases, const Sitting *sitting)
{
    text_append(phrases, "let ulpine_mark stage = Format.print_flush (); print_endline (\"" MARK
                         "\" ^ stage);;\n"
                         "ignore (prove, REAL_FIELD); ulpine_mark \"started\";;\nneeds ");
    append_path(phrases, sitting->library, "/ulpine.ml");
    text_append(phrases, ";;\nneeds ");
    append_path(phrases, sitting->library, "/check.ml");
    text_format(phrases, ";;\nUlpine_check.all ulpine_mark %u [", sitting->jobs);
    for (uint32_t i = 0; i < sitting->count; i++) {
        text_append(phrases, i ? "; " : "");
        append_path(phrases, sitting->paths[i], "");
    }
    text_append(phrases, "];;\n");
}

/* Returns 0, or the error that kept HOL Light from running. */
static int start(pid_t *child, const Sitting *sitting, int output)
{
    FILE *input = tmpfile();
    if (!input)
        return errno;
    Text phrases = {0};
    write_phrases(&phrases, sitting);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
    const char *words[] = {sitting->program, NULL};
    int error = fputs(phrases.bytes, input) < 0 || fseek(input, 0, SEEK_SET)
                    ? errno
                    : posix_spawn(child, words[0], &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    text_clear(&phrases);
    (void)fclose(input);
    return error;
}

static void finish(const Sitting *sitting, uint32_t file)
{
    Text output = {0}, said = {0};
    assistant_read_output(&output, sitting->paths[file]);
    char *verdict = strstr(text_string(&output), MARK);
    CheckOutcome outcome = !verdict                              ? CHECK_FAILED
                           : !strcmp(verdict, MARK "accepted\n") ? CHECK_ACCEPTED
                                                                 : CHECK_REJECTED;
    if (verdict)
        *verdict = '\0';
    assistant_quote(&said, verdict ? output.bytes : "it was stopped");
    sitting->ended(sitting->context, file, outcome, text_string(&said));
    text_clear(&output);
    text_clear(&said);
}

/* Reports each file that is done, and appends the other lines. */
static void follow(const Sitting *sitting, FILE *stream, bool *is_done, Text *output)
{
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, stream) > 0;) {
        const char *mark = strstr(line, MARK "done ");
        unsigned long file = mark ? strtoul(mark + strlen(MARK "done "), NULL, 10) : sitting->count;
        if (file < sitting->count && !is_done[file]) {
            is_done[file] = true;
            finish(sitting, (uint32_t)file);
        } else {
            text_append(output, line);
        }
    }
    free(line);
}

static void explain_end(Text *said, const char *output, int status)
{
    const char *started = strstr(output, MARK "started\n");
    if (WIFSIGNALED(status)) {
        text_format(said, "it was stopped by signal %d", WTERMSIG(status));
    } else if (started) {
        const char *error = strstr(started, "Error");
        text_append(said, "it cannot run Ulpine's library:\n");
        assistant_quote(said, error ? error : strchr(started, '\n') + 1);
    } else {
        text_append(said,
                    "it does not start (Debian's also needs the package libnum-ocaml-dev):\n");
        assistant_quote(said, output);
    }
}

static void run(const Sitting *sitting, bool *is_done, Text *failure)
{
    int ends[2];
    FILE *stream = pipe2(ends, O_CLOEXEC) ? NULL : fdopen(ends[0], "r");
    if (!stream) {
        text_append(failure, strerror(errno));
        return;
    }
    pid_t child = 0;
    int status = 0, error = start(&child, sitting, ends[1]);
    close(ends[1]);
    if (error) {
        text_append(failure, strerror(error));
    } else {
        Text output = {0};
        follow(sitting, stream, is_done, &output);
        TEMP_FAILURE_RETRY(waitpid(child, &status, 0));
        explain_end(failure, text_string(&output), status);
        text_clear(&output);
    }
    (void)fclose(stream);
}

void hol_light_check(const Sitting *sitting)
{
    bool *is_done = memory_allocate(sitting->count, sizeof *is_done);
    Text failure = {0};
    run(sitting, is_done, &failure);
    for (uint32_t i = 0; i < sitting->count; i++)
        if (!is_done[i])
            sitting->ended(sitting->context, i, CHECK_FAILED, text_string(&failure));
    text_clear(&failure);
    free(is_done);
}
