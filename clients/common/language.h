/* Which language a file is in. */
#pragma once

#include "term/options.h"

bool path_names_fpcore(const char *path);
/* A .c or .h file. */
bool path_names_c(const char *path);
/* FPCore if the path ends in .fpcore, or the text starts like FPCore, which no script does. */
Language language_of(const char *path, const Text *source);
