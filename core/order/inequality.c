#include "order/inequality.h"

bool inequality_is_equality(const Facts *facts, Inequality inequality)
{
    return inequality_holds(inequality) &&
           interval_is_zero(lemma_claim(facts, inequality.bound).range);
}

StepId sign_by(Facts *facts, Rule rule, TermId term, bool is_above, bool is_below,
               const StepId *premises, uint32_t count)
{
    LOCAL_INTERVAL(range, pool_precision(&facts_context(facts)->pool));
    if (is_above)
        mpfr_set_zero(range->lower, 1);
    if (is_below)
        mpfr_set_zero(range->upper, 1);
    return lemma_by(facts, rule, claim_range(CLAIM_BND, term, NONE, range), premises, count);
}

Inequality inequality_by(Facts *facts, Rule rule, TermId term, const StepId *premises,
                         uint32_t count)
{
    return (Inequality){term, sign_by(facts, rule, term, true, false, premises, count), NONE};
}

Inequality inequality_of_bound(Facts *facts, StepId bound, TermId term, int side, TermId end)
{
    TermId slack = excess_of(facts_store(facts), side, term, end);
    Inequality inequality = INEQUALITY_BY(facts, RULE_SLACK, slack, bound);
    inequality.nonzero = LEMMA_BY(facts, RULE_SLACK, claim_nonzero(slack), bound);
    return inequality;
}

Inequality inequality_of_range(Facts *facts, StepId range, int side)
{
    if (range == NONE)
        return NO_INEQUALITY;
    Claim claim = lemma_claim(facts, range);
    mpfr_srcptr end = side > 0 ? claim.range->lower : claim.range->upper;
    return end_is_usable(end) ? inequality_of_bound(facts, range, claim.subject, side,
                                                    term_dyadic(facts_store(facts), end))
                              : NO_INEQUALITY;
}

Inequality inequality_of_equality(Facts *facts, StepId equality)
{
    if (equality == NONE)
        return NO_INEQUALITY;
    Claim claim = lemma_claim(facts, equality);
    TermId difference = difference_of(facts_store(facts), claim.subject, claim.reference);
    return (Inequality){
        difference, sign_by(facts, RULE_DIFFERENCE_OF_EQUAL, difference, true, true, &equality, 1),
        NONE};
}

Inequality inequality_rewritten(Facts *facts, StepId equality, Inequality inequality)
{
    if (equality == NONE)
        return NO_INEQUALITY;
    return (Inequality){lemma_claim(facts, equality).subject,
                        lemma_rewritten(facts, equality, inequality.bound),
                        lemma_rewritten(facts, equality, inequality.nonzero)};
}

/* `is_zero` says that the result is an equality. */
static Inequality operate(Facts *facts, TermKind kind, Inequality a, Inequality b, bool is_zero)
{
    if (!inequality_holds(a) || !inequality_holds(b))
        return NO_INEQUALITY;
    TermId term = term_make(facts_store(facts), kind, a.term, b.term);
    return (Inequality){
        term, sign_by(facts, RULE_OPERATION, term, true, is_zero, (StepId[]){a.bound, b.bound}, 2),
        NONE};
}

Inequality inequality_product(Facts *facts, Inequality a, Inequality b)
{
    Inequality product =
        operate(facts, TERM_MULTIPLY, a, b,
                inequality_is_equality(facts, a) || inequality_is_equality(facts, b));
    if (inequality_holds(product))
        product.nonzero = LEMMA_BY(facts, RULE_NONZERO_OPERATION, claim_nonzero(product.term),
                                   a.nonzero, b.nonzero);
    return product;
}

static StepId unbounded(Facts *facts, TermId term)
{
    return sign_by(facts, RULE_UNBOUNDED, term, false, false, NULL, 0);
}

Inequality inequality_multiple(Facts *facts, TermId factor, Inequality a)
{
    if (factor == term_integer(facts_store(facts), 1))
        return a;
    bool is_zero = inequality_is_equality(facts, a);
    Inequality scale = is_zero ? (Inequality){factor, unbounded(facts, factor), NONE}
                               : inequality_by(facts, RULE_CONSTANT, factor, NULL, 0);
    return operate(facts, TERM_MULTIPLY, scale, a, is_zero);
}

Inequality inequality_sum(Facts *facts, Inequality a, Inequality b)
{
    return operate(facts, TERM_ADD, a, b, false);
}

Inequality inequality_square(Facts *facts, TermId term)
{
    return INEQUALITY_BY(facts, RULE_OPERATION, product_of(facts_store(facts), term, term),
                         unbounded(facts, term));
}

StepId inequality_sign(Facts *facts, Inequality inequality, int sign, TermId a)
{
    if (sign > 0 || !inequality_holds(inequality))
        return inequality.bound;
    TermId twice = signed_term(facts_store(facts), -1, inequality.term);
    return lemma_rewritten(
        facts, lemma_expansion(facts, a, twice, &(IdList){&a, 1, 1}, &(IdList){0}),
        sign_by(facts, RULE_OPERATION, twice, false, true, &inequality.bound, 1));
}

Inequality inequality_abs_sign(Facts *facts, StepId range)
{
    if (range == NONE)
        return NO_INEQUALITY;
    Store *store = facts_store(facts);
    Claim claim = lemma_claim(facts, range);
    TermId value = signed_term(store, interval_is_nonnegative(claim.range) ? 1 : -1, claim.subject);
    return inequality_of_equality(
        facts, LEMMA_BY(facts, RULE_ABS_SIGN,
                        claim_equal(magnitude_of(store, claim.subject), value), range));
}
