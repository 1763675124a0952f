/* The arguments of an FPCore: NAME, (NAME SIZE...) or (! PROPERTY... NAME SIZE...). */
#pragma once

#include "fpcore/context.h"

/* Makes an input of each argument, or of each of its elements, and pushes their values. What their
 * formats say of them joins the hypothesis. */
bool signature_make_inputs(Translator *translator, const Datum *arguments,
                           const RoundingContext *context, NodeId *hypothesis);
/* Binds the arguments and their named sizes to the translator's values from `first` on. Those of a
 * call are first rounded to the arguments' formats. */
bool signature_bind(Translator *translator, const Datum *arguments, const RoundingContext *context,
                    uint32_t first, bool is_call);
