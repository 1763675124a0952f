/* libclang's types, with the layout of the machine that the flags choose. */
#pragma once

#include "c/read/program.h"

const Type *type_read(Program *program, CXType given);
const Type *type_pointer(Program *program, const Type *target);
/* After the integer promotions. */
const Type *type_promoted(const Type *type);
const Type *type_int(void);
/* Whether a value of the one is a value of the other. Pointers are all alike. */
bool type_is_alike(const Type *a, const Type *b);
