/* The search as a whole: which engine works on which goal, in what order, and for how long.
 *
 * A strategy outlives requests and edits, keeping the facts that still stand. Nothing that it says
 * is trusted: it offers answers, and lays out the evidence for a verdict to judge. */
#pragma once

#include "cases/cases.h"
#include "sweep/sweep.h"
#include "verdict/verdict.h"

typedef struct Strategy Strategy;

typedef enum {
    OBSTACLE_NONE,
    OBSTACLE_VARIABLE,  /* nothing bounds it */
    OBSTACLE_DIVISOR,   /* it may be zero */
    OBSTACLE_RADICAND,  /* it may be negative */
    OBSTACLE_DOMAIN,    /* it may be outside its function's domain */
    OBSTACLE_INEXACT,   /* its contract does not apply */
    OBSTACLE_OVERFLOW,  /* its range is too large to keep */
    OBSTACLE_REFERENCE, /* of a relative error: it may be zero */
} ObstacleKind;

/* Why a term, or a relative error, has no bound. */
typedef struct {
    ObstacleKind kind;
    TermId term;
    Estimate range;
} Obstacle;

/* What the search found for one goal. */
typedef struct {
    Offer offer;
    StepId proof, bound; /* in the pool: of the goal or of absurdity, and of its range; or NONE */
    Assumptions assumed; /* by those steps */
    Witness counterexample;
    Obstacle obstacle;
    Impasse impasse;
    ErrorSources sources; /* these two only with options.explain */
    Witness attained;
    bool is_keepable; /* a `?` under the script's own hypotheses */
    bool is_kept;     /* from an earlier request */
    bool lacks_hint;  /* assuming one may tighten it */
} Answer;

typedef struct {
    ARRAY(Answer) by_goal;
    bool is_contradictory; /* the hypotheses of the script */
} Answers;

typedef struct {
    const Script *script;
    const Plan *plan;
    bool is_new; /* the script or its hints may have changed since the last request */
    Deadline *deadline;
    /* May be NULL. Told of each range that may be tighter, with nothing assumed. */
    void (*on_range)(void *listener, uint32_t goal, const Answer *answer);
    void *listener;
    /* May be NULL. Later than the deadline: past it, no answer is wanted at all. */
    Deadline *limit;
    /* May be NULL. Its range need not be any tighter, and comes with the sweeps' sources. */
    const Extent *enough;
} Request;

Strategy *strategy_create(Store *store);
void strategy_destroy(Strategy *strategy);
/* The same, but hands over the pool that its answers refer to. */
Pool strategy_release(Strategy *strategy);
size_t strategy_memory(const Strategy *strategy);

/* Takes in the request's script, and reports the hints that are wrong. The request stays in force
 * for the calls below, and lives until the last of them. False if it reaches its limit first: all
 * facts are then forgotten, and none of those calls may follow. */
bool strategy_load(Strategy *strategy, const Request *request, Diagnostics *diagnostics);
Answers strategy_search(Strategy *strategy);
/* In place of those two, for answers that are found elsewhere: forgets all, and gives facts that
 * know nothing, in whose pool to lay the steps. */
Facts *strategy_vacate(Strategy *strategy, const Request *request);
/* Sets the ends that an answer offers, from its `bound`. */
void strategy_offer_range(Strategy *strategy, Answer *answer);
Answers answers_create(const Plan *plan);
void answers_clear(Answers *answers);
/* What was done since the request was loaded. */
void strategy_count(const Strategy *strategy, Statistics *statistics);

/* Appends what the scope itself assumes, with conjunctions and negations taken apart. */
void scope_list_literals(Literals *literals, const Store *store, const Plan *plan, uint32_t scope);

/* These look into a finished search, under the script's own hypotheses. */
/* The best range found for a term, which may be the whole line. */
const Interval *strategy_range(Strategy *strategy, TermId term);
/* Whether a short hunt finds a point where the formula is false. */
bool strategy_falsifies(Strategy *strategy, FormulaId formula);
/* The pool's steps, which answers refer to. */
const Proof *strategy_steps(const Strategy *strategy);

/* Evidence for offers that say no more than the answers' own. It points into the strategy. */
Evidence strategy_assemble(Strategy *strategy, const Answer *answers, const Offer *offers);
void evidence_clear(Evidence *evidence);
/* Spares later requests the search for these answers, which a verdict has taken. */
void strategy_keep(Strategy *strategy, const Answers *answers);
/* Reports the hints that a finished search did not prove, or could do without. */
void strategy_review_hints(Strategy *strategy, const Answers *answers, Diagnostics *diagnostics);
