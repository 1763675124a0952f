/* Errors in ulps: the forms that they call for, and how a program becomes a sweep of that rule. */
#pragma once

#include "sweep/form.h"
#include "sweep/program.h"

void add_ulps_forms(Sweeps *sweeps, TermId subject, bool is_whole);
/* Leaves the last rounding to the rule, and appends the last two premises. False if they are not
 * known. */
bool ulps_adapt_program(SweepProgram *program, Facts *facts, const Form *form);
/* Appends the absolute errors of the method and of the last rounding, where the root has that
 * range. */
void ulps_explain(ErrorSources *sources, Facts *facts, const Form *form,
                  const SweepProgram *program, const Interval *result);
