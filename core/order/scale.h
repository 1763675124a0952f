/* What the hypotheses measure a term against. */
#pragma once

#include "order/problem.h"

/* A majorant of the term by other terms, or a failure. The hypothesis may be |t| <= s, -s <= t <=
 * s, or a range of t // s or of t / s. */
Inequality scale_find(Problem *problem, TermId term);
