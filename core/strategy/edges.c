#include "strategy/edges.h"

/* At its neighbours too, since the facts may not think a step of one ulp worth taking. */
void edges_add_spot(Cutter *cutter, Facts *facts, Coordinate spot)
{
    const Claim *grid = facts_claim(facts, (Topic){CLAIM_FLT, spot.term, NONE});
    if (!grid || grid->size >= pool_precision(&facts_context(facts)->pool))
        return;
    TermId points[4];
    for (int finer = 0; finer < 2; finer++) {
        LOCAL_INTERVAL(neighbours, grid->size + finer);
        mpfr_set_d(neighbours->lower, spot.value, MPFR_RNDD);
        mpfr_set_d(neighbours->upper, spot.value, MPFR_RNDU);
        mpfr_nextbelow(neighbours->lower);
        mpfr_nextabove(neighbours->upper);
        points[finer] = term_dyadic(facts_store(facts), neighbours->lower);
        points[3 - finer] = term_dyadic(facts_store(facts), neighbours->upper);
    }
    cutter_add_points(cutter, spot.term, points, 4);
}

static bool is_exact(Facts *facts, TermId rounded)
{
    return facts_claim(facts,
                       (Topic){CLAIM_EQL, rounded, term_at(facts_store(facts), rounded).left});
}

/* The rounded sums that are not known to be exact. */
static IdList list_sums(Facts *facts, const Sweeps *sweeps)
{
    const Store *store = facts_store(facts);
    IdList terms = {0}, sums = {0};
    sweeps_list_terms(sweeps, &terms);
    for (uint32_t i = terms.count; i-- > 0;) {
        Term term = term_at(store, terms.items[i]);
        if (term.kind == TERM_ROUND && operator_is_sum(term_kind(store, term.left)) &&
            !is_exact(facts, terms.items[i]))
            array_push(&sums, terms.items[i]);
    }
    array_clear(&terms);
    return sums;
}

/* The operand of a rounded summand, with the power of two just inside its present range. */
static void list_edge(Coordinates *edges, Facts *facts, TermId summand)
{
    Term term = term_at(facts_store(facts), summand);
    Estimate range = estimate_of(facts_range(facts, summand));
    if (term.kind == TERM_ROUND && estimate_is_finite(&range) && !estimate_contains_zero(&range))
        array_push(edges,
                   ((Coordinate){term.left, copysign(ldexp(1, ilogb(estimate_magnitude(&range))),
                                                     range.lower)}));
}

void edges_add_binades(Cutter *cutter, Facts *facts, const Sweeps *sweeps, const Coordinates *peak)
{
    Store *store = facts_store(facts);
    IdList sums = list_sums(facts, sweeps);
    Coordinates edges = {0};
    cases_enter_neighbourhood(facts, peak, PROBE_SHARE);
    for (uint32_t i = 0; i < sums.count; i++) {
        Term sum = term_at(store, term_at(store, sums.items[i]).left);
        for (int side = 0; side < 2 && is_exact(facts, sums.items[i]); side++)
            list_edge(&edges, facts, side ? sum.right : sum.left);
    }
    facts_pop(facts);
    MPFR_DECL_INIT(power, 2);
    for (uint32_t i = 0, added = 0; i < edges.count && added < BINADE_EDGES; i++) {
        Coordinate edge = edges.items[i];
        Estimate range = estimate_of(facts_range(facts, edge.term));
        if (!(range.lower < edge.value && edge.value < range.upper))
            continue;
        mpfr_set_d(power, edge.value, MPFR_RNDN);
        cutter_add_points(cutter, edge.term, &(TermId){term_dyadic(store, power)}, 1);
        added++;
    }
    array_clear(&sums);
    array_clear(&edges);
}
