/* The program that a model will follow: the terms of a topic, through ties, down to inputs. */
#pragma once

#include "model/ties.h"

typedef struct {
    TermId term;
    ModelNodeKind kind;   /* INPUT, CONSTANT, OPERATION, ROUND, or that of a tie */
    uint32_t left, right; /* earlier sites, or NONE */
    StepId tie;
    uint32_t uses;
    bool is_small;   /* an input that is an error, and gives nothing its scale */
    bool is_inexact; /* a rounding or an error lies at or below it */
    bool is_ranged;  /* its range decides a rounding error, or whether an operation is defined */
    bool divides;    /* a divisor or a radicand is nearly this */
} Site;

typedef struct {
    Topic topic;
    ARRAY(Site) sites;
    uint32_t root, reference; /* the root is last, unless the reference is not NONE */
    IdList inputs;
    bool is_shared;    /* some site that varies is used twice */
    bool shares_error; /* and is inexact, or there is a tie */
    bool has_floats;
} Outline;

/* False if some input has no finite range. The ties may change. */
bool outline_build(Outline *outline, Ties *ties, Topic topic);
void outline_clear(Outline *outline);

static inline bool site_is_leaf(const Site *site)
{
    return site->left == NONE;
}
