#pragma once

#include "base/text.h"
#include "term/diagnostic.h"

/* The tokens of a stretch of source on one line, spaced in a way that depends on them alone. */
void print_tokens(Text *text, const char *source, Span span);
