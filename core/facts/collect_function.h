/* The instances on functions, ulps and selections. */
#pragma once

#include "facts/state.h"

/* For the range of a term that has a word. */
void collect_function(Facts *facts, SlotId slot, TermId id);
/* An exponential is not zero, however far down its operand goes. */
void collect_nonzero_exponential(Facts *facts, SlotId slot, TermId id);
/* Lets a logarithm or an exponential bound its operand. */
void collect_function_inverse(Facts *facts, TermId id);
/* The slot in which the term's law makes it equal to `right`, which is set; NONE without a law. */
SlotId collect_law(Facts *facts, TermId id, TermId *right);
/* The slot in which a selection is equal to its operand 0 or 1. */
SlotId collect_selection(Facts *facts, TermId id, int operand);
