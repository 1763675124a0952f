/* The instances that give FIX and FLT. */
#pragma once

#include "facts/state.h"

void collect_grid(Facts *facts, SlotId slot, Predicate predicate, TermId id);
