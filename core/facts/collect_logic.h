/* The instances that decide formulas from facts, and draw facts from assumed formulas. */
#pragma once

#include "facts/state.h"

/* Lets the atom be decided exactly once the link makes its term equal to a constant. */
void watch_link(Facts *facts, WatchedAtom watched, LinkId id);
/* Lets the formula and its parts be decided from facts, and be used once they are assumed. Its
 * terms must be registered. */
void collect_formula(Facts *facts, FormulaId root);
