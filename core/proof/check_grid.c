/* FIX and FLT. */
#include "number/grid.h"
#include "proof/checker.h"

static const Claim *premise_grid(const Checker *checker, const Step *step, uint32_t position,
                                 Predicate predicate, TermId subject)
{
    return premise_on(checker, step, position, predicate, subject, NONE);
}

bool check_grid_of_point(Checker *checker, const Step *step)
{
    const Interval *range = premise_bound(checker, step, 0, step->claim.subject);
    if (step->premise_count != 1 || !claim_is_grid(&step->claim) || !range ||
        !interval_is_point(range))
        return false;
    return concludes_size(step, step->claim.predicate == CLAIM_FIX ? grid_lowest_bit(range->lower)
                                                                   : grid_width(range->lower));
}

bool check_grid_range(Checker *checker, const Step *step)
{
    if (!step_is(step, 2, CLAIM_BND))
        return false;
    const Interval *range = premise_bound(checker, step, 0, step->claim.subject);
    const Claim *grid = premise(checker, step, 1);
    if (!range || !claim_is_grid(grid) || grid->subject != step->claim.subject)
        return false;
    rounding_inward(checker->scratch, range, grid_format(grid->predicate == CLAIM_FIX, grid->size));
    return concludes(step, checker->scratch);
}

static bool check_grid_operation(const Checker *checker, const Step *step, Predicate predicate)
{
    if (step->claim.predicate != predicate)
        return false;
    Term term = subject_term(checker, step);
    const Claim *a = premise_grid(checker, step, 0, predicate, term.left);
    const Claim *b = premise_grid(checker, step, 1, predicate, term.right);
    if (!a || step->premise_count != operators[term.kind].operands)
        return false;
    switch (term.kind) {
    case TERM_NEGATE:
    case TERM_ABS:
        return concludes_size(step, a->size);
    case TERM_ADD:
    case TERM_SUBTRACT:
        return b && predicate == CLAIM_FIX && concludes_size(step, a->size) &&
               concludes_size(step, b->size);
    case TERM_MULTIPLY:
        return b &&
               concludes_size(step, predicate == CLAIM_FIX ? (long)a->size + b->size
                                                           : grid_product_width(a->size, b->size));
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_SQRT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
    case TERM_DIVIDE:
        break;
    }
    return false;
}

bool check_fix_operation(Checker *checker, const Step *step)
{
    return check_grid_operation(checker, step, CLAIM_FIX);
}

bool check_flt_operation(Checker *checker, const Step *step)
{
    return check_grid_operation(checker, step, CLAIM_FLT);
}

bool check_fix_of_flt(Checker *checker, const Step *step)
{
    const Claim *width = premise_grid(checker, step, 0, CLAIM_FLT, step->claim.subject);
    const Interval *magnitude =
        premise_range(checker, step, 1, CLAIM_ABS, step->claim.subject, NONE);
    return step_is(step, 2, CLAIM_FIX) && width && magnitude && real_sign(magnitude->lower) > 0 &&
           concludes_size(step, mpfr_get_exp(magnitude->lower) - width->size);
}

bool check_flt_of_fix(Checker *checker, const Step *step)
{
    const Claim *fix = premise_grid(checker, step, 0, CLAIM_FIX, step->claim.subject);
    const Interval *range = premise_bound(checker, step, 1, step->claim.subject);
    return step_is(step, 2, CLAIM_FLT) && fix && range && interval_is_finite(range) &&
           concludes_size(step, grid_width_below(interval_extreme(range), fix->size));
}

bool check_magnitude_of_fix(Checker *checker, const Step *step)
{
    const Claim *fix = premise_grid(checker, step, 0, CLAIM_FIX, step->claim.subject);
    return step_is(step, 2, CLAIM_ABS) && fix &&
           premise_nonzero(checker, step, 1, step->claim.subject) &&
           mpfr_cmp_ui_2exp(step->claim.range->lower, 1, fix->size) <= 0 &&
           mpfr_inf_p(step->claim.range->upper);
}

bool check_sterbenz(Checker *checker, const Step *step)
{
    if (!step_is(step, 3, CLAIM_FLT) || subject_term(checker, step).kind != TERM_SUBTRACT)
        return false;
    Term term = subject_term(checker, step);
    const Claim *a = premise_grid(checker, step, 0, CLAIM_FLT, term.left);
    const Claim *b = premise_grid(checker, step, 1, CLAIM_FLT, term.right);
    const Interval *ratio = premise_range(checker, step, 2, CLAIM_REL, term.left, term.right);
    return a && b && ratio && mpfr_cmp_si_2exp(ratio->lower, -1, -1) >= 0 &&
           mpfr_cmp_si(ratio->upper, 1) <= 0 && concludes_size(step, a->size) &&
           concludes_size(step, b->size);
}
