/* A client's use of the cache on disk. Its entries are those of a daemon's `prove`. */
#pragma once

#include "disk.h"
#include "rpc.h"

typedef struct {
    const Text *source;
    const Options *options;
    const CertificateFormat *format; /* of the certificate asked for, or NULL */
} Question;

/* The Result, as a new reference; or NULL. */
json_t *result_recall(DiskCache *disk, Question question);
/* Keeps the Result that this build has given, unless the clock or the spacing had a part in it. */
void result_keep(DiskCache *disk, Question question, const json_t *result);
/* Whether the result of `server/status` is from this build. */
bool status_shows_this_build(const json_t *status);
