#pragma once

#include "c/read/program.h"

/* Executes the function under the claim at that place, and adds its script to the object, as
 * script_write does; or else reports why not. */
void function_translate(json_t *translation, Program *program, const Function *function,
                        Span claim);
