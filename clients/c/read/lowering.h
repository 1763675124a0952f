/* From libclang's cursors to Code: what its files share. */
#pragma once

#include "c/read/type.h"

typedef struct {
    CXCursor cursor;
    const Variable *variable;
} Local;

typedef struct {
    Program *program;
    const Unit *unit;
    CXCursor function; /* null outside one */
    ARRAY(Local) locals;
    ARRAY(const Variable *) variables; /* the automatic ones */
} Lowering;

typedef struct {
    CXCursor *items; /* in the program's arena */
    uint32_t count;
} Cursors;

/* lowering.c */
Cursors children_of(Lowering *lowering, CXCursor cursor);
Code *code_create(Lowering *lowering, CodeKind kind, Extent extent, const Type *type,
                  uint32_t count);
/* Sets a part, which may be NULL. Returns the whole. */
Code *code_set(Code *code, uint32_t place, Code *part);
Code *code_wrap(Lowering *lowering, CodeKind kind, const Type *type, Code *part);
__attribute__((format(printf, 3, 4))) Code *code_refused(Lowering *lowering, CXCursor cursor,
                                                         const char *format, ...);
/* The value of an expression, as that type. */
Code *code_convert(Lowering *lowering, Code *code, const Type *type);
/* The text from that offset on, without the blanks before it. */
const char *text_after(const Lowering *lowering, uint32_t offset);
Variable *variable_create(Lowering *lowering, CXCursor cursor, Storage storage, const Type *type);

/* expression.c */
Code *lower_expression(Lowering *lowering, CXCursor cursor);
/* The constant that clang finds for an integer or a float, or NULL. */
Code *lower_constant(Lowering *lowering, CXCursor cursor, const Type *type);

/* initializer.c */
Code *lower_initializer(Lowering *lowering, CXCursor cursor, const Variable *variable);

/* statement.c */
Code *lower_statement(Lowering *lowering, CXCursor cursor);
/* A block that ends with an expression, as a value. */
Code *lower_statement_expression(Lowering *lowering, CXCursor cursor);

/* variable.c */
/* What a declaration of a variable or a parameter denotes; NULL if it is not understood. */
const Variable *lower_variable(Lowering *lowering, CXCursor declaration);
