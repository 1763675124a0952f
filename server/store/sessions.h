/* What the server keeps of each session: its texts, from which any worker can rebuild the facts. */
#pragma once

#include "document.h"
#include "request_options.h"

#include <sys/queue.h>

enum { SESSION_ID_LENGTH = 32 };

/* A goal or a hint. */
typedef struct {
    uint32_t id;
    bool is_hint;
    Document text;
} Addition;

typedef struct SessionRecord {
    char id[SESSION_ID_LENGTH + 1]; /* 128 random bits; first, so that a record is its own key */
    uint64_t number;                /* its name for the workers; never 0 */
    RequestOptions options;
    Document source;
    ARRAY(Addition) additions; /* by increasing id */
    uint32_t last_addition;
    size_t addition_bytes;
    Digest state; /* of the number and all the texts */

    struct Worker *home;            /* which has its facts, or NULL */
    TAILQ_HEAD(, Request) requests; /* in order of arrival; only the first is under way */
    double last_used;
    TAILQ_ENTRY(SessionRecord) in_table;
} SessionRecord;

typedef void SessionFarewell(void *context, SessionRecord *session);

typedef struct {
    void *tree; /* of tsearch */
    TAILQ_HEAD(, SessionRecord) by_age;
    size_t count, bytes;
    uint64_t last_number;
    SessionFarewell *farewell; /* called before a session goes */
    void *context;
} SessionTable;

void sessions_init(SessionTable *table, SessionFarewell *farewell, void *context);
/* With no source yet. */
SessionRecord *sessions_create(SessionTable *table, const RequestOptions *options);
SessionRecord *sessions_find(SessionTable *table, const char *id);
void sessions_touch(SessionTable *table, SessionRecord *session);
/* It must have no requests. */
void sessions_destroy(SessionTable *table, SessionRecord *session);
/* Destroys those without requests that were last used before this time. */
void sessions_expire(SessionTable *table, double time);

/* These two take over the document, and leave it empty. */
void sessions_set_source(SessionTable *table, SessionRecord *session, Document *source);
void sessions_add(SessionTable *table, SessionRecord *session, Addition *addition);
/* NULL if there is none of that id. */
Addition *sessions_find_addition(const SessionRecord *session, uint32_t id);
void sessions_remove(SessionTable *table, SessionRecord *session, Addition *addition);
