/* The terms, formulas and steps of a certificate, as the numbers that coq/Decode*.v read. */
#pragma once

#include "emit/statement.h"

/* Appends the numbers in the digits of coq/Format1.v. With `equations`, the statement's definitions
 * are quantified variables, each with an equation. */
void coq_data_write(Text *digits, const Theorem *theorem, const Statement *statement,
                    bool equations);
