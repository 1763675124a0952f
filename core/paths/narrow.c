#include "paths/narrow.h"

#include "paths/rewrite.h"

static mpfr_prec_t precision_of(const Facts *facts)
{
    return pool_precision(&facts_context(facts)->pool);
}

static Rounding grid_of(Claim claim)
{
    return claim.predicate == CLAIM_FIX ? (Rounding){0, claim.size, DIRECTION_NE}
                                        : (Rounding){claim.size, NO_MIN_EXPONENT, DIRECTION_NE};
}

static StepId snap(Facts *facts, StepId bound, StepId grid)
{
    if (bound == NONE || grid == NONE)
        return bound;
    Claim claim = lemma_claim(facts, bound);
    LOCAL_INTERVAL(inner, precision_of(facts));
    rounding_inward(inner, claim.range, grid_of(lemma_claim(facts, grid)));
    bool gains = !interval_is_subset(claim.range, inner);
    claim.range = inner;
    return gains ? LEMMA_BY(facts, RULE_GRID_RANGE, claim, bound, grid) : bound;
}

static StepId snap_to_both(Facts *facts, StepId bound, TermId term)
{
    StepId grids[] = {lemma_known(facts, (Topic){CLAIM_FIX, term, NONE}),
                      lemma_known(facts, (Topic){CLAIM_FLT, term, NONE})};
    for (size_t i = 0; i < COUNT_OF(grids); i++)
        if (bound != NONE && !interval_is_empty(lemma_claim(facts, bound).range))
            bound = snap(facts, bound, grids[i]);
    return bound;
}

StepId narrow_to_grid(Facts *facts, TermId term)
{
    return snap_to_both(facts, lemma_known(facts, topic_of_range(term, NONE)), term);
}

static void conclude(Facts *facts, Fork fork, const StepId results[2])
{
    StepId joined = lemma_join(facts, fork, results);
    if (joined != NONE)
        facts_assert(facts, joined);
    facts_saturate(facts);
}

/* By cases at a point just past c: on the near side, the grid leaves only what is denied. */
void narrow_strictly(Facts *facts, StepId denial)
{
    Pool *pool = &facts_context(facts)->pool;
    Claim denied = lemma_claim(facts, denial);
    Formula atom = formula_at(facts_store(facts), denied.subject);
    if (denied.predicate != CLAIM_FALSE || atom.kind != FORMULA_IN ||
        (atom.lower == NONE) == (atom.upper == NONE))
        return;
    bool is_above = atom.upper != NONE;
    StepId fix = lemma_known(facts, (Topic){CLAIM_FIX, atom.left, NONE});
    LOCAL_INTERVAL(point, precision_of(facts) - 2);
    mpfr_set_q(point->lower, term_value(facts_store(facts), is_above ? atom.upper : atom.lower),
               is_above ? MPFR_RNDU : MPFR_RNDD);
    if (!mpfr_zero_p(point->lower))
        (is_above ? mpfr_nextabove : mpfr_nextbelow)(point->lower);
    else if (fix != NONE)
        mpfr_set_si_2exp(point->lower, is_above ? 1 : -1, lemma_claim(facts, fix).size - 1,
                         MPFR_RNDN);
    Fork fork = pool_fork_at_point(pool, facts_branch(facts), atom.left, point->lower);
    StepId results[2];
    StepId holds = LEMMA_BY(facts, RULE_DECIDE, claim_literal(denied.subject, true),
                            snap_to_both(facts, fork.branch[!is_above], atom.left));
    results[!is_above] = LEMMA_BY(facts, RULE_CLASH, claim_absurd(), holds, denial);
    results[is_above] = snap_to_both(facts, fork.branch[is_above], atom.left);
    conclude(facts, fork, results);
}

/* Plain interval arithmetic on the terms above one input. */
typedef struct {
    Facts *facts;
    TermId input;
    IdList terms;
    Map places;
    Interval *ranges;
    Arena arena;
} Gauge;

