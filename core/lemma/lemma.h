/* Small proofs, built step by step from the facts, for the engines that need more than one rule.
 * Each function gives a step of the pool, or NONE; and gives NONE if a step that it takes is. */
#pragma once

#include "facts/facts.h"

/* Asks the facts. */
StepId lemma_known(Facts *facts, Topic topic);
/* Applies a rule, if the checker accepts that. */
StepId lemma_by(Facts *facts, Rule rule, Claim claim, const StepId *premises, uint32_t count);
#define LEMMA_BY(facts, rule, claim, ...)                                                          \
    lemma_by(facts, rule, claim, (const StepId[]){__VA_ARGS__},                                    \
             sizeof((const StepId[]){__VA_ARGS__}) / sizeof(StepId))

/* a = b as rational functions, whose divisors the facts know to be nonzero. */
StepId lemma_identity(Facts *facts, TermId a, TermId b);
/* The same, given what to leave opaque, in increasing order, and the steps on the divisors. */
StepId lemma_expansion(Facts *facts, TermId a, TermId b, const IdList *opaque,
                       const IdList *nonzero);
/* b = a, from a = b. */
StepId lemma_reversed(Facts *facts, StepId equality);
/* From a = b and a claim on b, that claim on a. */
StepId lemma_rewritten(Facts *facts, StepId equality, StepId step);
/* term = the same operator on the right sides of the equalities; `right` is ignored if it is unary.
 */
StepId lemma_congruent(Facts *facts, TermId term, StepId left, StepId right);

/* a = b, if they are one long chain of operations on two terms that are identical. */
StepId lemma_same_chain(Facts *facts, TermId a, TermId b);

/* The law whose left side is the term, if it has one and the facts meet its condition. */
StepId lemma_law(Facts *facts, TermId term);
/* id = the same with the logarithms near its top taken apart, which may be id itself. */
StepId lemma_logarithms_apart(Facts *facts, TermId id, uint32_t depth);
/* rnd(-a) = -rnd'(a), for that first term. */
StepId lemma_negation_outside(Facts *facts, TermId rounded);
/* op(a * b) = op(a) * b, for that rounding or ulp, if b is a power of two and nothing underflows.
 */
StepId lemma_factor_outside(Facts *facts, TermId term);

/* The hull of a range in the two branches of a fork, of which either may be absurd. */
StepId lemma_join(Facts *facts, Fork fork, const StepId results[2]);

/* Asserts a = b, and lets the facts bound a through b. False for NONE. */
bool lemma_assert_equality(Facts *facts, StepId equality);

static inline Claim lemma_claim(const Facts *facts, StepId step)
{
    return *pool_claim(&facts_context(facts)->pool, step);
}
