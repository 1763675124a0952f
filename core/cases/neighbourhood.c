/* Small boxes, on which to see what splitting could reach. */
#include "cases/cut.h"

/* The golden ratio spreads the coordinates of a sample. */
static const double SAMPLE_STRIDE = 0.618034;

void cases_enter_neighbourhood(Facts *facts, const Coordinates *point, double share)
{
    Pool *pool = &facts_context(facts)->pool;
    LOCAL_INTERVAL(box, pool_precision(pool));
    facts_push(facts);
    for (uint32_t i = 0; i < point->count; i++) {
        Coordinate coordinate = point->items[i];
        Estimate range = estimate_of(facts_range(facts, coordinate.term));
        double radius = fmin(range.upper - range.lower, fabs(coordinate.value)) * share;
        mpfr_set_d(box->lower, coordinate.value + radius, MPFR_RNDN);
        mpfr_set_d(box->upper, coordinate.value - radius, MPFR_RNDN);
        for (int side = 0; side < 2 && interval_is_finite(box); side++) {
            Fork fork = pool_fork_at_point(pool, facts_branch(facts), coordinate.term,
                                           side ? box->upper : box->lower);
            facts_assert(facts, fork.branch[side]);
        }
    }
    facts_saturate(facts);
}

bool cases_enter_sample(const Cutter *cutter, double share)
{
    Facts *facts = cutter->facts;
    Coordinates point = {0};
    for (uint32_t i = 0; i < cutter->axes.count; i++) {
        TermId term = cutter->axes.items[i].term;
        Estimate range = estimate_of(facts_range(facts, term));
        double place = fmod(SAMPLE_STRIDE * (i + 1), 1);
        if (estimate_is_finite(&range) && range.upper > range.lower)
            array_push(&point,
                       ((Coordinate){term, range.lower * (1 - place) + range.upper * place}));
    }
    bool entered = point.count > 0;
    if (entered)
        cases_enter_neighbourhood(facts, &point, share);
    array_clear(&point);
    return entered;
}
