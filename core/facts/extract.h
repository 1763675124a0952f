/* From facts to the steps that justify them. */
#pragma once

#include "facts/state.h"

/* The step for a FactId, or for an UNBOUNDED_FACT. */
StepId fact_step(Facts *facts, FactId root);
