/* What a step concludes. docs/rules.md gives the meaning of each claim. */
#pragma once

#include "term/formula.h"

/* Certificates name a predicate by its place. */
typedef enum {
    CLAIM_BND,   /* subject in range */
    CLAIM_ABS,   /* |subject| in range */
    CLAIM_REL,   /* subject = reference * (1 + e) for some e in range, which is finite */
    CLAIM_FIX,   /* subject = m * 2^size for an integer m */
    CLAIM_FLT,   /* subject = m * 2^e for integers with |m| < 2^size, where size >= 1 */
    CLAIM_NZR,   /* subject is not 0 */
    CLAIM_EQL,   /* subject = reference */
    CLAIM_TRUE,  /* the formula `subject` holds */
    CLAIM_FALSE, /* the formula `subject` does not hold */
    CLAIM_ABSURD,
} Predicate;

typedef struct {
    Predicate predicate;
    uint32_t subject;      /* a term or a formula; NONE in CLAIM_ABSURD */
    TermId reference;      /* NONE except in REL and EQL */
    int32_t size;          /* 0 except in FIX and FLT */
    const Interval *range; /* NULL except in BND, ABS and REL */
} Claim;

static inline Claim claim_range(Predicate predicate, TermId subject, TermId reference,
                                const Interval *range)
{
    return (Claim){predicate, subject, reference, 0, range};
}

static inline Claim claim_grid(Predicate predicate, TermId subject, int32_t size)
{
    return (Claim){predicate, subject, NONE, size, NULL};
}

static inline Claim claim_nonzero(TermId subject)
{
    return (Claim){CLAIM_NZR, subject, NONE, 0, NULL};
}

static inline Claim claim_equal(TermId left, TermId right)
{
    return (Claim){CLAIM_EQL, left, right, 0, NULL};
}

static inline Claim claim_literal(FormulaId formula, bool holds)
{
    return (Claim){holds ? CLAIM_TRUE : CLAIM_FALSE, formula, NONE, 0, NULL};
}

static inline Claim claim_absurd(void)
{
    return (Claim){CLAIM_ABSURD, NONE, NONE, 0, NULL};
}

static inline Claim literal_claim(Literal literal)
{
    return claim_literal(literal.formula, literal.holds);
}

static inline bool claim_is(const Claim *claim, Predicate predicate, uint32_t subject,
                            TermId reference)
{
    return claim->predicate == predicate && claim->subject == subject &&
           claim->reference == reference;
}

static inline bool claim_is_literal(const Claim *claim)
{
    return claim->predicate == CLAIM_TRUE || claim->predicate == CLAIM_FALSE;
}

static inline bool claim_is_grid(const Claim *claim)
{
    return claim->predicate == CLAIM_FIX || claim->predicate == CLAIM_FLT;
}

static inline bool claim_is_on_term(const Claim *claim)
{
    return !claim_is_literal(claim) && claim->predicate != CLAIM_ABSURD;
}

static inline bool predicate_has_range(Predicate predicate)
{
    return predicate == CLAIM_BND || predicate == CLAIM_ABS || predicate == CLAIM_REL;
}

/* Of a claim that is a literal. */
static inline Literal literal_of(const Claim *claim)
{
    return (Literal){claim->subject, claim->predicate == CLAIM_TRUE};
}

/* Whether the first claim is the second or a stronger one on the same subject, or is absurd. */
bool claim_implies(const Claim *strong, const Claim *weak);
