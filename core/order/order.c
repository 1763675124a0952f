#include "order/order.h"

#include "order/assume.h"
#include "order/bound.h"
#include "order/forward.h"
#include "order/parallel.h"
#include "order/representable.h"
#include "order/search.h"
#include "order/shape.h"

/* Returns how many of the terms in play are the roots' own. */
static uint32_t open_problem(Problem *problem, Facts *facts, const IdList *roots, Ordering ordering)
{
    IdList steps = {0};
    problem_init(problem, facts, (int64_t)ordering.work);
    problem_add_terms(problem, roots->items, roots->count);
    uint32_t own = problem->terms.count;
    problem_add_hypotheses(problem, ordering.hypotheses, &steps);
    problem_consult(problem);
    for (uint32_t i = 0; i < steps.count; i++)
        assume(problem, steps.items[i], false);
    problem->stated = problem->system.inequalities.count;
    array_clear(&steps);
    return own;
}

static void close_problem(Problem *problem, Ordering ordering)
{
    Context *context = facts_context(problem->facts);
    uint64_t spent = (uint64_t)((int64_t)ordering.work - problem_clear(problem));
    context->visits += spent / LIMBS_PER_VISIT;
}

static bool any_relates(Facts *facts, const Literals *hypotheses)
{
    for (uint32_t i = 0; i < hypotheses->count && i < ORDER_TERMS; i++)
        if (shape_relates(facts, hypotheses->items[i].formula))
            return true;
    return false;
}

bool order_suits(Facts *facts, FormulaId goal, const Literals *hypotheses)
{
    return shape_relates(facts, goal) || any_relates(facts, hypotheses);
}

/* Sterbenz's lemma needs the ratio of the operands, which the facts then find. */
static bool narrow_ratio(Problem *problem, TermId rounded)
{
    Store *store = problem->store;
    Rounding rounding = term_rounding(store, rounded);
    TermId operand = term_at(store, rounded).left;
    Term sum = term_at(store, operand);
    if (rounding_is_fixed(rounding) || !operator_is_sum(sum.kind) ||
        !representable_is_known(problem->facts, rounding, sum.left, NULL) ||
        !representable_is_known(problem->facts, rounding, sum.right, NULL) ||
        representable_is_known(problem->facts, rounding, operand, NULL))
        return false;
    TermId other = signed_term(store, sum.kind == TERM_ADD ? -1 : 1, sum.right);
    LOCAL_INTERVAL(range, pool_precision(&facts_context(problem->facts)->pool));
    mpfr_set_d(range->lower, -0.5, MPFR_RNDN);
    mpfr_set_ui(range->upper, 1, MPFR_RNDN);
    FormulaId atom = formula_range(store, sum.left, other, term_dyadic(store, range->lower),
                                   term_integer(store, 1));
    return problem_conclude(problem, LEMMA_BY(problem->facts, RULE_HYPOTHESIS,
                                              claim_range(CLAIM_REL, sum.left, other, range),
                                              search_prove(problem, (Literal){atom, true}, NULL)));
}

static bool narrow_term(Problem *problem, TermId id)
{
    Store *store = problem->store;
    Term term = term_at(store, id);
    bool is_open = term.kind == TERM_ROUND && problem_opens(problem, id);
    bool is_input = term.kind == TERM_VARIABLE ? map_get(&problem->uses, id) > 1
                                               : term.kind == TERM_ROUND && !is_open;
    bool is_mixed = (operator_is_sum(term.kind) || term.kind == TERM_DIVIDE) &&
                    term_kind(store, term.left) != TERM_CONSTANT &&
                    term_kind(store, term.right) != TERM_CONSTANT;
    problem->reach = term.kind == TERM_DIVIDE ? REACH_PRODUCTS : REACH_LINEAR;
    problem->depth = is_open ? NARROWING_DEPTH : 2;
    if (is_open)
        return narrow_ratio(problem, id);
    bool gains = (is_input || is_mixed) && bound_tighten(problem, topic_of_range(id, NONE));
    if (gains && is_mixed)
        facts_state(problem->facts, id);
    return gains;
}

bool order_narrow(Facts *facts, FormulaId goal, Ordering ordering)
{
    if (!any_relates(facts, ordering.hypotheses))
        return false;
    IdList roots = {0}, terms = {0};
    formula_append_terms(&roots, facts_store(facts), goal);
    Problem problem;
    uint32_t own = open_problem(&problem, facts, &roots, ordering);
    problem.uses_errors = true;
    bool gains = false;
    for (uint32_t i = 0; i < own; i++)
        if (!id_list_contains(&roots, problem.terms.items[i]) ||
            term_kind(problem.store, problem.terms.items[i]) == TERM_ROUND)
            array_push(&terms, problem.terms.items[i]);
    id_list_sort(&terms);
    for (uint32_t i = 0;
         i < terms.count && !system_is_spent(&problem.system) && facts_absurdity(facts) == NONE;
         i++)
        gains |= narrow_term(&problem, terms.items[i]);
    close_problem(&problem, ordering);
    array_clear(&roots);
    array_clear(&terms);
    return gains;
}

void order_tighten(Facts *facts, Topic topic, bool is_swept, Ordering ordering)
{
    Store *store = facts_store(facts);
    if (topic.reference == NONE && term_kind(store, topic.subject) == TERM_ABS)
        topic.subject = term_at(store, topic.subject).left;
    IdList roots = {(TermId[]){topic.subject, topic.reference}, 1 + (topic.reference != NONE), 0};
    bool relates = any_relates(facts, ordering.hypotheses) || shape_counts(facts, topic.subject);
    if (!relates && !shape_is_loose(facts, topic, is_swept))
        return;
    Problem problem;
    open_problem(&problem, facts, &roots, ordering);
    forward_analyse(&problem, &roots);
    for (Reach reach = REACH_LINEAR; reach <= (relates ? REACH_ALL : REACH_LINEAR); reach++) {
        problem.reach = reach;
        problem.uses_errors = reach == REACH_ALL;
        problem.depth = reach == REACH_ALL        ? ORDER_DEPTH
                        : reach == REACH_PRODUCTS ? NARROWING_DEPTH
                                                  : 2;
        if (facts_absurdity(facts) == NONE && bound_tighten(&problem, topic))
            context_announce_gain(facts_context(facts));
    }
    close_problem(&problem, ordering);
}

static bool try_proof(Facts *facts, Literal literal, const IdList *roots, Ordering ordering,
                      bool uses_errors)
{
    Problem problem;
    open_problem(&problem, facts, roots, ordering);
    problem.uses_errors = uses_errors;
    if (uses_errors)
        forward_analyse(&problem, roots);
    else
        parallel_compare(&problem, literal.formula);
    bool is_proved = problem_conclude(&problem, search_prove(&problem, literal, NULL));
    close_problem(&problem, ordering);
    return is_proved;
}

/* Order alone keeps the numbers short and the lemmas few, so it comes first unless the goal weighs
 * an error. */
bool order_prove(Facts *facts, Literal literal, Ordering ordering)
{
    IdList roots = {0};
    formula_append_terms(&roots, facts_store(facts), literal.formula);
    bool weighs = formula_at(facts_store(facts), literal.formula).kind == FORMULA_RELATIVE ||
                  shape_weighs(facts, &roots);
    ordering.work /= 2;
    bool is_proved = try_proof(facts, literal, &roots, ordering, weighs) ||
                     try_proof(facts, literal, &roots, ordering, !weighs);
    array_clear(&roots);
    return is_proved;
}
