#include "order/majorant.h"

Inequality majorant_of_range(Facts *facts, TermId a, mpq_ptr bound)
{
    StepId range = lemma_known(facts, topic_of_range(magnitude_of(facts_store(facts), a), NONE));
    if (range == NONE || !end_is_usable(lemma_claim(facts, range).range->upper))
        return NO_INEQUALITY;
    mpfr_get_q(bound, lemma_claim(facts, range).range->upper);
    return inequality_of_range(facts, range, -1);
}

Inequality majorant_by_number(Facts *facts, TermId a)
{
    mpq_t bound;
    mpq_init(bound);
    Inequality majorant = majorant_of_range(facts, a, bound);
    mpq_clear(bound);
    return majorant;
}

Inequality majorant_itself(Facts *facts, TermId a)
{
    TermId magnitude = magnitude_of(facts_store(facts), a);
    return inequality_of_equality(facts, lemma_identity(facts, magnitude, magnitude));
}

Inequality majorant_side(Facts *facts, Inequality majorant, int side)
{
    Store *store = facts_store(facts);
    if (!inequality_holds(majorant))
        return majorant;
    return INEQUALITY_BY(facts, RULE_MAJORANT_OPERATION,
                         term_make(store, side > 0 ? TERM_SUBTRACT : TERM_ADD,
                                   majorant_bound(store, majorant),
                                   majorant_value(store, majorant)),
                         majorant.bound);
}

Inequality majorant_operation(Facts *facts, TermKind kind, Inequality a, Inequality b)
{
    Store *store = facts_store(facts);
    bool is_binary = operator_is_binary(kind);
    if (!inequality_holds(a) || (is_binary && !inequality_holds(b)))
        return NO_INEQUALITY;
    TermId value = term_make(store, kind, majorant_value(store, a),
                             is_binary ? majorant_value(store, b) : NONE);
    TermId bound = is_binary ? term_make(store, kind == TERM_MULTIPLY ? kind : TERM_ADD,
                                         majorant_bound(store, a), majorant_bound(store, b))
                             : majorant_bound(store, a);
    return inequality_by(facts, RULE_MAJORANT_OPERATION, majorant_term(store, value, bound),
                         (StepId[]){a.bound, b.bound}, 1 + is_binary);
}

Inequality majorant_rewritten(Facts *facts, StepId equality, Inequality majorant)
{
    Store *store = facts_store(facts);
    if (equality == NONE || !inequality_holds(majorant))
        return NO_INEQUALITY;
    TermId value = lemma_claim(facts, equality).subject, bound = majorant_bound(store, majorant);
    StepId magnitudes = lemma_congruent(facts, magnitude_of(store, value), equality, NONE);
    return inequality_rewritten(facts,
                                lemma_congruent(facts, majorant_term(store, value, bound),
                                                lemma_identity(facts, bound, bound), magnitudes),
                                majorant);
}

Inequality majorant_restated(Facts *facts, Inequality majorant, TermId value)
{
    if (!inequality_holds(majorant))
        return majorant;
    return majorant_rewritten(
        facts, lemma_identity(facts, value, majorant_value(facts_store(facts), majorant)),
        majorant);
}

Inequality majorant_product_rule(Facts *facts, TermId product)
{
    Store *store = facts_store(facts);
    Term term = term_at(store, product);
    TermId factors =
        product_of(store, magnitude_of(store, term.left), magnitude_of(store, term.right));
    return inequality_of_equality(
        facts, lemma_by(facts, RULE_ABS_PRODUCT, claim_equal(magnitude_of(store, product), factors),
                        NULL, 0));
}

/* A step by which rounding `a` cannot underflow, or NONE. */
static StepId avoid_underflow(Facts *facts, TermId a, Rounding rounding)
{
    Topic fix = {CLAIM_FIX, a, NONE}, magnitude = {CLAIM_ABS, a, NONE};
    if (!rounding_underflows(rounding))
        return NONE;
    if (lemma_known(facts, fix) != NONE && facts_claim(facts, fix)->size >= rounding.min_exponent)
        return facts_step(facts, fix);
    if (lemma_known(facts, magnitude) == NONE)
        return NONE;
    mpfr_srcptr least = facts_claim(facts, magnitude)->range->lower;
    return real_sign(least) > 0 && rounding_is_normal(least, rounding)
               ? facts_step(facts, magnitude)
               : NONE;
}

Inequality majorant_rounding(Facts *facts, TermId rounded, mpq_ptr factor, mpq_ptr rest)
{
    Store *store = facts_store(facts);
    TermId a = term_at(store, rounded).left;
    StepId normal = avoid_underflow(facts, a, term_rounding(store, rounded));
    rounding_majorant(factor, rest, term_rounding(store, rounded));
    if (normal != NONE)
        mpq_set_ui(rest, 0, 1);
    TermId bound = sum_of(store, scaled_magnitude(store, factor, a), term_constant(store, rest));
    return inequality_by(facts, RULE_ROUND_MAJORANT,
                         majorant_term(store, difference_of(store, rounded, a), bound), &normal,
                         normal != NONE);
}

TermId majorant_relative_term(Store *store, TermId a, TermId b, mpq_srcptr lower, mpq_srcptr upper)
{
    mpq_t middle, radius;
    mpq_inits(middle, radius, NULL);
    mpq_sub(radius, upper, lower);
    mpq_div_2exp(radius, radius, 1);
    mpq_add(middle, lower, radius);
    mpz_add(mpq_numref(middle), mpq_numref(middle), mpq_denref(middle));
    TermId value = difference_of(store, a, product_of(store, term_constant(store, middle), b));
    TermId term = majorant_term(store, value, scaled_magnitude(store, radius, b));
    mpq_clears(middle, radius, NULL);
    return term;
}

Inequality majorant_of_atom(Linear *linear, StepId holds)
{
    Facts *facts = linear->facts;
    Store *store = linear->store;
    Formula atom = formula_at(store, lemma_claim(facts, holds).subject);
    Inequality majorant = INEQUALITY_BY(facts, RULE_MAJORANT_OF_RELATIVE,
                                        majorant_relative_term(store, atom.left, atom.right,
                                                               term_value(store, atom.lower),
                                                               term_value(store, atom.upper)),
                                        holds);
    if (atom.spelling != SPELLING_SCALED)
        return majorant;
    TermId value = majorant_value(store, majorant), ratio = term_at(store, atom.left).left;
    const Polynomial *form = linear_form(linear, value);
    return polynomial_equal(form, linear_form(linear, ratio))
               ? majorant_rewritten(facts, linear_identity(linear, ratio, value), majorant)
               : majorant;
}
