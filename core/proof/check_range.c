/* Ranges, magnitudes and nonzero terms. */
#include "number/relative.h"
#include "proof/bound.h"
#include "proof/checker.h"

bool check_unbounded(Checker *checker, const Step *step)
{
    (void)checker;
    if (step_is(step, 0, CLAIM_ABS))
        return real_sign(step->claim.range->lower) <= 0 && mpfr_inf_p(step->claim.range->upper);
    return step_is(step, 0, CLAIM_BND) && interval_is_whole(step->claim.range);
}

bool check_constant(Checker *checker, const Step *step)
{
    if (!step_is(step, 0, CLAIM_BND) || subject_term(checker, step).kind != TERM_CONSTANT)
        return false;
    mpq_srcptr value = term_value(checker->store, step->claim.subject);
    return bound_compare(step->claim.range->lower, value) <= 0 &&
           bound_compare(step->claim.range->upper, value) >= 0;
}

/* a in I, b in J, b <> 0, and J on one side of zero  |-  a / b in I / (J without zero). */
static bool check_quotient_near_zero(Checker *checker, const Step *step, const Interval *a,
                                     const Interval *b)
{
    Term term = subject_term(checker, step);
    if (term.kind != TERM_DIVIDE || !premise_nonzero(checker, step, 2, term.right) ||
        interval_is_nonnegative(b) == interval_is_nonpositive(b))
        return false;
    interval_divide(checker->scratch, a, b);
    return concludes(step, checker->scratch);
}

bool check_operation(Checker *checker, const Step *step)
{
    if (step->claim.predicate != CLAIM_BND)
        return false;
    Term term = subject_term(checker, step);
    const Interval *a = premise_bound(checker, step, 0, term.left);
    const Interval *b = premise_bound(checker, step, 1, term.right);
    if (a && b && step->premise_count == 3)
        return check_quotient_near_zero(checker, step, a, b);
    bool has_operands = step->premise_count == 1 ? a && (term.right == NONE || term_is_square(term))
                                                 : a && b && step->premise_count == 2;
    return has_operands && operator_is_arithmetic(term.kind) &&
           operator_enclose(checker->scratch, term.kind, a, b) && concludes(step, checker->scratch);
}

/* Two relative errors may differ where the reference is zero, so they must overlap. */
bool check_intersect(Checker *checker, const Step *step)
{
    const Claim *claim = &step->claim;
    if (step->premise_count != 2 || !claim->range)
        return false;
    const Interval *a =
        premise_range(checker, step, 0, claim->predicate, claim->subject, claim->reference);
    const Interval *b =
        premise_range(checker, step, 1, claim->predicate, claim->subject, claim->reference);
    if (!a || !b || (claim->predicate == CLAIM_REL && interval_is_disjoint(a, b)))
        return false;
    interval_intersect(checker->scratch, a, b);
    return concludes(step, checker->scratch);
}

bool check_empty(Checker *checker, const Step *step)
{
    return step_is(step, 1, CLAIM_ABSURD) &&
           claim_is_bound_or_magnitude(premise(checker, step, 0)) &&
           interval_is_empty(premise(checker, step, 0)->range);
}

bool check_nonzero_clash(Checker *checker, const Step *step)
{
    if (!step_is(step, 2, CLAIM_ABSURD) || premise(checker, step, 0)->predicate != CLAIM_NZR)
        return false;
    const Interval *range = premise_bound(checker, step, 1, premise(checker, step, 0)->subject);
    return range && interval_is_zero(range);
}

static const Interval *premise_magnitude(const Checker *checker, const Step *step,
                                         uint32_t position, TermId subject)
{
    return premise_range(checker, step, position, CLAIM_ABS, subject, NONE);
}

bool check_magnitude_of_range(Checker *checker, const Step *step)
{
    const Interval *range = premise_bound(checker, step, 0, step->claim.subject);
    if (!step_is(step, 1, CLAIM_ABS) || !range)
        return false;
    interval_abs(checker->scratch, range);
    return concludes(step, checker->scratch);
}

bool check_range_of_magnitude(Checker *checker, const Step *step)
{
    const Interval *range = premise_bound(checker, step, 0, step->claim.subject);
    const Interval *magnitude = premise_magnitude(checker, step, 1, step->claim.subject);
    if (!step_is(step, 2, CLAIM_BND) || !range || !magnitude)
        return false;
    magnitude_restrict(checker->scratch, range, magnitude);
    return concludes(step, checker->scratch);
}

bool check_magnitude_unfold(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_BND) || subject_term(checker, step).kind != TERM_ABS)
        return false;
    const Interval *magnitude =
        premise_magnitude(checker, step, 0, subject_term(checker, step).left);
    return magnitude && concludes(step, magnitude);
}

bool check_magnitude_fold(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_ABS))
        return false;
    TermId absolute = premise(checker, step, 0)->subject;
    const Interval *range = premise_bound(checker, step, 0, absolute);
    return range && term_is(checker->store, absolute, TERM_ABS, step->claim.subject, NONE) &&
           concludes(step, range);
}

bool check_magnitude_operation(Checker *checker, const Step *step)
{
    if (step->claim.predicate != CLAIM_ABS)
        return false;
    Term term = subject_term(checker, step);
    const Interval *a = premise_magnitude(checker, step, 0, term.left);
    const Interval *b = premise_magnitude(checker, step, 1, term.right);
    if (!a || step->premise_count != operators[term.kind].operands || (term.right != NONE && !b))
        return false;
    switch (term.kind) {
    case TERM_NEGATE:
    case TERM_ABS:
        return concludes(step, a);
    case TERM_ADD:
    case TERM_SUBTRACT:
        magnitude_of_sum(checker->scratch, a, b);
        return concludes(step, checker->scratch);
    case TERM_MULTIPLY:
    case TERM_DIVIDE:
        return (term.kind == TERM_MULTIPLY || (b && real_sign(b->lower) > 0)) &&
               operator_enclose(checker->scratch, term.kind, a, b) &&
               concludes(step, checker->scratch);
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_SQRT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
        break;
    }
    return false;
}

bool check_nonzero_of_magnitude(Checker *checker, const Step *step)
{
    const Interval *range = premise_bound(checker, step, 0, step->claim.subject);
    if (!range)
        range = premise_magnitude(checker, step, 0, step->claim.subject);
    return step_is(step, 1, CLAIM_NZR) && range && !interval_contains_zero(range);
}

bool check_nonzero_operation(Checker *checker, const Step *step)
{
    if (step->claim.predicate != CLAIM_NZR)
        return false;
    Term term = subject_term(checker, step);
    if (!premise_nonzero(checker, step, 0, term.left))
        return false;
    if (term.kind == TERM_NEGATE || term.kind == TERM_ABS)
        return step->premise_count == 1;
    return (term.kind == TERM_MULTIPLY || term.kind == TERM_DIVIDE) && step->premise_count == 2 &&
           premise_nonzero(checker, step, 1, term.right);
}

bool check_nonzero_factor(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_NZR) || premise(checker, step, 0)->predicate != CLAIM_NZR)
        return false;
    Term whole = term_at(checker->store, premise(checker, step, 0)->subject);
    return (whole.kind == TERM_NEGATE || whole.kind == TERM_ABS || whole.kind == TERM_MULTIPLY) &&
           (whole.left == step->claim.subject || whole.right == step->claim.subject);
}
