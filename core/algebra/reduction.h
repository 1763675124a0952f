/* Equalities that hold modulo some relations between the indeterminates. */
#pragma once

#include "term/term.h"

/* atom^degree = value, with a degree of 1 or 2. */
typedef struct {
    TermId atom, value;
    uint32_t degree;
} Relation;

/* A sum of multiples of the relations' differences that is a - b as a rational function, so that
 * a = b where they hold. NONE if none is found. */
TermId reduce_by_relations(Store *store, TermId a, TermId b, const Relation *relations,
                           size_t count);
