/* The search for a program with many paths, or with an argument reduction, as a libm function has.
 *
 * Each path, and each scope of the other goals, is a small problem of its own. They run on any
 * number of threads, and their proofs are joined in a fixed order, so the answer is always the
 * same. */
#pragma once

#include "strategy/strategy.h"

bool paths_suit(const Store *store, const Request *request);

typedef struct {
    void (*report)(void *context, uint32_t done, uint32_t total); /* may be NULL */
    void *context;
} PathProgress;

/* In place of strategy_load and strategy_search. The strategy then holds the steps of the answers,
 * and no facts. */
Answers paths_search(Strategy *strategy, const Request *request, PathProgress progress,
                     Statistics *statistics);
