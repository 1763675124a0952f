/* Answers by the digest of all that they depend on; the least recently used goes first. */
#pragma once

#include "answer.h"

#include <sys/queue.h>

typedef struct {
    void *tree; /* of tsearch */
    TAILQ_HEAD(, CacheEntry) by_age;
    size_t count, bytes, limit;
    uint64_t hits, misses;
} Cache;

void cache_init(Cache *cache, size_t limit);
void cache_clear(Cache *cache);
/* NULL, or an answer that is valid until the next change. */
const Answer *cache_find(Cache *cache, const Digest *key);
/* Takes over the answer's memory. */
void cache_store(Cache *cache, const Digest *key, Answer *answer);
