/* Functions, ulps and selections. */
#include "proof/checker.h"
#include "proof/law.h"
#include "term/function.h"

/* a in [0, h], a <> 0  |-  log(a) <= log(h). */
static bool check_logarithm_near_zero(Checker *checker, const Step *step, const Interval *a)
{
    Term term = subject_term(checker, step);
    if (!function_is_logarithm(term.kind) || !premise_nonzero(checker, step, 1, term.left) ||
        !mpfr_zero_p(a->lower) || real_sign(a->upper) <= 0)
        return false;
    interval_set_whole(checker->scratch);
    function_real(term.kind)(checker->scratch->upper, a->upper, MPFR_RNDU);
    return concludes(step, checker->scratch);
}

bool check_function_range(Checker *checker, const Step *step)
{
    if (step->claim.predicate != CLAIM_BND)
        return false;
    Term term = subject_term(checker, step);
    const Interval *a = premise_bound(checker, step, 0, term.left);
    const Interval *b = premise_bound(checker, step, 1, term.right);
    if (!a || !operators[term.kind].word)
        return false;
    if (term.right == NONE && step->premise_count == 2)
        return check_logarithm_near_zero(checker, step, a);
    if (step->premise_count != operators[term.kind].operands || (term.right != NONE && !b))
        return false;
    if (term.kind == TERM_ULP)
        rounding_ulp(checker->scratch, a, term_rounding(checker->store, step->claim.subject));
    else if (term.kind == TERM_IF)
        interval_hull(checker->scratch, a, b);
    else if (!operator_enclose(checker->scratch, term.kind, a, b))
        return false;
    return concludes(step, checker->scratch);
}

bool check_select(Checker *checker, const Step *step)
{
    if (!step_is(step, 1, CLAIM_EQL))
        return false;
    Term term = subject_term(checker, step);
    TermId chosen = step->claim.reference;
    if (term.kind == TERM_IF)
        return (chosen == term.left &&
                premise_on(checker, step, 0, CLAIM_TRUE, term.parameter, NONE)) ||
               (chosen == term.right &&
                premise_on(checker, step, 0, CLAIM_FALSE, term.parameter, NONE));
    if (!operator_is_extremum(term.kind))
        return false;
    const Interval *gap = premise_bound(
        checker, step, 0, term_find(checker->store, TERM_SUBTRACT, term.left, term.right));
    bool is_min = term.kind == TERM_MIN;
    return gap && ((interval_is_nonpositive(gap) && chosen == (is_min ? term.left : term.right)) ||
                   (interval_is_nonnegative(gap) && chosen == (is_min ? term.right : term.left)));
}

static bool premise_above(const Checker *checker, const Step *step, uint32_t position, TermId a,
                          long floor)
{
    const Interval *range = premise_bound(checker, step, position, a);
    return range && mpfr_cmp_si(range->lower, floor) > 0;
}

bool check_law(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    TermId letters[2];
    const Law *law =
        step->claim.predicate == CLAIM_EQL ? law_find(store, step->claim.subject, letters) : NULL;
    if (!law || !law_matches(store, law->right, step->claim.reference, letters))
        return false;
    TermId a = letters[0], b = letters[1];
    switch (law->condition) {
    case LAW_ALWAYS:
        return step->premise_count == 0;
    case LAW_IF_POSITIVE:
        return step->premise_count == 1U + (b != NONE) && premise_above(checker, step, 0, a, 0) &&
               (b == NONE || premise_above(checker, step, 1, b, 0));
    case LAW_IF_ABOVE_MINUS_ONE:
        return step->premise_count == 1 && premise_above(checker, step, 0, a, -1);
    case LAW_IF_COSINE_NONZERO:
        return step->premise_count == 1 &&
               premise_nonzero(checker, step, 0, term_find(store, TERM_COS, a, NONE));
    }
    return false;
}
