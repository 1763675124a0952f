/* A goal whose program is a tree of selections, taken apart into its leaves. */
#pragma once

#include "paths/rewrite.h"

typedef struct {
    Literal literal;
    StepId step; /* or NONE if it is given */
} Premise;

typedef ARRAY(Premise) Premises;

typedef struct {
    Premises conditions;
    StepId branch;   /* the innermost of their assumptions, or NONE */
    StepId equality; /* of the goal's subject to its form on this path */
} Path;

typedef struct {
    ARRAY(Path) paths;
    ARRAY(Fork) forks; /* in postfix order with the paths, each of which has NONE for a branch */
} Tree;

/* A selection in the term that is inside no other, or NONE; and whether there is no second. */
TermId tree_find(const Store *store, TermId subject, bool *is_alone);
/* Its leaves, but no more than `most`. */
uint32_t tree_size(const Store *store, TermId selection, uint32_t most);

/* With a selection of NONE, there is one path. */
Tree tree_create(Facts *facts, TermId subject, TermId selection);
void tree_clear(Tree *tree);
/* From a step for each path, on its own form of the subject or of absurdity, to one for them all.
 * NONE if one of them is. */
StepId tree_join(const Tree *tree, Facts *facts, const StepId *results);
