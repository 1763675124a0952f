/* Terms and formulas in a statement's names and dialect. Each function appends its phrase, in
 * parentheses if the phrase's level exceeds `level`. */
#pragma once

#include "emit/statement.h"

enum { ANY_LEVEL = 1000 };

/* The term's name if it has one. A variable or a rounding operator without a name is written as
 * the script names it, or by its direction: only a reader can use that. */
void phrase_term(Text *text, const Statement *statement, TermId term, int level);
/* What one of the statement's definitions stands for. */
void phrase_definition(Text *text, const Statement *statement, TermId term, int level);
void phrase_formula(Text *text, const Statement *statement, FormulaId formula, int level);

/* Appends "for all of these variables". */
typedef void Binder(Text *text, const Statement *statement, const TermId *terms, uint32_t count);

/* The contracts, the assumptions and the formula. */
void phrase_theorem(Text *text, const Statement *statement, const Theorem *theorem, Binder *bind);
/* A comment for each name of the script's that had to change. */
void phrase_renamings(Text *text, const Statement *statement);
