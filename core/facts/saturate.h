/* Recording facts, and saturation. */
#pragma once

#include "facts/state.h"

/* Never 0. Only the leading bits of a range's ends count. */
uint32_t claim_hash(const Claim *claim);
/* If what it gives has the hash `expected`, its readers are left asleep. */
void instance_run(Facts *facts, InstanceId id, uint32_t expected);
