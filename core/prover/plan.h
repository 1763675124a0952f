/* A formula taken apart as in a sequent calculus: goals, each under the literals that it may
 * assume. The items are a program in postfix order, which the search runs to visit the goals in
 * their contexts, and the assembly runs again to put their proofs together. */
#pragma once

#include "proof/proof.h"
#include "term/script.h"

typedef enum {
    ITEM_GOAL,
    ITEM_OPEN,    /* to prove the clause, assume the rest of it and prove `inner` */
    ITEM_CLOSE,   /* ends the innermost ITEM_OPEN */
    ITEM_COMBINE, /* the clause follows from the last one or two proved */
} ItemKind;

typedef struct {
    ItemKind kind;
    ClauseId clause;
    bool holds;
    ClauseId inner;
    uint32_t first, count; /* ITEM_OPEN: in `assumed`; ITEM_GOAL: `first` is its target */
} Item;

typedef struct {
    ClauseId clause;
    bool holds;
    uint32_t choice; /* of the alternatives `a in ? \/ b in ?`, the first target; else NONE */
} Target;

typedef struct {
    ARRAY(Clause) clauses; /* the script's, then those that join the conclusions */
    ClauseId root;
    ARRAY(Item) items; /* the first opens the script's hypotheses, even if there are none */
    ARRAY(Target) targets;
    Literals assumed; /* conjunctions and negations are taken apart */
} Plan;

/* The script's hypotheses imply its own conclusion, if `with_own`, and each extra clause. */
void plan_build(Plan *plan, Store *store, const Script *script, bool with_own,
                const ClauseId *extra, size_t extra_count);
void plan_clear(Plan *plan);

static inline Literal plan_goal(const Plan *plan, uint32_t target)
{
    Target own = plan->targets.items[target];
    return (Literal){plan->clauses.items[own.clause].formula, own.holds};
}

/* Which operand of a disjunctive clause is proved, while the other is assumed to fail. */
int plan_goal_side(const Plan *plan, const Store *store, ClauseId clause);
