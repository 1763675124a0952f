/* Exact numbers in script syntax. */
#pragma once

#include "base/text.h"

#include <gmp.h>
#include <mpfr.h>

/* A finite number: "0", "3", "-3b-5". */
void print_dyadic(Text *text, mpfr_srcptr value);
/* As print_dyadic if it can, else as an exact decimal if it can, else "1/3". */
void print_rational(Text *text, mpq_srcptr value);
