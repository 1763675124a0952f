/* Relative errors. */
#include "number/relative.h"
#include "proof/checker.h"

static const Interval *premise_relative(const Checker *checker, const Step *step, uint32_t position,
                                        TermId subject, TermId reference)
{
    return premise_range(checker, step, position, CLAIM_REL, subject, reference);
}

bool check_relative_of_equal(Checker *checker, const Step *step)
{
    return step_is(step, 1, CLAIM_REL) &&
           premise_on(checker, step, 0, CLAIM_EQL, step->claim.subject, step->claim.reference) &&
           interval_contains_zero(step->claim.range);
}

bool check_relative_compose(Checker *checker, const Step *step)
{
    if (!step_is(step, 2, CLAIM_REL))
        return false;
    TermId middle = premise(checker, step, 0)->reference;
    const Interval *a = premise_relative(checker, step, 0, step->claim.subject, middle);
    const Interval *b = premise_relative(checker, step, 1, middle, step->claim.reference);
    if (!a || !b)
        return false;
    relative_compose(checker->scratch, a, b);
    return concludes(step, checker->scratch);
}

bool check_relative_inverse(Checker *checker, const Step *step)
{
    const Interval *a =
        premise_relative(checker, step, 0, step->claim.reference, step->claim.subject);
    if (!step_is(step, 1, CLAIM_REL) || !a || !relative_above_minus_one(a))
        return false;
    relative_inverse(checker->scratch, a);
    return concludes(step, checker->scratch);
}

/* REL(a . b, c . d) from REL(a, c, left) and REL(b, d, right), which are NULL if not premises. */
typedef struct {
    Term reference;
    const Interval *left, *right;
} Parallel;

static bool read_parallel(const Checker *checker, const Step *step, Parallel *parallel)
{
    if (step->claim.predicate != CLAIM_REL)
        return false;
    Term u = subject_term(checker, step), w = term_at(checker->store, step->claim.reference);
    *parallel = (Parallel){w, premise_relative(checker, step, 0, u.left, w.left),
                           premise_relative(checker, step, 1, u.right, w.right)};
    return u.kind == w.kind && parallel->left && (u.right == NONE || parallel->right);
}

bool check_relative_operation(Checker *checker, const Step *step)
{
    Parallel p;
    if (!read_parallel(checker, step, &p))
        return false;
    TermKind kind = p.reference.kind;
    if (step->premise_count == 1)
        return (kind == TERM_NEGATE || (kind == TERM_ABS && relative_at_least_minus_one(p.left))) &&
               concludes(step, p.left);
    const Interval *radicand = premise_bound(checker, step, 1, p.reference.left);
    if (kind == TERM_SQRT && step->premise_count == 2 && radicand &&
        interval_is_nonnegative(radicand) && relative_at_least_minus_one(p.left))
        relative_sqrt(checker->scratch, p.left);
    else if (kind == TERM_MULTIPLY && step->premise_count == 2)
        relative_compose(checker->scratch, p.left, p.right);
    else if (kind == TERM_DIVIDE && step->premise_count == 3 &&
             premise_nonzero(checker, step, 2, p.reference.right) &&
             relative_above_minus_one(p.right))
        relative_divide(checker->scratch, p.left, p.right);
    else
        return false;
    return concludes(step, checker->scratch);
}

static bool read_sum(const Checker *checker, const Step *step, Parallel *parallel)
{
    return step->premise_count == 4 && read_parallel(checker, step, parallel) &&
           operator_is_sum(parallel->reference.kind);
}

bool check_relative_sum(Checker *checker, const Step *step)
{
    Parallel p;
    if (!read_sum(checker, step, &p))
        return false;
    TermId quotient = premise(checker, step, 2)->subject, sum = step->claim.reference;
    const Interval *share = premise_bound(checker, step, 2, quotient);
    if (!share || !interval_is_finite(share) || !premise_nonzero(checker, step, 3, sum) ||
        !term_is(checker->store, quotient, TERM_DIVIDE, p.reference.left, sum))
        return false;
    relative_mix(checker->scratch, p.left, p.right, share);
    return concludes(step, checker->scratch);
}

