/* The functions of ISO C whose results are exactly specified, and the compilers' built-in ones. */
#pragma once

#include "c/run/run.h"

/* Whether the name is the stem, for double, or the stem and an f. */
bool library_names(const char *name, const char *stem, Format *format);
/* Refuses a call unless its result and then its arguments are as the letters say: f for a float of
 * the format, r for any float, i for an integer and p for a pointer. */
void library_check_types(Machine *m, const Code *call, const char *letters, Format format);
/* `name` is without any "__builtin_". False if it is not known. */
bool library_call(Run *run, const Code *code, const char *name, bool is_builtin,
                  const Value *arguments, Value *result);
