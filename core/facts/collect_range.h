/* The instances that give the range, the magnitude or the nonzeroness of a term. */
#pragma once

#include "facts/state.h"

void collect_bound(Facts *facts, SlotId slot, TermId id);
void collect_magnitude(Facts *facts, SlotId slot, TermId id);
void collect_nonzero(Facts *facts, SlotId slot, TermId id);
/* The instances that a link suggests for a slot on one term. */
void collect_value_link(Facts *facts, SlotId slot, LinkId id, Follow follow);
/* What a link from one of its operands adds to the range of a quotient. */
void collect_quotient_link(Facts *facts, SlotId slot, Term quotient, LinkId id);