bool check_relative_same_sign(Checker *checker, const Step *step)
{
    Parallel p;
    if (!read_sum(checker, step, &p))
        return false;
    const Interval *c = premise_bound(checker, step, 2, p.reference.left);
    const Interval *d = premise_bound(checker, step, 3, p.reference.right);
    if (!c || !d)
        return false;
    bool adds = p.reference.kind == TERM_ADD;
    bool raises = adds ? interval_is_nonnegative(d) : interval_is_nonpositive(d);
    bool lowers = adds ? interval_is_nonpositive(d) : interval_is_nonnegative(d);
    return ((interval_is_nonnegative(c) && raises) || (interval_is_nonpositive(c) && lowers)) &&
           concludes(step, p.left) && concludes(step, p.right);
}

/* Whether one claim is BND((a - b) / b), the other REL(a, b), and the second premise NZR(b). */
static bool converts(const Checker *checker, const Step *step, const Claim *bound,
                     const Claim *relative)
{
    if (bound->predicate != CLAIM_BND || relative->predicate != CLAIM_REL)
        return false;
    Term quotient = term_at(checker->store, bound->subject);
    const Interval *known = premise(checker, step, 0)->range;
    return quotient.kind == TERM_DIVIDE && quotient.right == relative->reference &&
           term_is(checker->store, quotient.left, TERM_SUBTRACT, relative->subject,
                   relative->reference) &&
           premise_nonzero(checker, step, 1, relative->reference) && !interval_is_empty(known) &&
           concludes(step, known);
}

bool check_relative_of_quotient(Checker *checker, const Step *step)
{
    return step->premise_count == 2 &&
           converts(checker, step, premise(checker, step, 0), &step->claim);
}

bool check_quotient_of_relative(Checker *checker, const Step *step)
{
    return step->premise_count == 2 &&
           converts(checker, step, &step->claim, premise(checker, step, 0));
}

bool check_relative_error(Checker *checker, const Step *step)
{
    if (!step_is(step, 2, CLAIM_BND) || subject_term(checker, step).kind != TERM_SUBTRACT)
        return false;
    Term term = subject_term(checker, step);
    const Interval *error = premise_relative(checker, step, 0, term.left, term.right);
    const Interval *reference = premise_bound(checker, step, 1, term.right);
    if (!error || !reference)
        return false;
    interval_multiply(checker->scratch, error, reference);
    return concludes(step, checker->scratch);
}

bool check_relative_scale(Checker *checker, const Step *step)
{
    if (step->premise_count != 2)
        return false;
    TermId reference = premise(checker, step, 0)->reference;
    const Interval *error = premise_relative(checker, step, 0, step->claim.subject, reference);
    if (error && step->claim.predicate == CLAIM_NZR)
        return relative_above_minus_one(error) && premise_nonzero(checker, step, 1, reference);
    const Interval *known = premise_range(checker, step, 1, step->claim.predicate, reference, NONE);
    if (!error || !known)
        return false;
    if (step->claim.predicate == CLAIM_BND)
        relative_scale(checker->scratch, known, error);
    else
        relative_scale_magnitude(checker->scratch, known, error);
    return concludes(step, checker->scratch);
}

bool check_relative_disjoint(Checker *checker, const Step *step)
{
    if (!step_is(step, 2, CLAIM_BND))
        return false;
    TermId subject = premise(checker, step, 0)->subject;
    const Interval *a = premise_relative(checker, step, 0, subject, step->claim.subject);
    const Interval *b = premise_relative(checker, step, 1, subject, step->claim.subject);
    return a && b && interval_is_disjoint(a, b) && interval_contains_zero(step->claim.range);
}
