/* A set of proved inequalities, as a linear program on their monomials. What the simplex finds
 * becomes a proof by Farkas's lemma: a sum of multiples of the inequalities, and one identity. */
#pragma once

#include "order/linear.h"

typedef struct {
    Linear linear;
    ARRAY(Inequality) inequalities;
    uint32_t margin; /* the unknown by which the strict ones hold */
} System;

/* The structure must not move. */
void system_init(System *system, Facts *facts, int64_t work);
void system_clear(System *system);

static inline bool system_is_spent(const System *system)
{
    return ring_is_spent(&system->linear.ring);
}

/* Passes over one that has failed, or that it has already. */
void system_add(System *system, Inequality inequality);
/* One that it has already, with the form of the term; else NULL. */
const Inequality *system_find(System *system, TermId term, bool is_strict);
/* The same inequality, on another term of the same form. */
Inequality system_restate(System *system, Inequality inequality, TermId term);

/* BND(term), from an inequality that has the form of excess_of(side, term, end). The end is rounded
 * outward. */
StepId system_range(System *system, Inequality inequality, TermId term, int side, TermId end);

/* Moves to a point that meets all the inequalities. If there is none, returns false, with a step
 * for absurdity, or NONE if the work has run out. */
bool system_solve(System *system, StepId *absurdity);

/* These three start from a solved system, and move its point, perhaps onto a strict bound. */

/* Whether the term cannot be negative. */
bool system_implies(System *system, TermId term);
/* A proof of that, or a failure. */
Inequality system_derive(System *system, TermId term);
/* Moves to where the term is greatest; false if it has no bound. */
bool system_maximize(System *system, TermId term);

typedef struct {
    Simplex simplex;
    uint32_t count;
} Snapshot;

Snapshot system_save(const System *system);
/* Releases the snapshot. */
void system_restore(System *system, Snapshot snapshot);
