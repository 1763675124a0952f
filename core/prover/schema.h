/* Rewriting rules: identities between rational functions of up to four terms a, b, c and d.
 *
 * The range of a rule's target is got from its source by interval arithmetic on the source's
 * leaves: the bare letters, and the terms in square brackets, which are looked up whole. Nothing
 * here is trusted: each use becomes a RULE_IDENTITY step. */
#pragma once

#include "term/term.h"

typedef enum {
    TRIGGER_ALWAYS,   /* tried on every term whose range is demanded */
    TRIGGER_FULL,     /* likewise, on problems small enough */
    TRIGGER_EXPLICIT, /* the collection supplies a, b, c, d */
} Trigger;

/* X(name, trigger, target, source, pairs of letters that must differ) */
/* clang-format off */
#define SCHEMA_TABLE(X) \
    X(SUB_REFL,    ALWAYS,   "a-a",                 "0",                           "") \
    X(OPP_MIBS,    ALWAYS,   "(-a)-(-b)",           "-[a-b]",                      "ab") \
    X(ADD_MIBS,    ALWAYS,   "(a+b)-(c+d)",         "[a-c]+[b-d]",                 "acbd") \
    X(ADD_FILS,    ALWAYS,   "(a+b)-(a+c)",         "[b-c]",                       "bc") \
    X(ADD_FIRS,    ALWAYS,   "(a+b)-(c+b)",         "[a-c]",                       "ac") \
    X(SUB_MIBS,    ALWAYS,   "(a-b)-(c-d)",         "[a-c]-[b-d]",                 "acbd") \
    X(SUB_FILS,    ALWAYS,   "(a-b)-(a-c)",         "-[b-c]",                      "bc") \
    X(SUB_FIRS,    ALWAYS,   "(a-b)-(c-b)",         "[a-c]",                       "ac") \
    X(ADD_UNDO_L,  FULL,     "(a+b)-a",             "b",                           "") \
    X(ADD_UNDO_R,  FULL,     "(a+b)-b",             "a",                           "ab") \
    X(ADD_REST_L,  FULL,     "a-(a+b)",             "-b",                          "") \
    X(ADD_REST_R,  FULL,     "b-(a+b)",             "-a",                          "ab") \
    X(SUB_UNDO,    FULL,     "(a-b)-a",             "-b",                          "") \
    X(SUB_REST,    FULL,     "a-(a-b)",             "b",                           "") \
    X(SUB_BACK_L,  FULL,     "b+(a-b)",             "a",                           "") \
    X(SUB_BACK_R,  FULL,     "(a-b)+b",             "a",                           "") \
    X(MUL_FILS,    ALWAYS,   "a*b-a*c",             "a*[b-c]",                     "bc") \
    X(MUL_FIRS,    ALWAYS,   "a*b-c*b",             "[a-c]*b",                     "ac") \
    X(MUL_MALS,    ALWAYS,   "a*b-c*d",             "[a-c]*b+c*[b-d]",             "acbd") \
    X(MUL_MARS,    FULL,     "a*b-c*d",             "a*[b-d]+[a-c]*d",             "acbd") \
    X(MUL_MABS,    FULL,     "a*b-c*d",             "a*[b-d]+[a-c]*(b-[b-d])",     "acbd") \
    X(MUL_MIBS,    FULL,     "a*b-c*d",             "c*[b-d]+[a-c]*(d+[b-d])",     "acbd") \
    X(SQUARE_MIBS, FULL,     "a*a-b*b",             "[a-b]*(b+b)+[(a-b)*(a-b)]",   "ab") \
    X(OPP_SQUARE,  ALWAYS,   "(-a)*a",              "-[a*a]",                      "") \
    X(DIV_FIRS,    ALWAYS,   "a/b-c/b",             "[a-c]/b",                     "ac") \
    X(DIV_MALS,    ALWAYS,   "a/b-c/d",             "([a-c]-[c/d]*[b-d])/b",       "bd") \
    X(DIV_MARS,    FULL,     "a/b-c/d",             "([a-c]-[a/b]*[b-d])/d",       "bd") \
    X(DIV_REFL,    ALWAYS,   "a/a",                 "1",                           "") \
    X(DIV_FIR,     ALWAYS,   "a*b/b",               "a",                           "") \
    X(DIV_FIL,     ALWAYS,   "a*b/a",               "b",                           "ab") \
    X(DIV_FIR_INV, FULL,     "b/(a*b)",             "1/a",                         "") \
    X(DIV_FIL_INV, FULL,     "a/(a*b)",             "1/b",                         "ab") \
    X(ADD_FILQ,    FULL,     "((a+b)-(a+c))/(a+c)", "[(b-c)/(a+c)]",               "bc") \
    X(ADD_FIRQ,    FULL,     "((a+b)-(c+b))/(c+b)", "[(a-c)/(c+b)]",               "ac") \
    X(SUB_FILQ,    FULL,     "((a-b)-(a-c))/(a-c)", "-[(b-c)/(a-c)]",              "bc") \
    X(SUB_FIRQ,    FULL,     "((a-b)-(c-b))/(c-b)", "[(a-c)/(c-b)]",               "ac") \
    X(ADDF_1,      ALWAYS,   "a/(a+b)",             "1/(1+[b/a])",                 "") \
    X(ADDF_2,      ALWAYS,   "a/(a+b)",             "1-1/(1+[a/b])",               "ab") \
    X(ADDF_3,      ALWAYS,   "a/(a-b)",             "1/(1-[b/a])",                 "ab") \
    X(ADDF_4,      ALWAYS,   "a/(a-b)",             "1+1/([a/b]-1)",               "ab") \
    X(ADDF_5,      ALWAYS,   "b/(a+b)",             "1/([a/b]+1)",                 "ab") \
    X(ADDF_6,      ALWAYS,   "b/(a+b)",             "1-1/(1+[b/a])",               "ab") \
    X(ADDF_7,      ALWAYS,   "b/(a-b)",             "1/([a/b]-1)",                 "ab") \
    X(ADDF_8,      ALWAYS,   "b/(a-b)",             "1/(1-[b/a])-1",               "ab") \
    X(ADDF_9,      FULL,     "a/(a+b)",             "1-[b/(a+b)]",                 "ab") \
    X(ADDF_10,     FULL,     "b/(a+b)",             "1-[a/(a+b)]",                 "ab") \
    X(ADDF_11,     FULL,     "a/(a-b)",             "1+[b/(a-b)]",                 "ab") \
    X(ADDF_12,     FULL,     "b/(a-b)",             "[a/(a-b)]-1",                 "ab") \
    X(SUB_SWAP,    EXPLICIT, "a-b",                 "-[b-a]",                      "") \
    X(SUB_XALS,    EXPLICIT, "a-b",                 "[a-c]+[c-b]",                 "") \
    X(SUB_XARS,    EXPLICIT, "a-b",                 "[a-c]-[b-c]",                 "") \
    X(SUB_XELS,    EXPLICIT, "a-b",                 "[c-b]-[c-a]",                 "") \
    X(SQRT_MIBS,   EXPLICIT, "a-b",                 "[a*a-b*b]/(a+b)",             "") \
    X(DIV_XALS,    EXPLICIT, "a/b",                 "[(a-c)/b]+[c/b]",             "") \
    X(DIV_SPREAD,  EXPLICIT, "(a-b)/c",             "[a/c-b/c]",                   "") \
    X(REL_RATIO,   EXPLICIT, "(a-b)/b",             "a/b-1",                       "") \
    X(REL_SWAP,    EXPLICIT, "(a-b)/a",             "-[(b-a)/a]",                  "") \
    X(ERR_FABQ,    EXPLICIT, "a/b",                 "1+[(a-b)/b]",                 "") \
    X(RATIO_REL,   EXPLICIT, "a/b-1",               "[(a-b)/b]",                   "") \
    X(VAL_XABS,    EXPLICIT, "a",                   "b+[a-b]",                     "") \
    X(VAL_XEBS,    EXPLICIT, "b",                   "a-[a-b]",                     "") \
    X(OPP_XIU,     EXPLICIT, "a",                   "-[-a]",                       "") \
    X(ADD_XILU,    EXPLICIT, "a",                   "[a+b]-b",                     "") \
    X(ADD_XIRU,    EXPLICIT, "b",                   "[a+b]-a",                     "") \
    X(MUL_XILU,    EXPLICIT, "a",                   "[a*b]/b",                     "") \
    X(MUL_XIRU,    EXPLICIT, "b",                   "[a*b]/a",                     "") \
    X(DIV_XILU,    EXPLICIT, "a",                   "[a/b]*b",                     "") \
    X(DIV_XIRU,    EXPLICIT, "b",                   "a/[a/b]",                     "")
