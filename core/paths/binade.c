#include "paths/binade.h"

#include "algebra/error.h"
#include "paths/powers.h"

bool binade_read(Binade *binade, const Store *store, TermId mantissa)
{
    Term quotient = term_at(store, mantissa);
    if (quotient.kind != TERM_DIVIDE || term_kind(store, quotient.right) != TERM_EXP2)
        return false;
    TermId k = term_at(store, quotient.right).left, logarithm = term_at(store, k).left;
    if (term_kind(store, k) != TERM_ROUND || term_kind(store, logarithm) != TERM_LOG2)
        return false;
    *binade = (Binade){quotient.left, k, mantissa, term_at(store, logarithm).left};
    Term scaled = term_at(store, binade->scaled);
    return binade->scaled == binade->whole ||
           (scaled.kind == TERM_DIVIDE && scaled.left == binade->whole &&
            term_kind(store, scaled.right) == TERM_CONSTANT);
}

static void assert_through(Facts *facts, StepId equality, Predicate predicate)
{
    if (equality == NONE)
        return;
    TermId other = rewritten_to(facts, equality);
    facts_register(facts, &other, 1);
    StepId step =
        lemma_rewritten(facts, equality, lemma_known(facts, (Topic){predicate, other, NONE}));
    if (step != NONE)
        facts_assert(facts, step);
}

/* m = c * exp2(-(k - log2(a / c))), whose exponent is a rounding error. */
static void bound_mantissa(Facts *facts, Binade binade)
{
    Store *store = facts_store(facts);
    TermId logarithm = term_at(store, binade.exponent).left;
    TermId rest =
        term_make(store, TERM_NEGATE, difference_of(store, binade.exponent, logarithm), NONE);
    TermId c = binade.scaled == binade.whole ? term_integer(store, 1)
                                             : term_at(store, binade.scaled).right;
    StepId split = lemma_rewritten(
        facts, lemma_reversed(facts, power_of_logarithm(facts, binade.scaled)),
        power_split(facts, term_make(store, TERM_EXP2, logarithm, NONE), rest, binade.exponent));
    TermId power = term_at(store, binade.mantissa).right;
    TermId ratio = term_make(store, TERM_DIVIDE, binade.scaled, power);
    TermId product = term_make(store, TERM_MULTIPLY, c, ratio);
    StepId inner = rewrite_further(
        facts, lemma_congruent(facts, ratio, split, lemma_identity(facts, power, power)),
        term_make(store, TERM_EXP2, rest, NONE));
    assert_through(
        facts,
        lemma_rewritten(facts, lemma_identity(facts, binade.mantissa, product),
                        lemma_congruent(facts, product, lemma_identity(facts, c, c), inner)),
        CLAIM_BND);
}

/* m = a * exp2(-k) */
static void count_bits(Facts *facts, Binade binade)
{
    Store *store = facts_store(facts);
    StepId inverse = power_invert(facts, binade.exponent);
    if (inverse == NONE || !power_declare(facts, lemma_claim(facts, inverse).subject))
        return;
    TermId product =
        term_make(store, TERM_MULTIPLY, binade.whole, lemma_claim(facts, inverse).subject);
    StepId opened =
        lemma_congruent(facts, product, lemma_identity(facts, binade.whole, binade.whole), inverse);
    assert_through(facts, lemma_reversed(facts, rewrite_further(facts, opened, binade.mantissa)),
                   CLAIM_FLT);
}

StepId binade_declare(Facts *facts, Binade binade)
{
    Store *store = facts_store(facts);
    facts_state(facts, binade.mantissa);
    bound_mantissa(facts, binade);
    count_bits(facts, binade);
    StepId whole = lemma_identity(
        facts, binade.whole,
        term_make(store, TERM_MULTIPLY, binade.mantissa, term_at(store, binade.mantissa).right));
    lemma_assert_equality(facts, whole);
    return whole;
}
