/* The files given, linked: functions and static variables by name, each read when first needed. */
#pragma once

#include "base/index.h"
#include "c/read/unit.h"

/* A function or a variable that a unit defines. */
typedef struct {
    const char *name;
    const Unit *unit;
    CXCursor cursor;
    bool is_function;
    bool is_external;
    bool is_yielding;  /* weak, inline or tentative: another definition takes its place */
    const char *alias; /* the name that it stands for, or NULL */
    const Function *function;
    const Variable *variable;
} Definition;

typedef struct {
    Report report;
    CXIndex index;
    char *const *flags;
    ARRAY(Unit *) units;
    uint32_t given_count; /* of units; the others were found beside them */
    ARRAY(Definition *) definitions;
    ARRAY(const char *) sought; /* names that were looked for beside the files */
    ARRAY(const Type *) types;
    Map type_places;
    uint32_t static_count;
    Arena arena;
} Program;

/* `flags` ends with NULL. False after a diagnostic. Always follow with program_clear. */
bool program_read(Program *program, char *const *paths, size_t count, char *const *flags);
void program_clear(Program *program);

/* What the name means in the unit; if that is NULL, in the first that defines it. Or NULL. */
Definition *program_find(Program *program, const Unit *unit, const char *name);
/* Adds the one other C file in the folders of those given that defines the function, if there is
 * just one. Returns whether it did. */
bool program_seek(Program *program, const char *name);
/* The name's copy lives as long as the program. */
const char *program_keep(Program *program, CXString string);
