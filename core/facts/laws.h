/* The laws of the elementary functions, as relations that reduce a difference. */
#pragma once

#include "algebra/reduction.h"
#include "facts/state.h"

/* Appends, up to RELATION_LIMIT, those for the functions in a and b, and in what they become.
 * Returns the new count. */
size_t laws_gather(Facts *facts, TermId a, TermId b, Relation *relations, size_t count);
/* Lets the facts prove those of the relations that came from there. */
void laws_collect(Facts *facts, const Relation *relations, size_t count);
