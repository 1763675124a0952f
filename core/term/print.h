/* Terms and formulas in script syntax. What is printed parses back to the same thing. */
#pragma once

#include "term/print_number.h"
#include "term/script.h"

typedef struct {
    const Store *store;
    const Script *script; /* for names; may be NULL */
    bool spell_operators; /* float<53,-1074,ne>(x), as Gappa prints, rather than rnd(x) */
    size_t limit;         /* bytes after which the rest is "..."; 0 for 1 MiB */
} Printer;

/* "float<53,-1074,ne>" */
void print_rounding(Text *text, Rounding rounding);
void print_term(Text *text, const Printer *printer, TermId term);
/* `subject`, or `subject -/ reference` unless the reference is NONE. */
void print_subject(Text *text, const Printer *printer, TermId subject, TermId reference);
void print_formula(Text *text, const Printer *printer, FormulaId formula);
