/* Terms that are written as the error between two others. */
#pragma once

#include "term/term.h"

static inline TermId difference_of(Store *store, TermId a, TermId b)
{
    return term_make(store, TERM_SUBTRACT, a, b);
}

/* (a - b) / b */
static inline TermId relative_quotient_of(Store *store, TermId a, TermId b)
{
    return term_make(store, TERM_DIVIDE, difference_of(store, a, b), b);
}

/* Reads a - b, (a - b) / b or the magnitude of either, for distinct terms that are not constants.
 */
bool read_error(const Store *store, TermId id, TermId *approximate, TermId *accurate);
