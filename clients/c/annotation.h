/* The functions to translate, each with the place of its claim. */
#pragma once

#include "c/read/program.h"

typedef struct {
    Definition *definition;
    Span claim;
} Task;

typedef ARRAY(Task) Tasks;

/* The function of that name, or else each that has an annotation. A formula takes the place of the
 * annotation. Either may be NULL. False after a diagnostic. */
bool tasks_find(Tasks *tasks, Program *program, const char *name, const char *formula);
