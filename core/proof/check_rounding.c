/* Rounding operators. */
#include "number/grid.h"
#include "proof/checker.h"

typedef struct {
    TermId operand;
    Rounding rounding;
} Rounded;

static bool read_rounded(const Checker *checker, TermId term, Rounded *rounded)
{
    if (term_kind(checker->store, term) != TERM_ROUND)
        return false;
    *rounded = (Rounded){term_at(checker->store, term).left, term_rounding(checker->store, term)};
    return true;
}

/* The step claims BND(rnd(a) - a) from one premise. */
static bool read_error(const Checker *checker, const Step *step, Rounded *rounded)
{
    if (!step_is(step, 1, CLAIM_BND))
        return false;
    Term term = subject_term(checker, step);
    return term.kind == TERM_SUBTRACT && read_rounded(checker, term.left, rounded) &&
           rounded->operand == term.right;
}

/* The step claims REL or EQL of rnd(a) and a. */
static bool read_pair(const Checker *checker, const Step *step, Predicate predicate,
                      Rounded *rounded)
{
    return step->claim.predicate == predicate &&
           read_rounded(checker, step->claim.subject, rounded) &&
           rounded->operand == step->claim.reference;
}

bool check_round_range(Checker *checker, const Step *step)
{
    Rounded r;
    if (step->premise_count != 1 || !claim_is_bound_or_magnitude(&step->claim) ||
        !read_rounded(checker, step->claim.subject, &r))
        return false;
    const Interval *a = premise_range(checker, step, 0, step->claim.predicate, r.operand, NONE);
    if (!a)
        return false;
    if (step->claim.predicate == CLAIM_BND)
        rounding_range(checker->scratch, a, r.rounding);
    else
        rounding_outward(checker->scratch, a, r.rounding);
    return concludes(step, checker->scratch);
}

bool check_round_source(Checker *checker, const Step *step)
{
    if (step->premise_count != 1 || !claim_is_bound_or_magnitude(&step->claim))
        return false;
    Rounded r;
    TermId term = premise(checker, step, 0)->subject;
    const Interval *result = premise_range(checker, step, 0, step->claim.predicate, term, NONE);
    if (!result || !read_rounded(checker, term, &r) || r.operand != step->claim.subject)
        return false;
    rounding_source(checker->scratch, result, r.rounding);
    return concludes(step, checker->scratch);
}

bool check_round_error(Checker *checker, const Step *step)
{
    Rounded r;
    if (!read_error(checker, step, &r))
        return false;
    const Interval *a = premise_bound(checker, step, 0, r.operand);
    if (!a)
        return false;
    rounding_error(checker->scratch, a, r.rounding);
    return concludes(step, checker->scratch);
}

bool check_round_error_fix(Checker *checker, const Step *step)
{
    Rounded r;
    if (!read_error(checker, step, &r) || !rounding_is_fixed(r.rounding))
        return false;
    const Claim *fix = premise_on(checker, step, 0, CLAIM_FIX, r.operand, NONE);
    if (!fix || fix->size > r.rounding.min_exponent)
        return false;
    grid_error_of_fix(checker->scratch, r.rounding, fix->size);
    return concludes(step, checker->scratch);
}

static bool premise_fits_precision(const Checker *checker, const Step *step, uint32_t position,
                                   Rounded r)
{
    const Claim *width = premise_on(checker, step, position, CLAIM_FLT, r.operand, NONE);
    return width && width->size <= r.rounding.precision;
}

static bool premise_fits_exponent(const Checker *checker, const Step *step, Rounded r)
{
    const Claim *fix = premise_on(checker, step, 0, CLAIM_FIX, r.operand, NONE);
    return fix && fix->size >= r.rounding.min_exponent;
}

bool check_round_error_flt(Checker *checker, const Step *step)
{
    Rounded r;
    if (!read_error(checker, step, &r) || !rounding_underflows(r.rounding) ||
        !premise_fits_precision(checker, step, 0, r))
        return false;
    grid_error_of_flt(checker->scratch, r.rounding);
    return concludes(step, checker->scratch);
}

bool check_round_relative(Checker *checker, const Step *step)
{
    Rounded r;
    if (!read_pair(checker, step, CLAIM_REL, &r) || rounding_is_fixed(r.rounding) ||
        step->premise_count != rounding_underflows(r.rounding))
        return false;
    if (rounding_underflows(r.rounding) &&
        !premise_avoids_underflow(checker, step, r.operand, r.rounding))
        return false;
    rounding_relative_error(checker->scratch, r.rounding);
    return concludes(step, checker->scratch);
}

bool check_round_exact(Checker *checker, const Step *step)
{
    Rounded r;
    if (!read_pair(checker, step, CLAIM_EQL, &r))
        return false;
    uint32_t has_exponent = rounding_underflows(r.rounding);
    uint32_t has_precision = !rounding_is_fixed(r.rounding);
    return step->premise_count == has_exponent + has_precision &&
           (!has_exponent || premise_fits_exponent(checker, step, r)) &&
           (!has_precision || premise_fits_precision(checker, step, has_exponent, r));
}

bool check_round_format(Checker *checker, const Step *step)
{
    Rounded r;
    if (step->premise_count != 0 || !claim_is_grid(&step->claim) ||
        !read_rounded(checker, step->claim.subject, &r))
        return false;
    if (step->claim.predicate == CLAIM_FIX)
        return rounding_underflows(r.rounding) && concludes_size(step, r.rounding.min_exponent);
    return !rounding_is_fixed(r.rounding) && concludes_size(step, r.rounding.precision);
}

bool check_round_keeps_grid(Checker *checker, const Step *step)
{
    Rounded r;
    if (step->premise_count != 1 || !claim_is_grid(&step->claim) ||
        !read_rounded(checker, step->claim.subject, &r))
        return false;
    const Claim *grid = premise_on(checker, step, 0, step->claim.predicate, r.operand, NONE);
    return grid && concludes_size(step, grid->size);
}