static Gauge gauge_create(Facts *facts, TermId input, const IdList *roots)
{
    Gauge gauge = {.facts = facts, .input = input};
    term_collect(&gauge.terms, facts_store(facts), roots->items, roots->count);
    gauge.ranges = interval_new_array(&gauge.arena, gauge.terms.count, precision_of(facts));
    for (uint32_t i = 0; i < gauge.terms.count; i++) {
        map_set(&gauge.places, gauge.terms.items[i], i);
        facts_want(facts, topic_of_range(gauge.terms.items[i], NONE));
    }
    facts_saturate(facts);
    return gauge;
}

static void gauge_clear(Gauge *gauge)
{
    array_clear(&gauge->terms);
    map_clear(&gauge->places);
    arena_clear(&gauge->arena);
}

static const Interval *gauge_range(const Gauge *gauge, TermId term)
{
    return term == NONE ? NULL : &gauge->ranges[map_get(&gauge->places, term)];
}

/* False if some term is outside what the facts know of it, wherever the input is in the box. */
static bool gauge_admits(Gauge *gauge, const Interval *box)
{
    const Store *store = facts_store(gauge->facts);
    for (uint32_t i = 0; i < gauge->terms.count; i++) {
        TermId id = gauge->terms.items[i];
        Term term = term_at(store, id);
        const Interval *known = facts_range(gauge->facts, id);
        Interval *range = &gauge->ranges[i];
        if (id == gauge->input)
            interval_set(range, box);
        else if (id > gauge->input && term.kind == TERM_ROUND)
            rounding_range(range, gauge_range(gauge, term.left), term_rounding(store, id));
        else if (id < gauge->input || !operators[term.kind].is_exact ||
                 !operator_enclose(range, term.kind, gauge_range(gauge, term.left),
                                   gauge_range(gauge, term.right)))
            interval_set(range, known);
        if (interval_is_disjoint(range, known))
            return false;
        interval_intersect(range, range, known);
    }
    return true;
}

/* Halves the distance, or the number of binades if that is large. */
static void between(mpfr_ptr middle, mpfr_srcptr a, mpfr_srcptr b)
{
    if (real_sign(a) * real_sign(b) > 0 && labs(mpfr_get_exp(a) - mpfr_get_exp(b)) > 2) {
        mpfr_set_si_2exp(middle, real_sign(a), (mpfr_get_exp(a) + mpfr_get_exp(b)) / 2 - 1,
                         MPFR_RNDN);
        return;
    }
    mpfr_add(middle, a, b, MPFR_RNDN);
    mpfr_div_2ui(middle, middle, 1, MPFR_RNDN);
}

/* The farthest point found up to which that end of the range is not admitted; false for none. */
static bool find_end(mpfr_ptr point, Gauge *gauge, const Interval *range, int side)
{
    LOCAL_INTERVAL(box, interval_precision(range));
    LOCAL_INTERVAL(bracket, NARROWED_BITS);
    mpfr_srcptr end = side ? range->upper : range->lower;
    mpfr_ptr moving = side ? box->lower : box->upper, open = bracket->lower,
             middle = bracket->upper;
    mpfr_set(box->lower, end, MPFR_RNDN);
    mpfr_set(box->upper, end, MPFR_RNDN);
    if (gauge_admits(gauge, box))
        return false;
    mpfr_set(point, end, MPFR_RNDN);
    mpfr_set(open, side ? range->lower : range->upper, MPFR_RNDN);
    for (int i = 0; i < NARROWED_BITS; i++) {
        between(middle, point, open);
        mpfr_set(moving, middle, MPFR_RNDN);
        if (interval_is_empty(box))
            break;
        mpfr_set(gauge_admits(gauge, box) ? open : point, middle, MPFR_RNDN);
    }
    return true;
}

static void cut_end(Facts *facts, TermId input, mpfr_srcptr point, int side)
{
    Pool *pool = &facts_context(facts)->pool;
    Fork fork = pool_fork_at_point(pool, facts_branch(facts), input, point);
    StepId results[2];
    facts_push(facts);
    facts_assert(facts, fork.branch[side]);
    facts_saturate(facts);
    results[side] = facts_absurdity(facts);
    facts_pop(facts);
    results[!side] = snap_to_both(facts, fork.branch[!side], input);
    conclude(facts, fork, results);
}

