/* The instances that carry what is known of a term down to its operands. */
#pragma once

#include "facts/state.h"

/* The rules that bound the operands of a constrained term. */
void collect_inverse(Facts *facts, TermId id);
