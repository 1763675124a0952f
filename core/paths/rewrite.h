/* Equalities carried up through terms. */
#pragma once

#include "lemma/lemma.h"

/* The right side of an equality. */
static inline TermId rewritten_to(const Facts *facts, StepId equality)
{
    return lemma_claim(facts, equality).reference;
}

/* a = c from a = b, if b and c are equal as rational functions. */
StepId rewrite_further(Facts *facts, StepId equality, TermId c);
/* term = c, if the facts know the term to be the number c; else NONE. */
StepId rewrite_to_number(Facts *facts, TermId term);

/* An identical term without an operation by 0 or 1, or a division by a power of two, at its top. */
TermId rewrite_simplify(Store *store, TermId id);

/* `steps` takes some terms to equalities on them, and receives those of the terms above. If
 * `folds`, operations on numbers are carried out. The inside of a selection stays as it is. */
StepId rewrite_within(Facts *facts, TermId root, Map *steps, bool folds);

/* The subterms in increasing order, but none that is only inside a selection or a term of `stops`,
 * which may be NULL. */
IdList surface_of(const Store *store, TermId root, const Map *stops);