void narrow_input(Facts *facts, TermId input, const IdList *terms)
{
    Gauge gauge = gauge_create(facts, input, terms);
    LOCAL_INTERVAL(point, precision_of(facts));
    for (int side = 0; side < 2 && terms->count && facts_absurdity(facts) == NONE; side++)
        if (interval_is_finite(facts_range(facts, input)) &&
            find_end(point->lower, &gauge, facts_range(facts, input), side))
            cut_end(facts, input, point->lower, side);
    gauge_clear(&gauge);
}

/* A term on the numbers of the input's grid, whose ends are distinct and of one sign. */
typedef struct {
    Gauge gauge;
    Interval *ends;
} Course;

static bool course_init(Course *course, Facts *facts, TermId input, TermId term)
{
    StepId bound = narrow_to_grid(facts, input);
    const Claim *grid = facts_claim(facts, (Topic){CLAIM_FLT, input, NONE});
    if (!grid || bound == NONE || grid->size >= MADE_UP_BITS)
        return false;
    mpfr_prec_t bits = grid->size;
    const Interval *range = lemma_claim(facts, bound).range;
    if (!interval_is_finite(range) || interval_contains_zero(range) || interval_is_point(range))
        return false;
    course->gauge = gauge_create(facts, input, &(IdList){&term, 1, 1});
    course->ends = interval_new(&course->gauge.arena, bits);
    interval_set(course->ends, range);
    return true;
}

/* 0 if it may be; NAN at a point that the facts rule out. */
static long double value_at(Course *course, mpfr_srcptr point)
{
    Gauge *gauge = &course->gauge;
    const Interval *range = &gauge->ranges[gauge->terms.count - 1];
    return !gauge_admits(gauge, &(Interval){{*point}, {*point}}) ? NAN
           : interval_contains_zero(range)                       ? 0
                                           : mpfr_get_ld(range->lower, MPFR_RNDN);
}

bool find_crossing(mpfr_ptr point, Facts *facts, TermId input, TermId term)
{
    Course course;
    if (!course_init(&course, facts, input, term))
        return false;
    Interval *ends = course.ends;
    LOCAL_INTERVAL(middle, interval_precision(ends));
    long double below = value_at(&course, ends->lower), above = value_at(&course, ends->upper);
    bool crosses = below * above <= 0 && below != above;
    while (crosses) {
        between(middle->lower, ends->lower, ends->upper);
        if (!mpfr_less_p(ends->lower, middle->lower) || !mpfr_less_p(middle->lower, ends->upper))
            break;
        long double value = value_at(&course, middle->lower);
        crosses = !isnan(value);
        mpfr_set((below ? value * below > 0 : value == 0) ? ends->lower : ends->upper,
                 middle->lower, MPFR_RNDN);
    }
    between(point, ends->lower, ends->upper);
    gauge_clear(&course.gauge);
    return crosses;
}

bool find_middle(mpfr_ptr point, Facts *facts, TermId input)
{
    const Interval *range = facts_range(facts, input);
    between(point, range->lower, range->upper);
    return interval_is_finite(range) && !interval_is_point(range);
}

bool find_first_beside_zero(mpfr_ptr point, Facts *facts, TermId input, TermId term)
{
    Course course;
    if (!course_init(&course, facts, input, term))
        return false;
    LOCAL_INTERVAL(next, interval_precision(course.ends));
    interval_set(next, course.ends);
    mpfr_nextabove(next->lower);
    mpfr_nextbelow(next->upper);
    bool is_found = false;
    for (int side = 0; side < 2 && !is_found; side++) {
        mpfr_srcptr end = side ? course.ends->upper : course.ends->lower,
                    inner = side ? next->upper : next->lower;
        is_found = value_at(&course, inner) / value_at(&course, end) > 1 + 1.0 / FEW_INPUTS;
        between(point, end, inner);
    }
    gauge_clear(&course.gauge);
    return is_found;
}
