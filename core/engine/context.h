/* What all the engines work on, and the meter of their work. */
#pragma once

#include "base/deadline.h"
#include "engine/extent.h"
#include "engine/pool.h"
#include "engine/tuning.h"
#include "term/script.h"

typedef enum { SEARCH_SWEEP, SEARCH_EXPANSION, SEARCH_MODEL, SEARCH_KINDS } SearchKind;

typedef struct {
    Store *store;
    Pool pool;

    /* These are set for each request. */
    uint32_t request;     /* counts them */
    bool has_words;       /* its terms have a function or a selection */
    const Script *script; /* with the options in force */
    const Budget *budget;
    const Extent *enough; /* for a part of a larger problem, else NULL: see Request */
    Deadline *deadline;
    Deadline *loading; /* NULL once loaded. If it passes before, the facts are thrown away. */
    void (*on_gain)(void *listener); /* an engine has just asserted a tighter range */
    void *listener;

    uint64_t applications; /* of rules, by the facts */
    uint64_t visits;       /* to a term, by a sweep or at a point */
    uint64_t boxes;
    uint64_t searches[SEARCH_KINDS]; /* that were made, not recalled */
} Context;

/* Work is counted in applications, never in seconds. */
static inline uint64_t context_work(const Context *context)
{
    return context->applications + context->visits / VISITS_PER_APPLICATION;
}

static inline bool context_wants_sources(const Context *context)
{
    return context->script->options.explain || context->enough;
}

static inline void context_announce_gain(const Context *context)
{
    if (context->on_gain)
        context->on_gain(context->listener);
}

typedef enum {
    SOURCE_OPERATION, /* the term's own error */
    SOURCE_METHOD,    /* what is left against the term without any rounding */
    SOURCE_TEST,      /* the selection takes another branch than its ideal twin */
} SourceKind;

/* One source of error in a bound. */
typedef struct {
    TermId term;
    long double part;
    SourceKind kind;
} ErrorSource;

typedef ARRAY(ErrorSource) ErrorSources;
