/* A last sum that changes nothing, as 2^60 y - 1 in binary32. It hides the rounding of y, which is
 * the last that counts. */
#pragma once

#include "paths/case.h"

/* Rewrites the program to the large addend, if it ends in such a sum. */
void absorb_last_sum(Leaf *leaf, Case *own);
