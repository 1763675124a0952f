/* Roundings that are equal to others. */
#include "proof/checker.h"

static bool is_same(Rounding a, Rounding b)
{
    return a.precision == b.precision && a.min_exponent == b.min_exponent &&
           a.direction == b.direction;
}

/* Whether the term is that rounding of that operand. */
static bool rounds(const Checker *checker, TermId term, Rounding rounding, TermId operand)
{
    return term_is(checker->store, term, TERM_ROUND, operand, NONE) &&
           is_same(term_rounding(checker->store, term), rounding);
}

static bool equates_rounding(const Checker *checker, const Step *step, uint32_t premise_count)
{
    return step_is(step, premise_count, CLAIM_EQL) &&
           subject_term(checker, step).kind == TERM_ROUND;
}

bool check_round_unbounded(Checker *checker, const Step *step)
{
    if (!equates_rounding(checker, step, 1))
        return false;
    TermId a = subject_term(checker, step).left;
    Rounding rounding = term_rounding(checker->store, step->claim.subject);
    return !rounding_is_fixed(rounding) && rounding_underflows(rounding) &&
           premise_avoids_underflow(checker, step, a, rounding) &&
           rounds(checker, step->claim.reference, rounding_unbounded(rounding), a);
}

bool check_round_negate(Checker *checker, const Step *step)
{
    if (!equates_rounding(checker, step, 0))
        return false;
    Term inner = term_at(checker->store, subject_term(checker, step).left);
    Term outer = term_at(checker->store, step->claim.reference);
    return inner.kind == TERM_NEGATE && outer.kind == TERM_NEGATE &&
           rounds(checker, outer.left,
                  rounding_mirrored(term_rounding(checker->store, step->claim.subject)),
                  inner.left);
}

bool check_round_shift(Checker *checker, const Step *step)
{
    if (!equates_rounding(checker, step, 2))
        return false;
    TermId shifted = subject_term(checker, step).left;
    Term sum = term_at(checker->store, shifted);
    Term result = term_at(checker->store, step->claim.reference);
    const Interval *range = premise_bound(checker, step, 0, shifted);
    const Claim *fix = premise_on(checker, step, 1, CLAIM_FIX, sum.right, NONE);
    Rounding fixed;
    return sum.kind == TERM_ADD && result.kind == TERM_ADD && result.right == sum.right && range &&
           fix &&
           rounding_as_fixed(&fixed, term_rounding(checker->store, step->claim.subject), range) &&
           fix->size >= (long)fixed.min_exponent + direction_sees_parity(fixed.direction) &&
           rounds(checker, result.left, fixed, sum.left);
}

bool check_power_of_two(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_FLT) || subject_term(checker, step).kind != TERM_EXP2)
        return false;
    const Claim *fix =
        premise_on(checker, step, 0, CLAIM_FIX, subject_term(checker, step).left, NONE);
    return fix && fix->size >= 0;
}

static bool is_normal(const Checker *checker, const Step *step, uint32_t position, TermId a,
                      Rounding rounding)
{
    const Interval *magnitude = premise_range(checker, step, position, CLAIM_ABS, a, NONE);
    return magnitude && real_sign(magnitude->lower) > 0 &&
           rounding_is_normal(magnitude->lower, rounding);
}

bool check_round_scale(Checker *checker, const Step *step)
{
    if (step->claim.predicate != CLAIM_EQL)
        return false;
    const Store *store = checker->store;
    Term left = subject_term(checker, step), right = term_at(store, step->claim.reference);
    if ((left.kind != TERM_ROUND && left.kind != TERM_ULP) || right.kind != TERM_MULTIPLY)
        return false;
    Term inner = term_at(store, right.left);
    TermId a = inner.left, b = right.right;
    Rounding rounding = term_rounding(store, step->claim.subject);
    const Claim *bits = premise_on(checker, step, 0, CLAIM_FLT, b, NONE);
    const Interval *scale = premise_bound(checker, step, 1, b);
    if (inner.kind != left.kind || inner.parameter != left.parameter ||
        !term_is(store, left.left, TERM_MULTIPLY, a, b) || rounding_is_fixed(rounding) || !bits ||
        bits->size != 1 || !scale || real_sign(scale->lower) <= 0)
        return false;
    if (!rounding_underflows(rounding))
        return step->premise_count == 2;
    return step->premise_count == 4 && is_normal(checker, step, 2, a, rounding) &&
           is_normal(checker, step, 3, left.left, rounding);
}
