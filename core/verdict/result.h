/* The answer to a request, as plain data. Only a verdict sets a status, a bound, an assumption or
 * a point in it. */
#pragma once

#include "term/diagnostic.h"

typedef enum {
    STATUS_PROVED,
    STATUS_CONDITIONAL,
    STATUS_REFUTED,
    STATUS_UNKNOWN,
    STATUS_TIMEOUT,
    STATUS_ERROR,
} Status;

static inline bool status_holds(Status status)
{
    return status == STATUS_PROVED || status == STATUS_CONDITIONAL;
}

/* Exact numbers are strings in script syntax. */
typedef struct {
    char *name, *value;
} Binding;

typedef ARRAY(Binding) Bindings;

/* One source of error, and its part in a bound. */
typedef struct {
    char *text;
    Span span;
    double share; /* in [0, 1] */
} Contribution;

typedef enum {
    GOAL_RANGE,    /* t in ..., or a comparison */
    GOAL_RELATIVE, /* a -/ b in ... */
    GOAL_SCALED,   /* a // b in ... */
    GOAL_EQUAL,
    GOAL_FIX,
    GOAL_FLT,
    GOAL_FORMULA, /* a negation or a disjunction */
} GoalKind;

typedef struct {
    GoalKind kind;
    Status status;
    bool asked;         /* written `in ?` */
    bool vacuous;       /* a `?` for which any range will do */
    const char *safety; /* "overflow" or "domain" if that option added it; else NULL */
    char *text;         /* the subject of a range, which is s - t in s <= t; else the whole goal */
    char *stated;       /* the whole of a stated range, likewise; else NULL */
    char *subject;      /* the first term as Gappa prints it; NULL in a GOAL_FORMULA */
    char *reference;    /* the second term, likewise; or NULL */
    Span span;
    char *lower, *upper;     /* the best range found; NULL for an unbounded side or no range */
    double approximate[2];   /* the same for display; infinite for NULL */
    char *obstacle;          /* for an open goal, which term lacked a bound and why; or NULL */
    Bindings counterexample; /* when refuted: where both this goal and the formula are false */

    /* Only with options.explain. */
    ARRAY(Contribution) contributions; /* largest first */
    char *attained;                    /* the value of largest magnitude found, or NULL */
    double attained_approximate;
    Bindings attained_at;
} GoalResult;

typedef struct {
    char *text; /* a formula */
    Span span;  /* the hint that needs it */
} Assumed;

typedef struct {
    uint64_t facts_computed; /* derived during this request */
    uint64_t facts_reused;   /* known before it, and still standing */
    uint64_t terms, instances, applications, boxes, proof_steps;
    uint64_t sweeps, expansions, models; /* searched for during this request */
    double milliseconds;
} Statistics;

typedef struct {
    Status status;
    char *name; /* of the function that was translated, or NULL */
    ARRAY(GoalResult) goals;
    Bindings counterexample; /* when refuted; empty if the formula has no variable */
    ARRAY(Assumed) assumptions;
    Diagnostics diagnostics;
    Statistics statistics;
} Result; /* all zeros is empty; owns its strings */

/* "proved", "conditional", ... */
const char *status_name(Status status);
void goal_result_clear(GoalResult *goal);
/* Makes it a timeout that claims nothing: no goal, counterexample or assumption. */
void result_give_up(Result *result);
void result_clear(Result *result);
