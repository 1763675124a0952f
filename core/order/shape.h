/* Cheap tests of whether a formula is one for this engine. */
#pragma once

#include "facts/facts.h"

/* Whether an atom of the formula relates two terms, more loosely than an error does. */
bool shape_relates(Facts *facts, FormulaId formula);
/* Whether the terms weigh something against a magnitude. */
bool shape_weighs(Facts *facts, const IdList *roots);
/* Whether the range is one that a forward analysis may beat: that of a root near zero, or a
 * relative error far above the format's, on which the sweeps have not converged. */
bool shape_is_loose(Facts *facts, Topic topic, bool is_swept);
/* Whether the term is a sum of integers. */
bool shape_counts(Facts *facts, TermId term);
