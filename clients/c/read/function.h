#pragma once

#include "c/read/program.h"

/* Of a definition of a function. */
const Function *definition_function(Program *program, Definition *definition);
