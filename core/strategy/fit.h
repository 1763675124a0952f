/* A strategy's life: when its facts suit a request, and when they start afresh. */
#pragma once

#include "strategy/state.h"

/* Chooses the precision and the breadth for the request, and starts afresh if they are not those of
 * the facts, or if edits have left much of a large graph useless. */
void strategy_fit(Strategy *strategy, const Request *request);
/* All but the pool, whose findings need no facts. */
void strategy_forget(Strategy *strategy);
