/* The work on one path. Its facts hold its conditions and a few lemmas, but not its program: that
 * is rewritten for each case, and solved as a job of its own. */
#pragma once

#include "paths/binade.h"
#include "paths/job.h"
#include "paths/rewrite.h"

typedef struct {
    Binade binade;
    StepId equality; /* whole = mantissa * exp2(exponent) */
} SplitNumber;

/* What is said of the case that reaches farthest. */
typedef struct {
    long double reach;
    Obstacle obstacle;
    ErrorSources sources;
    Witness attained;
} Account;

#define NO_ACCOUNT ((Account){.reach = -INFINITY})

/* The cases around the current one that are being tried again in parts. */
typedef struct {
    uint32_t depth;
    long double first, last; /* the reach of the outermost, and of the innermost */
} Recut;

typedef struct {
    Job *job;
    Facts *facts;
    IdList bounded; /* the terms of which it knows more than their operands say */
    ARRAY(SplitNumber) splits;
    TermId input; /* the one variable, or its rounding; else NONE */

    /* The rest is for a single goal that has a range. */
    Formula atom;
    TermId error; /* its subject without a magnitude */
    TermId computed,
        exact; /* if it measures the one relative to the other, or in ulps; else NONE */
    Answer *answer;
    Account worst; /* of the cases so far */
    Extent enough; /* a range that the whole goal is known not to beat */
    Recut recut;
    IdList cut;     /* the terms that the current case has split */
    uint32_t cases; /* that may still be opened */
} Leaf;

static inline void account_clear(Account *account)
{
    array_clear(&account->sources);
    array_clear(&account->attained.point);
}

static inline void leaf_add_bounded(Leaf *leaf, TermId term)
{
    if (!id_list_contains(&leaf->bounded, term))
        array_push(&leaf->bounded, term);
}
