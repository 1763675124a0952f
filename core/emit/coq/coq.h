/* Certificates for Coq: a statement to read, and data that the library in coq/ checks against it.
 */
#pragma once

#include "emit/certificate.h"

/* Appends the certificate of a checked proof. */
void coq_write(Text *text, const Theorem *theorem);
