/* A program that ends in p * exp2(k), against an exponential: one case for every k at once.
 *
 * The power of two is carried up through the last operations and out of the ulp, and what is left
 * depends on the input only through the reduced argument. */
#pragma once

#include "paths/case.h"

/* Fills in the case, if the leaf's goal has that shape and nothing that matters underflows. */
bool scale_cancel(Leaf *leaf, Case *own);
