/* Looking up the links between terms. */
#pragma once

#include "facts/state.h"

LinkId link_find(Facts *facts, LinkKind kind, TermId from, TermId to);
/* The term, then the ever more accurate ones that it stands for. */
unsigned accurate_chain(Facts *facts, TermId term, TermId chain[CHAIN_LIMIT]);
/* Whether a chain of a few links leads from one term to the other. */
bool link_reaches(Facts *facts, TermId from, TermId to);
