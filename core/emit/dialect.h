/* How one language writes a statement. */
#pragma once

#include "base/text.h"
#include "term/term.h"

/* A pattern in which $1 and $2 stand for the operands, $l and $h for an atom's ends, $k for its
 * size, $c for a condition, $w for an operator's word, $e for a name that the statement does not
 * use, $f for a rounding operator's name, and $x for its format. An operand is put in parentheses
 * if its level exceeds the one allowed at its place. Names have the level 0. */
typedef struct {
    const char *pattern;
    int level, left, right;
} Notation;

typedef enum {
    NOTATION_BETWEEN,
    NOTATION_AT_LEAST,
    NOTATION_AT_MOST,
    NOTATION_UNBOUNDED,
    NOTATION_RELATIVE,
    NOTATION_SCALED,
    NOTATION_GREATER_EQUAL, /* these four compare $1 with $2 */
    NOTATION_GREATER,
    NOTATION_LESS_EQUAL,
    NOTATION_LESS,
    NOTATION_EQUAL,
    NOTATION_FIX,
    NOTATION_FLT,
    NOTATION_NOT,
    NOTATION_AND,
    NOTATION_OR,
    NOTATION_IMPLIES,
    NOTATION_COUNT
} NotationKind;

typedef struct {
    /* TERM_INEXACT has no pattern: it is written `f a b`, with arguments of the level `left`.
     * Variables and constants have no notation. */
    Notation (*operation)(TermKind kind);
    Notation notations[NOTATION_COUNT]; /* an atom's ends have the level `left` */
    const char *open, *close;
    /* Write (a /\ b) /\ c as a /\ b /\ c, and the same for \/, although it reads a /\ (b /\ c). */
    bool flattens;
    /* Appends a constant, and returns its level. */
    int (*constant)(Text *text, mpq_srcptr value);
    /* Appends an atom's size. */
    void (*size)(Text *text, int32_t size);
    /* Appends the format of a rounding, if a pattern has $x. */
    void (*format)(Text *text, Rounding rounding);
    /* Keywords, and the names that a certificate needs for itself, each between spaces. */
    const char *reserved;
    /* What stands around a premise that is a contract, and around one that is assumed. */
    const char *after_contract, *before_assumption, *after_assumption;
    int assumption_level;
} Dialect;
