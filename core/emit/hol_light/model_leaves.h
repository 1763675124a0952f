/* The leaves of a model, like those of a sweep, are replayed with as few bits as will do. */
#pragma once

#include "emit/certificate.h"

/* By box of a checked model: a precision at which that leaf is still accepted. The caller frees the
 * array. */
mpfr_prec_t *hol_light_model_precisions(const Theorem *theorem, const Step *step);
