/* Reading scripts and writing results. On failure, the reason is appended to `complaint`. */
#pragma once

#include "base/text.h"

#include <stdbool.h>

/* Appends the file, but stops soon after `enough` bytes; "-" is standard input. */
bool file_read(Text *bytes, const char *path, size_t enough, Text *complaint);
/* Appends the script as UTF-8. Of an endless or huge file, reads just enough for the parser to
 * refuse it. */
bool file_read_script(Text *script, const char *path, Text *complaint);
/* Replaces a file by a complete one or not at all. A device or a pipe is written in place. */
bool file_write_atomically(const char *path, const char *bytes, size_t length, Text *complaint);
/* Whether that can be expected to succeed. */
bool file_can_be_written(const char *path, Text *complaint);
/* Whether writing to `output` would overwrite `other`, under any name; "-" is standard input. */
bool file_is_same(const char *output, const char *other);
/* Flushes standard output, and tells whether all of it was written. */
bool output_finish(Text *complaint);
