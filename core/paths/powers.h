/* Lemmas on exp2(k) for an integer k. Each gives a step, or NONE. */
#pragma once

#include "paths/rewrite.h"

/* Tells the facts that the term exp2(k) has one bit; false unless k is known to be an integer. */
bool power_declare(Facts *facts, TermId power);
/* f(a) = f(rest) * exp2(k), for the term f(a) that is an exp or an exp2. The caller's `rest` is
 * identical to a - k log(2), or to a - k. */
StepId power_split(Facts *facts, TermId exponential, TermId rest, TermId k);
/* exp2(-k) = 1 / exp2(k) */
StepId power_invert(Facts *facts, TermId k);
/* exp2(log2(a)) = a */
StepId power_of_logarithm(Facts *facts, TermId a);
/* log(2) */
TermId logarithm_of_two(Store *store);
