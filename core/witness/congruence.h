/* Linear congruences modulo 1, solved as nearly as a bound on the unknown allows. */
#pragma once

#include <gmp.h>
#include <stdint.h>

/* A k >= 0 of about `bits` bits at most, for which k * slope - gap is near an integer. An `offset`
 * of 1 or -1 asks for the next such value above or below. */
void congruence_solve(mpz_ptr k, mpq_srcptr slope, mpq_srcptr gap, uint32_t bits, int offset);
