/* The script of a function: its definitions, and the user's formula with the goals of safety after
 * the user's own. */
#pragma once

#include "c/ports.h"

extern const char script_roundings[];

/* Adds "script", "passages", "inputs" and "assumptions" to the object. The second tree is of the
 * run without roundings, or NULL. */
void script_write(json_t *translation, Run *run, Ports *ports, const Claim *claim,
                  const Branch *const trees[2]);
