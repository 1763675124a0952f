/* A certificate for HOL Light: the statement, and the proof as text for hol-light. */
#pragma once

#include "emit/certificate.h"

/* The proof is simplified and checked, and its hypotheses are those it uses. */
void hol_light_write(Text *text, const Theorem *theorem);
