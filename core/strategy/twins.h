/* The tests of a program and of its ideal version, which differ only by roundings. */
#pragma once

#include "facts/facts.h"

/* Takes each TERM_IF among the terms to its twin, if it has one, and lets the facts bound the error
 * between what the two test. `terms` is in increasing order, with all subterms. */
Map twins_find(Facts *facts, const IdList *terms);
