/* Calls of library functions that are known only by a stated accuracy. */
#pragma once

#include "c/run/run.h"

/* Whether the name is that of an elementary function of <math.h> that scripts have too. */
bool estimate_is_possible(const char *name);
/* False if no accuracy is stated for the name. */
bool estimate_call(Run *run, const Code *code, const char *name, const Value *arguments,
                   Value *result);
