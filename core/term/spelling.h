/* How close two words are, for suggestions. */
#pragma once

#include <stddef.h>

/* The insertions, deletions, replacements and swaps of neighbours that turn the first 64 bytes of
 * `word` into those of `known`. */
unsigned spelling_distance(const char *word, size_t length, const char *known);
