/* From a tiled draft to a step, and a fact. */
#pragma once

#include "model/tiling.h"

/* Asserts what the tiling gives, if that is worth a proof; the draft is then no longer valid. */
bool conclude_tiling(Facts *facts, Topic topic, const Tiling *tiling);
