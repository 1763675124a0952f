/* Rewritings: identities between rational functions of up to four terms a, b, c and d.
 *
 * The range of a rewriting's target is got from its source by interval arithmetic on the source's
 * leaves: the bare letters, and the terms in square brackets, which are looked up whole. Nothing
 * here is trusted: each use becomes a RULE_IDENTITY step. */
#pragma once

#include "term/term.h"

typedef enum {
    TRIGGER_ALWAYS,   /* tried on every term whose range is demanded */
    TRIGGER_FULL,     /* likewise, on problems small enough */
    TRIGGER_EXPLICIT, /* the collection supplies a, b, c, d */
} Trigger;

/* X(name, trigger, target, source, pairs of letters that must differ). In a name, LEFT and RIGHT
 * are an operation's operands, and an ERROR is a computed term minus an ideal one. */
/* clang-format off */
#define REWRITING_TABLE(X) \
    X(DIFFERENCE_OF_SAME,               ALWAYS,   "a-a",         "0", "") \
    X(ERROR_OF_NEGATION,                ALWAYS,   "(-a)-(-b)",   "-[a-b]", "ab") \
    X(ERROR_OF_SUM,                     ALWAYS,   "(a+b)-(c+d)", "[a-c]+[b-d]", "acbd") \
    X(ERROR_OF_SUM_SAME_LEFT,           ALWAYS,   "(a+b)-(a+c)", "[b-c]", "bc") \
    X(ERROR_OF_SUM_SAME_RIGHT,          ALWAYS,   "(a+b)-(c+b)", "[a-c]", "ac") \
    X(ERROR_OF_DIFFERENCE,              ALWAYS,   "(a-b)-(c-d)", "[a-c]-[b-d]", "acbd") \
    X(ERROR_OF_DIFFERENCE_SAME_LEFT,    ALWAYS,   "(a-b)-(a-c)", "-[b-c]", "bc") \
    X(ERROR_OF_DIFFERENCE_SAME_RIGHT,   ALWAYS,   "(a-b)-(c-b)", "[a-c]", "ac") \
    X(SUM_MINUS_LEFT,                   FULL,     "(a+b)-a",     "b", "") \
    X(SUM_MINUS_RIGHT,                  FULL,     "(a+b)-b",     "a", "ab") \
    X(LEFT_MINUS_SUM,                   FULL,     "a-(a+b)",     "-b", "") \
    X(RIGHT_MINUS_SUM,                  FULL,     "b-(a+b)",     "-a", "ab") \
    X(DIFFERENCE_MINUS_LEFT,            FULL,     "(a-b)-a",     "-b", "") \
    X(LEFT_MINUS_DIFFERENCE,            FULL,     "a-(a-b)",     "b", "") \
    X(RIGHT_PLUS_DIFFERENCE,            FULL,     "b+(a-b)",     "a", "") \
    X(DIFFERENCE_PLUS_RIGHT,            FULL,     "(a-b)+b",     "a", "") \
    X(ERROR_OF_PRODUCT_SAME_LEFT,       ALWAYS,   "a*b-a*c",     "a*[b-c]", "bc") \
    X(ERROR_OF_PRODUCT_SAME_RIGHT,      ALWAYS,   "a*b-c*b",     "[a-c]*b", "ac") \
    X(ERROR_OF_PRODUCT_LEFT_FIRST,      ALWAYS,   "a*b-c*d",     "[a-c]*b+c*[b-d]", "acbd") \
    X(ERROR_OF_PRODUCT_RIGHT_FIRST,     FULL,     "a*b-c*d",     "a*[b-d]+[a-c]*d", "acbd") \
    X(ERROR_OF_PRODUCT_BY_COMPUTED, FULL, "a*b-c*d", "a*[b-d]+[a-c]*(b-[b-d])", "acbd") \
    X(ERROR_OF_PRODUCT_BY_IDEAL, FULL, "a*b-c*d", "c*[b-d]+[a-c]*(d+[b-d])", "acbd") \
    X(ERROR_OF_SQUARE, FULL, "a*a-b*b", "[a-b]*(b+b)+[(a-b)*(a-b)]", "ab") \
    X(NEGATED_SQUARE,                   ALWAYS,   "(-a)*a",      "-[a*a]", "") \
    X(ERROR_OF_QUOTIENT_SAME_DIVISOR,   ALWAYS,   "a/b-c/b",     "[a-c]/b", "ac") \
    X(ERROR_OF_QUOTIENT_BY_COMPUTED,    ALWAYS,   "a/b-c/d",     "([a-c]-[c/d]*[b-d])/b", "bd") \
    X(ERROR_OF_QUOTIENT_BY_IDEAL,       FULL,     "a/b-c/d",     "([a-c]-[a/b]*[b-d])/d", "bd") \
    X(QUOTIENT_OF_SAME,                 ALWAYS,   "a/a",         "1", "") \
    X(PRODUCT_OVER_RIGHT,               ALWAYS,   "a*b/b",       "a", "") \
    X(PRODUCT_OVER_LEFT,                ALWAYS,   "a*b/a",       "b", "ab") \
    X(RIGHT_OVER_PRODUCT,               FULL,     "b/(a*b)",     "1/a", "") \
    X(LEFT_OVER_PRODUCT,                FULL,     "a/(a*b)",     "1/b", "ab") \
    X(RELATIVE_SUM_SAME_LEFT,           FULL,     "((a+b)-(a+c))/(a+c)", "[(b-c)/(a+c)]", "bc") \
    X(RELATIVE_SUM_SAME_RIGHT,          FULL,     "((a+b)-(c+b))/(c+b)", "[(a-c)/(c+b)]", "ac") \
    X(RELATIVE_DIFFERENCE_SAME_LEFT,    FULL,     "((a-b)-(a-c))/(a-c)", "-[(b-c)/(a-c)]", "bc") \
    X(RELATIVE_DIFFERENCE_SAME_RIGHT,   FULL,     "((a-b)-(c-b))/(c-b)", "[(a-c)/(c-b)]", "ac") \
    X(LEFT_OVER_SUM_BY_INVERSE,         ALWAYS,   "a/(a+b)",     "1/(1+[b/a])", "") \
    X(LEFT_OVER_SUM_BY_RATIO,           ALWAYS,   "a/(a+b)",     "1-1/(1+[a/b])", "ab") \
    X(LEFT_OVER_DIFFERENCE_BY_INVERSE,  ALWAYS,   "a/(a-b)",     "1/(1-[b/a])", "ab") \
    X(LEFT_OVER_DIFFERENCE_BY_RATIO,    ALWAYS,   "a/(a-b)",     "1+1/([a/b]-1)", "ab") \
    X(RIGHT_OVER_SUM_BY_RATIO,          ALWAYS,   "b/(a+b)",     "1/([a/b]+1)", "ab") \
    X(RIGHT_OVER_SUM_BY_INVERSE,        ALWAYS,   "b/(a+b)",     "1-1/(1+[b/a])", "ab") \
    X(RIGHT_OVER_DIFFERENCE_BY_RATIO,   ALWAYS,   "b/(a-b)",     "1/([a/b]-1)", "ab") \
    X(RIGHT_OVER_DIFFERENCE_BY_INVERSE, ALWAYS,   "b/(a-b)",     "1/(1-[b/a])-1", "ab") \
    X(LEFT_OVER_SUM_BY_REST,            FULL,     "a/(a+b)",     "1-[b/(a+b)]", "ab") \
    X(RIGHT_OVER_SUM_BY_REST,           FULL,     "b/(a+b)",     "1-[a/(a+b)]", "ab") \
    X(LEFT_OVER_DIFFERENCE_BY_REST,     FULL,     "a/(a-b)",     "1+[b/(a-b)]", "ab") \
    X(RIGHT_OVER_DIFFERENCE_BY_REST,    FULL,     "b/(a-b)",     "[a/(a-b)]-1", "ab") \
    X(ERROR_REVERSED,                   EXPLICIT, "a-b",         "-[b-a]", "") \
    X(ERROR_THROUGH_MIDDLE,             EXPLICIT, "a-b",         "[a-c]+[c-b]", "") \
    X(ERRORS_FROM_SAME_IDEAL,           EXPLICIT, "a-b",         "[a-c]-[b-c]", "") \
    X(ERRORS_OF_SAME_COMPUTED,          EXPLICIT, "a-b",         "[c-b]-[c-a]", "") \
    X(ERROR_BY_SQUARES,                 EXPLICIT, "a-b",         "[a*a-b*b]/(a+b)", "") \
    X(QUOTIENT_THROUGH_MIDDLE,          EXPLICIT, "a/b",         "[(a-c)/b]+[c/b]", "") \
    X(QUOTIENT_DISTRIBUTED,             EXPLICIT, "(a-b)/c",     "[a/c-b/c]", "") \
    X(RELATIVE_BY_RATIO,                EXPLICIT, "(a-b)/b",     "a/b-1", "") \
    X(RELATIVE_REVERSED,                EXPLICIT, "(a-b)/a",     "-[(b-a)/a]", "") \
    X(RATIO_BY_RELATIVE,                EXPLICIT, "a/b",         "1+[(a-b)/b]", "") \
    X(RATIO_MINUS_ONE,                  EXPLICIT, "a/b-1",       "[(a-b)/b]", "") \
    X(LEFT_FROM_DIFFERENCE,             EXPLICIT, "a",           "b+[a-b]", "") \
    X(RIGHT_FROM_DIFFERENCE,            EXPLICIT, "b",           "a-[a-b]", "") \
    X(OPERAND_FROM_NEGATION,            EXPLICIT, "a",           "-[-a]", "") \
    X(LEFT_FROM_SUM,                    EXPLICIT, "a",           "[a+b]-b", "") \
    X(RIGHT_FROM_SUM,                   EXPLICIT, "b",           "[a+b]-a", "") \
    X(LEFT_FROM_PRODUCT,                EXPLICIT, "a",           "[a*b]/b", "") \
    X(RIGHT_FROM_PRODUCT,               EXPLICIT, "b",           "[a*b]/a", "") \
    X(LEFT_FROM_QUOTIENT,               EXPLICIT, "a",           "[a/b]*b", "") \
    X(RIGHT_FROM_QUOTIENT,              EXPLICIT, "b",           "a/[a/b]", "")
