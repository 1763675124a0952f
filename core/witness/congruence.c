/* The denominators q of the slope's convergents move k * slope by ever smaller amounts e, modulo 1.
 * Each in turn takes what it can off the gap, as in Ostrowski's numeration. */
#include "witness/congruence.h"

void congruence_solve(mpz_ptr k, mpq_srcptr slope, mpq_srcptr gap, uint32_t bits, int offset)
{
    /* The moves and the rest of the gap are in units of 1 / the slope's denominator. */
    mpz_t q[2], e[2], rest, times;
    mpz_inits(q[0], q[1], e[0], e[1], rest, times, NULL);
    mpz_set(e[0], mpq_denref(slope));
    mpz_set_ui(q[1], 1);
    mpz_mod(e[1], mpq_numref(slope), e[0]);
    mpz_mul(rest, mpq_numref(gap), e[0]);
    mpz_fdiv_q(rest, rest, mpq_denref(gap));
    if (offset < 0)
        mpz_sub_ui(rest, rest, 1);
    else
        mpz_add_ui(rest, rest, (unsigned long)offset);
    mpz_mod(rest, rest, e[0]);
    mpz_set_ui(k, 0);
    while (mpz_sgn(e[1])) {
        mpz_tdiv_qr(times, e[0], e[0], e[1]);
        mpz_submul(q[0], times, q[1]);
        if (mpz_sizeinbase(q[0], 2) > bits)
            break;
        mpz_tdiv_qr(times, rest, rest, e[1]);
        mpz_addmul(k, times, q[1]);
        mpz_swap(q[0], q[1]);
        mpz_swap(e[0], e[1]);
    }
    /* The rest is below the last move that was used, and the gap is passed by one more. */
    if (offset > 0 && mpz_sgn(e[1]))
        mpz_add(k, k, q[0]);
    /* q[1] moves least, and not at all once the expansion has ended. */
    mpz_mod(times, k, q[1]);
    if (mpz_sgn(k) < 0 || !mpz_sgn(e[1]))
        mpz_swap(k, times);
    mpz_clears(q[0], q[1], e[0], e[1], rest, times, NULL);
}
