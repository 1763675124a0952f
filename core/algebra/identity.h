/* Finding identities between rational functions, for the checker to confirm. */
#pragma once

#include "proof/proof.h"

/* What a RULE_IDENTITY step needs; all zeros is empty. */
typedef struct {
    IdList opaque;   /* increasing */
    IdList divisors; /* which must be nonzero */
} Identity;

void identity_clear(Identity *identity);

/* A copy of an increasing list, in the form that a step holds. */
const TermSet *term_set_of(Arena *arena, const IdList *terms);

/* Whether a = b as rational functions, within the checker's budget. As much as possible is left
 * opaque, which keeps the polynomials small and the divisors few. */
bool identity_find(Identity *identity, const Store *store, TermId a, TermId b);

/* A divisor in one of the terms that is zero whatever its operands, or NONE. */
TermId identity_zero_divisor(const Store *store, const TermId *roots, size_t count);
