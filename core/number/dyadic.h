/* Exact numbers m * 2^e, which never change once made. */
#pragma once

#include "number/interval.h"

typedef struct {
    const mp_limb_t *limbs; /* of m, which is odd or zero */
    int32_t size;           /* their count, with the sign of m */
    int64_t exponent;
} Dyadic; /* all zeros is 0 */

/* Holds results, and meters the arithmetic. Once `work` is spent, results are meaningless. */
typedef struct {
    Arena arena;
    mpz_t scratch;
    int64_t work;
} Ledger;

void ledger_init(Ledger *ledger, int64_t work);
void ledger_clear(Ledger *ledger);

static inline bool ledger_is_spent(const Ledger *ledger)
{
    return ledger->work < 0;
}

Dyadic dyadic_one(void);
/* `x` is finite. */
Dyadic dyadic_of(Ledger *ledger, mpfr_srcptr x);
Dyadic dyadic_add(Ledger *ledger, Dyadic a, Dyadic b);
Dyadic dyadic_multiply(Ledger *ledger, Dyadic a, Dyadic b);
/* Rounded toward zero to a multiple of 2^exponent. */
Dyadic dyadic_cut(Ledger *ledger, Dyadic a, int64_t exponent);
/* The least n with |a| <= 2^n, for a nonzero `a`. */
int64_t dyadic_log(Dyadic a);
void dyadic_enclose(Interval *result, Dyadic a);

static inline Dyadic dyadic_negate(Dyadic a)
{
    return (Dyadic){a.limbs, -a.size, a.exponent};
}
