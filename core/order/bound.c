/* To bound n / d, the search is asked for n <= k d. Where it fails, it has a point with a larger
 * ratio, which becomes the next k: Dinkelbach's iteration. */
#include "order/bound.h"

#include "algebra/normal_form.h"
#include "order/search.h"
#include "order/shape.h"
#include "proof/bound.h"

/* Sets the ratio at the point where the search stopped; false if that is no progress. */
static bool read_ratio(mpq_ptr ratio, const Gauge *gauge, bool is_first)
{
    if (!gauge->is_measured || mpq_sgn(gauge->values[1]) < 0)
        return false;
    if (!mpq_sgn(gauge->values[1]))
        return is_first && mpq_sgn(gauge->values[0]) <= 0;
    mpq_t next;
    mpq_init(next);
    mpq_div(next, gauge->values[0], gauge->values[1]);
    rounding_apply_rational(next, next, (Rounding){DRIFT_BITS, NO_MIN_EXPONENT, DIRECTION_UP});
    bool has_risen = is_first || mpq_cmp(next, ratio) > 0;
    mpq_swap(ratio, next);
    mpq_clear(next);
    return has_risen;
}

/* Finds a ratio below the limit with n <= ratio d, and adds that to the problem. */
static bool find_ratio(Problem *problem, mpq_ptr ratio, TermId n, TermId d, mpfr_srcptr limit)
{
    Store *store = problem->store;
    Gauge gauge = {.numerator = n, .denominator = d, .excess = n};
    mpq_inits(gauge.values[0], gauge.values[1], NULL);
    mpq_set_ui(ratio, 0, 1);
    Inequality proved = search_briefly(problem, term_integer(store, -1), &gauge, RATIO_THRIFT);
    for (uint32_t i = 0; i < RATIO_ROUNDS && !inequality_holds(proved) &&
                         read_ratio(ratio, &gauge, i == 0) && bound_compare(limit, ratio) > 0;
         i++) {
        TermId bound = product_term(store, term_constant(store, ratio), d);
        gauge.excess = difference_of(store, n, bound);
        proved = search_briefly(problem, difference_of(store, bound, n), &gauge, RATIO_THRIFT);
    }
    problem_add(problem, proved);
    mpq_clears(gauge.values[0], gauge.values[1], NULL);
    return inequality_holds(proved);
}

/* The topic's value, as n / d with d >= 0; or its magnitude, if the sign of d is unknown. */
typedef struct {
    TermId n, d;
    bool is_magnitude;
} Ratio;

static Ratio ratio_of(Problem *problem, Topic topic)
{
    Store *store = problem->store;
    Term subject = term_at(store, topic.subject);
    Ratio ratio = {subject.left, subject.right, false};
    if (topic.reference != NONE)
        ratio = (Ratio){subject.kind == TERM_ADD && subject.right == topic.reference
                            ? subject.left
                            : difference_of(store, topic.subject, topic.reference),
                        topic.reference, false};
    else if (subject.kind != TERM_DIVIDE)
        return (Ratio){topic.subject, term_integer(store, 1), false};
    const Interval *range = facts_range(problem->facts, ratio.d);
    if (interval_is_nonnegative(range))
        return ratio;
    if (interval_is_nonpositive(range))
        return (Ratio){signed_term(store, -1, ratio.n), signed_term(store, -1, ratio.d), false};
    return (Ratio){magnitude_of(store, ratio.n), magnitude_of(store, ratio.d), true};
}

/* Narrows `range`; returns whether it did. */
static bool find_range(Problem *problem, Interval *range, Ratio ratio)
{
    double gain = shape_counts(problem->facts, ratio.n) ? 0 : ORDER_GAIN;
    LOCAL_INTERVAL(found, interval_precision(range));
    MPFR_DECL_INIT(limit, DRIFT_BITS);
    mpq_t end;
    mpq_init(end);
    for (int side = 1; side >= (ratio.is_magnitude ? 1 : -1); side -= 2) {
        mpfr_srcptr known = ratio.is_magnitude ? interval_extreme(range)
                            : side > 0         ? range->upper
                                               : range->lower;
        mpfr_mul_si(limit, known, ratio.is_magnitude ? real_sign(known) : side, MPFR_RNDD);
        mpfr_mul_d(limit, limit, 1 - real_sign(limit) * gain, MPFR_RNDD);
        if (!find_ratio(problem, end, signed_term(problem->store, side, ratio.n), ratio.d, limit))
            continue;
        if (side > 0)
            mpfr_set_q(found->upper, end, MPFR_RNDU);
        mpq_neg(end, end);
        if (side < 0 || ratio.is_magnitude)
            mpfr_set_q(found->lower, end, MPFR_RNDD);
    }
    mpq_clear(end);
    bool gains = !interval_is_whole(found);
    interval_intersect(range, range, found);
    return gains;
}

bool bound_tighten(Problem *problem, Topic topic)
{
    Facts *facts = problem->facts;
    Store *store = problem->store;
    LOCAL_INTERVAL(range, pool_precision(&facts_context(facts)->pool));
    if (facts_enclosure(facts, topic))
        interval_set(range, facts_enclosure(facts, topic));
    if (!find_range(problem, range, ratio_of(problem, topic)) || interval_is_empty(range) ||
        (topic.reference != NONE && !interval_is_finite(range)))
        return false;
    for (int side = 0; side < 2 && topic.reference == NONE; side++)
        if (!end_is_usable(side ? range->upper : range->lower))
            mpfr_set_inf(side ? range->upper : range->lower, 2 * side - 1);
    FormulaId atom =
        formula_range(store, topic.subject, topic.reference, term_dyadic(store, range->lower),
                      term_dyadic(store, range->upper));
    Reach reach = problem->reach;
    uint32_t depth = problem->depth;
    problem->reach = reach > REACH_PRODUCTS ? reach : REACH_PRODUCTS;
    problem->depth = ORDER_DEPTH;
    StepId step = search_prove(problem, (Literal){atom, true}, NULL);
    problem->reach = reach;
    problem->depth = depth;
    if (step != NONE && lemma_claim(facts, step).predicate != CLAIM_ABSURD)
        step = LEMMA_BY(facts, RULE_HYPOTHESIS,
                        claim_range(topic.predicate, topic.subject, topic.reference, range), step);
    return problem_conclude(problem, step);
}
