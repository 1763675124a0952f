#include "worker/shelf.h"

#include <string.h>

enum { MOST_HOLDINGS = 256 };

void holding_clear(Holding *holding)
{
    session_destroy(holding->session);
    text_clear(&holding->source);
    array_clear(&holding->additions);
}

static Holding remove_at(Shelf *shelf, uint32_t index)
{
    Holding *place = &shelf->holdings.items[index], holding = *place;
    memmove(place, place + 1, (--shelf->holdings.count - index) * sizeof *place);
    return holding;
}

Holding shelf_take(Shelf *shelf, uint64_t number)
{
    for (uint32_t i = shelf->holdings.count; i-- > 0;)
        if (shelf->holdings.items[i].number == number)
            return remove_at(shelf, i);
    return (Holding){.number = number, .session = session_create()};
}

void shelf_put(Shelf *shelf, Holding *holding)
{
    holding->bytes = session_memory(holding->session) + holding->source.capacity;
    if (holding->bytes > shelf->memory / 2) {
        holding_clear(holding);
        return;
    }
    array_push(&shelf->holdings, *holding);
    size_t others = 0;
    for (uint32_t i = 0; i + 1 < shelf->holdings.count; i++)
        others += shelf->holdings.items[i].bytes;
    while (others > shelf->memory / 16 || shelf->holdings.count > MOST_HOLDINGS) {
        Holding oldest = remove_at(shelf, 0);
        others -= oldest.bytes;
        holding_clear(&oldest);
    }
}

void shelf_clear(Shelf *shelf)
{
    for (uint32_t i = 0; i < shelf->holdings.count; i++)
        holding_clear(&shelf->holdings.items[i]);
    array_clear(&shelf->holdings);
}

/* Keeps the longest run of additions that the parts start with, less those that are gone, so that
 * the session has them in the order that a new one would. */
static void remove_additions(Holding *holding, const Part *parts, uint32_t count)
{
    IdList *held = &holding->additions;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < held->count; i++)
        if (kept < count && parts[kept].header.origin == held->items[i])
            held->items[kept++] = held->items[i];
        else
            session_remove(holding->session, held->items[i]);
    held->count = kept;
}

static bool match_source(Holding *holding, const Part *script, const Options *options,
                         Diagnostics *diagnostics)
{
    size_t length = script->header.length;
    if (holding->parsed && options_parse_alike(options, &holding->options) &&
        holding->source.length == length &&
        !memcmp(text_string(&holding->source), script->bytes, length))
        return true;
    holding->options = *options;
    text_clear(&holding->source);
    text_append_bytes(&holding->source, script->bytes, length);
    holding->parsed = session_update(holding->session, script->bytes, length, options, diagnostics);
    return holding->parsed;
}

bool holding_match(Holding *holding, const Part *parts, uint32_t count, const Options *options,
                   Diagnostics *diagnostics)
{
    remove_additions(holding, parts + 1, count - 1);
    if (!match_source(holding, parts, options, diagnostics))
        return false;
    for (uint32_t i = 1 + holding->additions.count; i < count; i++) {
        PartHeader part = parts[i].header;
        if (!(part.is_hint ? session_add_hint : session_add_goal)(
                holding->session, part.origin, parts[i].bytes, part.length, diagnostics))
            return false;
        array_push(&holding->additions, part.origin);
    }
    return true;
}
