#include "order/system.h"

/* The indeterminates of the unknowns that are no terms: these two, then one for each inequality. */
enum { MARGIN, MARGIN_CAP, FIRST_SLACK };

static uint32_t slack_unknown(System *system, uint32_t number)
{
    uint32_t indeterminate = NONE - 1 - number;
    return ring_monomial(&system->linear.ring, &indeterminate, 1);
}

/* NULL for the margin and its cap. */
static const Inequality *inequality_of_slack(const System *system, uint32_t unknown)
{
    uint32_t number = NONE - 1 - system->linear.ring.monomials.items[unknown].factors[0];
    return number < FIRST_SLACK ? NULL : &system->inequalities.items[number - FIRST_SLACK];
}

static Polynomial margin_form(const System *system)
{
    Polynomial form = polynomial_one();
    form.items[0].monomial = system->margin;
    return form;
}

static void constrain(System *system, uint32_t number, Domain domain, const Polynomial *form,
                      bool is_strict)
{
    Polynomial margin = is_strict ? margin_form(system) : (Polynomial){0};
    Polynomial row = polynomial_add(&system->linear.ring, form, -1, &margin);
    simplex_constrain(&system->linear.simplex, slack_unknown(system, number), domain, &row);
    polynomial_clear(&margin);
    polynomial_clear(&row);
}

void system_init(System *system, Facts *facts, int64_t work)
{
    *system = (System){0};
    linear_init(&system->linear, facts, work);
    system->margin = slack_unknown(system, MARGIN);
    simplex_declare(&system->linear.simplex, system->margin, DOMAIN_NONNEGATIVE);
    Polynomial one = polynomial_one();
    constrain(system, MARGIN_CAP, DOMAIN_NONNEGATIVE, &one, true);
    polynomial_clear(&one);
}

void system_clear(System *system)
{
    linear_clear(&system->linear);
    array_clear(&system->inequalities);
}

const Inequality *system_find(System *system, TermId term, bool is_strict)
{
    const Polynomial *form = linear_form(&system->linear, term);
    system->linear.ring.work -= system->inequalities.count / 8;
    for (uint32_t i = system->inequalities.count; i-- > 0;) {
        const Inequality *known = &system->inequalities.items[i];
        if ((!is_strict || known->nonzero != NONE) &&
            polynomial_equal(form, linear_form(&system->linear, known->term)))
            return known;
    }
    return NULL;
}

void system_add(System *system, Inequality inequality)
{
    if (!inequality_holds(inequality))
        return;
    Facts *facts = system->linear.facts;
    bool is_equality = inequality_is_equality(facts, inequality);
    bool is_strict = !is_equality && inequality.nonzero != NONE;
    const Inequality *known = system_find(system, inequality.term, is_strict);
    if (known && (!is_equality || inequality_is_equality(facts, *known)))
        return;
    constrain(system, FIRST_SLACK + system->inequalities.count,
              is_equality ? DOMAIN_ZERO : DOMAIN_NONNEGATIVE,
              linear_form(&system->linear, inequality.term), is_strict);
    array_push(&system->inequalities, inequality);
}

Inequality system_restate(System *system, Inequality inequality, TermId term)
{
    if (!inequality_holds(inequality) || inequality.term == term)
        return inequality;
    linear_form(&system->linear, inequality.term);
    linear_form(&system->linear, term);
    return inequality_rewritten(
        system->linear.facts, linear_identity(&system->linear, term, inequality.term), inequality);
}

