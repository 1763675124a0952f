#include "c/run/memory.h"

#include <string.h>

void run_clear(Run *run)
{
    array_clear(&run->accuracies);
    array_clear(&run->estimates);
    array_clear(&run->noted);
    map_clear(&run->names);
    array_clear(&run->named);
    array_clear(&run->values.records);
    index_clear(&run->values.index);
    array_clear(&run->records.records);
    index_clear(&run->records.index);
    array_clear(&run->objects);
    array_clear(&run->statics);
    arena_clear(&run->bytes);
    arena_clear(&run->static_bytes);
    array_clear(&run->changes);
    array_clear(&run->accesses);
    array_clear(&run->arguments);
}

Object *memory_object(Run *run, uint32_t id)
{
    return id < FIRST_STATIC ? &run->objects.items[id] : &run->statics.items[id - FIRST_STATIC];
}

MemoryMark memory_mark(const Run *run)
{
    return (MemoryMark){run->changes.count, run->objects.count, run->arguments.count,
                        arena_mark(&run->bytes), run->frame};
}

void memory_rewind(Run *run, MemoryMark mark)
{
    while (run->changes.count > mark.changes) {
        Change change = array_pop(&run->changes);
        memory_object(run, change.address.object)->bytes[change.address.offset] = change.old;
    }
    run->objects.count = mark.objects;
    run->arguments.count = mark.arguments;
    arena_rewind(&run->bytes, mark.bytes);
    run->frame = mark.frame;
    run->sought = NULL;
}

static Object object_create(Arena *arena, uint32_t size, const Variable *variable)
{
    Byte *bytes = arena_allocate(arena, size * sizeof *bytes);
    for (uint32_t i = 0; i < size; i++)
        bytes[i] = (Byte){NONE, 0};
    return (Object){.bytes = bytes, .size = size, .variable = variable};
}

Address memory_create(Run *run, uint32_t size, const Variable *variable)
{
    enum { MOST_BYTES = 1 << 29 };
    if (run->bytes.total > MOST_BYTES)
        path_refuse(run->m, "the function uses too much memory to be followed");
    array_push(&run->objects, object_create(&run->bytes, size, variable));
    return (Address){run->objects.count - 1, 0};
}

Address memory_static(Run *run, const Variable *variable)
{
    array_extend(&run->statics, variable->slot + 1, (Object){0});
    Object *object = &run->statics.items[variable->slot];
    if (!object->variable)
        *object = object_create(&run->static_bytes, variable->type->size, variable);
    return (Address){FIRST_STATIC + variable->slot, 0};
}

static bool is_constant(const Object *object)
{
    return object->variable && object->variable->storage == STORAGE_CONSTANT;
}

static const char *name_of(const Object *object)
{
    return object->variable ? object->variable->name : "";
}

static _Noreturn void refuse_unset(Run *run, const Object *object)
{
    Storage storage = object->variable ? object->variable->storage : STORAGE_AUTOMATIC;
    if (storage == STORAGE_MISSING)
        path_refuse(run->m, "'%s' is defined in none of the files given", name_of(object));
    if (storage == STORAGE_CHANGING)
        path_refuse(run->m,
                    "the value of '%s' is unknown, since other code may change it; make it const",
                    name_of(object));
    if (*name_of(object))
        path_refuse(run->m, "'%s' is read before it is given a value", name_of(object));
    path_refuse(run->m, "this is read before it is given a value");
}

static Object *reach(Run *run, Address address, uint32_t size, bool is_write)
{
    if (address.object == NONE)
        path_fault(run->m, DUTY_DOMAIN, "does not use a null pointer");
    Object *object = memory_object(run, address.object);
    if (object->is_dead)
        path_refuse(run->m, "this uses a variable of a function that has returned");
    if (object->variable && !object->size)
        refuse_unset(run, object);
    if ((uint64_t)address.offset + size > object->size)
        path_fault(run->m, DUTY_DOMAIN, "stays within its object");
    if (is_constant(object) && is_write && object->is_sealed)
        path_refuse(run->m, "this writes to the constant '%s'", name_of(object));
    if (is_constant(object) && !is_write && !object->is_sealed && object->begun_on != run->paths)
        path_refuse(run->m, "the initializer of '%s' is not read", name_of(object));
    if (!is_constant(object))
        array_push(&run->accesses, ((Access){address, size, is_write}));
    return object;
}

