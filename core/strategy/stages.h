/* The order of the search. The goals that share a scope go through each stage together, cheapest
 * first, so that a goal once proved serves the others as a lemma. Questions come last. */
#pragma once

#include "strategy/attempt.h"

typedef struct {
    Strategy *strategy;
    ARRAY(Attempt) attempts;
    Literals hypotheses; /* all that the frame assumes, postulates apart */
    bool is_conditional; /* it assumes the postulates */
    uint32_t depth;      /* of that frame */
    uint32_t failures;   /* of unwritten goals, in all scopes so far */
    const Attempt *current;
} Group;

void stages_run(Group *group);