/* clang-format on */

typedef enum {
#define X(name, trigger, target, source, distinct) REWRITE_##name,
    REWRITING_TABLE(X)
#undef X
        REWRITING_COUNT
} RewritingId;

enum { PATTERN_LETTERS = 4, PATTERN_NODES = 40, PATTERN_LEAVES = 8, PATTERN_DEPTH = 8 };

/* Operands come first. TERM_VARIABLE is a letter and TERM_CONSTANT is 0 or 1, given by `left`. */
typedef struct {
    uint8_t kind, left, right;
    uint8_t leaf; /* its place among the leaves, or PATTERN_LEAVES if it is none */
} PatternNode;

typedef struct {
    Trigger trigger;
    const char *distinct;
    PatternNode nodes[PATTERN_NODES];
    uint8_t node_count, target, source;
    uint8_t leaves[PATTERN_LEAVES], leaf_count;
    uint8_t divisors[PATTERN_LEAVES], divisor_count; /* those in the target or inside a leaf */
    uint8_t program[PATTERN_NODES], program_length;  /* the source above its leaves, in postfix */
} Rewriting;

typedef struct {
    Rewriting all[REWRITING_COUNT];
    /* By the kind of a term, of its left operand and of its right one: a bit for each rewriting
     * that allows it there. */
    uint64_t candidates[3][TERM_KIND_COUNT];
} Rewritings;

void rewritings_init(Rewritings *rewritings);
/* Binds the letters so that the target is `term`; unused letters are NONE. */
bool rewriting_match(const Rewriting *rewriting, const Store *store, TermId term,
                     TermId letters[PATTERN_LETTERS]);
TermId rewriting_instantiate(const Rewriting *rewriting, Store *store, unsigned node,
                             const TermId letters[PATTERN_LETTERS]);
