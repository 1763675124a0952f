/* The exact values of literals. */
#pragma once

#include "fpcore/translator.h"

/* Of a DATUM_NUMBER, or of (digits M E B). */
NodeId number_read(Translator *translator, const Datum *literal);
/* A literal integer within these limits; `what` names it in a refusal. */
bool number_read_integer(Translator *translator, const Datum *literal, long least, long greatest,
                         const char *what, long *value);
