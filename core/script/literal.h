/* The exact value of a number as written. */
#pragma once

#include <gmp.h>
#include <stddef.h>

typedef enum { LITERAL_READ, LITERAL_HUGE_EXPONENT, LITERAL_TOO_LONG } LiteralStatus;

/* `text` is a whole TOKEN_NUMBER. Past a limit, `value` is left alone. */
LiteralStatus literal_read(mpq_ptr value, const char *text, size_t length);
