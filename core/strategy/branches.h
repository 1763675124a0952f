/* A goal with selections, path by path. On each, the goal is rewritten to the branches that are
 * taken, and goes to the engines as one of its own, under the conditions. */
#pragma once

#include "strategy/attempt.h"

typedef void BranchSolver(Attempt *attempt);

/* Asserts the hull of the paths' ranges if the attempt is asked, and else its literal if all the
 * paths prove it. Returns whether there was a selection to follow: an `if`, or with `on_extrema`
 * also a minimum or a maximum. */
bool branches_run(Attempt *attempt, bool on_extrema, BranchSolver *solve);
