/* The sessions whose facts a worker holds. Any may be dropped: a job has all it takes to rebuild.
 */
#pragma once

#include "session/session.h"
#include "worker/job.h"

typedef struct {
    PartHeader header;
    char *bytes;
} Part;

typedef struct {
    JobHeader header;
    ARRAY(Part) parts;
    bool (*is_stopped)(int serial);
} Job;

typedef struct {
    uint64_t number;
    Session *session;
    Text source;
    Options options;  /* that it was parsed with */
    bool parsed;      /* `source` is well formed */
    IdList additions; /* the goals and hints that `session` has */
    size_t bytes;
} Holding;

typedef struct {
    ARRAY(Holding) holdings; /* the least recently used first */
    size_t memory;           /* the worker's limit */
} Shelf;

/* Takes a session off the shelf, or makes an empty one. */
Holding shelf_take(Shelf *shelf, uint64_t number);
/* Puts it back, and drops what no longer fits. */
void shelf_put(Shelf *shelf, Holding *holding);
void shelf_clear(Shelf *shelf);

/* Gives the session exactly these texts. False if one is malformed. The script is parsed, and its
 * diagnostics appended, only if it has changed or `parsed` is false. */
bool holding_match(Holding *holding, const Part *parts, uint32_t count, const Options *options,
                   Diagnostics *diagnostics);
void holding_clear(Holding *holding);
