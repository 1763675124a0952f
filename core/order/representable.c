#include "order/representable.h"

TermId term_power_of_two(Store *store, long exponent)
{
    MPFR_DECL_INIT(power, 2);
    mpfr_set_ui_2exp(power, 1, exponent, MPFR_RNDN);
    return term_dyadic(store, power);
}

bool representable_is_known(Facts *facts, Rounding rounding, TermId term, mpq_srcptr factor)
{
    long low = factor ? (long)mpz_scan1(mpq_numref(factor), 0) : 0;
    long shift = factor ? low - (long)mpz_scan1(mpq_denref(factor), 0) : 0;
    long bits = factor ? (long)mpz_sizeinbase(mpq_numref(factor), 2) - low : 1;
    const Claim *fix = facts_claim(facts, (Topic){CLAIM_FIX, term, NONE});
    const Claim *flt = facts_claim(facts, (Topic){CLAIM_FLT, term, NONE});
    return (!rounding_underflows(rounding) ||
            (fix && fix->size + shift >= rounding.min_exponent)) &&
           (rounding_is_fixed(rounding) ||
            (flt && flt->size + bits - (bits == 1) <= rounding.precision));
}

StepId representable_step(Facts *facts, Rounding rounding, TermId term)
{
    StepId premises[2];
    uint32_t count = 0;
    if (rounding_underflows(rounding))
        premises[count++] = lemma_known(facts, (Topic){CLAIM_FIX, term, NONE});
    if (!rounding_is_fixed(rounding))
        premises[count++] = lemma_known(facts, (Topic){CLAIM_FLT, term, NONE});
    return lemma_by(facts, RULE_ROUND_EXACT,
                    claim_equal(term_round(facts_store(facts), rounding, term), term), premises,
                    count);
}
