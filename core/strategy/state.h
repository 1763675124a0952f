/* What a strategy keeps from one request to the next. */
#pragma once

#include "strategy/strategy.h"

/* What is known of a hint, whatever its place in the script. */
typedef struct {
    bool is_linked;
    bool is_examined;    /* the next three are set */
    bool is_identity;    /* as rational functions */
    IdList divisors;     /* of that identity */
    TermId zero_divisor; /* or NONE */
    uint32_t tested;     /* the `situation` in which it was last tested at points, or 0 */
    char *refutation;    /* where it is false, or NULL */
    bool is_needless;    /* for the `tried_formula` */
} HintState;

static inline bool hint_is_wrong(const HintState *state)
{
    return state->refutation || state->zero_divisor != NONE;
}

/* The range of a `?` under the script's own hypotheses. */
typedef struct {
    uint32_t epoch;
    Offer offer;
    StepId bound;
    Assumptions assumed;
} KeptAnswer;

struct Strategy {
    Context context;
    Facts *facts; /* NULL before the first request */
    const Request *request;
    Statistics before; /* the counts when the request was loaded, and the facts that it reuses */

    Breadth breadth;     /* as chosen; the facts may fall back to less */
    uint32_t size;       /* of the request: its terms, and its hints by weight */
    Options options;     /* of the last request */
    Literals hypotheses; /* those of the script, then the contracts */
    Map assumed;         /* their literal_keys */
    IdList hypothesis_terms;
    Map met; /* the terms of all the problems so far */
    IdList contracts;
    uint32_t scanned; /* written terms already searched for contracts */

    IdList hint_keys; /* by place in the script */
    Map hint_places;  /* key to its place in `hints` */
    ARRAY(HintState) hints;
    uint32_t tried_epoch; /* in which they were last tried, and on which formula */
    FormulaId tried_formula;

    uint32_t situation; /* counts changes of the hypotheses */
    uint32_t epoch;     /* counts changes of anything that answers depend on */
    Map kept_places;    /* by map_pair of subject and reference */
    ARRAY(KeptAnswer) kept;
    Map resisting; /* assumption to the epoch in which bisection failed to prove it */
};

/* Of the hint at that place in the script. */
static inline HintState *hint_state(const Strategy *strategy, uint32_t place)
{
    return &strategy->hints
                .items[map_get(&strategy->hint_places, strategy->hint_keys.items[place])];
}

static inline bool strategy_goes_on(const Strategy *strategy)
{
    return facts_absurdity(strategy->facts) == NONE && !deadline_passed(strategy->context.deadline);
}
