#include "cli/cutoff.h"

#include "cli/failure.h"
#include "cli/result_text.h"
#include "result_json.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

/* A signal handler may not format, so what it prints is made beforehand. */
typedef struct {
    Text output, errors;
} LastWords;

static LastWords when_late, when_exhausted;
static Cutoff armed;

static void prepare(LastWords *words, Status status, const char *cause)
{
    const char *name = armed.name, *function = armed.function;
    Result result = {.status = status,
                     .name = function ? memory_copy_string(function, strlen(function)) : NULL};
    if (cause) {
        diagnostics_add(&result.diagnostics, DIAGNOSTIC_LIMIT, (Span){0}, "%s", cause);
        text_format(&words->errors, "%s:1:1: error: %s\n", name, cause);
    }
    json_t *answer = result_standalone_json(&result, &(Text){0});
    if (armed.json) {
        rpc_write(&words->output, answer);
        text_append(&words->output, "\n");
    } else if (!cause) {
        result_text(&words->output, answer, name, NULL, false);
    }
    json_decref(answer);
    result_clear(&result);
}

static void on_signal(int number)
{
    /* Ulpine and GMP abort right after an allocation fails. Any other abort takes its course. */
    /* NOLINTNEXTLINE(bugprone-signal-handler): POSIX lets a handler read errno. */
    if (number == SIGABRT && errno != ENOMEM)
        return;
    for (size_t i = 0; i < COUNT_OF(armed.certificates); i++)
        if (armed.certificates[i])
            unlink(armed.certificates[i]);
    const LastWords *words = number == SIGABRT ? &when_exhausted : &when_late;
    bool written = write(STDERR_FILENO, words->errors.bytes, words->errors.length) >= 0 &&
                   write(STDOUT_FILENO, words->output.bytes, words->output.length) >= 0;
    _exit(written ? EXIT_NOT_PROVED : EXIT_BAD_INPUT);
}

void cutoff_arm(Cutoff cutoff)
{
    armed = cutoff;
    prepare(&when_late, STATUS_TIMEOUT, NULL);
    prepare(&when_exhausted, STATUS_UNKNOWN,
            "the proof ran out of memory; allow it more, or split the script");
    signal(SIGABRT, on_signal);
    signal(SIGALRM, on_signal);
    alarm(cutoff.timeout > 0 ? (unsigned)lround(1.1 * cutoff.timeout + 2) : 0);
}

void cutoff_disarm(void)
{
    alarm(0);
    signal(SIGALRM, SIG_DFL);
    signal(SIGABRT, SIG_DFL);
    text_clear(&when_late.output);
    text_clear(&when_exhausted.output);
    text_clear(&when_exhausted.errors);
}
