/* The operator table: the kinds of term, and what the exact operators compute.
 *
 * Nothing depends on the order of the rows. Code that treats kinds apart does so in a `switch` that
 * names them all, so a new row stops the build at each place that has to learn of it. */
#pragma once

#include "number/interval.h"

/* X(identifier, operands, exact, rational, infix)
 *   exact     it has no parameter, and operator_enclose and operator_evaluate define it
 *   rational  an identity may expand it
 *   infix     how it is written between its operands, or NULL */
/* clang-format off */
#define OPERATOR_TABLE(X) \
    X(VARIABLE, 0, false, false, NULL) \
    X(CONSTANT, 0, false, true,  NULL) \
    X(NEGATE,   1, true,  true,  NULL) \
    X(ABS,      1, true,  false, NULL) \
    X(SQRT,     1, true,  false, NULL) \
    X(ROUND,    1, false, false, NULL) \
    X(INEXACT,  1, false, false, NULL) /* an unknown function near its operand */ \
    X(ADD,      2, true,  true,  "+") \
    X(SUBTRACT, 2, true,  true,  "-") \
    X(MULTIPLY, 2, true,  true,  "*") \
    X(DIVIDE,   2, true,  true,  "/")

typedef enum {
#define X(identifier, operands, exact, rational, infix) TERM_##identifier,
    OPERATOR_TABLE(X)
#undef X
} TermKind;
/* clang-format on */

typedef struct {
    uint8_t operands;
    bool is_exact, is_rational;
    const char *infix;
} Operator;

static const Operator operators[] = {
#define X(identifier, operands, exact, rational, infix) {operands, exact, rational, infix},
    OPERATOR_TABLE(X)
#undef X
};

enum { TERM_KIND_COUNT = COUNT_OF(operators) };

static inline bool operator_is_binary(TermKind kind)
{
    return operators[kind].operands == 2;
}

static inline bool operator_is_sum(TermKind kind)
{
    return kind == TERM_ADD || kind == TERM_SUBTRACT;
}

/* Encloses the results of an exact operator; `b` is NULL for a unary one, and for a square. False
 * if the operands do not suit the kind, or may be outside its domain. */
bool operator_enclose(Interval *result, TermKind kind, const Interval *a, const Interval *b);
/* The result of an exact operator; `b` is ignored by a unary one. False if it is undefined or
 * irrational, and for any other kind. */
bool operator_evaluate(mpq_ptr result, TermKind kind, mpq_srcptr a, mpq_srcptr b);
