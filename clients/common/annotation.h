/* The comments of C that start with "ulpine:". */
#pragma once

#include "term/diagnostic.h"

/* Past the comment, string or character constant that starts here; else past one character. */
const char *c_token_end(const char *at);
/* Moves the span to what the next such comment says. It starts empty at 0. False at the end. */
bool annotation_find(const char *text, Span *span);
