/* Which assistant would run, on which library: an acceptance holds for these alone. */
#pragma once

#include "key.h"

/* The first file of that name on the path that can be run, which the caller frees; or NULL. */
char *program_find(const char *name);
/* Of the program's size and date, and of the contents of the files below the folder whose names end
 * in the suffix. */
Digest assistant_identity(const char *program, const char *library, const char *suffix);
