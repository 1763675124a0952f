#include "answer.h"

#include "base/index.h"
#include "session/session.h"

#include <string.h>

/* It cannot stand within a string, where each quote has a backslash. */
static const char marker[] = "\"range\":[";

static Hole read_hole(const char **next, size_t at, const Origins *origins)
{
    uint32_t numbers[3];
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        char *end;
        numbers[i] = (uint32_t)strtoul(*next, &end, 10);
        *next = end + 1;
    }
    Hole hole = {(uint32_t)at, numbers[0], {NONE, 0}, {NONE, 0}};
    const Document *document = origins->find(origins->context, hole.origin);
    /* An empty span at 0 means "nowhere", wherever the first token is. */
    if (document && numbers[2]) {
        hole.start = document_anchor(document, numbers[1], false);
        hole.end = document_anchor(document, numbers[2], numbers[2] > numbers[1]);
    }
    return hole;
}

void answer_init(Answer *answer, const char *json, size_t length, const Origins *origins)
{
    *answer = (Answer){0};
    const char *next = json + 1, *end = json + length - 1;
    for (const char *found; (found = memmem(next, (size_t)(end - next), marker, strlen(marker)));) {
        text_append_bytes(&answer->members, next, (size_t)(found - next));
        next = found + strlen(marker);
        array_push(&answer->holes, read_hole(&next, answer->members.length, origins));
    }
    text_append_bytes(&answer->members, next, (size_t)(end - next));
}

void answer_clear(Answer *answer)
{
    text_clear(&answer->members);
    text_clear(&answer->certificate);
    array_clear(&answer->holes);
}

size_t answer_size(const Answer *answer)
{
    return answer->members.capacity + answer->certificate.capacity +
           answer->holes.capacity * sizeof(Hole);
}

static void fill_hole(Text *text, const Hole *hole, const Origins *origins)
{
    Document *document = origins->find(origins->context, hole->origin);
    Position start = document ? document_position(document, hole->start) : (Position){0};
    Position end = document ? document_position(document, hole->end) : (Position){0};
    text_format(text,
                "\"range\":{\"start\":{\"line\":%u,\"character\":%u},"
                "\"end\":{\"line\":%u,\"character\":%u}}",
                start.line, start.character, end.line, end.character);
    if (hole->origin)
        text_format(text, ",\"origin\":%u", hole->origin == QUERY_ORIGIN ? 0 : hole->origin);
}

void answer_write(Text *text, const Answer *answer, const Origins *origins)
{
    const char *members = text_string(&answer->members);
    size_t done = 0;
    for (uint32_t i = 0; i < answer->holes.count; i++) {
        const Hole *hole = &answer->holes.items[i];
        text_append_bytes(text, members + done, hole->at - done);
        fill_hole(text, hole, origins);
        done = hole->at;
    }
    text_append_bytes(text, members + done, answer->members.length - done);
}

/* Followed by the members, the certificate and the holes. */
typedef struct {
    size_t members, certificate, holes;
    Statistics statistics;
} Sizes;

void answer_pack(Text *bytes, const Answer *answer)
{
    Sizes sizes = {answer->members.length, answer->certificate.length, answer->holes.count,
                   answer->statistics};
    text_append_bytes(bytes, (const char *)&sizes, sizeof sizes);
    text_append_bytes(bytes, text_string(&answer->members), sizes.members);
    text_append_bytes(bytes, text_string(&answer->certificate), sizes.certificate);
    for (uint32_t i = 0; i < answer->holes.count; i++)
        text_append_bytes(bytes, (const char *)&answer->holes.items[i], sizeof(Hole));
}

void answer_unpack(Answer *answer, const char *bytes)
{
    Sizes sizes;
    memcpy(&sizes, bytes, sizeof sizes);
    *answer = (Answer){.statistics = sizes.statistics};
    bytes += sizeof sizes;
    text_append_bytes(&answer->members, bytes, sizes.members);
    bytes += sizes.members;
    text_append_bytes(&answer->certificate, bytes, sizes.certificate);
    bytes += sizes.certificate;
    for (size_t i = 0; i < sizes.holes; i++) {
        Hole hole;
        memcpy(&hole, bytes + i * sizeof hole, sizeof hole);
        array_push(&answer->holes, hole);
    }
}

Statistics answer_reuse(const Answer *answer, double seconds)
{
    return (Statistics){.facts_reused =
                            answer->statistics.facts_reused + answer->statistics.facts_computed,
                        .milliseconds = 1e3 * seconds};
}
