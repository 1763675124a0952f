/* The proof text of a HOL Light certificate. hol-light/replay/format_*.ml define it. */
#pragma once

#include "emit/statement.h"

void hol_light_data_write(Text *text, const Theorem *theorem, const Statement *statement);
