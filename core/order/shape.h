/* Cheap tests of whether a formula is one for this engine. */
#pragma once

#include "facts/facts.h"

/* Whether an atom of the formula relates two terms, more loosely than an error does. */
bool shape_relates(Facts *facts, FormulaId formula);
/* Whether the terms weigh something against a magnitude or a divisor, or take a root near zero. */
bool shape_scales(Facts *facts, const IdList *roots);
