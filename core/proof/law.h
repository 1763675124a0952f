/* The laws of the elementary functions: the table of docs/rules.md. */
#pragma once

#include "term/term.h"

/* A term in prefix order: kinds, the letters a and b, and small integers. */
enum { LAW_A = TERM_KIND_COUNT, LAW_B, LAW_ONE, LAW_TWO, LAW_TEN, LAW_PATTERN_LENGTH = 12 };

typedef uint8_t LawPattern[LAW_PATTERN_LENGTH];

typedef enum {
    LAW_ALWAYS,
    LAW_IF_POSITIVE, /* each letter, in order */
    LAW_IF_ABOVE_MINUS_ONE,
    LAW_IF_COSINE_NONZERO,
} LawCondition;

typedef struct {
    LawPattern left, right;
    LawCondition condition;
} Law;

/* The one law whose left side the term is, or NULL. `letters` receives a, and b or NONE. */
const Law *law_find(const Store *store, TermId left, TermId letters[2]);
/* Whether the term is the pattern. A letter that is NONE takes any term. */
bool law_matches(const Store *store, const uint8_t *pattern, TermId term, TermId letters[2]);
/* The term of the pattern. */
TermId law_build(Store *store, const uint8_t *pattern, const TermId letters[2]);
