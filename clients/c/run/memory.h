/* Objects as bytes, each a part of the value that was stored over it, in little-endian order. So
 * punning by union, pointer and memcpy is one thing, and costs nothing until a value is read as
 * another type. Offsets are constants: an index that is not forks. */
#pragma once

#include "c/run/run.h"

typedef struct {
    uint32_t changes, objects, arguments;
    ArenaMark bytes;
    Frame frame;
} MemoryMark;

void run_clear(Run *run);

MemoryMark memory_mark(const Run *run);
/* Undoes all since the mark. */
void memory_rewind(Run *run, MemoryMark mark);

/* Uninitialised. */
Address memory_create(Run *run, uint32_t size, const Variable *variable);
Address memory_static(Run *run, const Variable *variable);
Object *memory_object(Run *run, uint32_t id);

/* `field.offset` counts from the address. */
Value memory_load(Run *run, Address address, Field field);
void memory_store(Run *run, Address address, Field field, Value value);
void memory_copy(Run *run, Address to, Address from, uint32_t size);
/* Sets each byte to a form of one byte; NONE leaves them without a value. */
void memory_fill(Run *run, Address address, uint32_t size, Form byte);

/* The value whose bytes are all in place at the address; of kind VALUE_VOID if there is none. */
Value memory_peek(Run *run, Address address);

/* Refuses a clash between the accesses from `first` up to `second`, and those since. */
void memory_check_order(Run *run, uint32_t first, uint32_t second);
/* Forgets the accesses from `first` on to the automatic objects from `object` on. */
void memory_forget_accesses(Run *run, uint32_t first, uint32_t object);

static inline Field field_whole(const Type *type)
{
    return (Field){"", type, 0, 0};
}
