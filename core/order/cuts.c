/* A term on a grid that passes the middle of a gap reaches the gap's end. The terms are sums of
 * integers with coprime coefficients, and floating-point numbers beside a strict bound. */
#include "order/lemmas.h"

static void apply_cut(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    Facts *facts = problem->facts;
    Term gap = term_at(problem->store, premises[0].term),
         reached = term_at(problem->store, lemma->conclusion);
    StepId known = system_range(&problem->system, premises[0], lemma->subject, lemma->side,
                                lemma->side > 0 ? gap.right : gap.left);
    mpq_srcptr end = term_value(problem->store, lemma->side > 0 ? reached.right : reached.left);
    LOCAL_INTERVAL(range, pool_precision(&facts_context(facts)->pool));
    interval_set_rationals(range, lemma->side > 0 ? end : NULL, lemma->side > 0 ? NULL : end);
    StepId grid = lemma_known(facts, (Topic){(Predicate)lemma->other, lemma->subject, NONE});
    problem_add(problem,
                inequality_of_range(facts,
                                    LEMMA_BY(facts, RULE_GRID_RANGE,
                                             claim_range(CLAIM_BND, lemma->subject, NONE, range),
                                             known, grid),
                                    lemma->side));
}

/* Around a value that is not on the grid. */
static void propose_gap(Problem *problem, Lemmas *lemmas, TermId term, Rounding grid,
                        mpq_srcptr value, Rank rank)
{
    Store *store = problem->store;
    mpq_t ends[2], middle;
    mpq_inits(ends[0], ends[1], middle, NULL);
    for (int i = 0; i < 2; i++) {
        grid.direction = i ? DIRECTION_UP : DIRECTION_DN;
        rounding_apply_rational(ends[i], value, grid);
    }
    mpq_add(middle, ends[0], ends[1]);
    mpq_div_2exp(middle, middle, 1);
    for (int side = -1; side <= 1 && !mpq_equal(ends[0], ends[1]); side += 2)
        array_push(lemmas,
                   ((Lemma){apply_cut,
                            1,
                            {{excess_of(store, side, term, term_constant(store, middle)), false}},
                            true,
                            excess_of(store, side, term, term_constant(store, ends[side > 0])),
                            rank,
                            term,
                            rounding_is_fixed(grid) ? CLAIM_FIX : CLAIM_FLT,
                            side}));
    mpq_clears(ends[0], ends[1], middle, NULL);
}

static bool is_float(const Store *store, TermId atom)
{
    return term_kind(store, atom) == TERM_ROUND && !rounding_is_fixed(term_rounding(store, atom));
}

/* Multiplies by the units of the monomial's factors; false if one of them has no coarse grid. */
static bool apply_units(const Problem *problem, mpq_ptr value, uint32_t id)
{
    Monomial monomial = problem->linear->ring.monomials.items[id];
    for (uint32_t i = 0; i < monomial.degree; i++) {
        int32_t fix = problem_grid(problem, CLAIM_FIX, monomial.factors[i], INT32_MIN);
        if (fix < (is_float(problem->store, monomial.factors[i]) ? 0 : -COARSE_GRID) ||
            fix > COARSE_GRID)
            return false;
        (fix < 0 ? mpq_div_2exp : mpq_mul_2exp)(value, value, (mp_bitcnt_t)abs(fix));
    }
    return true;
}

/* The greatest number of which each summand but the constant is an integer multiple. */
static bool find_unit(const Problem *problem, mpq_ptr unit, const Polynomial *form)
{
    mpq_t step;
    mpq_init(step);
    mpq_set_ui(unit, 0, 1);
    bool is_on_grid = true;
    for (uint32_t i = form_constant(form) != NULL; i < form->count && is_on_grid; i++) {
        mpq_set(step, form->items[i].coefficient);
        is_on_grid = apply_units(problem, step, form->items[i].monomial);
        mpz_gcd(mpq_numref(unit), mpq_numref(unit), mpq_numref(step));
        mpz_lcm(mpq_denref(unit), mpq_denref(unit), mpq_denref(step));
    }
    mpq_clear(step);
    return is_on_grid && mpq_sgn(unit);
}

static void propose_integer(Problem *problem, Lemmas *lemmas, TermId term, bool is_strict,
                            Map *seen)
{
    Linear *linear = problem->linear;
    const Polynomial *form = linear_form(linear, term);
    uint32_t first = form_constant(form) != NULL;
    mpq_t unit;
    mpq_init(unit);
    if (find_unit(problem, unit, form)) {
        Polynomial primitive = {0};
        if (mpq_sgn(form->items[first].coefficient) < 0)
            mpq_neg(unit, unit);
        mpq_inv(unit, unit);
        form_add(&linear->ring, &primitive, unit,
                 &(Polynomial){form->items + first, form->count - first, 0});
        TermId integer = linear_form_term(linear, &primitive);
        /* A point on a strict bound stands for those just inside it. */
        bool is_on_bound = is_strict && !linear_sign(linear, term);
        mpq_set_si(unit, is_on_bound ? mpq_sgn(unit) : 0, 2);
        mpq_canonicalize(unit);
        mpq_add(unit, unit, linear_value(linear, integer));
        if (is_on_bound || map_get(seen, integer) == NONE)
            propose_gap(problem, lemmas, integer, (Rounding){0, 0, DIRECTION_DN}, unit,
                        primitive.count > 1 ? RANK_CUT : RANK_ATOM_CUT);
        map_set(seen, integer, 0);
        polynomial_clear(&primitive);
    }
    mpq_clear(unit);
}

/* The gap just inside a strict bound on a floating-point number. */
static void propose_float(Problem *problem, Lemmas *lemmas, Inequality strict)
{
    mpq_t end, nudge;
    mpq_inits(end, nudge, NULL);
    int side;
    TermId atom = problem_read_bound(problem, strict, end, &side);
    int32_t bits = atom == NONE ? 0 : problem_grid(problem, CLAIM_FLT, atom, 0);
    int32_t fix = bits ? problem_grid(problem, CLAIM_FIX, atom, INT32_MIN) : INT32_MIN;
    if (bits && (mpq_sgn(end) || fix > -ORDER_EXPONENT)) {
        Rounding grid = mpq_sgn(end) ? (Rounding){bits, NO_MIN_EXPONENT, DIRECTION_DN}
                                     : (Rounding){0, fix, DIRECTION_DN};
        if (mpq_sgn(end))
            mpq_abs(nudge, end);
        else
            mpq_set_ui(nudge, 1, 1);
        mpq_div_2exp(nudge, nudge, (mp_bitcnt_t)(mpq_sgn(end) ? bits + 2 : abs(fix) + 1));
        (side > 0 ? mpq_add : mpq_sub)(end, end, nudge);
        propose_gap(problem, lemmas, atom, grid, end, RANK_NONE);
    }
    mpq_clears(end, nudge, NULL);
}

void propose_cuts(Problem *problem, Lemmas *lemmas)
{
    Map seen = {0};
    for (uint32_t i = 0; i < problem->system.inequalities.count; i++) {
        Inequality known = problem->system.inequalities.items[i];
        propose_integer(problem, lemmas, known.term, known.nonzero != NONE, &seen);
        if (known.nonzero != NONE && problem->uses_errors && i < problem->stated)
            propose_float(problem, lemmas, known);
    }
    for (uint32_t i = 0; i < problem->atoms.count; i++)
        propose_integer(problem, lemmas, problem->atoms.items[i], false, &seen);
    map_clear(&seen);
}
