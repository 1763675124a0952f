/* Terms and atoms as the text of a script, with a definition for each operation of the program. */
#pragma once

#include "c/ports.h"

typedef struct {
    Run *run;
    Text text;
    json_t *passages;
    Map names; /* a term's place in `spellings` */
    ARRAY(const char *) spellings;
} Printer;

void printer_clear(Printer *printer);
void printer_name(Printer *printer, TermId term, const char *name);
/* NULL if it has none. */
const char *printer_name_of(const Printer *printer, TermId term);

/* Says that the text since `start` stands for that place. Returns the passage. */
json_t *printer_mark(Printer *printer, size_t start, Span place);
void print_term(Printer *printer, TermId term);
/* Of a range, or of its negation. */
void print_literal(Printer *printer, Literal literal);
/* Defines those of the terms that need a name, and that have none. They are in increasing order.
 * An output that is one of them lends its name. */
void print_definitions(Printer *printer, const IdList *terms, const IdList *roots, Ports *ports);
