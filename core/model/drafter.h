/* A draft in the making, whose last nodes can be taken back. */
#pragma once

#include "model/draft.h"

typedef struct {
    uint32_t node;
    int64_t level; /* log2 of the least that matters in it */
    uint32_t used; /* so far */
} Placed;

typedef struct {
    Drafting job;
    Draft *draft;
    ModelState *state;
    Placed *placed; /* by site */
    uint32_t next_input;
    int64_t bits;           /* that an input keeps */
    bool is_long;           /* what is shared gets a name */
    bool is_wide;           /* some input spans many binades, so no term is always the small one */
    uint32_t rest, backoff; /* deep tightenings to pass over, and how many after the next failure */
} Drafter;

typedef struct {
    uint32_t nodes, premises, meanings;
} Bookmark;

static inline Bookmark bookmark(const Drafter *d)
{
    return (Bookmark){d->draft->nodes.count, d->draft->steps.count,
                      d->state->symbols.meanings.count};
}

static inline void go_back(Drafter *d, Bookmark mark)
{
    Draft *draft = d->draft;
    draft->nodes.count = d->state->values.count = mark.nodes;
    draft->topics.count = draft->steps.count = draft->ranges.count = mark.premises;
    d->state->symbols.meanings.count = mark.meanings;
}

static inline uint32_t add_premise(Drafter *d, Topic topic, StepId step)
{
    Facts *facts = d->job.facts;
    array_push(&d->draft->topics, topic);
    array_push(&d->draft->steps, step);
    array_push(&d->draft->ranges, step == NONE
                                      ? facts_enclosure(facts, topic)
                                      : pool_claim(&facts_context(facts)->pool, step)->range);
    return d->draft->steps.count - 1;
}

static inline uint32_t add_range_premise(Drafter *d, TermId term)
{
    return add_premise(d, topic_of_range(term, NONE), NONE);
}

static inline bool append_given(Drafter *d, ModelNode node, const Interval *given)
{
    if (model_extend(d->state, &node, given) != MODEL_HOLDS)
        return false;
    array_push(&d->draft->nodes, node);
    return true;
}

static inline bool append(Drafter *d, ModelNode node)
{
    return append_given(d, node,
                        node.premise == NONE ? NULL : d->draft->ranges.items[node.premise]);
}

static inline int64_t top_of(const Drafter *d, Laurent a)
{
    const Symbols *symbols = &d->state->symbols;
    return a.count ? symbols_size(symbols, symbols_leader(symbols, a)) : INT32_MIN;
}

static inline int64_t log_of(long double x)
{
    return x > 0 && isfinite(x) ? ilogbl(x) : INT32_MIN;
}

static inline int64_t clamp(int64_t x, int64_t least, int64_t most)
{
    return x < least ? least : x > most ? most : x;
}

/* How many bits below its leader the polynomial's second addend lies. */
static inline int64_t lead_of(const Drafter *d, Laurent a)
{
    const Symbols *symbols = &d->state->symbols;
    const Addend *leader = a.count ? symbols_leader(symbols, a) : NULL;
    int64_t lead = INT32_MAX;
    for (uint32_t i = 0; i < a.count; i++)
        if (&a.addends[i] != leader)
            lead = clamp(symbols_size(symbols, leader) - symbols_size(symbols, &a.addends[i]), 0,
                         lead);
    return lead;
}

/* The bits at which unfolding resolves a value of that size. */
static inline int64_t bits_to_resolve(const Drafter *d, Laurent a, long double size, int64_t guard)
{
    if (!d->is_long || log_of(size) == INT32_MIN)
        return d->bits;
    return clamp(top_of(d, a) - log_of(size), 0, INT32_MAX) + guard;
}
