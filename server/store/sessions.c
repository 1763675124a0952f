#include "store/sessions.h"

#include "base/deadline.h"

#include <search.h>
#include <string.h>

#include <nettle/base16.h>
#include <uv.h>

static int compare_ids(const void *a, const void *b)
{
    return strcmp(a, b);
}

void sessions_init(SessionTable *table, SessionFarewell *farewell, void *context)
{
    *table = (SessionTable){.farewell = farewell, .context = context};
    TAILQ_INIT(&table->by_age);
}

SessionRecord *sessions_create(SessionTable *table, const RequestOptions *options)
{
    SessionRecord *session = memory_allocate(1, sizeof *session);
    uint8_t secret[SESSION_ID_LENGTH / 2];
    if (uv_random(NULL, NULL, secret, sizeof secret, 0, NULL))
        abort();
    base16_encode_update(session->id, sizeof secret, secret);
    if (!tsearch(session, &table->tree, compare_ids))
        abort();
    session->number = ++table->last_number;
    session->options = *options;
    session->last_used = deadline_now();
    TAILQ_INIT(&session->requests);
    TAILQ_INSERT_TAIL(&table->by_age, session, in_table);
    table->count++;
    table->bytes += document_weight(0);
    return session;
}

SessionRecord *sessions_find(SessionTable *table, const char *id)
{
    SessionRecord *const *found = tfind(id, &table->tree, compare_ids);
    return found ? *found : NULL;
}

void sessions_touch(SessionTable *table, SessionRecord *session)
{
    session->last_used = deadline_now();
    TAILQ_REMOVE(&table->by_age, session, in_table);
    TAILQ_INSERT_TAIL(&table->by_age, session, in_table);
}

static void release(SessionTable *table, Document *document)
{
    table->bytes -= document_weight(document->length);
    document_release(document);
}

static Document take(SessionTable *table, Document *document)
{
    Document taken = *document;
    *document = (Document){0};
    table->bytes += document_weight(taken.length);
    return taken;
}

void sessions_destroy(SessionTable *table, SessionRecord *session)
{
    table->farewell(table->context, session);
    tdelete(session, &table->tree, compare_ids);
    TAILQ_REMOVE(&table->by_age, session, in_table);
    table->count--;
    release(table, &session->source);
    for (uint32_t i = 0; i < session->additions.count; i++)
        release(table, &session->additions.items[i].text);
    array_clear(&session->additions);
    free(session);
}

void sessions_expire(SessionTable *table, double time)
{
    for (SessionRecord *next = TAILQ_FIRST(&table->by_age); next && next->last_used < time;) {
        SessionRecord *session = next;
        next = TAILQ_NEXT(session, in_table);
        if (TAILQ_EMPTY(&session->requests))
            sessions_destroy(table, session);
    }
}

static void digest_state(SessionRecord *session)
{
    struct sha256_ctx hash;
    sha256_init(&hash);
    sha256_update(&hash, sizeof session->number, (const uint8_t *)&session->number);
    sha256_update(&hash, sizeof(Digest), session->source.digest.bytes);
    /* An id is never used again, so it stands for its text. */
    for (uint32_t i = 0; i < session->additions.count; i++)
        sha256_update(&hash, sizeof(uint32_t), (const uint8_t *)&session->additions.items[i].id);
    sha256_digest(&hash, sizeof(Digest), session->state.bytes);
}

void sessions_set_source(SessionTable *table, SessionRecord *session, Document *source)
{
    release(table, &session->source);
    session->source = take(table, source);
    digest_state(session);
}

void sessions_add(SessionTable *table, SessionRecord *session, Addition *addition)
{
    session->addition_bytes += addition->text.length;
    array_push(&session->additions,
               ((Addition){addition->id, addition->is_hint, take(table, &addition->text)}));
    digest_state(session);
}

static int compare_additions(const void *id, const void *addition)
{
    uint32_t a = *(const uint32_t *)id, b = ((const Addition *)addition)->id;
    return (a > b) - (a < b);
}

Addition *sessions_find_addition(const SessionRecord *session, uint32_t id)
{
    if (!session->additions.count)
        return NULL;
    return bsearch(&id, session->additions.items, session->additions.count, sizeof(Addition),
                   compare_additions);
}

void sessions_remove(SessionTable *table, SessionRecord *session, Addition *addition)
{
    session->addition_bytes -= addition->text.length;
    release(table, &addition->text);
    const Addition *end = session->additions.items + --session->additions.count;
    memmove(addition, addition + 1, (size_t)(end - addition) * sizeof *addition);
    digest_state(session);
}
