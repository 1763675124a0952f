/* What a draft gives on one box. */
#pragma once

#include "model/draft.h"

#define WHOLE_EXTENT ((Extent){{INFINITY, INFINITY}})

/* From the values of all its nodes, which are in `state`. */
Extent measure_values(ModelState *state, const Draft *draft);
/* `box` has an interval for each input of the draft. */
Extent measure_box(ModelState *state, const Draft *draft, const Interval *box);
/* Replaces the sources by the part that each error has in the root on that box. */
void measure_sources(ErrorSources *sources, ModelState *state, const Draft *draft,
                     const Interval *box);
