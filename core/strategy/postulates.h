/* What a conditional search may assume, since the facts do not give it. */
#pragma once

#include "strategy/state.h"

/* What the rewriting hints need. */
void postulate_hints(Strategy *strategy, Assumptions *postulates);
/* That the script's divisors, and the references of its relative errors, are not zero. */
void postulate_divisors(Strategy *strategy, Assumptions *postulates);
