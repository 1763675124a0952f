/* HOL Light multiplies digit by digit, so each leaf of a sweep is replayed with as few bits as will
 * do. Only the boxes that come near the claimed bound need the sweep's own precision. */
#pragma once

#include "emit/certificate.h"

/* By box of a checked sweep: a precision at which that leaf still gives the step's claim. The
 * caller frees the array. */
mpfr_prec_t *hol_light_leaf_precisions(const Theorem *theorem, const Step *step);
