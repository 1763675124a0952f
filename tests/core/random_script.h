/* Seeded scripts on x and y, in tiny formats. */
#pragma once

#include "base/text.h"

/* Appends a script that asks for a range or an error. */
void random_script(Text *text);
/* The same with elementary functions, selections and ulps. */
void random_script_with_functions(Text *text);
