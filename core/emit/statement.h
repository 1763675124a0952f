/* The statement of a certificate, which is the same in every language:
 *
 *     for all functions and variables, let the roundings and the definitions be ... in
 *     each function's contract -> each assumption -> the formula
 *
 * This module chooses the names; emit/phrase.h writes terms and formulas with them. A name consists
 * of ASCII letters, digits and underscores, begins with a letter, and is used for one thing. */
#pragma once

#include "emit/certificate.h"
#include "emit/dialect.h"

typedef struct {
    const char *name;
    Rounding rounding;
} NamedRounding;

/* An inexact operator. Its premise is `contract`, for all values of its parameters. */
typedef struct {
    const char *name;
    Inexact inexact;
    uint32_t arity;
    TermId parameters[INEXACT_MAX_ARITY]; /* named variables, which occur in contracts only */
    FormulaId contract;
} NamedFunction;

typedef struct {
    const char *original, *name; /* both are safe to write */
} Renaming;

typedef struct {
    const Store *store;
    const Dialect *dialect;
    IdList variables;    /* in order of appearance */
    IdList definitions;  /* increasing: the user's, and terms too large or deep to write in place */
    IdList applications; /* increasing: each TERM_INEXACT of the statement or of the proof */
    ARRAY(NamedRounding) roundings;
    ARRAY(NamedFunction) functions;
    ARRAY(Renaming) renamings;
    const char *spare; /* the name for $e */

    Map operators;  /* into `roundings` or `functions` */
    Map term_names; /* into `names` */
    ARRAY(char *) names;
    Index name_index;
    Arena arena;
} Statement;

/* Adds the terms of the contracts to the store. The proof may mention variables that the statement
 * does not: they have no name, and any value will do for them. */
void statement_init(Statement *statement, const Theorem *theorem, const Dialect *dialect);
void statement_clear(Statement *statement);

/* Appends the terms that the atoms of the formula and of the assumptions show. */
void statement_append_terms(IdList *terms, const Theorem *theorem);
/* Whether an assistant would be slow to read it as it is usually written. */
bool statement_has_many_names(const Statement *statement);
/* The name of a variable or a definition, else NULL. */
const char *statement_name(const Statement *statement, TermId term);
/* A name like `wish` that is neither reserved nor taken, and is taken from now on. */
const char *statement_fresh_name(Statement *statement, const char *wish);
/* The operator of a TERM_ROUND or a TERM_ULP, or NULL if the statement has no such operator. */
const NamedRounding *statement_rounding(const Statement *statement, TermId rounded);
/* The operator of one of the `applications`. */
const NamedFunction *statement_function(const Statement *statement, TermId application);
