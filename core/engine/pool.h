/* The steps that a search has justified so far, as a graph in which most are never used.
 *
 * Unlike in a Proof, order does not give scope. An assumption (RULE_SUPPOSE or RULE_OTHERWISE) has
 * no premises, and any other step belongs to the innermost assumption that it rests on. A
 * RULE_CASES step has four premises: each assumption, followed by its result. A RULE_GIVEN step
 * stands for a literal that the final proof has to supply. */
#pragma once

#include "engine/extent.h"
#include "proof/proof.h"

typedef struct {
    StepId branch;    /* the innermost assumption, or NONE; an assumption is its own */
    uint32_t depth;   /* how many assumptions enclose it, that one included */
    uint64_t needs;   /* bit d - 1 for the assumption at depth d; all bits once d exceeds 63 */
    StepId enclosing; /* of an assumption */
    uint32_t hint;    /* the key of the hint that suggested the step, or NONE */
    uint32_t boxes;   /* of the largest sweep that it rests on */
} Standing;

/* A rough place among the values of some terms, such as where an error is worst. */
typedef struct {
    TermId term;
    double value;
} Coordinate;

typedef ARRAY(Coordinate) Coordinates;

/* What one run of an engine came to. */
typedef struct {
    uint32_t request;
    StepId first, past; /* the steps that it added */
    Extent known;       /* the range that it left */
    Extent floor;       /* which no such run will beat */
    Coordinates peak;   /* in the pool's arena */
    bool is_settled;
} Finding;

typedef struct {
    Proof graph;
    ARRAY(Standing) standings;
    Map givens;     /* literal_key to its step */
    Map expansions; /* map_pair of a subject and a reference to the last expansion's step on them */
    ARRAY(Finding) findings;
    Map finding_places; /* by a hash of all that the run was given */
} Pool;

void pool_clear(Pool *pool);
size_t pool_memory(const Pool *pool);

static inline mpfr_prec_t pool_precision(const Pool *pool)
{
    return pool->graph.precision;
}

static inline const Claim *pool_claim(const Pool *pool, StepId step)
{
    return &pool->graph.steps.items[step].claim;
}

/* The range and the premises are copied. */
StepId pool_add(Pool *pool, Rule rule, Claim claim, const StepId *premises, uint32_t count);
/* Takes back the step that was just added. */
void pool_drop_last(Pool *pool);
StepId pool_given(Pool *pool, Literal literal);

/* Adds to the list all that its steps rest on, and drops NONE and repeats. */
void pool_add_ancestors(const Pool *pool, IdList *steps);

/* Two complementary assumptions under `enclosing`, which is an assumption or NONE. */
typedef struct {
    StepId enclosing, branch[2];
} Fork;

/* The literal, then its negation. */
Fork pool_fork_on_literal(Pool *pool, StepId enclosing, Literal literal);
/* term <= point, then term >= point. */
Fork pool_fork_at_point(Pool *pool, StepId enclosing, TermId term, mpfr_srcptr point);
/* Concludes `claim` from the results of the two branches, which both imply it. A result that does
 * not need its assumption is returned as it is, and so is absurdity in both. */
StepId pool_join(Pool *pool, Fork fork, StepId first, StepId second, Claim claim);
