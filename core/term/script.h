/* A script, whatever it was read from: where its terms and formulas stand in the text, and what
 * they are called. */
#pragma once

#include "base/text.h"
#include "term/diagnostic.h"
#include "term/inexact.h"
#include "term/options.h"

typedef uint32_t ClauseId;

/* One occurrence of a formula in the text. Clauses form a tree of the formula's shape, in which
 * children come before their parent; `a <> b` and `a < b` are NOT clauses over an atom. */
typedef struct {
    FormulaId formula;
    ClauseId left, right; /* NONE in an atom */
    Span span;
    Span subject; /* of a range or a comparison with a number: what it bounds; else any */
} Clause;

typedef enum { SPLIT_DEFAULT, SPLIT_EVENLY, SPLIT_AT_POINTS } SplitKind;

/* One item to the right of `$`. */
typedef struct {
    SplitKind kind;
    TermId term;
    uint32_t parts; /* SPLIT_EVENLY: at least 1 */
    IdList points;  /* SPLIT_AT_POINTS: constants, in increasing order of value */
    Span span;
} Split;

typedef enum { HINT_REWRITE, HINT_APPROXIMATE, HINT_SPLIT } HintKind;

typedef struct {
    HintKind kind;
    TermId left, right;  /* left -> right, or left ~ right */
    FormulaId condition; /* a rewriting's `{ ... }` as one conjunction, or NONE; for a number k,
                            `t <> k` is not t in [k,k] */
    IdList targets;      /* terms to the left of `$` */
    FormulaId until;     /* a formula to the left of `$`, or NONE */
    ARRAY(Split) splits;
    Span span;
} Hint;

typedef enum { SYMBOL_VARIABLE, SYMBOL_DEFINITION, SYMBOL_OPERATOR } SymbolKind;

typedef struct {
    SymbolKind kind;
    char *name;
    TermId term;     /* NONE for an operator */
    bool is_inexact; /* for an operator: which of the next two it names */
    Rounding rounding;
    Inexact inexact;
    Span span;  /* the name, where it is defined or first used */
    Span whole; /* the whole definition */
} Symbol;

/* A stretch of the text that denotes a term or names a symbol. Under `rnd=`, an operation gives
 * both its exact and its rounded term, the rounded one last. */
typedef struct {
    Span span;
    TermId term;     /* NONE for an operator's name */
    uint32_t symbol; /* NONE unless the stretch is a name */
} Occurrence;

/* A term that was written base^exponent. */
typedef struct {
    TermId base;
    int32_t exponent;
} WrittenPower;

typedef struct {
    Options options; /* those given, then the `#@` lines */
    ARRAY(Symbol) symbols;
    ARRAY(Clause) clauses;
    ARRAY(Hint) hints;
    ARRAY(Occurrence) occurrences;
    ARRAY(WrittenPower) powers;
    ClauseId root;
    bool has_fma_rel, reverts_fma_rel; /* its first call fixes the shape of every call's operand */
    Index symbol_index;
    Map term_symbols;        /* term to the symbol that named it last */
    Map term_powers;         /* term to its place in `powers` */
    Map abbreviations;       /* has the terms that were written with pow or ulps */
    IdList operator_symbols; /* the symbols of kind SYMBOL_OPERATOR */
    Arena arena;
} Script; /* all zeros before script_parse */

void script_clear(Script *script);
/* Drops the clauses and hints past these counts. */
void script_truncate(Script *script, uint32_t clause_count, uint32_t hint_count);

/* The definition or variable that names a term, or NULL. */
const char *script_name_of(const Script *script, TermId term);
/* What the script, which may be NULL, calls the operator of a TERM_ROUND, a TERM_ULP or a
 * TERM_INEXACT; or NULL. */
const char *script_operator_name(const Script *script, const Store *store, TermId id);
/* Where the term is defined or first written; an empty span at 0 if nowhere. Linear time. */
Span script_locate(const Script *script, TermId term);
/* Whether the script, which may be NULL, wrote the term with pow or ulps. */
bool script_abbreviates(const Script *script, TermId term);
bool script_has_rewritings(const Script *script);
/* The equality of a rewriting, under its condition. */
FormulaId hint_statement(Store *store, const Hint *hint);
