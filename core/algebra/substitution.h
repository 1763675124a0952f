/* Terms with some of their parts replaced. */
#pragma once

#include "term/term.h"

/* `values` takes terms to their replacements. Conditions are left as they are. */
TermId substitute(Store *store, TermId root, const Map *values);
