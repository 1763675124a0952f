#include "number/dyadic.h"

/* A longer number, or one farther from 1, spends all the work. */
enum { BIT_LIMIT = 1 << 17, EXPONENT_LIMIT = 1 << 28 };

void ledger_init(Ledger *ledger, int64_t work)
{
    *ledger = (Ledger){.work = work};
    mpz_init(ledger->scratch);
}

void ledger_clear(Ledger *ledger)
{
    arena_clear(&ledger->arena);
    mpz_clear(ledger->scratch);
}

static Dyadic give_up(Ledger *ledger)
{
    ledger->work = -1;
    return (Dyadic){0};
}

/* The scratch integer times 2^exponent. */
static Dyadic keep(Ledger *ledger, int64_t exponent)
{
    mpz_ptr m = ledger->scratch;
    if (mpz_sgn(m) == 0)
        return (Dyadic){0};
    if (mpz_even_p(m)) {
        mp_bitcnt_t zeros = mpz_scan1(m, 0);
        mpz_tdiv_q_2exp(m, m, zeros);
        exponent += (int64_t)zeros;
    }
    size_t size = mpz_size(m);
    if (size > BIT_LIMIT / GMP_NUMB_BITS || llabs(exponent) > EXPONENT_LIMIT)
        return give_up(ledger);
    ledger->work -= (int64_t)size / 8;
    return (Dyadic){arena_copy(&ledger->arena, mpz_limbs_read(m), size * sizeof(mp_limb_t)),
                    (int32_t)size * mpz_sgn(m), exponent};
}

static mpz_srcptr integer_of(mpz_ptr view, Dyadic a)
{
    return mpz_roinit_n(view, a.limbs, a.size);
}

static bool is_power_of_two(Dyadic a)
{
    return abs(a.size) == 1 && a.limbs[0] == 1;
}

Dyadic dyadic_one(void)
{
    static const mp_limb_t one = 1;
    return (Dyadic){&one, 1, 0};
}

Dyadic dyadic_of(Ledger *ledger, mpfr_srcptr x)
{
    return keep(ledger, mpfr_get_z_2exp(ledger->scratch, x));
}

Dyadic dyadic_add(Ledger *ledger, Dyadic a, Dyadic b)
{
    if (!a.size || !b.size)
        return a.size ? a : b;
    Dyadic high = a.exponent > b.exponent ? a : b, low = a.exponent > b.exponent ? b : a;
    if (high.exponent - low.exponent > BIT_LIMIT)
        return give_up(ledger);
    mpz_t view;
    mpz_mul_2exp(ledger->scratch, integer_of(view, high),
                 (mp_bitcnt_t)(high.exponent - low.exponent));
    mpz_add(ledger->scratch, ledger->scratch, integer_of(view, low));
    return keep(ledger, low.exponent);
}

Dyadic dyadic_multiply(Ledger *ledger, Dyadic a, Dyadic b)
{
    int64_t exponent = a.exponent + b.exponent;
    if (!a.size || !b.size)
        return (Dyadic){0};
    if (llabs(exponent) > EXPONENT_LIMIT)
        return give_up(ledger);
    if (is_power_of_two(a))
        return (Dyadic){b.limbs, a.size * b.size, exponent};
    if (is_power_of_two(b))
        return (Dyadic){a.limbs, a.size * b.size, exponent};
    mpz_t views[2];
    mpz_mul(ledger->scratch, integer_of(views[0], a), integer_of(views[1], b));
    return keep(ledger, exponent);
}

Dyadic dyadic_cut(Ledger *ledger, Dyadic a, int64_t exponent)
{
    if (!a.size || a.exponent >= exponent)
        return a;
    mpz_t view;
    mpz_tdiv_q_2exp(ledger->scratch, integer_of(view, a), (mp_bitcnt_t)(exponent - a.exponent));
    return keep(ledger, exponent);
}

int64_t dyadic_log(Dyadic a)
{
    mpz_t view;
    return a.exponent + (is_power_of_two(a) ? 0 : (int64_t)mpz_sizeinbase(integer_of(view, a), 2));
}

void dyadic_enclose(Interval *result, Dyadic a)
{
    mpz_t view;
    if (!a.size)
        interval_set_integers(result, 0, 0);
    else if (mpfr_set_z_2exp(result->lower, integer_of(view, a), a.exponent, MPFR_RNDD) == 0)
        mpfr_set(result->upper, result->lower, MPFR_RNDU);
    else
        mpfr_set_z_2exp(result->upper, view, a.exponent, MPFR_RNDU);
}
