/* A formula taken apart into goals, each in the scope of the literals that it may assume.
 *
 * `h -> f` puts f in a scope that assumes h. A disjunction with a `?` in it is a scope too: it
 * assumes that the disjuncts without a `?` fail, and the others are its alternatives. */
#pragma once

#include "term/script.h"

typedef struct {
    Literal literal; /* has a `?` only if it is one */
    ClauseId clause;
    uint32_t scope;
} Goal;

typedef struct {
    Literal literal;
    bool is_written_last; /* the script has it to the right of the scope's goals */
} Hypothesis;

typedef struct {
    uint32_t parent;       /* NONE for the first, which has the script's own hypotheses */
    uint32_t first, count; /* in `hypotheses`, outermost first */
} Scope;

typedef enum {
    ITEM_GOAL,
    ITEM_OPEN, /* a scope, around one formula */
    ITEM_CLOSE,
    ITEM_BOTH,   /* the last two formulas are needed */
    ITEM_EITHER, /* one of the last two is enough */
} ItemKind;

typedef struct {
    ItemKind kind;
    uint32_t index; /* of its goal or its scope */
} Item;

typedef struct {
    FormulaId formula;
    ARRAY(Item) items; /* the formula, in postfix order */
    ARRAY(Goal) goals;
    uint32_t unwritten; /* so many goals, the last, are in no text */
    ARRAY(Scope) scopes;
    ARRAY(Hypothesis) hypotheses;
} Plan;

/* The script's hypotheses imply its own conclusion, if `with_own`, and each extra clause. */
void plan_build(Plan *plan, Store *store, const Script *script, bool with_own,
                const ClauseId *extra, size_t extra_count);
void plan_clear(Plan *plan);

static inline bool plan_is_written(const Plan *plan, uint32_t goal)
{
    return goal < plan->goals.count - plan->unwritten;
}

static inline Hypothesis plan_hypothesis(const Plan *plan, uint32_t scope, uint32_t i)
{
    return plan->hypotheses.items[plan->scopes.items[scope].first + i];
}
