/* What the parts of the engine share: the terms in play, what is assumed, and lemmas. */
#pragma once

#include "order/system.h"

typedef struct Problem Problem;
typedef struct Lemma Lemma;

/* term >= 0, or term > 0. */
typedef struct {
    TermId term;
    bool is_strict;
} Condition;

/* How much a case split on a lemma's condition is likely to give, from the most. */
typedef enum { RANK_SIGN, RANK_MONOTONE, RANK_CUT, RANK_PRODUCT, RANK_ATOM_CUT, RANK_NONE } Rank;

/* Adds what the lemma says, given proofs of its conditions. */
typedef void Applier(Problem *problem, const Lemma *lemma, const Inequality *premises);

/* A true implication that the current point does not meet. */
struct Lemma {
    Applier *apply;
    uint32_t count;
    Condition conditions[2];
    bool concludes;
    TermId conclusion; /* if it concludes: one term that it shows not to be negative */
    Rank rank;
    TermId subject, other; /* these three are the applier's */
    int side;
};

typedef ARRAY(Lemma) Lemmas;

/* Which lemmas a search may use; each has those before it. */
typedef enum { REACH_LINEAR, REACH_PRODUCTS, REACH_ALL } Reach;

/* An assumption that holds in one of two ways. */
typedef struct {
    StepId step;
    bool is_goal; /* it is split at once, not when the point fails it */
} Disjunction;

struct Problem {
    System system;
    Facts *facts;
    Store *store;
    Linear *linear;

    IdList terms;    /* the goal's and the hypotheses', down to a limit */
    Map uses;        /* of each of those, by the others and by formulas */
    Map extras;      /* monomials that only products of inequalities have brought in */
    uint32_t stated; /* how many of the inequalities are hypotheses */
    Reach reach;
    uint32_t depth;   /* one more than the splits that may nest */
    bool uses_errors; /* rounding errors are bounded, not only ordered */

    StepId branch; /* the innermost assumption */
    StepId absurdity;
    ARRAY(Disjunction) disjunctions;
    IdList split; /* places of those that the branch has split */

    IdList atoms; /* that the constraints have, increasing; set before lemmas are proposed */
};

/* The structure must not move. */
void problem_init(Problem *problem, Facts *facts, int64_t work);
/* Returns the work that is left. */
int64_t problem_clear(Problem *problem);

/* A problem on the side, with no terms in play and at most that much of the other's work. */
void problem_init_aside(Problem *aside, Problem *outer, int64_t work);
/* Gives back the work that is left. */
void problem_clear_aside(Problem *aside, Problem *outer);

/* Brings terms into play, as far down as the limit allows. */
void problem_add_terms(Problem *problem, const TermId *roots, size_t count);
/* Brings in the hypotheses nearest to the terms so far, and appends their steps. */
void problem_add_hypotheses(Problem *problem, const Literals *hypotheses, IdList *steps);
/* Asks the facts about the terms in play. */
void problem_consult(Problem *problem);

static inline bool problem_has(const Problem *problem, TermId term)
{
    return map_get(&problem->uses, term) != NONE;
}

/* Whether the operand of an atom is in play, and anything else depends on it. */
bool problem_opens(const Problem *problem, TermId atom);
void problem_list_atoms(Problem *problem);

/* The size in a FIX or a FLT of the facts, or `otherwise`. */
int32_t problem_grid(const Problem *problem, Predicate predicate, TermId term, int32_t otherwise);

static inline void problem_add(Problem *problem, Inequality inequality)
{
    system_add(&problem->system, inequality);
}

/* Asserts a step that rests on no split, unless it is NONE; returns whether it is not. */
bool problem_conclude(Problem *problem, StepId step);

/* If the inequality bounds one atom by a number: that atom, with the number and the side (1 for a
 * lower bound). Else NONE. */
TermId problem_read_bound(Problem *problem, Inequality inequality, mpq_ptr end, int *side);
