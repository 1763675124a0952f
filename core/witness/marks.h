/* The values of intermediate results at which claims tend to fail: ties, powers of two, subnormal
 * numbers, zero and the values of other terms, and just beside each. */
#pragma once

#include "witness/steering.h"

/* Steers some term to such a value. The evaluation has a variable. */
void marks_visit(Steering *steering);
/* Gives most of the variables one magnitude, of those where a format changes its ways. */
void marks_gather(Steering *steering);
/* Gives all the variables the value of one, as far as their ranges allow. */
void marks_equalize(Steering *steering);
