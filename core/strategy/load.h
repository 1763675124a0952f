/* Bringing the facts in line with a request's script. */
#pragma once

#include "strategy/state.h"

/* Appends what the scope itself assumes, with conjunctions and negations taken apart. */
void scope_list_literals(Literals *literals, const Store *store, const Plan *plan, uint32_t scope);
