/* The engine together with the hypotheses and hints that its facts rest on. A prover outlives
 * requests and edits: each request brings it in line with a script, keeping what still stands. */
#pragma once

#include "prover/assemble.h"
#include "prover/search.h"

/* What is known of a hint, whatever its place in the script. */
typedef struct {
    LinkId link;         /* NONE unless it is installed */
    bool is_examined;    /* the next three are set */
    bool is_identity;    /* as rational functions */
    IdList divisors;     /* of that identity */
    TermId zero_divisor; /* or NONE */
    uint32_t tested;     /* the `situation` in which it was last tested at points, or 0 */
    char *refutation;    /* where it is false, or NULL */
} HintState;

/* Something that a conditional proof may assume. */
typedef struct {
    FormulaId formula;
    Span span;
} Postulate;

typedef ARRAY(Postulate) Postulates;

/* The checked range of a `?` under the script's own hypotheses. */
typedef struct {
    uint32_t epoch;
    Finding finding;
    Postulates assumed;
} Answer;

typedef struct {
    Store *store;
    bool is_built;
    Engine engine;
    Reach reach;         /* as chosen; the engine may fall back to less */
    uint32_t size;       /* of the last request: its terms, and its hints by weight */
    Options options;     /* of the last request */
    Literals hypotheses; /* those of the script, then the contracts */
    Map assumed;         /* their literal_keys */
    IdList hypothesis_terms;
    Map met; /* the terms of all the problems so far */
    IdList contracts;
    uint32_t scanned; /* written terms already searched for contracts */

    IdList hint_keys; /* by place in the script */
    Map hint_places;  /* key to its place in `hints` */
    ARRAY(HintState) hints;

    uint32_t situation; /* counts changes of the hypotheses */
    uint32_t epoch;     /* counts changes of anything that answers depend on */
    Map answer_places;  /* by map_pair of subject and reference */
    ARRAY(Answer) answers;
    Map resisting; /* postulate to the epoch in which bisection failed to prove it */
} Prover;          /* all zeros, but for the store, is a new one */

void prover_clear(Prover *prover);

/* ---- The problem (problem.c) ---- */

/* Chooses the precision and the reach for the formula and the hints, and starts afresh if they are
 * not the engine's, or if edits (`is_new`) have left much of a large graph useless. */
void prover_fit(Prover *prover, const Script *script, const IdList *formulas,
                const Options *options, bool is_new);
/* Makes the plan's hypotheses and the script's hints the engine's, dropping the facts that rest on
 * others. Returns how many facts are kept. `is_new` says that they may have changed. */
uint32_t prover_load(Prover *prover, const Script *script, const Plan *plan, bool is_new);
/* Registers and watches a formula that is to be proved, or else assumed. */
void prover_declare(Prover *prover, FormulaId formula, bool is_assumed);
/* Asserts the contracts of the inexact operators registered so far. No frame may be open. */
void prover_assume_contracts(Prover *prover);

/* ---- Hints (hints.c) ---- */

/* Sets `hint_keys`; returns whether they changed. */
bool hints_identify(Prover *prover, const Script *script);
/* Tests the hints under the hypotheses, and installs those that are not found false. */
void hints_install(Prover *prover, const Script *script);
const HintState *hint_state(const Prover *prover, uint32_t place);

/* Whether it is a rewriting, not found false, whose equality the facts do not give. */
bool hint_is_unproved(Prover *prover, const Script *script, uint32_t place);

/* ---- Assumptions (postulates.c) ---- */

/* What the rewriting hints need and the facts do not give. */
void hints_postulate(Prover *prover, const Script *script, Postulates *postulates);
void postulates_add(Postulates *postulates, Postulate postulate); /* unless it is there */
/* Adds `divisor <> 0`, under the condition unless that is NONE, if the facts do not give it. */
void postulate_nonzero(Prover *prover, TermId divisor, FormulaId condition, Span span,
                       Postulates *postulates);

/* ---- Diagnostics (hint_review.c) ---- */

/* Warns of the hints that are false, divide by zero, or repeat what is known. */
void hints_review(Prover *prover, const Script *script, Diagnostics *diagnostics);
/* Warns of those that a finished search did not prove, or did without. `used` has the keys of the
 * hints in a complete proof, or is NULL if there is none. */
void hints_review_use(Prover *prover, const Script *script, const IdList *used,
                      Diagnostics *diagnostics);
