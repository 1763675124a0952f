#include "plot/samples.h"

#include <sys/param.h>

enum { MOST_SAMPLES = 3000, FEWEST_SAMPLES = 30, MOST_OPERATIONS = 1 << 20, POINT_BITS = 128 };

static long double random_share(uint64_t *state)
{
    *state = hash_mix(*state, 1);
    return ldexpl((long double)hash_mix(*state, 2), -64);
}

static void follow_grid(mpfr_ptr point, const Store *store, Literal hypothesis, TermId input)
{
    Formula atom = formula_at(store, hypothesis.formula);
    if (!hypothesis.holds || atom.left != input)
        return;
    if (atom.kind == FORMULA_FIX)
        rounding_apply(point, (Rounding){0, atom.size, DIRECTION_NE});
    if (atom.kind == FORMULA_FLT)
        rounding_apply(point, (Rounding){atom.size, NO_MIN_EXPONENT, DIRECTION_NE});
}

/* Its last bits are random too, since short numbers are rounded too well. */
static TermId draw_point(const Plot *plot, Store *store, Sampling sampling, long double share,
                         uint64_t *state)
{
    Stretch domain = plot->domain;
    long double rough = plot->is_logarithmic
                            ? copysignl(expl((1 - share) * logl(fabsl(domain.lower)) +
                                             share * logl(fabsl(domain.upper))),
                                        domain.lower)
                            : (1 - share) * domain.lower + share * domain.upper;
    MPFR_DECL_INIT(point, POINT_BITS);
    MPFR_DECL_INIT(tail, POINT_BITS);
    mpfr_set_ld(point, rough, MPFR_RNDN);
    mpfr_set_ld(tail, domain.lower < domain.upper ? ldexpl(rough, -64) * random_share(state) : 0,
                MPFR_RNDN);
    mpfr_add(point, point, tail, MPFR_RNDN);
    for (uint32_t i = 0; i < sampling.hypotheses->count; i++)
        follow_grid(point, store, sampling.hypotheses->items[i], sampling.input);
    return term_dyadic(store, point);
}

/* NaN if it is undefined, or is only known roughly. */
static long double figure_of(const Value *value)
{
    if (value->kind == VALUE_EXACT) {
        MPFR_DECL_INIT(near, 64);
        mpfr_set_q(near, value->exact, MPFR_RNDN);
        return mpfr_get_ld(near, MPFR_RNDN);
    }
    Stretch range = value->kind == VALUE_ENCLOSED ? stretch_of(value->range) : WHOLE_STRETCH;
    return range.upper - range.lower <= 1e-6L * fabsl(range.lower) ? range.lower : NAN;
}

static void take(Plot *plot, Evaluation *evaluation, Formula atom, Sampling sampling)
{
    for (uint32_t i = 0; i < sampling.hypotheses->count; i++)
        if (evaluation_truth(evaluation, sampling.hypotheses->items[i]) != TRUTH_TRUE)
            return;
    Sample sample = {figure_of(evaluation_value(evaluation, sampling.input)),
                     figure_of(evaluation_measure(evaluation, atom.left, atom.right))};
    if (isfinite(sample.input) && isfinite(sample.value))
        array_push(&plot->samples, sample);
}

void plot_take_samples(Plot *plot, const PlotOrder *order, Sampling sampling)
{
    IdList roots = {0};
    array_push(&roots, sampling.atom);
    for (uint32_t i = 0; i < sampling.hypotheses->count; i++)
        array_push(&roots, sampling.hypotheses->items[i].formula);
    Evaluation evaluation;
    evaluation_init(&evaluation, order->store, &roots,
                    2 * strategy_steps(order->strategy)->precision + POINT_BITS);
    uint32_t count =
        MAX(FEWEST_SAMPLES, MIN(MOST_SAMPLES, MOST_OPERATIONS / evaluation.terms.count));
    uint64_t state = 0;
    /* The golden ratio spreads the points evenly, however early the deadline stops them. */
    for (uint32_t i = 0; i < count && !deadline_passed(order->deadline); i++) {
        long double share = fmodl(0.6180339887498948482L * i + random_share(&state) / count, 1);
        Assignment point = {sampling.variable,
                            draw_point(plot, order->store, sampling, share, &state)};
        evaluate_at(&evaluation, &(Witness){true, {&point, 1, 1}, evaluation.precision});
        take(plot, &evaluation, formula_at(order->store, sampling.atom), sampling);
    }
    evaluation_clear(&evaluation);
    array_clear(&roots);
}
