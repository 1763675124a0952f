/* What the user claims of a function: definitions, a formula and hints, with stated accuracies. */
#pragma once

#include "c/run/run.h"
#include "fpcore/names.h"

typedef struct {
    Span place;
    Text text; /* as long as the place, with blanks for what is not of a script */
    ARRAY(char *) words;
    /* Offsets of the formula's `{`, of what follows its last outermost `->`, and of its `}`. */
    uint32_t opening, conclusion, closing;
    uint32_t arrows;
    IdList hypotheses; /* the formulas before those arrows */
} Claim;

/* Adds the accuracies to the run. False after a diagnostic. Always follow with claim_clear. */
bool claim_read(Claim *claim, Run *run, Span place);
void claim_clear(Claim *claim);
bool claim_mentions(const Claim *claim, const char *name);
/* Parses it, after the definitions of the inputs. False after a diagnostic. */
bool claim_parse(Claim *claim, Run *run, const Text *definitions);
/* Lets the current path know what the hypotheses plainly say. */
void claim_assume(const Claim *claim, Machine *m);
