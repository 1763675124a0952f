/* From the atoms of a formula to claims on terms, and back. */
#include "proof/bound.h"
#include "proof/checker.h"

/* Whether the step's range contains [lower, upper], where NONE is infinite. */
static bool concludes_ends(const Checker *checker, const Step *step, TermId lower, TermId upper)
{
    const Interval *range = step->claim.range;
    return (lower == NONE ? mpfr_inf_p(range->lower)
                          : bound_compare(range->lower, term_value(checker->store, lower)) <= 0) &&
           (upper == NONE ? mpfr_inf_p(range->upper)
                          : bound_compare(range->upper, term_value(checker->store, upper)) >= 0);
}

static bool follows_from_negation(const Checker *checker, const Step *step, Formula atom)
{
    const Store *store = checker->store;
    if (step->claim.predicate != CLAIM_NZR)
        return false;
    if (atom.kind == FORMULA_EQUAL)
        return term_is(store, step->claim.subject, TERM_SUBTRACT, atom.left, atom.right);
    return atom.kind == FORMULA_IN && atom.left == step->claim.subject &&
           (atom.lower == NONE || mpq_sgn(term_value(store, atom.lower)) <= 0) &&
           (atom.upper == NONE || mpq_sgn(term_value(store, atom.upper)) >= 0);
}

/* What the atom says of its terms; CLAIM_ABSURD if the formula is no such atom. */
static Predicate predicate_of(FormulaKind kind)
{
    switch (kind) {
    case FORMULA_IN:
        return CLAIM_BND;
    case FORMULA_RELATIVE:
        return CLAIM_REL;
    case FORMULA_EQUAL:
        return CLAIM_EQL;
    case FORMULA_FIX:
        return CLAIM_FIX;
    case FORMULA_FLT:
        return CLAIM_FLT;
    case FORMULA_ASK:
    case FORMULA_NOT:
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_IMPLIES:
        break;
    }
    return CLAIM_ABSURD;
}

bool check_hypothesis(Checker *checker, const Step *step)
{
    if (step->premise_count != 1 || !claim_is_literal(premise(checker, step, 0)))
        return false;
    const Claim *literal = premise(checker, step, 0);
    Formula atom = formula_at(checker->store, literal->subject);
    if (literal->predicate == CLAIM_FALSE)
        return follows_from_negation(checker, step, atom);
    if (predicate_of(atom.kind) == CLAIM_ABSURD ||
        !claim_is(&step->claim, predicate_of(atom.kind), atom.left, atom.right))
        return false;
    if (step->claim.range)
        return concludes_ends(checker, step, atom.lower, atom.upper);
    return atom.kind == FORMULA_EQUAL || concludes_size(step, atom.size);
}

/* Whether the claim implies that the atom's lower (1) or upper (-1) end is met. */
static bool meets_end(const Checker *checker, const Claim *claim, Formula atom, int side)
{
    TermId end = side > 0 ? atom.lower : atom.upper;
    return end == NONE || bound_implies(checker->store, claim, atom.left, side,
                                        term_value(checker->store, end), false);
}

bool check_exclude(Checker *checker, const Step *step)
{
    if (!step_is(step, 2, CLAIM_BND) || premise(checker, step, 0)->predicate != CLAIM_FALSE)
        return false;
    Formula atom = formula_at(checker->store, premise(checker, step, 0)->subject);
    const Claim *known = premise_on(checker, step, 1, CLAIM_BND, step->claim.subject, NONE);
    if (atom.kind != FORMULA_IN || atom.left != step->claim.subject || !known)
        return false;
    return (atom.upper != NONE && meets_end(checker, known, atom, 1) &&
            concludes_ends(checker, step, atom.upper, NONE)) ||
           (atom.lower != NONE && meets_end(checker, known, atom, -1) &&
            concludes_ends(checker, step, NONE, atom.lower));
}

static bool decides_false(const Checker *checker, const Claim *known, Formula atom)
{
    const Store *store = checker->store;
    if (atom.kind == FORMULA_EQUAL)
        return known->predicate == CLAIM_NZR &&
               term_is(store, known->subject, TERM_SUBTRACT, atom.left, atom.right);
    return atom.kind == FORMULA_IN &&
           ((atom.lower != NONE &&
             bound_implies(store, known, atom.left, -1, term_value(store, atom.lower), true)) ||
            (atom.upper != NONE &&
             bound_implies(store, known, atom.left, 1, term_value(store, atom.upper), true)));
}

static bool decides_relative(const Store *store, const Claim *known, Formula atom)
{
    mpq_srcptr lower = term_value(store, atom.lower), upper = term_value(store, atom.upper);
    if (known->predicate != CLAIM_TRUE)
        return claim_is(known, CLAIM_REL, atom.left, atom.right) &&
               bound_compare(known->range->lower, lower) >= 0 &&
               bound_compare(known->range->upper, upper) <= 0;
    Formula other = formula_at(store, known->subject);
    return other.kind == FORMULA_RELATIVE && other.left == atom.left && other.right == atom.right &&
           mpq_cmp(term_value(store, other.lower), lower) >= 0 &&
           mpq_cmp(term_value(store, other.upper), upper) <= 0;
}

bool check_decide(Checker *checker, const Step *step)
{
    if (!claim_is_literal(&step->claim) || step->premise_count < 1 || step->premise_count > 2)
        return false;
    Formula atom = formula_at(checker->store, step->claim.subject);
    const Claim *first = premise(checker, step, 0);
    const Claim *last = premise(checker, step, step->premise_count - 1);
    if (step->claim.predicate == CLAIM_TRUE && atom.kind == FORMULA_IN)
        return (meets_end(checker, first, atom, 1) || meets_end(checker, last, atom, 1)) &&
               (meets_end(checker, first, atom, -1) || meets_end(checker, last, atom, -1));
    if (step->premise_count != 1 || predicate_of(atom.kind) == CLAIM_ABSURD)
        return false;
    if (step->claim.predicate == CLAIM_FALSE)
        return decides_false(checker, first, atom);
    if (atom.kind == FORMULA_RELATIVE)
        return decides_relative(checker->store, first, atom);
    Claim stated = {predicate_of(atom.kind), atom.left, atom.right, atom.size, NULL};
    return first->predicate != CLAIM_ABSURD && claim_implies(first, &stated);
}