StepId system_range(System *system, Inequality inequality, TermId term, int side, TermId end)
{
    Facts *facts = system->linear.facts;
    Store *store = system->linear.store;
    if (!inequality_holds(inequality))
        return NONE;
    LOCAL_INTERVAL(range, pool_precision(&facts_context(facts)->pool));
    interval_set_rationals(range, side > 0 ? term_value(store, end) : NULL,
                           side > 0 ? NULL : term_value(store, end));
    StepId constant =
        lemma_by(facts, RULE_CONSTANT, claim_range(CLAIM_BND, end, NONE, range), NULL, 0);
    TermId moved = term_make(store, side > 0 ? TERM_ADD : TERM_SUBTRACT, end, inequality.term);
    StepId bound = LEMMA_BY(facts, RULE_OPERATION, claim_range(CLAIM_BND, moved, NONE, range),
                            constant, inequality.bound);
    linear_form(&system->linear, term);
    return lemma_rewritten(facts, linear_identity(&system->linear, term, moved), bound);
}

/* The least odd number that makes all the coefficients dyadic. */
static void find_odd_denominator(mpz_ptr odd, const Polynomial *form)
{
    mpz_set_ui(odd, 1);
    for (uint32_t i = 0; i < form->count; i++)
        mpz_lcm(odd, odd, mpq_denref(form->items[i].coefficient));
    mpz_tdiv_q_2exp(odd, odd, mpz_scan1(odd, 0));
}

/* The term that is minus the form, less the summand `omitted`. Where the form cannot rise and is
 * not positive, that is a sum of multiples of inequalities. Their common denominator stands
 * outside, since the proof assistants add unlike fractions slowly. */
static Inequality combine(System *system, const Polynomial *form, const Summand *omitted)
{
    Facts *facts = system->linear.facts;
    Store *store = system->linear.store;
    Inequality sum = NO_INEQUALITY;
    bool is_empty = true;
    mpq_t factor, common;
    mpq_inits(factor, common, NULL);
    find_odd_denominator(mpq_numref(common), form);
    for (uint32_t i = 0; i < form->count; i++) {
        const Summand *summand = &form->items[i];
        const Inequality *own =
            summand->monomial ? inequality_of_slack(system, summand->monomial) : NULL;
        if (summand == omitted || (summand->monomial && !own))
            continue;
        mpq_mul(factor, common, summand->coefficient);
        mpq_neg(factor, factor);
        TermId constant = term_constant(store, factor);
        Inequality part = own ? inequality_multiple(facts, constant, *own)
                              : inequality_by(facts, RULE_CONSTANT, constant, NULL, 0);
        sum = is_empty ? part : inequality_sum(facts, sum, part);
        is_empty = false;
    }
    mpq_inv(common, common);
    sum = is_empty ? inequality_by(facts, RULE_CONSTANT, term_integer(store, 0), NULL, 0)
                   : inequality_multiple(facts, term_constant(store, common), sum);
    mpq_clears(factor, common, NULL);
    return sum;
}

static Inequality conclude(System *system, TermId term, Inequality sum)
{
    if (!inequality_holds(sum))
        return sum;
    sum.nonzero = NONE;
    return inequality_rewritten(system->linear.facts,
                                linear_identity(&system->linear, term, sum.term), sum);
}

/* A slack equals a form that keeps it out of its domain, so a negative number is a sum of
 * multiples of inequalities. */
static StepId refute_row(System *system, uint32_t slack)
{
    Facts *facts = system->linear.facts;
    const Polynomial *row = &system->linear.simplex.unknowns.items[slack].row;
    Polynomial own = polynomial_one();
    own.items[0].monomial = slack;
    Polynomial form = form_sign(row) < 0 ? polynomial_add(&system->linear.ring, row, -1, &own)
                                         : polynomial_add(&system->linear.ring, &own, -1, row);
    StepId absurdity = NONE;
    if (!system_is_spent(system)) {
        TermId number = term_constant(system->linear.store, form_constant(&form));
        LOCAL_INTERVAL(range, pool_precision(&facts_context(facts)->pool));
        Claim claim = claim_range(CLAIM_BND, number, NONE, range);
        interval_set_rationals(range, NULL, form_constant(&form));
        StepId below = lemma_by(facts, RULE_CONSTANT, claim, NULL, 0);
        StepId above = conclude(system, number, combine(system, &form, form.items)).bound;
        mpfr_set_zero(range->lower, 1);
        absurdity = LEMMA_BY(facts, RULE_EMPTY, claim_absurd(),
                             LEMMA_BY(facts, RULE_INTERSECT, claim, below, above));
    }
    polynomial_clear(&own);
    polynomial_clear(&form);
    return absurdity;
}

