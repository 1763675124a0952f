/* Equalities, and rewriting by them. */
#include "proof/checker.h"
#include "proof/expansion.h"

static bool divisors_are_nonzero(const Checker *checker, const Step *step, IdList *divisors)
{
    IdList nonzero = {0};
    bool well_formed = true;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        well_formed &= premise(checker, step, i)->predicate == CLAIM_NZR;
        array_push(&nonzero, premise(checker, step, i)->subject);
    }
    id_list_sort(&nonzero);
    id_list_sort(divisors);
    uint32_t covered = 0;
    for (uint32_t i = 0; i < nonzero.count && covered < divisors->count; i++)
        covered += nonzero.items[i] == divisors->items[covered];
    array_clear(&nonzero);
    return well_formed && covered == divisors->count;
}

bool check_identity(Checker *checker, const Step *step)
{
    if (step->claim.predicate != CLAIM_EQL)
        return false;
    Expansion expansion;
    Polynomial difference;
    expansion_init(&expansion, checker->store, step->opaque, IDENTITY_WORK);
    bool equal =
        expansion_difference(&expansion, step->claim.subject, step->claim.reference, &difference) &&
        difference.count == 0 && divisors_are_nonzero(checker, step, &expansion.divisors);
    polynomial_clear(&difference);
    expansion_clear(&expansion);
    return equal;
}

bool check_symmetry(Checker *checker, const Step *step)
{
    return step_is(step, 1, CLAIM_EQL) &&
           premise_on(checker, step, 0, CLAIM_EQL, step->claim.reference, step->claim.subject);
}

/* An inexact operator sees its arguments, not just their exact result, so it is left out. So is a
 * selection. */
bool check_congruence(Checker *checker, const Step *step)
{
    if (step->claim.predicate != CLAIM_EQL)
        return false;
    Term a = subject_term(checker, step), b = term_at(checker->store, step->claim.reference);
    if (a.kind != b.kind || a.parameter != b.parameter || a.kind == TERM_INEXACT ||
        a.kind == TERM_IF || !premise_on(checker, step, 0, CLAIM_EQL, a.left, b.left))
        return false;
    if (a.right == NONE)
        return step->premise_count == 1;
    return step->premise_count == 2 && premise_on(checker, step, 1, CLAIM_EQL, a.right, b.right);
}

bool check_rewrite(Checker *checker, const Step *step)
{
    if (step->premise_count != 2 || !claim_is_on_term(premise(checker, step, 1)))
        return false;
    Claim rewritten = *premise(checker, step, 1);
    if (!claim_is_on_term(&step->claim) ||
        !premise_on(checker, step, 0, CLAIM_EQL, step->claim.subject, rewritten.subject))
        return false;
    rewritten.subject = step->claim.subject;
    return claim_implies(&rewritten, &step->claim);
}

bool check_difference_of_equal(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_BND))
        return false;
    Term term = subject_term(checker, step);
    return term.kind == TERM_SUBTRACT &&
           premise_on(checker, step, 0, CLAIM_EQL, term.left, term.right) &&
           interval_contains_zero(step->claim.range);
}

bool check_equal_of_difference(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_EQL))
        return false;
    TermId difference = premise(checker, step, 0)->subject;
    const Interval *range = premise_bound(checker, step, 0, difference);
    return range && interval_is_zero(range) &&
           term_is(checker->store, difference, TERM_SUBTRACT, step->claim.subject,
                   step->claim.reference);
}

bool check_abs_sign(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_EQL) || subject_term(checker, step).kind != TERM_ABS)
        return false;
    TermId a = subject_term(checker, step).left, value = step->claim.reference;
    const Interval *range = premise_bound(checker, step, 0, a);
    return range && ((interval_is_nonnegative(range) && value == a) ||
                     (interval_is_nonpositive(range) &&
                      term_is(checker->store, value, TERM_NEGATE, a, NONE)));
}

bool check_root_squared(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_EQL))
        return false;
    Term square = subject_term(checker, step);
    const Interval *range = premise_bound(checker, step, 0, step->claim.reference);
    return term_is_square(square) &&
           term_is(checker->store, square.left, TERM_SQRT, step->claim.reference, NONE) && range &&
           interval_is_nonnegative(range);
}

bool check_root_of_square(Checker *checker, const Step *step)
{
    if (!step_is(step, 0, CLAIM_EQL))
        return false;
    Term root = subject_term(checker, step);
    Term absolute = term_at(checker->store, step->claim.reference);
    return root.kind == TERM_SQRT && absolute.kind == TERM_ABS &&
           term_is(checker->store, root.left, TERM_MULTIPLY, absolute.left, absolute.left);
}
