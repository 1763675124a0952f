/* Byte offsets as lines and characters, counted as the Language Server Protocol does: from zero, in
 * UTF-16 code units, with lines that end in LF, CRLF or CR. */
#pragma once

#include "base/memory.h"

typedef struct {
    uint32_t line, character;
} Position;

typedef struct {
    const char *text; /* UTF-8, borrowed */
    uint32_t length;
    IdList starts; /* of each line */
    IdList units;  /* code units before each block of bytes, so that long lines cost no more */
} LineIndex;

void line_index_init(LineIndex *index, const char *text, size_t length);
void line_index_clear(LineIndex *index);
/* An offset past the end stands for the end. */
Position line_index_position(const LineIndex *index, uint32_t offset);
/* A position past the end of its line, or of the text, stands for that end. */
uint32_t line_index_offset(const LineIndex *index, Position position);
