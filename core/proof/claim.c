#include "proof/claim.h"

bool claim_implies(const Claim *strong, const Claim *weak)
{
    if (strong->predicate == CLAIM_ABSURD)
        return true;
    if (!claim_is(strong, weak->predicate, weak->subject, weak->reference))
        return false;
    if (strong->range)
        return interval_is_subset(strong->range, weak->range);
    return strong->predicate == CLAIM_FIX ? strong->size >= weak->size : strong->size <= weak->size;
}