/* clang-format on */

typedef enum {
#define X(name, trigger, target, source, distinct) SCHEMA_##name,
    SCHEMA_TABLE(X)
#undef X
        SCHEMA_COUNT
} SchemaId;

enum { SCHEMA_LETTERS = 4, SCHEMA_NODES = 40, SCHEMA_LEAVES = 8, SCHEMA_DEPTH = 8 };

/* Operands come first. TERM_VARIABLE is a letter and TERM_CONSTANT is 0 or 1, given by `left`. */
typedef struct {
    uint8_t kind, left, right;
    uint8_t leaf; /* its place among the leaves, or SCHEMA_LEAVES if it is none */
} PatternNode;

typedef struct {
    Trigger trigger;
    const char *distinct;
    PatternNode nodes[SCHEMA_NODES];
    uint8_t node_count, target, source;
    uint8_t leaves[SCHEMA_LEAVES], leaf_count;
    uint8_t divisors[SCHEMA_LEAVES], divisor_count; /* those in the target or inside a leaf */
    uint8_t program[SCHEMA_NODES], program_length;  /* the source above its leaves, in postfix */
} Schema;

typedef struct {
    Schema all[SCHEMA_COUNT];
    /* By the kinds of a term and of its two operands: a bit for each schema that may match it. */
    uint64_t candidates[TERM_DIVIDE - TERM_ADD + 1][TERM_DIVIDE + 1][TERM_DIVIDE + 1];
} Schemas;

void schemas_init(Schemas *schemas);
/* Binds the letters so that the target is `term`; unused letters are NONE. */
bool schema_match(const Schema *schema, const Store *store, TermId term,
                  TermId letters[SCHEMA_LETTERS]);
TermId schema_instantiate(const Schema *schema, Store *store, unsigned node,
                          const TermId letters[SCHEMA_LETTERS]);
