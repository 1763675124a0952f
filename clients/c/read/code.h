/* C as it is executed: typed trees in which every conversion is explicit. What is not understood is
 * a node too, since it matters only if a path reaches it. */
#pragma once

#include "base/memory.h"

typedef struct Unit Unit;
typedef struct Type Type;
typedef struct Code Code;

typedef enum {
    TYPE_VOID,
    TYPE_INTEGER, /* with enumerations and _Bool */
    TYPE_FLOAT,   /* float or double */
    TYPE_POINTER,
    TYPE_ARRAY,
    TYPE_RECORD,
    TYPE_OTHER,
} TypeKind;

/* A part of an object. */
typedef struct {
    const char *name;
    const Type *type;
    uint64_t offset; /* in bits */
    uint32_t width;  /* of a bit-field; else 0 */
} Field;

struct Type {
    TypeKind kind;
    uint32_t size; /* bytes; 0 if unknown */
    bool is_signed, is_boolean, is_union, is_const;
    const Type *target; /* of a pointer or an array */
    uint32_t count;     /* of elements, or of fields */
    Field *fields;
    const char *name;
};

/* Bytes [start, end) of a unit's preprocessed text. */
typedef struct {
    const Unit *unit;
    uint32_t start, end;
} Extent;

typedef enum {
    STORAGE_AUTOMATIC,
    STORAGE_CONSTANT, /* static, and never written */
    STORAGE_CHANGING, /* static, with a value that is unknown until it is written */
    STORAGE_MISSING,  /* static, and defined in none of the files */
} Storage;

typedef struct {
    const char *name;
    const Type *type;
    Storage storage;
    uint32_t slot;           /* among the function's variables, or among all the static ones */
    const Code *initializer; /* of a constant: a CODE_INITIALIZE, or NULL for zeros */
    uint32_t declared_count; /* of a parameter that is written as an array; else 0 */
    Extent extent;
} Variable;

typedef enum {
    OPERATION_NONE,
    OPERATION_ADD,
    OPERATION_SUBTRACT,
    OPERATION_MULTIPLY,
    OPERATION_DIVIDE,
    OPERATION_REMAINDER,
    OPERATION_SHIFT_LEFT,
    OPERATION_SHIFT_RIGHT,
    OPERATION_AND,
    OPERATION_OR,
    OPERATION_XOR,
    OPERATION_LESS, /* this and the rest are comparisons */
    OPERATION_AT_MOST,
    OPERATION_GREATER,
    OPERATION_AT_LEAST,
    OPERATION_EQUAL,
    OPERATION_UNEQUAL,
} Operation;

/* With its parts, in order. A part in brackets may be NULL. */
typedef enum {
    CODE_REFUSED,  /* `text` says why */
    CODE_CONSTANT, /* `bits` of an integer or a float */
    /* These five denote objects. */
    CODE_VARIABLE,
    CODE_MEMBER,      /* record; `field` */
    CODE_ELEMENT,     /* pointer, index; `bits` is the length of the array, or 0 */
    CODE_DEREFERENCE, /* pointer */
    CODE_INITIALIZE,  /* CODE_FIELDs; sets `variable`, with zeros elsewhere */
    CODE_FIELD,       /* value; `field` */
    CODE_ADDRESS,     /* object */
    CODE_CONVERT,     /* value */
    CODE_NEGATE,
    CODE_COMPLEMENT,
    CODE_NOT,
    CODE_BINARY,     /* left, right; `operation` */
    CODE_ASSIGN,     /* object, value; with an `operation`, that is done in `working_type` */
    CODE_POSTFIX,    /* likewise, but its value is the old one */
    CODE_BOTH,       /* && */
    CODE_EITHER,     /* || */
    CODE_COMMA,      /* left, right */
    CODE_CHOICE,     /* condition, then, otherwise */
    CODE_CALL,       /* arguments; of the function that is called `text` */
    CODE_STATEMENTS, /* block, [value] */
    /* The statements. */
    CODE_BLOCK,    /* statements */
    CODE_SEQUENCE, /* statements, in no scope of their own */
    CODE_DECLARE,  /* leaves `variable` without a value */
    CODE_IF,       /* condition, then, [otherwise] */
    CODE_LOOP,     /* [condition], body, [step]; `bits` is 1 if the body comes first */
    CODE_SWITCH,   /* value, body */
    CODE_CASE,     /* statement, [constant]: the default has none */
    CODE_LABEL,    /* statement; `text` */
    CODE_GOTO,     /* `text` */
    CODE_BREAK,
    CODE_CONTINUE,
    CODE_RETURN, /* [value] */
} CodeKind;

/* clang-format off */
#define CODE_ANY_STATEMENT \
    CODE_BLOCK: case CODE_SEQUENCE: case CODE_DECLARE: case CODE_IF: case CODE_LOOP: \
    case CODE_SWITCH: case CODE_CASE: case CODE_LABEL: case CODE_GOTO: case CODE_BREAK: \
    case CODE_CONTINUE: case CODE_RETURN
/* clang-format on */

struct Code {
    CodeKind kind;
    const Type *type; /* NULL in a statement */
    Extent extent;
    Code **parts, *parent;
    uint32_t count;
    Operation operation;
    const Type *working_type;
    uint64_t bits;
    Field field;
    const Variable *variable;
    const char *text;
};

typedef struct {
    const char *name;
    const Type *result;
    const Code *body;
    const Variable **variables; /* the parameters come first */
    uint32_t parameter_count, variable_count;
    Extent extent, name_extent;
} Function;

static inline bool type_is_scalar(const Type *type)
{
    return type->kind == TYPE_INTEGER || type->kind == TYPE_FLOAT || type->kind == TYPE_POINTER;
}
