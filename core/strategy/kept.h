/* The answers to `?` that a strategy keeps until something that they depend on changes. */
#pragma once

#include "strategy/state.h"

/* The answer that an earlier request left for the `?`, or NULL. */
const KeptAnswer *kept_find(const Strategy *strategy, Formula question);
/* Asserts the conditional ones that assume nothing but these postulates. */
void kept_recall(Strategy *strategy, const Assumptions *postulates);
