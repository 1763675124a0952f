/* The execution of a function on symbolic inputs: its values and its state. As with a Machine, a
 * path may end inside any function that takes a Run. */
#pragma once

#include "c/read/program.h"
#include "c/value/encoding.h"

/* An object's id is its place among the automatic ones, or this plus its slot. */
enum { FIRST_STATIC = 1 << 30 };

typedef struct {
    uint32_t object; /* NONE in a null pointer */
    uint32_t offset;
} Address;

typedef enum { VALUE_VOID, VALUE_INTEGER, VALUE_FLOAT, VALUE_POINTER, VALUE_RECORD } ValueKind;

/* What its kind does not use is 0. */
typedef struct {
    ValueKind kind;
    uint32_t size;
    Form integer;
    Float real;
    Address address; /* a pointer's value, or where a record's bytes are */
} Value;

/* One byte of a value. */
typedef struct {
    uint32_t value; /* in the table of values; NONE if the byte is not initialised */
    uint32_t place; /* from the least significant */
} Byte;

typedef struct {
    Byte *bytes;
    uint32_t size;
    const Variable *variable; /* NULL in a temporary */
    bool is_dead;
    bool is_sealed;    /* a constant that has its value */
    uint64_t begun_on; /* the path on which a constant's initializer was last started */
} Object;

typedef struct {
    Address address;
    Byte old;
} Change;

typedef struct {
    Address address;
    uint32_t size;
    bool is_write;
} Access;

/* `@accuracy(name, ulps);` */
typedef struct {
    const char *name;
    Number ulps;
    Span place;
} Accuracy;

/* A value of a library function, of which only its accuracy is known. */
typedef struct {
    TermId variable, value, exact;
    Float arguments[2];
    const Accuracy *accuracy;
    const Code *at;
} Estimate;

typedef struct {
    const Function *function;
    uint32_t first_object, depth;
} Frame;

typedef struct {
    Machine *m;
    Program *program;
    ARRAY(Accuracy) accuracies;
    ARRAY(Estimate) estimates;
    ARRAY(const char *) noted; /* functions of which a warning has said how they are read */
    Map names;                 /* a term's place in `named` */
    ARRAY(const char *) named; /* the variable that it was first stored in */

    Table values, records;
    ARRAY(Object) objects, statics;
    Arena bytes, static_bytes;
    ARRAY(Change) changes;
    ARRAY(Access) accesses;
    ARRAY(Value) arguments; /* of the calls under way */
    const Variable *error_number;

    Frame frame;
    const Code *sought; /* the label or case that control is passing to */
    Value returned;
    uint64_t paths, steps;
    bool merges; /* the paths of each statement are merged again where they can be */
    bool forks_in_loops;
} Run;

static inline Format type_format(const Type *type)
{
    return type->size == 4 ? BINARY32 : BINARY64;
}

static inline Value value_of_integer(Form integer, const Type *type)
{
    return (Value){.kind = VALUE_INTEGER, .size = type->size, .integer = integer};
}

static inline Value value_of_float(Float real)
{
    return (Value){.kind = VALUE_FLOAT, .size = layouts[real.format].width / 8, .real = real};
}

static inline Value value_of_pointer(Address address, const Type *type)
{
    return (Value){.kind = VALUE_POINTER, .size = type->size, .address = address};
}
