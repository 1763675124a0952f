/* A reduced argument: a sum x - k c, in which k is a rounding of x / c to fixed point. */
#pragma once

#include "paths/case.h"

static inline bool term_is_stepped(const Store *store, TermId term)
{
    return term_kind(store, term) == TERM_ROUND && rounding_is_fixed(term_rounding(store, term));
}

/* Appends the lowest sums in which a variable meets such a rounding. `terms` is closed under
 * operands, and increasing. */
void reduced_list(IdList *sums, const Store *store, const IdList *terms);

/* Makes variables of the exact reduced argument, of the program's own, and of the roundings k that
 * are left, and relates them. False if the program needs more than these. */
bool reduced_abstract(Leaf *leaf, Case *own, TermId program, TermId exact);
