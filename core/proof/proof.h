/* Proof objects. docs/rules.md gives the meaning of every claim and rule.
 *
 * A proof is a list of steps, each concluding a claim from earlier steps. Case analysis nests:
 *
 *     suppose A ... otherwise (not A) ... cases
 *
 * A step is live from its place until the `otherwise` or `cases` that ends the branch it stands in,
 * and only live steps may be premises. The last step is the conclusion, outside any branch. */
#pragma once

#include "proof/claim.h"
#include "proof/rule.h"

typedef uint32_t StepId;

typedef enum {
    SWEEP_INPUT,     /* premise BND(computed); computed = ideal */
    SWEEP_OPERATION, /* the same exact operator in both terms */
    SWEEP_ROUND,     /* computed = round(left); optional premise BND(computed - left) */
    SWEEP_OFFSET,    /* premise BND(computed - left) */
    SWEEP_SCALE,     /* premise REL(computed, left) */
} SweepNodeKind;

/* A computed term beside the ideal one, which is the same without its errors. */
typedef struct {
    SweepNodeKind kind;
    TermId computed, ideal;
    uint32_t left, right; /* earlier nodes, or NONE */
    uint32_t premise;     /* a position among the step's premises, or NONE */
} SweepNode;

typedef enum { BOX_SPLIT, BOX_ABSOLUTE, BOX_RELATIVE, BOX_CENTRED } BoxKind;

/* The tree of boxes, in preorder: a split is followed by its lower half, then its upper half. */
typedef struct {
    BoxKind kind;
    uint32_t input;    /* BOX_SPLIT: a SWEEP_INPUT node */
    mpfr_srcptr point; /* BOX_SPLIT */
} SweepBox;

typedef struct {
    mpfr_prec_t precision;
    uint32_t node_count, box_count;
    const SweepNode *nodes; /* the last is the root */
    const SweepBox *boxes;
} Sweep;

typedef struct {
    uint32_t count;
    TermId terms[]; /* increasing */
} TermSet;

typedef struct {
    Rule rule;
    uint32_t premise_count;
    const StepId *premises;
    Claim claim;
    union {
        const TermSet *opaque; /* RULE_IDENTITY: compound terms read as indeterminates */
        const Sweep *sweep;    /* the three sweep rules */
    };
} Step;

typedef struct {
    Literals hypotheses; /* what RULE_GIVEN may claim */
    ARRAY(Step) steps;
    mpfr_prec_t precision; /* of the checker's arithmetic; no end of a claim has more bits */
    Arena arena; /* premises and ranges; a proof may also point into its prover's memory */
} Proof;

/* Appends a step. The premises are copied; the range is not. */
StepId proof_add(Proof *proof, Rule rule, Claim claim, const StepId *premises, uint32_t count);
void proof_clear(Proof *proof);
