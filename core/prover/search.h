/* The searches that go beyond saturation: sweeps, case analysis and bisection. Each works in the
 * engine's current frame, and asserts what it proves there. */
#pragma once

#include "prover/paving.h"
#include "prover/trace.h"
#include "term/script.h"

/* What an effort level may spend. Work is counted in instances run, never in seconds. */
typedef struct {
    double tolerance;    /* how near a sweep's bound comes to the best that it could be */
    uint64_t sweep_work; /* nodes visited by one sweep's search */
    uint32_t sweep_splits;
    uint64_t hinted_work;  /* on one goal's hints and disjunctions */
    uint64_t guessed_work; /* on bisections without a hint, for a stated goal */
    uint64_t idle_work;    /* the same for a `?` that already has a range */
    uint64_t probed_work;  /* on cases in which operations become exact */
    uint32_t steps;        /* that one case analysis may add to the pool */
    uint32_t points;       /* tried in a search for a counterexample */
} Budget;

const Budget *budget_of(Effort effort);

/* A sweep worth running for some goal. */
typedef struct {
    Rule rule;
    TermId computed, ideal;
    Trace trace;
    bool is_whole; /* it bounds the goal's subject, but for `negated` and an absolute value */
    bool negated;
    TermId residual;  /* if not NONE: run only if this is small beside `yardstick`, or, for a */
    TermId yardstick; /* sweep of the whole range, only if it is not */
} Form;

/* One source of error in a bound. */
typedef struct {
    TermId term;
    long double part;
} ErrorSource;

typedef struct {
    TermId term;
    double value;
} Coordinate;

/* A range to find or to confirm. */
typedef struct {
    TermId subject, reference; /* the reference is NONE except in a relative error */
    TermId lower, upper;       /* the stated ends */
    uint32_t size;             /* the distinct terms in it */
    bool asked;
    SlotId slot;
    ARRAY(Form) forms;
    ARRAY(Coordinate) peak;     /* the inputs at which the sweeps found it worst */
    ARRAY(ErrorSource) sources; /* with options.explain */
    const Reaching *enough;     /* if not NULL, a `?` need be no tighter */
    bool lacked_hint;           /* in some case, the equality of a hint was not known */
    bool inherits;              /* it starts from the range of an earlier request */
    bool is_cut;                /* some sweep started from a computed term */
    bool settled;               /* the last sweep came as near as it can to its best */
} Objective;

typedef struct Search Search;
struct Search {
    Engine *engine;
    const Script *script;
    const Options *options;
    const Budget *budget;
    const uint32_t *hint_keys; /* by hint */
    const IdList *hypothesis_terms;
    uint32_t size; /* of the problem, about in terms */
    uint64_t sweep_work, boxes;
    void (*progress)(Search *search, const Objective *objective); /* its range may have tightened */
    void *context;
};

static inline uint64_t search_work(const Search *search)
{
    return search->engine->applications + search->sweep_work / 4;
}

/* Declares the sweeps and the links that may help with the objective, whose terms are registered.
 */
void objective_prepare(Objective *objective, Engine *engine);
void objective_clear(Objective *objective);
/* Runs its sweeps. */
void objective_sweep(Objective *objective, Search *search);
/* The same, and again for each sign of the inputs that only their magnitude keeps from zero. */
void objective_sweep_signs(Objective *objective, Search *search);
/* Makes its range as tight as the budget allows, by all means. */
void objective_tighten(Objective *objective, Search *search);
/* Bounds the terms that only the sides of a disjunction bound, when there are many such. */
void bound_disjunctions(Search *search, bool however_few);

/* Where a bisection gave up. */
typedef struct {
    uint32_t hint; /* its place in the script, or NONE */
    TermId term;
    Estimate range;
} Impasse;

typedef enum { ATTEMPT_NAMED, ATTEMPT_HINTED, ATTEMPT_GUESSED, ATTEMPT_BRIEF } Attempt;

/* Tries to prove a watched literal from its negation by case analysis, using the hints that name
 * it, or all hints, or none (at length or briefly). `objective` and `impasse` may be NULL. */
void literal_bisect(Search *search, Literal literal, Objective *objective, Attempt attempt,
                    Impasse *impasse);
/* Whether the hint's left side names the literal. */
bool hint_names(const Store *store, const Hint *hint, Literal literal);
