/* Which diagnostics ulpine-gappa prints. Callers of Gappa read its standard error by line number,
 * so a warning is kept only if Gappa too would speak, or would give the script another meaning. */
#pragma once

#include "base/text.h"
#include "term/diagnostic.h"
#include "term/options.h"

/* Removes the others. `options` are those before the script's `#@` lines; `holds` tells whether
 * the formula was proved, if only conditionally. */
void gappa_sift_diagnostics(Diagnostics *diagnostics, const Text *source, const Options *options,
                            bool holds);
