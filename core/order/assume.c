#include "order/assume.h"

#include "order/majorant.h"

Literal condition_literal(Store *store, Condition condition)
{
    TermId zero = term_integer(store, 0);
    return condition.is_strict
               ? (Literal){formula_range(store, condition.term, NONE, NONE, zero), false}
               : (Literal){formula_range(store, condition.term, NONE, zero, NONE), true};
}

static void assume_ends(Problem *problem, StepId step, Formula atom, bool holds)
{
    for (int side = -1; side <= 1; side += 2) {
        TermId end = (side > 0) == holds ? atom.lower : atom.upper;
        if (end != NONE)
            problem_add(problem, inequality_of_bound(problem->facts, step, atom.left, side, end));
    }
}

static void assume_atom(Problem *problem, StepId step, Formula atom)
{
    Facts *facts = problem->facts;
    if (atom.kind == FORMULA_IN)
        assume_ends(problem, step, atom, true);
    else if (atom.kind == FORMULA_RELATIVE)
        problem_add(problem, majorant_of_atom(problem->linear, step));
    else if (atom.kind == FORMULA_EQUAL)
        problem_add(problem, inequality_of_equality(
                                 facts, LEMMA_BY(facts, RULE_HYPOTHESIS,
                                                 claim_equal(atom.left, atom.right), step)));
}

void assume(Problem *problem, StepId step, bool is_goal)
{
    IdList pending = {0};
    array_push(&pending, step);
    while (pending.count && !system_is_spent(&problem->system)) {
        StepId next = array_pop(&pending);
        Claim claim = lemma_claim(problem->facts, next);
        if (claim.predicate == CLAIM_ABSURD) {
            problem->absurdity = next;
            break;
        }
        Literal literal = literal_of(&claim), parts[2];
        Formula formula = formula_at(problem->store, literal.formula);
        int count = literal_components(problem->store, literal, parts);
        for (int i = 0; i < count; i++)
            array_push(&pending, pool_add(&facts_context(problem->facts)->pool, RULE_COMPONENT,
                                          literal_claim(parts[i]), &next, 1));
        problem->linear->ring.work -= count;
        if (count)
            continue;
        if (literal.holds && formula_is_atom(formula))
            assume_atom(problem, next, formula);
        else if (formula.kind == FORMULA_IN && (formula.lower == NONE || formula.upper == NONE))
            assume_ends(problem, next, formula, false);
        else if (formula.kind != FORMULA_FLT)
            array_push(&problem->disjunctions, ((Disjunction){next, is_goal}));
    }
    array_clear(&pending);
}

static bool is_multiple(mpq_srcptr value, int32_t exponent)
{
    return !mpq_sgn(value) ||
           (mpz_popcount(mpq_denref(value)) == 1 &&
            (long)mpz_scan1(mpq_numref(value), 0) - (long)mpz_scan1(mpq_denref(value), 0) >=
                exponent);
}

/* What the engine cannot use counts as met, and so does what lies too deep. */
static bool is_met(Problem *problem, Literal literal, uint32_t depth)
{
    Linear *linear = problem->linear;
    Store *store = problem->store;
    Formula formula = formula_at(store, literal.formula);
    if (depth == LINEAR_DEPTH || linear->ring.work-- < 0)
        return true;
    switch (formula.kind) {
    case FORMULA_IN:
        return literal.holds == ((formula.lower == NONE ||
                                  linear_compare(linear, formula.left, formula.lower) >= 0) &&
                                 (formula.upper == NONE ||
                                  linear_compare(linear, formula.left, formula.upper) <= 0));
    case FORMULA_RELATIVE:
        return literal.holds ==
               (linear_sign(linear, majorant_relative_term(store, formula.left, formula.right,
                                                           term_value(store, formula.lower),
                                                           term_value(store, formula.upper))) >= 0);
    case FORMULA_EQUAL:
        return literal.holds == !linear_compare(linear, formula.left, formula.right);
    case FORMULA_FIX:
        return literal.holds || !is_multiple(linear_value(linear, formula.left), formula.size);
    case FORMULA_NOT:
        return is_met(problem, (Literal){formula.left, !literal.holds}, depth + 1);
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_IMPLIES: {
        bool is_either = literal.holds == connective_outcome(formula.kind);
        for (int side = 0; side < 2; side++) {
            Literal part = connective_decisive(formula, side);
            if (is_met(problem, is_either ? part : literal_negate(part), depth + 1) == is_either)
                return is_either;
        }
        return !is_either;
    }
    case FORMULA_FLT:
    case FORMULA_ASK:
        break;
    }
    return true;
}

uint32_t assume_find_disjunction(Problem *problem, bool only_goal)
{
    for (uint32_t i = problem->disjunctions.count; i-- > 0;) {
        Disjunction disjunction = problem->disjunctions.items[i];
        Claim claim = lemma_claim(problem->facts, disjunction.step);
        if (!id_list_contains(&problem->split, i) &&
            (disjunction.is_goal || (!only_goal && !is_met(problem, literal_of(&claim), 0))))
            return i;
    }
    return NONE;
}
