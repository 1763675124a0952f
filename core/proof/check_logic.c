/* Case analysis and the connectives. */
#include "proof/checker.h"

static bool states(const Claim *claim, Literal literal)
{
    return claim_is(claim, literal.holds ? CLAIM_TRUE : CLAIM_FALSE, literal.formula, NONE);
}

bool check_given(Checker *checker, const Step *step)
{
    for (uint32_t i = 0; i < checker->proof->hypotheses.count; i++)
        if (states(&step->claim, checker->proof->hypotheses.items[i]))
            return step->premise_count == 0;
    return false;
}

bool check_suppose(Checker *checker, const Step *step)
{
    (void)checker;
    if (step_is(step, 0, CLAIM_BND))
        return mpfr_inf_p(step->claim.range->lower) && !mpfr_inf_p(step->claim.range->upper);
    return step->premise_count == 0 && claim_is_literal(&step->claim);
}

/* The step that opened the branch which this one closes, if it has that rule. */
static const Step *opener(const Checker *checker, const Step *step, Rule rule)
{
    if (step->premise_count != 2)
        return NULL;
    const Step *first = &checker->proof->steps.items[step->premises[0]];
    return first->rule == rule ? first : NULL;
}

bool check_otherwise(Checker *checker, const Step *step)
{
    const Step *supposed = opener(checker, step, RULE_SUPPOSE);
    if (!supposed)
        return false;
    if (claim_is_literal(&supposed->claim))
        return states(&step->claim, literal_negate(literal_of(&supposed->claim)));
    return claim_is(&step->claim, CLAIM_BND, supposed->claim.subject, NONE) &&
           mpfr_equal_p(step->claim.range->lower, supposed->claim.range->upper) &&
           mpfr_inf_p(step->claim.range->upper);
}

bool check_cases(Checker *checker, const Step *step)
{
    const Step *otherwise = opener(checker, step, RULE_OTHERWISE);
    return otherwise && claim_implies(premise(checker, otherwise, 1), &step->claim) &&
           claim_implies(premise(checker, step, 1), &step->claim);
}

bool check_absurd(Checker *checker, const Step *step)
{
    return step->premise_count == 1 && premise(checker, step, 0)->predicate == CLAIM_ABSURD;
}

bool check_clash(Checker *checker, const Step *step)
{
    if (!step_is(step, 2, CLAIM_ABSURD))
        return false;
    const Claim *positive = premise(checker, step, 0);
    return positive->predicate == CLAIM_TRUE &&
           premise_on(checker, step, 1, CLAIM_FALSE, positive->subject, NONE);
}

/* Reads the literal of a connective from a claim. */
static bool read_connective(const Checker *checker, const Claim *claim, Formula *formula)
{
    if (!claim_is_literal(claim))
        return false;
    *formula = formula_at(checker->store, claim->subject);
    return !formula_is_atom(*formula);
}

bool check_component(Checker *checker, const Step *step)
{
    Formula whole;
    if (step->premise_count != 1 || !read_connective(checker, premise(checker, step, 0), &whole))
        return false;
    bool holds = literal_of(premise(checker, step, 0)).holds;
    if (whole.kind == FORMULA_NOT)
        return states(&step->claim, (Literal){whole.left, !holds});
    return holds != connective_outcome(whole.kind) &&
           (states(&step->claim, literal_negate(connective_decisive(whole, 0))) ||
            states(&step->claim, literal_negate(connective_decisive(whole, 1))));
}

bool check_resolve(Checker *checker, const Step *step)
{
    Formula whole;
    if (step->premise_count != 2 || !read_connective(checker, premise(checker, step, 0), &whole) ||
        whole.kind == FORMULA_NOT ||
        literal_of(premise(checker, step, 0)).holds != connective_outcome(whole.kind))
        return false;
    for (int side = 0; side < 2; side++)
        if (states(premise(checker, step, 1), literal_negate(connective_decisive(whole, side))) &&
            states(&step->claim, connective_decisive(whole, 1 - side)))
            return true;
    return false;
}

bool check_combine(Checker *checker, const Step *step)
{
    Formula whole;
    if (step->premise_count == 0 || !read_connective(checker, &step->claim, &whole))
        return false;
    bool holds = literal_of(&step->claim).holds;
    const Claim *first = premise(checker, step, 0);
    if (whole.kind == FORMULA_NOT)
        return step->premise_count == 1 && states(first, (Literal){whole.left, !holds});
    Literal left = connective_decisive(whole, 0), right = connective_decisive(whole, 1);
    if (holds == connective_outcome(whole.kind))
        return step->premise_count == 1 && (states(first, left) || states(first, right));
    return step->premise_count == 2 && states(first, literal_negate(left)) &&
           states(premise(checker, step, 1), literal_negate(right));
}
