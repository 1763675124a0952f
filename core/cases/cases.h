/* The engine of cases: it splits the current frame, and lets the facts, and whatever its caller
 * supplies, work on each part. What holds in all parts is asserted in the frame. */
#pragma once

#include "facts/facts.h"
#include "number/estimate.h"

/* Where to split: on disjunctions first, then on the grids that hints ask for, then in halves. */
typedef struct Cutter Cutter;

Cutter *cutter_create(Facts *facts);
void cutter_destroy(Cutter *cutter);
/* Lets it split on that disjunction, or on any for NONE. */
void cutter_add_logic(Cutter *cutter, FormulaId only);
/* Adds the terms of a `$` hint. Its plain terms are halved if it is `driven` by a goal. */
void cutter_add_hint(Cutter *cutter, const Hint *hint, uint32_t key, bool driven);
/* Adds, to be halved, the variables and the bounded roundings that the terms are computed from. */
void cutter_add_inputs(Cutter *cutter, const TermId *roots, size_t count);
/* Adds, to be halved, the lowest roundings of few values, if the terms depend on nothing else. */
void cutter_add_enumerable(Cutter *cutter, const TermId *roots, size_t count);
void cutter_add_term(Cutter *cutter, TermId term);
/* Adds a term to be split at these increasing constants alone. */
void cutter_add_points(Cutter *cutter, TermId term, const TermId *points, uint32_t count);
uint32_t cutter_term_count(const Cutter *cutter);

/* Whether the formula is assumed as a disjunction of which no side is known yet. */
bool cases_is_open(Facts *facts, FormulaId id);
/* Assumes, in a new frame, that each term is near its value: within that share of the value and of
 * the term's range. What the facts give there tells whether splitting can pay. */
void cases_enter_neighbourhood(Facts *facts, const Coordinates *point, double share);
/* The same around an ordinary point of the cutter's terms; false, with no frame, if none has a
 * range. */
bool cases_enter_sample(const Cutter *cutter, double share);

/* Other engines' work on the current case. Unless `enough` is NULL, the range need be no tighter.
 */
typedef void Refiner(void *data, const Extent *enough);

typedef struct {
    Topic topic;
    uint64_t work;
    uint64_t case_work; /* what each case is charged, or 0 for what it takes */
    long double gain;   /* the least share worth a proof */
    uint32_t halvings;
    const Coordinates *peak;     /* where the range is worst; NULL if every case will be needed */
    Refiner *refine;             /* may be NULL; without `probe`, only for the cases left whole */
    Extent (*probe)(void *data); /* may be NULL: what no splitting of this case will beat */
    Extent floor;                /* with `probe`: the same for the whole frame */
    void *data;
} Splitting;

/* Tightens a range to the hull of its cases, splitting only the worst. Returns whether it did. */
bool cases_tighten(Cutter *cutter, Splitting splitting);

/* Where a bisection gave up. */
typedef struct {
    const Hint *hint; /* NULL if it did not, or was following none */
    TermId term;
    Estimate range;
} Impasse;

typedef struct {
    uint64_t work;
    Refiner *refine; /* may be NULL */
    void *data;
    Impasse *impasse; /* may be NULL */
} Bisection;

/* Assumes that a declared literal fails, and splits until every case is absurd. Returns whether the
 * literal is now a fact. */
bool cases_prove(Cutter *cutter, Literal literal, Bisection bisection);
