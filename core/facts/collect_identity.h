/* The instances that rest on an identity of rational functions. */
#pragma once

#include "facts/state.h"

/* The instance of a rewriting rule whose target is the slot's term; unused letters are NONE. */
void collect_rewriting(Facts *facts, RewritingId rewriting, SlotId target, TermId a, TermId b,
                       TermId c, LinkId link);
/* The instance that proves a = b as rational functions from the NZR of the divisors. */
void collect_identity(Facts *facts, TermId a, TermId b, const IdList *opaque,
                      const IdList *divisors, LinkId link);
/* An identity whose only indeterminates are a and b, which may be NONE, and that has no divisor but
 * constants. Returns the slot EQL(left, right). */
SlotId collect_plain_identity(Facts *facts, TermId left, TermId right, TermId a, TermId b);
/* Those of the rewritings that need no prompting and match the binary term. */
void collect_matching_rewritings(Facts *facts, SlotId slot, TermId id, Term term);
