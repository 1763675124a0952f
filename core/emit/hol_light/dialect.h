/* Statements in HOL Light's syntax, over the definitions of hol-light/theory. */
#pragma once

#include "emit/dialect.h"

enum { HOL_LIGHT_IMPLICATION = 99 };

extern const Dialect hol_light_dialect;

/* The constant that stands for a function or a selection; NULL for any other kind. */
const char *hol_light_word(TermKind kind);
void hol_light_rounding(Text *text, Rounding rounding);
/* The word of the proof text that stands for a constant as the dialect writes it. */
void hol_light_constant_word(Text *text, mpq_srcptr value);
void hol_light_digits(Text *text, mpz_srcptr value);
