/* Independent tasks on several threads. */
#pragma once

#include "base/deadline.h"

#include <stdint.h>

typedef struct {
    uint32_t count;
    unsigned threads; /* with 0 or 1, all runs on the caller's */
    Deadline *deadline;
    void *context;
    /* Tasks start in order. Each gets a deadline of its thread's own, which passes with the other.
     */
    void (*run)(void *context, uint32_t task, Deadline *deadline);
    /* May be NULL. Called on the caller's thread, with how many tasks have ended. */
    void (*progress)(void *context, uint32_t done);
} Parallel;

/* Starts no task once the deadline has passed. */
void parallel_run(const Parallel *work);
