/* From a tiled draft to a step, and a fact. */
#pragma once

#include "model/tiling.h"

/* Asserts what the tiling gives, if that is worth a proof; the draft is then no longer valid. If
 * that is as good as any bound, `sources` receives its shares, unless it is NULL. */
void conclude_tiling(Facts *facts, Topic topic, const Tiling *tiling, ErrorSources *sources);
