#include "paths/powers.h"

TermId logarithm_of_two(Store *store)
{
    return term_make(store, TERM_LOG, term_integer(store, 2), NONE);
}

bool power_declare(Facts *facts, TermId power)
{
    facts_register(facts, &power, 1);
    TermId k = term_at(facts_store(facts), power).left;
    StepId step = LEMMA_BY(facts, RULE_POWER_OF_TWO, claim_grid(CLAIM_FLT, power, 1),
                           lemma_known(facts, (Topic){CLAIM_FIX, k, NONE}));
    if (step != NONE)
        facts_assert(facts, step);
    return step != NONE;
}

/* The exp or exp2 equals exp(a) for some a. */
static StepId as_natural(Facts *facts, TermId exponential)
{
    return term_kind(facts_store(facts), exponential) == TERM_EXP
               ? lemma_identity(facts, exponential, exponential)
               : lemma_law(facts, exponential);
}

static TermId exponent_of(Facts *facts, StepId natural)
{
    return term_at(facts_store(facts), rewritten_to(facts, natural)).left;
}

/* From t = exp(a): t = what a law makes of exp(b), for a b that is identical to a. */
static StepId apply_law_to(Facts *facts, StepId natural, TermId b)
{
    if (natural == NONE)
        return NONE;
    StepId same = lemma_congruent(facts, rewritten_to(facts, natural),
                                  lemma_identity(facts, exponent_of(facts, natural), b), NONE);
    StepId law = lemma_law(facts, term_make(facts_store(facts), TERM_EXP, b, NONE));
    return lemma_rewritten(facts, lemma_rewritten(facts, natural, same), law);
}

/* From t = a o b, a' = a and b' = b: t = a' o b'. */
static StepId fold_back(Facts *facts, StepId step, StepId left, StepId right)
{
    return step == NONE ? NONE
                        : lemma_rewritten(facts, step,
                                          lemma_congruent(facts, rewritten_to(facts, step),
                                                          lemma_reversed(facts, left),
                                                          lemma_reversed(facts, right)));
}

StepId power_split(Facts *facts, TermId exponential, TermId rest, TermId k)
{
    Store *store = facts_store(facts);
    StepId left = as_natural(facts, term_make(store, term_kind(store, exponential), rest, NONE));
    StepId right = as_natural(facts, term_make(store, TERM_EXP2, k, NONE));
    TermId sum = term_make(store, TERM_ADD, exponent_of(facts, left), exponent_of(facts, right));
    return fold_back(facts, apply_law_to(facts, as_natural(facts, exponential), sum), left, right);
}

StepId power_invert(Facts *facts, TermId k)
{
    Store *store = facts_store(facts);
    TermId one = term_integer(store, 1), negated = term_make(store, TERM_NEGATE, k, NONE);
    StepId own = as_natural(facts, term_make(store, TERM_EXP2, k, NONE));
    StepId step = apply_law_to(facts, as_natural(facts, term_make(store, TERM_EXP2, negated, NONE)),
                               term_make(store, TERM_NEGATE, exponent_of(facts, own), NONE));
    return fold_back(facts, step, lemma_identity(facts, one, one), own);
}

StepId power_of_logarithm(Facts *facts, TermId a)
{
    Store *store = facts_store(facts);
    TermId logarithm = term_make(store, TERM_LOG2, a, NONE);
    StepId natural = as_natural(facts, term_make(store, TERM_EXP2, logarithm, NONE));
    StepId opened = lemma_law(facts, logarithm);
    if (opened == NONE)
        return NONE;
    Map steps = {0};
    map_set(&steps, logarithm, opened);
    natural = lemma_rewritten(facts, natural,
                              rewrite_within(facts, rewritten_to(facts, natural), &steps, false));
    map_clear(&steps);
    return apply_law_to(facts, natural, term_make(store, TERM_LOG, a, NONE));
}
