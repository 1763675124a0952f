/* What the checks of the rules share. Each check is the row of docs/rules.md of the same name. */
#pragma once

#include "proof/check.h"

typedef struct {
    const Proof *proof;
    const Store *store;
    Deadline *deadline;
    Interval *scratch; /* at the proof's precision */
} Checker;

#define X(identifier, name) bool check_##name(Checker *checker, const Step *step);
RULE_TABLE(X)
#undef X

/* The claim of a premise that exists. */
static inline const Claim *premise(const Checker *checker, const Step *step, uint32_t position)
{
    return &checker->proof->steps.items[step->premises[position]].claim;
}

/* The premise at that position, if there is one and it is about these terms; else NULL. */
static inline const Claim *premise_on(const Checker *checker, const Step *step, uint32_t position,
                                      Predicate predicate, uint32_t subject, TermId reference)
{
    if (position >= step->premise_count)
        return NULL;
    const Claim *claim = premise(checker, step, position);
    return claim_is(claim, predicate, subject, reference) ? claim : NULL;
}

/* The range of such a premise, unless it is empty. */
static inline const Interval *premise_range(const Checker *checker, const Step *step,
                                            uint32_t position, Predicate predicate, TermId subject,
                                            TermId reference)
{
    const Claim *claim = premise_on(checker, step, position, predicate, subject, reference);
    return claim && claim->range && !interval_is_empty(claim->range) ? claim->range : NULL;
}

static inline const Interval *premise_bound(const Checker *checker, const Step *step,
                                            uint32_t position, TermId subject)
{
    return premise_range(checker, step, position, CLAIM_BND, subject, NONE);
}

/* By position, with NULL for a premise that has none; release with free. */
static inline const Interval **premise_ranges(const Checker *checker, const Step *step)
{
    const Interval **ranges = memory_allocate(step->premise_count, sizeof *ranges);
    for (uint32_t i = 0; i < step->premise_count; i++)
        ranges[i] = premise(checker, step, i)->range;
    return ranges;
}

static inline bool premise_nonzero(const Checker *checker, const Step *step, uint32_t position,
                                   TermId subject)
{
    return premise_on(checker, step, position, CLAIM_NZR, subject, NONE) != NULL;
}

/* Whether the first premise shows that rounding `a` to floating point cannot underflow. */
static inline bool premise_avoids_underflow(const Checker *checker, const Step *step, TermId a,
                                            Rounding rounding)
{
    const Interval *magnitude = premise_range(checker, step, 0, CLAIM_ABS, a, NONE);
    const Claim *fix = premise_on(checker, step, 0, CLAIM_FIX, a, NONE);
    return magnitude
               ? real_sign(magnitude->lower) > 0 && rounding_is_normal(magnitude->lower, rounding)
               : fix && fix->size >= rounding.min_exponent;
}

/* Whether the step has that many premises and claims that predicate. */
static inline bool step_is(const Step *step, uint32_t premise_count, Predicate predicate)
{
    return step->premise_count == premise_count && step->claim.predicate == predicate;
}

static inline bool claim_is_bound_or_magnitude(const Claim *claim)
{
    return claim->predicate == CLAIM_BND || claim->predicate == CLAIM_ABS;
}

/* The subject of a claim that is on a term. */
static inline Term subject_term(const Checker *checker, const Step *step)
{
    return term_at(checker->store, step->claim.subject);
}

static inline bool concludes(const Step *step, const Interval *range)
{
    return interval_is_subset(range, step->claim.range);
}

/* Whether the step's FIX or FLT size is this one or weaker. */
static inline bool concludes_size(const Step *step, long size)
{
    return step->claim.predicate == CLAIM_FIX ? step->claim.size <= size : step->claim.size >= size;
}
