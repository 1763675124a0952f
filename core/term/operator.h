/* The operator table: the kinds of term, and what the exact operators compute.
 *
 * Nothing depends on the order of the rows. Code that treats kinds apart does so in a `switch` that
 * names them all, so a new row stops the build at each place that has to learn of it. */
#pragma once

#include "number/interval.h"

/* X(identifier, operands, exact, rational, infix, word)
 *   exact     it has no parameter, and operator_enclose and operator_evaluate define it
 *   rational  an identity may expand it
 *   infix     how it is written between its operands, or NULL
 *   word      the name that it has before a parenthesis, if that name is not reserved; or NULL */
/* clang-format off */
#define OPERATOR_TABLE(X) \
    X(VARIABLE, 0, false, false, NULL, NULL) \
    X(CONSTANT, 0, false, true,  NULL, NULL) \
    X(NEGATE,   1, true,  true,  NULL, NULL) \
    X(ABS,      1, true,  false, NULL, NULL) \
    X(SQRT,     1, true,  false, NULL, NULL) \
    X(ROUND,    1, false, false, NULL, NULL) \
    X(INEXACT,  1, false, false, NULL, NULL) /* an unknown function near its operand */ \
    X(ADD,      2, true,  true,  "+",  NULL) \
    X(SUBTRACT, 2, true,  true,  "-",  NULL) \
    X(MULTIPLY, 2, true,  true,  "*",  NULL) \
    X(DIVIDE,   2, true,  true,  "/",  NULL) \
    X(MIN,      2, true,  false, NULL, "min") \
    X(MAX,      2, true,  false, NULL, "max") \
    X(IF,       2, false, false, NULL, "if") /* its parameter is its condition */ \
    X(ULP,      1, false, false, NULL, "ulp") \
    X(PI,       1, true,  false, NULL, "pi") /* a constant function, applied to 0 */ \
    X(EXP,      1, true,  false, NULL, "exp") \
    X(EXP2,     1, true,  false, NULL, "exp2") \
    X(EXPM1,    1, true,  false, NULL, "expm1") \
    X(LOG,      1, true,  false, NULL, "log") \
    X(LOG2,     1, true,  false, NULL, "log2") \
    X(LOG10,    1, true,  false, NULL, "log10") \
    X(LOG1P,    1, true,  false, NULL, "log1p") \
    X(SIN,      1, true,  false, NULL, "sin") \
    X(COS,      1, true,  false, NULL, "cos") \
    X(TAN,      1, true,  false, NULL, "tan") \
    X(ASIN,     1, true,  false, NULL, "asin") \
    X(ACOS,     1, true,  false, NULL, "acos") \
    X(ATAN,     1, true,  false, NULL, "atan") \
    X(SINH,     1, true,  false, NULL, "sinh") \
    X(COSH,     1, true,  false, NULL, "cosh") \
    X(TANH,     1, true,  false, NULL, "tanh") \
    X(CBRT,     1, true,  false, NULL, "cbrt")

typedef enum {
#define X(identifier, operands, exact, rational, infix, word) TERM_##identifier,
    OPERATOR_TABLE(X)
#undef X
} TermKind;

/* `case TERM_ANY_FUNCTION:` names all the elementary functions. */
#define TERM_ANY_FUNCTION \
    TERM_PI: case TERM_EXP: case TERM_EXP2: case TERM_EXPM1: \
    case TERM_LOG: case TERM_LOG2: case TERM_LOG10: case TERM_LOG1P: \
    case TERM_SIN: case TERM_COS: case TERM_TAN: case TERM_ASIN: case TERM_ACOS: case TERM_ATAN: \
    case TERM_SINH: case TERM_COSH: case TERM_TANH: case TERM_CBRT
/* Likewise, all the kinds that have a word. */
#define TERM_ANY_WORD TERM_MIN: case TERM_MAX: case TERM_IF: case TERM_ULP: case TERM_ANY_FUNCTION
/* clang-format on */

typedef struct {
    uint8_t operands;
    bool is_exact, is_rational;
    const char *infix, *word;
} Operator;

static const Operator operators[] = {
#define X(identifier, operands, exact, rational, infix, word)                                      \
    {operands, exact, rational, infix, word},
    OPERATOR_TABLE(X)
#undef X
};

enum { TERM_KIND_COUNT = COUNT_OF(operators) };

/* A sign, an absolute value, a root or one of the four operations. */
static inline bool operator_is_arithmetic(TermKind kind)
{
    return operators[kind].is_exact && !operators[kind].word;
}

static inline bool operator_is_function(TermKind kind)
{
    return operators[kind].is_exact && operators[kind].word && operators[kind].operands == 1;
}

static inline bool operator_is_extremum(TermKind kind)
{
    return kind == TERM_MIN || kind == TERM_MAX;
}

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
 * irrational, for a function, and for any other kind. */
bool operator_evaluate(mpq_ptr result, TermKind kind, mpq_srcptr a, mpq_srcptr b);
