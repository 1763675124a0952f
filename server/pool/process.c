#include "pool/process.h"

#include "base/deadline.h"
#include "log.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

enum { FAILURE_REST_SECONDS = 1 };

void worker_enter(Worker *worker, WorkerState state)
{
    worker->state = state;
    worker->since = deadline_now();
}

static void release(uv_handle_t *process)
{
    free(process);
}

static void on_exit_of(uv_process_t *process, int64_t status, int signal_number)
{
    Worker *worker = process->data;
    worker->exit_status = (int)status;
    worker->exit_signal = signal_number;
    worker->process = NULL;
    uv_close((uv_handle_t *)process, release);
    server_wake(worker->server);
}

static void on_channel(void *worker)
{
    server_wake(((Worker *)worker)->server);
}

static int spawn(Worker *worker, int descriptor)
{
    Server *server = worker->server;
    char memory[16], *cache = (char *)server->settings->cache;
    snprintf(memory, sizeof memory, "%u", server->settings->worker_mib);
    uv_stdio_container_t descriptors[JOB_DESCRIPTOR + 1] = {
        [STDERR_FILENO] = {UV_INHERIT_FD, {.fd = STDERR_FILENO}},
        [JOB_DESCRIPTOR] = {UV_INHERIT_FD, {.fd = descriptor}},
    };
    /* This path is the running program even after an upgrade has replaced its file. */
    uv_process_options_t options = {.file = "/proc/self/exe",
                                    .args =
                                        (char *[]){"ulpined", "--worker", "--worker-mib", memory,
                                                   cache ? "--cache" : NULL, cache, NULL},
                                    .exit_cb = on_exit_of,
                                    .stdio = descriptors,
                                    .stdio_count = COUNT_OF(descriptors)};
    uv_process_t *process = memory_allocate(1, sizeof *process);
    int error = uv_spawn(&server->loop, process, &options);
    process->data = worker;
    if (error)
        uv_close((uv_handle_t *)process, release);
    else
        worker->process = process;
    return error;
}

void process_start(Worker *worker)
{
    *worker = (Worker){.server = worker->server};
    int ends[2], error = uv_socketpair(SOCK_STREAM, 0, ends, 0, 0);
    if (!error) {
        error = spawn(worker, ends[1]);
        close(ends[1]);
        if (error)
            close(ends[0]);
    }
    if (error) {
        log_line("cannot start a worker: %s", uv_strerror(error));
        worker->rest = FAILURE_REST_SECONDS;
    } else {
        worker->channel = (Channel){.input = &worker->input, .wake = on_channel, .owner = worker};
        channel_open(&worker->channel, &worker->server->loop, ends[0], ends[0]);
    }
    worker_enter(worker, error ? WORKER_ABSENT : WORKER_IDLE);
}

double process_seconds(const Worker *worker)
{
    clockid_t clock;
    struct timespec used;
    if (!worker->process || clock_getcpuclockid(worker->process->pid, &clock) ||
        clock_gettime(clock, &used))
        return 0;
    return (double)used.tv_sec + 1e-9 * (double)used.tv_nsec;
}

void process_kill(Worker *worker, const char *sentence)
{
    if (worker->process)
        uv_process_kill(worker->process, SIGKILL);
    worker->sentence = sentence;
    worker_enter(worker, WORKER_DYING);
}

void process_describe_end(Text *text, const Worker *worker)
{
    text_append(text, "the worker ");
    if (worker->sentence)
        text_append(text, worker->sentence);
    else if (worker->exit_signal == SIGABRT)
        text_format(text, "aborted, most likely at its memory limit of %u MiB",
                    worker->server->settings->worker_mib);
    else if (worker->exit_signal)
        text_format(text, "was ended by signal %d (%s)", worker->exit_signal,
                    strsignal(worker->exit_signal));
    else
        text_format(text, "exited with status %d", worker->exit_status);
}

void process_bury(Worker *worker)
{
    channel_close(&worker->channel);
    text_clear(&worker->input);
    /* One that fails before its first job would fail again at once. */
    worker->rest = !worker->serial && worker->exit_signal != SIGKILL ? FAILURE_REST_SECONDS : 0;
    worker_enter(worker, WORKER_ABSENT);
}
