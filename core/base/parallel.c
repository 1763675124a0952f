#include "base/parallel.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdatomic.h>

#include <mpfr.h>

enum { STACK_BYTES = 16 << 20 };

typedef struct {
    const Parallel *work;
    double end;
    atomic_uint next, done;
    atomic_bool is_stopped; /* only the caller's thread may ask whether it is cancelled */
} Crew;

static bool is_stopped(void *crew)
{
    return ((Crew *)crew)->is_stopped;
}

static void take_tasks(Crew *crew, Deadline *deadline, bool is_caller)
{
    const Parallel *work = crew->work;
    for (uint32_t task; !deadline_passed(deadline) && (task = crew->next++) < work->count;) {
        work->run(work->context, task, deadline);
        uint32_t done = ++crew->done;
        if (is_caller && work->progress)
            work->progress(work->context, done);
    }
}

static void *serve(void *context)
{
    Crew *crew = context;
    take_tasks(crew, &(Deadline){.end = crew->end, .cancelled = is_stopped, .context = crew},
               false);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

void parallel_run(const Parallel *work)
{
    Crew crew = {.work = work, .end = work->deadline ? work->deadline->end : 0};
    ARRAY(pthread_t) threads = {0};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    for (pthread_t thread; threads.count + 1 < work->threads && threads.count + 1 < work->count &&
                           mpfr_buildopt_tls_p() &&
                           !pthread_create(&thread, &attributes, serve, &crew);)
        array_push(&threads, thread);
    pthread_attr_destroy(&attributes);
    take_tasks(&crew, work->deadline, true);
    crew.is_stopped = work->deadline && work->deadline->passed;
    bool has_helpers = threads.count;
    while (threads.count)
        pthread_join(array_pop(&threads), NULL);
    if (has_helpers)
        deadline_passed(work->deadline);
    array_clear(&threads);
}
