/* What the editor underlines. */
#pragma once

#include "lsp/workspace.h"

/* From the buffer's result, or else from the parser. `failure` is NULL, or why a proof was lost. */
void diagnostics_publish(Buffer *buffer, const char *failure);
/* For a buffer that is closed. */
void diagnostics_retract(Buffer *buffer);
