/* What the search offers for each goal, and the one formula that says all of it. */
#pragma once

#include "verdict/plan.h"

typedef struct {
    bool is_absurd;      /* the goal's scope is contradictory, which says all the rest */
    bool holds;          /* a stated goal holds */
    TermId lower, upper; /* constants, or NONE: the range of what the goal bounds */
} Offer;

#define NO_OFFER ((Offer){false, false, NONE, NONE})

static inline bool offer_has_range(Offer offer)
{
    return offer.lower != NONE || offer.upper != NONE;
}

/* Whether the goal is of a kind for which that can be offered. */
bool offer_suits(const Store *store, Goal goal, Offer offer);
/* Whether it proves a stated goal, or gives a `?` a range that says something. */
bool offer_answers(const Store *store, Goal goal, Offer offer);

/* Whether the offers, one for each goal, imply the plan's formula. Sets `is_waived` for the goals
 * that lack a full answer where another alternative does better. */
bool offers_suffice(const Store *store, const Plan *plan, const Offer *offers, bool *is_waived);

/* Each offer in its scope, all in conjunction: alternatives too, so that every offer follows from
 * it. NONE if nothing is offered. `parts`, if not NULL, receives the same for each item. */
FormulaId offers_state(Store *store, const Plan *plan, const Offer *offers, FormulaId *parts);
