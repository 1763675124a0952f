#include "c/value/machine.h"

#include "c/value/path.h"

#include <string.h>

void machine_init(Machine *m)
{
    *m = (Machine){0};
    mpq_init(m->scratch);
}

void machine_clear(Machine *m)
{
    while (m->branches.count) {
        Branch *branch = array_pop(&m->branches);
        array_clear(&branch->duties);
    }
    array_clear(&m->branches);
    store_clear(&m->store);
    arena_clear(&m->arena);
    array_clear(&m->atoms.records);
    index_clear(&m->atoms.index);
    array_clear(&m->forms.records);
    index_clear(&m->forms.index);
    mpq_clear(m->scratch);
    free(m->calculations);
    map_clear(&m->origins);
    array_clear(&m->codes);
    map_clear(&m->facts);
    array_clear(&m->trail);
    map_clear(&m->derived);
}

uint32_t table_intern(Machine *m, Table *table, const void *record, size_t size)
{
    uint32_t hash = (uint32_t)hash_bytes(record, size);
    IndexProbe probe = index_probe(&table->index, hash);
    for (uint32_t id; (id = index_next(&table->index, &probe)) != NONE;)
        if (table->records.items[id][-1] == size && !memcmp(table->records.items[id], record, size))
            return id;
    uint32_t *copy = arena_allocate(&m->arena, sizeof *copy + size);
    copy[0] = (uint32_t)size;
    memcpy(copy + 1, record, size);
    index_insert(&table->index, hash, table->records.count);
    array_push(&table->records, copy + 1);
    return table->records.count - 1;
}

uint32_t fact_get(const Machine *m, FactKind kind, uint32_t id)
{
    return map_get(&m->facts, map_pair(kind, id));
}

void fact_set(Machine *m, FactKind kind, uint32_t id, uint32_t value)
{
    MapEntry old = {map_pair(kind, id), fact_get(m, kind, id)};
    if (old.value == value)
        return;
    array_push(&m->trail, old);
    map_set(&m->facts, old.key, value);
}

void facts_rewind(Machine *m, uint32_t length)
{
    while (m->trail.count > length) {
        MapEntry old = array_pop(&m->trail);
        map_set(&m->facts, old.key, old.value);
    }
    facts_refresh(m);
}

void facts_refresh(Machine *m)
{
    map_clear(&m->derived);
}

uint32_t derived_get(const Machine *m, DerivedKind kind, uint32_t id)
{
    return map_get(&m->derived, map_pair(kind, id));
}

void derived_set(Machine *m, DerivedKind kind, uint32_t id, uint32_t value)
{
    map_set(&m->derived, map_pair(kind, id), value);
}

TermId machine_note_origin(Machine *m, TermId term)
{
    if (m->at && map_get(&m->origins, term) == NONE) {
        map_set(&m->origins, term, m->codes.count);
        array_push(&m->codes, m->at);
    }
    return term;
}

const Code *machine_origin(const Machine *m, TermId term)
{
    uint32_t place = map_get(&m->origins, term);
    return place == NONE ? NULL : m->codes.items[place];
}
