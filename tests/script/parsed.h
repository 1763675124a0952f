/* A script that is parsed for a test, and released with it. */
#pragma once

#include "support/suite.h"
#include "term/print.h"

typedef struct {
    Store store;
    Script script;
    Diagnostics diagnostics;
} Parsed;

/* Replaces the script and the diagnostics, but keeps the store: equal ids are equal terms. */
bool parsed_read(Parsed *parsed, const char *text);
/* Of a text that must be well formed. */
FormulaId parsed_formula(Parsed *parsed, const char *text);
void parsed_clear(Parsed *parsed);
