#pragma once

#include "base/text.h"

/* Runs a program with no input, and appends its output, and its errors unless `errors` is NULL.
 * `words` starts with its path or name, and ends with NULL. Returns its exit status, 128 plus the
 * signal that ended it, or minus the errno of why it could not start. */
int process_capture(const char *const *words, Text *output, Text *errors);
