#include "proof/law.h"

/* clang-format off */
#define A LAW_A
#define B LAW_B
#define ONE LAW_ONE
#define TWO LAW_TWO
#define NEG(a) TERM_NEGATE, a
#define ADD(a, b) TERM_ADD, a, b
#define SUB(a, b) TERM_SUBTRACT, a, b
#define MUL(a, b) TERM_MULTIPLY, a, b
#define DIV(a, b) TERM_DIVIDE, a, b
#define EXP(a) TERM_EXP, a
#define LOG(a) TERM_LOG, a
#define SIN(a) TERM_SIN, a
#define COS(a) TERM_COS, a
#define F(name, a) TERM_##name, a

static const Law laws[] = {
    {{EXP(ADD(A, B))},      {MUL(EXP(A), EXP(B))},                           LAW_ALWAYS},
    {{EXP(NEG(A))},         {DIV(ONE, EXP(A))},                              LAW_ALWAYS},
    {{F(EXP2, A)},          {EXP(MUL(A, LOG(TWO)))},                         LAW_ALWAYS},
    {{F(EXPM1, A)},         {SUB(EXP(A), ONE)},                              LAW_ALWAYS},
    {{F(SINH, A)},          {DIV(SUB(EXP(A), EXP(NEG(A))), TWO)},            LAW_ALWAYS},
    {{F(COSH, A)},          {DIV(ADD(EXP(A), EXP(NEG(A))), TWO)},            LAW_ALWAYS},
    {{F(TANH, A)},          {DIV(F(SINH, A), F(COSH, A))},                   LAW_ALWAYS},
    {{LOG(EXP(A))},         {A},                                             LAW_ALWAYS},
    {{EXP(LOG(A))},         {A},                                             LAW_IF_POSITIVE},
    {{LOG(MUL(A, B))},      {ADD(LOG(A), LOG(B))},                           LAW_IF_POSITIVE},
    {{LOG(DIV(A, B))},      {SUB(LOG(A), LOG(B))},                           LAW_IF_POSITIVE},
    {{F(LOG2, A)},          {DIV(LOG(A), LOG(TWO))},                         LAW_IF_POSITIVE},
    {{F(LOG10, A)},         {DIV(LOG(A), LOG(LAW_TEN))},                     LAW_IF_POSITIVE},
    {{F(LOG1P, A)},         {LOG(ADD(ONE, A))},                              LAW_IF_ABOVE_MINUS_ONE},
    {{SIN(ADD(A, B))},      {ADD(MUL(SIN(A), COS(B)), MUL(COS(A), SIN(B)))}, LAW_ALWAYS},
    {{COS(ADD(A, B))},      {SUB(MUL(COS(A), COS(B)), MUL(SIN(A), SIN(B)))}, LAW_ALWAYS},
    {{SIN(NEG(A))},         {NEG(SIN(A))},                                   LAW_ALWAYS},
    {{COS(NEG(A))},         {COS(A)},                                        LAW_ALWAYS},
    {{F(ATAN, NEG(A))},     {NEG(F(ATAN, A))},                               LAW_ALWAYS},
    {{MUL(COS(A), COS(A))}, {SUB(ONE, MUL(SIN(A), SIN(A)))},                 LAW_ALWAYS},
    {{F(TAN, A)},           {DIV(SIN(A), COS(A))},                           LAW_IF_COSINE_NONZERO},
};
/* clang-format on */

static long integer_of(uint8_t word)
{
    return word == LAW_TEN ? 10 : word - LAW_ONE + 1;
}

/* Moves the pattern past one term, if it matches. */
static bool match(const Store *store, const uint8_t **pattern, TermId id, TermId letters[2])
{
    uint8_t word = *(*pattern)++;
    Term term = term_at(store, id);
    if (word >= LAW_ONE)
        return term.kind == TERM_CONSTANT &&
               !mpq_cmp_si(term_value(store, id), integer_of(word), 1);
    if (word >= LAW_A) {
        TermId *letter = &letters[word - LAW_A];
        *letter = *letter == NONE ? id : *letter;
        return *letter == id;
    }
    return term.kind == word && match(store, pattern, term.left, letters) &&
           (term.right == NONE || match(store, pattern, term.right, letters));
}

bool law_matches(const Store *store, const uint8_t *pattern, TermId term, TermId letters[2])
{
    return match(store, &pattern, term, letters);
}

const Law *law_find(const Store *store, TermId left, TermId letters[2])
{
    for (size_t i = 0; i < COUNT_OF(laws); i++) {
        letters[0] = letters[1] = NONE;
        if (law_matches(store, laws[i].left, left, letters))
            return &laws[i];
    }
    return NULL;
}

static TermId build(Store *store, const uint8_t **pattern, const TermId letters[2])
{
    uint8_t word = *(*pattern)++;
    if (word >= LAW_A)
        return word >= LAW_ONE ? term_integer(store, integer_of(word)) : letters[word - LAW_A];
    TermId left = build(store, pattern, letters);
    TermId right = operator_is_binary((TermKind)word) ? build(store, pattern, letters) : NONE;
    return term_make(store, (TermKind)word, left, right);
}

TermId law_build(Store *store, const uint8_t *pattern, const TermId letters[2])
{
    return build(store, &pattern, letters);
}
