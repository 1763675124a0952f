/* FPCore 2.0, from text to the script that bounds a function's error. docs/fpcore.md gives the
 * meaning. Texts are UTF-8.
 *
 * Each form at the top of a file stands alone: a malformed one is an error only when it is chosen
 * or called. */
#pragma once

#include "base/deadline.h"
#include "script/translation.h"
#include "term/options.h"

/* Translates the function that `options->function` chooses: by its :name, by its identifier, or as
 * "#3" for the third; or else the only one. On failure, adds one error. It also fails once the
 * deadline, which may be NULL, has passed; its diagnostics then mean nothing. Always follow with
 * translation_clear. */
bool fpcore_translate(Translation *translation, const char *text, size_t length,
                      const Options *options, Deadline *deadline, Diagnostics *diagnostics);

typedef ARRAY(char *) FunctionNames; /* owns them */

/* The name that the translation of each form will have. Empty if the whole text is refused. */
FunctionNames fpcore_list(const char *text, size_t length);
void function_names_clear(FunctionNames *names);
