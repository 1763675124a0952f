/* C's operators and conversions on values, with the goals that keep them defined. */
#pragma once

#include "c/run/run.h"

Range type_range(Machine *m, const Type *type);
/* The exact result as that integer type: wrapped if it is unsigned, else with a goal. */
Value value_of_exact(Machine *m, Form exact, const Type *type);
/* The integer that a term is, with the goal that the type holds it. */
Value value_of_whole(Machine *m, TermId whole, const Type *type);
Value value_convert(Machine *m, Value value, const Type *type);
bool value_is_true(Machine *m, Value value);
/* The pointer plus `count` objects of that type. */
Address address_advance(Run *run, Address address, Form count, const Type *type);
/* `operands` is the type of the left one, or of whichever is a pointer. */
Value value_operate(Run *run, Operation operation, Value left, Value right, const Type *operands,
                    const Type *result);