static void set_byte(Run *run, Address address, uint32_t place, Byte byte)
{
    Object *object = memory_object(run, address.object);
    address.offset += place;
    if (!is_constant(object))
        array_push(&run->changes, ((Change){address, object->bytes[address.offset]}));
    object->bytes[address.offset] = byte;
}

static const Value *value_at(const Run *run, uint32_t id)
{
    return (const Value *)run->values.records.items[id];
}

/* How many of the bytes, up to `most`, follow each other in one value. */
static uint32_t run_length(const Byte *bytes, uint32_t most)
{
    uint32_t length = 1;
    while (length < most && bytes[length].value == bytes->value &&
           bytes[length].place == bytes->place + length)
        length++;
    return length;
}

Value memory_peek(Run *run, Address address)
{
    const Object *object = memory_object(run, address.object);
    const Byte *bytes = object->bytes + address.offset;
    if (bytes->value == NONE || bytes->place ||
        run_length(bytes, object->size - address.offset) < value_at(run, bytes->value)->size)
        return (Value){0};
    return *value_at(run, bytes->value);
}

/* A number that is congruent to that of the bytes, modulo 256^size. */
static Form gather(Run *run, const Object *object, uint32_t offset, uint32_t size)
{
    Machine *m = run->m;
    Form sum = form_of(m, 0);
    for (uint32_t at = 0, length; at < size; at += length) {
        const Byte *bytes = object->bytes + offset + at;
        if (bytes->value == NONE)
            refuse_unset(run, object);
        const Value *value = value_at(run, bytes->value);
        if (value->kind == VALUE_POINTER)
            path_refuse(m, "the bits of a pointer are not modelled");
        length = run_length(bytes, size - at);
        Form bits = value->kind == VALUE_FLOAT ? float_to_bits(m, value->real) : value->integer;
        if (length < size || length < value->size)
            bits = form_bits(m, bits, 8L * bytes->place, 8L * length);
        sum = form_combine(m, sum, number_power(m, 8L * at), bits);
    }
    return sum;
}

/* The bytes that a field touches. */
static uint32_t locate(Address *address, Field field)
{
    address->offset += (uint32_t)(field.offset / 8);
    return field.width ? (uint32_t)(field.offset % 8 + field.width + 7) / 8 : field.type->size;
}

Value memory_load(Run *run, Address address, Field field)
{
    Machine *m = run->m;
    const Type *type = field.type;
    uint32_t size = locate(&address, field);
    if (type->kind == TYPE_RECORD) {
        Address copy = memory_create(run, size, NULL);
        memory_copy(run, copy, address, size);
        return (Value){.kind = VALUE_RECORD, .size = size, .address = copy};
    }
    if (!type_is_scalar(type))
        path_refuse(m, "the type '%s' is not read", type->name);
    const Object *object = reach(run, address, size, false);
    Value whole = memory_peek(run, address);
    if (whole.size == size &&
        whole.kind == (type->kind == TYPE_FLOAT ? VALUE_FLOAT : VALUE_POINTER) &&
        type->kind != TYPE_INTEGER)
        return whole;
    Form bits = gather(run, object, address.offset, size);
    if (type->kind == TYPE_POINTER && bits != form_of(m, 0))
        path_refuse(m, "the bits of a pointer are not modelled");
    if (type->kind == TYPE_POINTER)
        return value_of_pointer((Address){NONE, 0}, type);
    if (field.width)
        bits = form_floor(m, bits, number_power(m, (long)(field.offset % 8)));
    bits = form_wrap(m, bits, field.width ? field.width : 8L * size, type->is_signed);
    if (type->is_boolean && !form_is_at_most(m, bits, number_of(m, 1)))
        path_refuse(m, "these bits are no value of _Bool");
    return type->kind == TYPE_FLOAT ? value_of_float(float_from_bits(m, bits, type_format(type)))
                                    : value_of_integer(bits, type);
}

