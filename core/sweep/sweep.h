/* The sweep engine: first-order error forms, with branch and bound on their inputs. It takes its
 * premises from the facts of the current frame, and asserts there what it proves. */
#pragma once

#include "facts/facts.h"

/* The sweeps that may bound one range. */
typedef struct Sweeps Sweeps;

/* When a range is tight enough. Without either, it is made as tight as the budget allows. */
typedef struct {
    const Formula *stated; /* an atom on the range, or NULL */
    const Extent *enough;  /* or NULL */
    bool is_local;         /* in one of many cases, which share the method errors found before */
} SweepLimits;

/* What the last run learnt besides its bounds; all zeros before the first. */
typedef struct {
    Coordinates peak;     /* the inputs at which the range is worst */
    Coordinate zero;      /* a point other than 0 where an expansion found the function to vanish */
    ErrorSources sources; /* with options.explain */
    bool is_cut;          /* some sweep started from a computed term */
    bool is_expanded;     /* the last expansion has settled its range */
    bool is_converged;    /* the range is as near as a sweep can come to its best */
} SweepSummary;

/* Also links the terms that the sweeps will compare. Those of the topic are registered. */
Sweeps *sweeps_create(Facts *facts, Topic topic);
void sweeps_destroy(Sweeps *sweeps);
void sweeps_run(const Sweeps *sweeps, SweepLimits limits, SweepSummary *summary);
/* The computed terms of the first sweep, if there is one, operands first, into an empty list. */
void sweeps_list_terms(const Sweeps *sweeps, IdList *terms);

/* The error against the ideal term, if the topic compares a program with a function or is in ulps.
 * Otherwise its subject is NONE. */
Topic sweeps_own_error(const Sweeps *sweeps);

static inline void sweep_summary_clear(SweepSummary *summary)
{
    array_clear(&summary->peak);
    array_clear(&summary->sources);
}
