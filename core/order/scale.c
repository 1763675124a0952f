#include "order/scale.h"

#include "order/majorant.h"
#include "order/search.h"

/* The S of an inequality S - part, if S has fewer summands, all positive; else NONE. Magnitudes of
 * terms that are not negative lose their bars, since a goal writes them either way. */
static TermId read_scale(Problem *problem, Inequality known, TermId part)
{
    Linear *linear = problem->linear;
    Store *store = problem->store;
    if (!inequality_holds(known))
        return NONE;
    const Polynomial *scale = linear_form(linear, sum_of(store, known.term, part));
    if (!scale->count || polynomial_is_unit(scale) ||
        scale->count >= linear_form(linear, known.term)->count)
        return NONE;
    for (uint32_t i = 0; i < scale->count; i++)
        if (mpq_sgn(scale->items[i].coefficient) < 0)
            return NONE;
    Term first = term_at(store, linear_monomial_term(linear, scale->items[0].monomial));
    if (scale->count == 1 && first.kind == TERM_ABS &&
        interval_is_nonnegative(facts_range(problem->facts, first.left)))
        return product_of(store, term_constant(store, scale->items[0].coefficient), first.left);
    return linear_form_term(linear, scale);
}

static Inequality prove_scale(Problem *problem, TermId term, TermId scale, Inequality first,
                              Inequality second)
{
    Problem aside;
    problem_init_aside(&aside, problem, ASIDE_WORK);
    problem_add(&aside, first);
    problem_add(&aside, second);
    Inequality size = search_inequality(&aside, majorant_term(problem->store, term, scale), NULL);
    problem_clear_aside(&aside, problem);
    return size;
}

/* |t| = |t / s| |s| */
static Inequality bound_by_divisor(Problem *problem, TermId term)
{
    Facts *facts = problem->facts;
    for (uint32_t i = 0; i < problem->terms.count; i++) {
        TermId id = problem->terms.items[i];
        Term quotient = term_at(problem->store, id);
        if (quotient.kind == TERM_DIVIDE && quotient.left == term &&
            facts_role(facts, id).is_stated)
            return majorant_restated(facts,
                                     majorant_operation(facts, TERM_MULTIPLY,
                                                        majorant_by_number(facts, id),
                                                        majorant_itself(facts, quotient.right)),
                                     term);
    }
    return NO_INEQUALITY;
}

Inequality scale_find(Problem *problem, TermId term)
{
    Store *store = problem->store;
    for (uint32_t i = 0; i <= problem->stated; i++) {
        Inequality known = i < problem->stated ? problem->system.inequalities.items[i]
                                               : bound_by_divisor(problem, term);
        TermId scale = read_scale(problem, known, magnitude_of(store, term));
        if (scale != NONE)
            return prove_scale(problem, term, scale, known, NO_INEQUALITY);
        scale = read_scale(problem, known, term);
        const Inequality *opposite =
            scale == NONE ? NULL : system_find(&problem->system, sum_of(store, scale, term), false);
        if (opposite)
            return prove_scale(problem, term, scale, known, *opposite);
    }
    return NO_INEQUALITY;
}
