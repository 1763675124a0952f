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
    SWEEP_INPUT,       /* premise BND(computed); computed = ideal */
    SWEEP_OPERATION,   /* the same exact operator in both terms */
    SWEEP_ROUND,       /* computed = round(left); optional premise BND(computed - left) */
    SWEEP_OFFSET,      /* premise BND(computed - left) */
    SWEEP_SCALE,       /* premise REL(computed, left) */
    SWEEP_CLOSE_ROUND, /* computed = round(left), with the least range */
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
    uint32_t input;    /* BOX_SPLIT: an input node */
    mpfr_srcptr point; /* BOX_SPLIT */
} Box;

/* What the claim ulps(op, s, t) and the last premise say, for the passes. */
typedef struct {
    Rounding format;   /* op */
    Rounding rounding; /* if `is_rounded`: s is this rounding of the root */
    bool is_rounded;
    bool is_relative; /* the method error is a REL */
} SweepUlps;

typedef struct {
    mpfr_prec_t precision;
    uint32_t node_count, box_count;
    const SweepNode *nodes; /* the last is the root */
    const Box *boxes;
    SweepUlps ulps; /* of RULE_SWEEP_ULPS */
} Sweep;

/* Certificates name a kind by its place. `left` is written a. */
typedef enum {
    MODEL_INPUT,          /* premise BND(term); a symbol of its own */
    MODEL_CENTRED,        /* the same, as its centre plus noise */
    MODEL_CONSTANT,       /* the same, as its exact lower end plus noise; never split */
    MODEL_OPERATION,      /* an exact operator */
    MODEL_ROUND,          /* term = round(a), with an absolute error */
    MODEL_ROUND_RELATIVE, /* the same, with a relative one */
    MODEL_OFFSET,         /* premise BND(term - a) */
    MODEL_SCALE,          /* premise REL(term, a) */
    MODEL_EQUAL,          /* premise EQL(term, a) */
    MODEL_RESTRICT,       /* premise BND(a); in this and the rest, the term is a */
    MODEL_TIGHTEN,        /* takes a range from the polynomial */
    MODEL_TRIM,           /* turns what is small into noise */
    MODEL_NAME,           /* a symbol that stands for the polynomial */
} ModelNodeKind;

typedef struct {
    ModelNodeKind kind;
    TermId term;
    uint32_t left, right; /* earlier nodes, or NONE */
    uint32_t premise;     /* a position among the step's premises, or NONE */
    uint32_t bits;        /* of MODEL_TIGHTEN, MODEL_TRIM, or one with rounds; else 0 */
    uint32_t rounds;      /* of a quotient, a root or a function; else 0 */
} ModelNode;

static inline bool model_node_is_input(const ModelNode *node)
{
    return node->kind == MODEL_INPUT || node->kind == MODEL_CENTRED;
}

typedef struct {
    mpfr_prec_t precision;
    uint32_t node_count, box_count;
    const ModelNode *nodes; /* the last is the root */
    const Box *boxes;       /* the kind of a leaf means nothing */
    uint32_t reference; /* the node of a REL's reference; NONE for a BND, without the next two */
    uint32_t bits;
    const Interval *ratio;
} Model;

typedef enum { TAYLOR_SPLIT, TAYLOR_EXPAND, TAYLOR_LEAF } TaylorPieceKind;

/* The tree of pieces, in preorder: a split is followed by its two halves, an expansion by the one
 * piece that it serves. */
typedef struct {
    TaylorPieceKind kind;
    mpfr_srcptr point; /* where it is split, or the centre; NULL in a leaf */
    uint32_t degree;   /* these two are an expansion's */
    mpfr_prec_t precision;
} TaylorPiece;

typedef struct {
    uint32_t node_count, piece_count;
    const ModelNode *nodes; /* one input, constants, equals and operations; the last is the root */
    const TaylorPiece *pieces;
    uint32_t reference; /* the node of a REL's reference; NONE for a BND */
} Taylor;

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
        const Sweep *sweep;    /* the four sweep rules */
        const Model *model;    /* RULE_MODEL */
        const Taylor *taylor;  /* RULE_TAYLOR */
    };
} Step;

static inline bool step_is_sweep(const Step *step)
{
    return step->rule == RULE_SWEEP_ERROR || step->rule == RULE_SWEEP_RELATIVE ||
           step->rule == RULE_SWEEP_RANGE || step->rule == RULE_SWEEP_ULPS;
}

typedef struct {
    Literals hypotheses; /* what RULE_GIVEN may claim */
    ARRAY(Step) steps;
    mpfr_prec_t precision; /* of the checker's arithmetic; no end of a claim has more bits */
    Arena arena; /* premises and ranges; a proof may also point into its prover's memory */
} Proof;

/* Appends a step. The premises are copied; the range is not. */
StepId proof_add(Proof *proof, Rule rule, Claim claim, const StepId *premises, uint32_t count);
void proof_clear(Proof *proof);