/* The margin cannot be positive, so a sum of multiples is zero, though one of them is strict. */
static StepId refute_margin(System *system, Polynomial *form)
{
    Facts *facts = system->linear.facts;
    const Summand *summand = form->items;
    if (!form->count)
        return NONE;
    while (summand < form->items + form->count &&
           (!inequality_of_slack(system, summand->monomial) ||
            simplex_domain(&system->linear.simplex, summand->monomial) == DOMAIN_ZERO ||
            inequality_of_slack(system, summand->monomial)->nonzero == NONE))
        summand++;
    if (summand == form->items + form->count)
        return NONE;
    Inequality strict = *inequality_of_slack(system, summand->monomial);
    mpq_t scale;
    mpq_init(scale);
    mpq_inv(scale, summand->coefficient);
    mpq_abs(scale, scale);
    for (uint32_t i = 0; i < form->count; i++)
        mpq_mul(form->items[i].coefficient, form->items[i].coefficient, scale);
    mpq_clear(scale);
    Inequality opposite = conclude(system, signed_term(system->linear.store, -1, strict.term),
                                   combine(system, form, summand));
    StepId ends[] = {strict.bound, inequality_sign(facts, opposite, -1, strict.term)};
    return LEMMA_BY(facts, RULE_NONZERO_CLASH, claim_absurd(), strict.nonzero,
                    sign_by(facts, RULE_INTERSECT, strict.term, true, true, ends, 2));
}

bool system_solve(System *system, StepId *absurdity)
{
    uint32_t slack = simplex_repair(&system->linear.simplex);
    *absurdity = slack == NONE ? NONE : refute_row(system, slack);
    if (slack != NONE || system_is_spent(system))
        return false;
    Polynomial margin = margin_form(system);
    bool is_closed = simplex_raise(&system->linear.simplex, &margin, true);
    if (is_closed)
        *absurdity = refute_margin(system, &margin);
    polynomial_clear(&margin);
    return !is_closed && !system_is_spent(system);
}

/* Leaves minus the term in `form`. */
static bool lower(System *system, TermId term, Polynomial *form)
{
    *form = polynomial_add(&system->linear.ring, &(Polynomial){0}, -1,
                           linear_form(&system->linear, term));
    return simplex_raise(&system->linear.simplex, form, true);
}

bool system_implies(System *system, TermId term)
{
    Polynomial form;
    bool is_implied = lower(system, term, &form);
    polynomial_clear(&form);
    return is_implied;
}

Inequality system_derive(System *system, TermId term)
{
    const Inequality *known = system_find(system, term, false);
    if (known)
        return system_restate(system, *known, term);
    Polynomial form;
    Inequality derived = lower(system, term, &form)
                             ? conclude(system, term, combine(system, &form, NULL))
                             : NO_INEQUALITY;
    polynomial_clear(&form);
    return derived;
}

bool system_maximize(System *system, TermId term)
{
    Polynomial form = polynomial_copy(&system->linear.ring, linear_form(&system->linear, term));
    bool is_bounded = simplex_raise(&system->linear.simplex, &form, false);
    polynomial_clear(&form);
    return is_bounded;
}

Snapshot system_save(const System *system)
{
    return (Snapshot){simplex_copy(&system->linear.simplex), system->inequalities.count};
}

void system_restore(System *system, Snapshot snapshot)
{
    system->linear.era += system->linear.simplex.moves + 1;
    simplex_clear(&system->linear.simplex);
    system->linear.simplex = snapshot.simplex;
    system->inequalities.count = snapshot.count;
}