/* The bytes around a bit-field, with that replaced. */
static Value with_bit_field(Run *run, Address address, uint32_t size, Field field, Form bits)
{
    Machine *m = run->m;
    long first = (long)(field.offset % 8);
    Form sum = form_scale(m, form_bits(m, bits, 0, field.width), number_power(m, first));
    if (field.width < 8 * size) {
        Form old = gather(run, memory_object(run, address.object), address.offset, size);
        sum = form_combine(m, form_add(m, sum, old), number_negate(m, number_power(m, first)),
                           form_bits(m, old, first, field.width));
    }
    return (Value){.kind = VALUE_INTEGER, .size = size, .integer = sum};
}

void memory_store(Run *run, Address address, Field field, Value value)
{
    uint32_t size = locate(&address, field);
    if (value.kind == VALUE_RECORD) {
        memory_copy(run, address, value.address, size);
        return;
    }
    const Object *object = reach(run, address, size, true);
    if (field.width)
        value = with_bit_field(run, address, size, field, value.integer);
    if (value.kind == VALUE_VOID || value.size != size)
        path_refuse(run->m, "the type '%s' is not read", field.type->name);
    if (value.kind == VALUE_FLOAT && *name_of(object) &&
        map_get(&run->names, value.real.term) == NONE) {
        map_set(&run->names, value.real.term, run->named.count);
        array_push(&run->named, name_of(object));
    }
    uint32_t id = table_intern(run->m, &run->values, &value, sizeof value);
    for (uint32_t i = 0; i < size; i++)
        set_byte(run, address, i, (Byte){id, i});
}

void memory_copy(Run *run, Address to, Address from, uint32_t size)
{
    const Object *source = reach(run, from, size, false);
    reach(run, to, size, true);
    bool is_backward = to.offset > from.offset;
    for (uint32_t i = 0; i < size; i++) {
        uint32_t at = is_backward ? size - 1 - i : i;
        set_byte(run, to, at, source->bytes[from.offset + at]);
    }
}

void memory_fill(Run *run, Address address, uint32_t size, Form byte)
{
    Value value = {.kind = VALUE_INTEGER, .size = 1, .integer = byte};
    uint32_t id = byte == NONE ? NONE : table_intern(run->m, &run->values, &value, sizeof value);
    if (size)
        reach(run, address, size, true);
    for (uint32_t i = 0; i < size; i++)
        set_byte(run, address, i, (Byte){id, 0});
}

static bool overlap(Access a, Access b)
{
    return a.address.object == b.address.object && a.address.offset < b.address.offset + b.size &&
           b.address.offset < a.address.offset + a.size;
}

void memory_check_order(Run *run, uint32_t first, uint32_t second)
{
    const Access *accesses = run->accesses.items;
    for (uint32_t i = first; i < run->accesses.count; i++) {
        uint32_t end = !accesses[i].is_write ? 0 : i < second ? run->accesses.count : second;
        for (uint32_t j = i < second ? second : first; j < end; j++)
            if (overlap(accesses[i], accesses[j]))
                path_refuse(run->m, "the value of this depends on the order of its operands, which "
                                    "C leaves open");
    }
}

void memory_forget_accesses(Run *run, uint32_t first, uint32_t object)
{
    uint32_t kept = first;
    for (uint32_t i = first; i < run->accesses.count; i++) {
        Access access = run->accesses.items[i];
        if (access.address.object < object || access.address.object >= FIRST_STATIC)
            run->accesses.items[kept++] = access;
    }
    run->accesses.count = kept;
}
