/* What a term approximates. */
#pragma once

#include "term/script.h"

/* The b of a hint `term ~ b`, or of an atom on `term - b` or `term -/ b`; or else the term without
 * its roundings, those of its inputs aside. NONE if it approximates nothing. */
TermId reference_of(Store *store, const Script *script, TermId term);
