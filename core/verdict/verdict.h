/* The one source of every status, bound, assumption and counterexample in a result.
 *
 * A verdict starts out knowing nothing. It states the formula that some offers amount to, and takes
 * them only with a proof of that very formula; it takes a point only after evaluating the formula
 * there. It never asks where they came from. */
#pragma once

#include "base/deadline.h"
#include "verdict/assumption.h"
#include "verdict/evaluation.h"
#include "verdict/offer.h"
#include "verdict/result.h"

typedef struct Verdict Verdict;

/* The text that spans of that origin point into. */
typedef struct {
    const char *(*text)(const void *context, uint32_t origin);
    const void *context;
} Sources;

typedef struct {
    Proof proof; /* of offers_state */
    Assumptions assumptions;
} Evidence;

/* The arguments outlive the verdict. */
Verdict *verdict_create(Store *store, const Script *script, const Plan *plan, Sources sources);
void verdict_destroy(Verdict *verdict);

/* These three return whether they took what they are given. If it is wrong, and not merely cut
 * short by the deadline, they add a DIAGNOSTIC_INTERNAL_ERROR. */

/* One offer for each goal. Each that says something replaces the goal's last. */
bool verdict_take_offers(Verdict *verdict, const Offer *offers, const Evidence *evidence,
                         Deadline *deadline, Diagnostics *diagnostics);
/* A point in the goal's scope, at which both the goal and the whole formula are false. */
bool verdict_take_counterexample(Verdict *verdict, uint32_t goal, const Witness *witness,
                                 Diagnostics *diagnostics);
/* A point in the goal's scope, at which to report the value of what it bounds. */
bool verdict_take_sample(Verdict *verdict, uint32_t goal, const Witness *witness,
                         Diagnostics *diagnostics);

/* What is open has the status `open`: unknown, or a timeout. */
GoalResult verdict_report_goal(const Verdict *verdict, uint32_t goal, Status open);
/* Sets the status, the goals, the counterexample and the assumptions; or gives up at the deadline.
 */
void verdict_report(const Verdict *verdict, Status open, Deadline *deadline, Result *result);

/* What a certificate states, for a formula that holds: the stated goals, and the reported range of
 * each `?`. Gives the offers that say so, one for each goal, and appends the assumptions. */
FormulaId verdict_theorem(const Verdict *verdict, Offer *offers, IdList *assumptions);
