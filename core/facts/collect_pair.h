/* The instances that compare two terms: their difference, their relative error, their equality. */
#pragma once

#include "facts/state.h"

/* Likewise for the difference, the REL or the EQL of a and b. */
void collect_pair_link(Facts *facts, SlotId slot, TermId a, TermId b, LinkId id, Follow follow);
void collect_difference(Facts *facts, SlotId slot, TermId a, TermId b);
void collect_relative(Facts *facts, SlotId slot, TermId a, TermId b);
void collect_equal(Facts *facts, SlotId slot, TermId a, TermId b);
/* The range of a binary operation, from that with its `first` or second operand rewritten. */
void collect_rewritten_operand(Facts *facts, SlotId slot, bool first, LinkId id);
