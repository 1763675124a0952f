/* Ties: what the facts say of a term, that serves a model better than the term's own operands. */
#pragma once

#include "facts/facts.h"

typedef struct {
    ModelNodeKind kind; /* OFFSET, SCALE or EQUAL; or INPUT or CENTRED, to look no further */
    TermId other;       /* NONE for an input, and for a term that must not be tied */
    StepId step;
} Tie;

typedef struct {
    Facts *facts;
    Map places;
    ARRAY(Tie) list;
} Ties;

/* Solves the hypotheses that constrain a compound term for one of its variables. */
Ties ties_create(Facts *facts, const Literals *hypotheses);
void ties_clear(Ties *ties);

void ties_set(Ties *ties, TermId term, Tie tie);
void ties_cut(Ties *ties, TermId term);
/* The tie that was set, or else one that the facts suggest. */
Tie ties_find(Ties *ties, TermId id);
/* Makes sqrt(term) an input, and ties the term to its square. */
void ties_take_root(Ties *ties, TermId term);

static inline bool tie_binds(Tie tie)
{
    return tie.other != NONE;
}
