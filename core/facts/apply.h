/* Running one instance on the current facts. */
#pragma once

#include "facts/state.h"

/* False if a premise is missing or a side condition fails. */
bool instance_apply(Facts *facts, const Instance *instance, Conclusion *conclusion);
