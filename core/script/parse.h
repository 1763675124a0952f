/* Gappa's language, from text to a Script.
 *
 * Once the deadline, which may be NULL, is seen to have passed, a parse fails as if the text were
 * malformed, but with no error to show for it. */
#pragma once

#include "base/deadline.h"
#include "term/script.h"

/* Parses UTF-8 text. Returns false if it is malformed; the script then holds what was recovered.
 * `fma(a,b,c)` becomes a * b + c, a minus sign before a literal is part of it, and `in ?` stands
 * only in positive position. Always follow with script_clear. */
bool script_parse(Script *script, Store *store, const char *text, size_t length,
                  const Options *options, Deadline *deadline, Diagnostics *diagnostics);

/* These three parse more text in the scope of the script's names, and leave the script as it was
 * if the text is malformed. Spans carry `origin`. A new name is a variable, but no symbol. */

/* A formula, whose clauses are appended; NONE if malformed. */
ClauseId script_parse_goal(Script *script, Store *store, const char *text, size_t length,
                           uint32_t origin, Deadline *deadline, Diagnostics *diagnostics);
/* One or more hints, which are appended. */
bool script_parse_hints(Script *script, Store *store, const char *text, size_t length,
                        uint32_t origin, Deadline *deadline, Diagnostics *diagnostics);
/* `a` or `a -/ b`, as an appended FORMULA_ASK clause; NONE if malformed. */
ClauseId script_parse_query(Script *script, Store *store, const char *text, size_t length,
                            uint32_t origin, Deadline *deadline, Diagnostics *diagnostics);
