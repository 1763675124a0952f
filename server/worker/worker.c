#include "worker/worker.h"

#include "log.h"
#include "worker/perform.h"
#include "worker/report.h"

#include <malloc.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

/* The only way in for a signal. */
static volatile sig_atomic_t stopped_serial;

static void on_stop(int number, siginfo_t *information, void *context)
{
    (void)number, (void)context;
    stopped_serial = information->si_value.sival_int;
}

static bool is_stopped(int serial)
{
    return stopped_serial == serial;
}

static void confine(size_t memory)
{
    prctl(PR_SET_NAME, "ulpined-worker");
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
    /* A signal to the server's process group asks for a drain, which needs the workers. */
    setpgid(0, 0);
    signal(SIGTTOU, SIG_IGN);
    sigaction(JOB_STOP_SIGNAL,
              &(struct sigaction){.sa_sigaction = on_stop, .sa_flags = SA_SIGINFO | SA_RESTART},
              NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
#ifdef __SANITIZE_ADDRESS__
    (void)memory; /* the sanitizer reserves terabytes of addresses */
#else
    setrlimit(RLIMIT_AS, &(struct rlimit){memory, memory});
    /* One job's memory serves the next, instead of going back to the system in between. */
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

static bool read_job(Job *job, FILE *input)
{
    if (fread(&job->header, sizeof job->header, 1, input) != 1)
        return false;
    if (job->header.kind != JOB_FORGET)
        report_started();
    for (uint32_t i = 0; i < job->header.part_count; i++) {
        Part part;
        if (fread(&part.header, sizeof part.header, 1, input) != 1)
            return false;
        part.bytes = memory_allocate((size_t)part.header.length + 1, 1);
        array_push(&job->parts, part);
        if (fread(part.bytes, 1, part.header.length, input) != part.header.length)
            return false;
    }
    return true;
}

static void warn(void *context, const char *message)
{
    (void)context;
    log_line("warning: %s", message);
}

void worker_serve(unsigned memory_mib, const char *cache_folder)
{
    size_t memory = (size_t)memory_mib << 20;
    FILE *input = fdopen(JOB_DESCRIPTOR, "r");
    if (!input)
        return;
    confine(memory);
    Shelf shelf = {.memory = memory};
    DiskCache *disk = disk_create(cache_folder, warn, NULL);
    for (bool more = true; more;) {
        Job job = {.is_stopped = is_stopped};
        more = read_job(&job, input);
        if (more)
            job_perform(&job, &shelf, disk);
        for (uint32_t i = 0; i < job.parts.count; i++)
            free(job.parts.items[i].bytes);
        array_clear(&job.parts);
    }
    disk_destroy(disk);
    shelf_clear(&shelf);
    fclose(input);
}
