#include "cases/cut.h"

/* Of `$ x;`, as in Gappa. */
enum { DEFAULT_PARTS = 4 };

Cutter *cutter_create(Facts *facts)
{
    Cutter *cutter = memory_allocate(1, sizeof *cutter);
    *cutter = (Cutter){.context = facts_context(facts), .facts = facts};
    return cutter;
}

void cutter_destroy(Cutter *cutter)
{
    array_clear(&cutter->axes);
    arena_clear(&cutter->arena);
    free(cutter);
}

uint32_t cutter_term_count(const Cutter *cutter)
{
    return cutter->axes.count;
}

void cutter_add_logic(Cutter *cutter, FormulaId only)
{
    cutter->on_logic = true;
    cutter->only = only;
}

void cutter_add_points(Cutter *cutter, TermId term, const TermId *points, uint32_t count)
{
    IdList list = {arena_copy(&cutter->arena, points, count * sizeof *points), count, count};
    array_push(&cutter->axes,
               ((Axis){.term = term, .points = arena_copy(&cutter->arena, &list, sizeof list)}));
}

void cutter_add_hint(Cutter *cutter, const Hint *hint, uint32_t key, bool driven)
{
    for (uint32_t i = 0; i < hint->splits.count; i++) {
        const Split *split = &hint->splits.items[i];
        Axis axis = {.term = split->term, .author = {hint, key}};
        if (split->kind == SPLIT_AT_POINTS)
            axis.points = &split->points;
        else if (split->kind == SPLIT_EVENLY || !driven)
            axis.parts = split->kind == SPLIT_EVENLY ? split->parts : DEFAULT_PARTS;
        array_push(&cutter->axes, axis);
    }
}

void cutter_add_term(Cutter *cutter, TermId term)
{
    for (uint32_t i = 0; i < cutter->axes.count; i++)
        if (cutter->axes.items[i].term == term && !cutter->axes.items[i].parts &&
            !cutter->axes.items[i].points)
            return;
    if (cutter->axes.count < CUT_INPUTS)
        array_push(&cutter->axes, ((Axis){.term = term}));
}

void cutter_add_inputs(Cutter *cutter, const TermId *roots, size_t count)
{
    Facts *facts = cutter->facts;
    IdList pending = {0};
    Map seen = {0};
    for (size_t i = 0; i < count; i++)
        array_push(&pending, roots[i]);
    while (pending.count && cutter->axes.count < CUT_INPUTS) {
        TermId id = array_pop(&pending);
        if (id == NONE || map_get(&seen, id) != NONE || interval_is_point(facts_range(facts, id)))
            continue;
        map_set(&seen, id, 0);
        Term term = term_at(facts_store(facts), id);
        bool operands_unbounded =
            (term.left != NONE && !interval_is_finite(facts_range(facts, term.left))) ||
            (term.right != NONE && !interval_is_finite(facts_range(facts, term.right)));
        bool bounded_input = facts_role(facts, id).is_stated &&
                             interval_is_finite(facts_range(facts, id)) &&
                             (term.kind == TERM_ROUND || operands_unbounded);
        if (term.kind == TERM_VARIABLE || bounded_input) {
            cutter_add_term(cutter, id);
        } else {
            array_push(&pending, term.right);
            array_push(&pending, term.left);
            if (term.kind == TERM_IF)
                formula_append_terms(&pending, facts_store(facts), term.parameter);
        }
    }
    map_clear(&seen);
    array_clear(&pending);
}

static bool has_few_values(Facts *facts, TermId id)
{
    const Store *store = facts_store(facts);
    if (term_kind(store, id) != TERM_ROUND || !rounding_is_fixed(term_rounding(store, id)))
        return false;
    Estimate range = estimate_of(facts_range(facts, id));
    return ldexp(range.upper - range.lower, -term_rounding(store, id).min_exponent) < FEW_VALUES;
}

void cutter_add_enumerable(Cutter *cutter, const TermId *roots, size_t count)
{
    Facts *facts = cutter->facts;
    IdList terms = {0}, lowest = {0};
    Map continuous = {0};
    term_collect(&terms, facts_store(facts), roots, count);
    for (uint32_t i = 0; i < terms.count; i++) {
        TermId id = terms.items[i];
        Term term = term_at(facts_store(facts), id);
        bool varies = term.kind == TERM_VARIABLE || map_get(&continuous, term.left) != NONE ||
                      map_get(&continuous, term.right) != NONE;
        if (!varies || interval_is_point(facts_range(facts, id)))
            continue;
        if (has_few_values(facts, id))
            array_push(&lowest, id);
        else
            map_set(&continuous, id, 0);
    }
    for (size_t i = 0; i < count; i++)
        if (map_get(&continuous, roots[i]) != NONE)
            lowest.count = 0;
    for (uint32_t i = 0; i < lowest.count; i++)
        cutter_add_term(cutter, lowest.items[i]);
    array_clear(&terms);
    array_clear(&lowest);
    map_clear(&continuous);
}

void cutter_restart(Cutter *cutter)
{
    for (uint32_t i = 0; i < cutter->axes.count; i++)
        cutter->axes.items[i].origin = NULL;
}

static bool is_known(Facts *facts, Literal literal)
{
    return facts_claim(facts, topic_of_literal(literal));
}

bool cases_is_open(Facts *facts, FormulaId id)
{
    Formula formula = formula_at(facts_store(facts), id);
    return formula_is_binary(formula) &&
           is_known(facts, (Literal){id, connective_outcome(formula.kind)}) &&
           !is_known(facts, connective_decisive(formula, 0)) &&
           !is_known(facts, connective_decisive(formula, 1));
}

/* The open disjunction that the formula has come down to, following its sides that are assumed. */
static FormulaId open_part(Facts *facts, FormulaId id)
{
    while (!cases_is_open(facts, id)) {
        Formula formula = formula_at(facts_store(facts), id);
        if (!formula_is_binary(formula))
            return NONE;
        id = is_known(facts, connective_decisive(formula, 0)) ? formula.left : formula.right;
    }
    return id;
}

static bool next_logic_cut(Cutter *cutter, Cut *cut)
{
    Facts *facts = cutter->facts;
    FormulaId open = cutter->only == NONE ? NONE : open_part(facts, cutter->only);
    for (uint32_t i = 0;
         cutter->only == NONE && open == NONE && i < facts_connectives(facts)->count; i++)
        if (cases_is_open(facts, facts_connectives(facts)->items[i]))
            open = facts_connectives(facts)->items[i];
    if (open != NONE)
        *cut = (Cut){NONE, NULL, connective_decisive(formula_at(facts_store(facts), open), 0), {0}};
    return open != NONE;
}

static bool is_inside(mpfr_srcptr point, const Interval *range)
{
    return mpfr_less_p(range->lower, point) && mpfr_less_p(point, range->upper);
}

/* Rounds the point to a multiple of about width / 2^bits. */
static void shorten(mpfr_ptr point, mpfr_srcptr width, long bits)
{
    rounding_apply(point, (Rounding){0, (int32_t)(mpfr_get_exp(width) - bits), DIRECTION_NE});
}

/* Each of these sets `point` and returns how much is left to split, or 0 for nothing. */

static double point_of_list(mpfr_ptr point, const Store *store, const IdList *points,
                            const Interval *range)
{
    uint32_t first = NONE, count = 0;
    for (uint32_t i = 0; i < points->count; i++) {
        mpfr_set_q(point, term_value(store, points->items[i]), MPFR_RNDD);
        if (is_inside(point, range) && count++ == 0)
            first = i;
    }
    if (count)
        mpfr_set_q(point, term_value(store, points->items[first + count / 2]), MPFR_RNDD);
    return count ? INFINITY : 0;
}

static double point_of_grid(mpfr_ptr point, const Axis *axis, const Interval *range)
{
    LOCAL_INTERVAL(scratch, interval_precision(range));
    mpfr_ptr step = scratch->lower, offset = scratch->upper;
    double place[2];
    mpfr_sub(step, axis->origin->upper, axis->origin->lower, MPFR_RNDN);
    mpfr_div_ui(step, step, axis->parts, MPFR_RNDN);
    for (int side = 0; side < 2; side++) {
        mpfr_sub(offset, side ? range->upper : range->lower, axis->origin->lower, MPFR_RNDN);
        mpfr_div(offset, offset, step, MPFR_RNDN);
        place[side] = mpfr_get_d(offset, MPFR_RNDN);
    }
    double first = floor(place[0] + GRID_MARGIN) + 1, last = ceil(place[1] - GRID_MARGIN) - 1;
    if (!(first <= last))
        return 0;
    mpfr_mul_d(offset, step, floor((first + last + 1) / 2), MPFR_RNDN);
    mpfr_add(point, axis->origin->lower, offset, MPFR_RNDN);
    shorten(point, step, GRID_POINT_BITS);
    return 2 + (last - first + 2) / axis->parts;
}

/* A range of very many binades is halved on a logarithmic scale. */
static double point_of_halves(mpfr_ptr point, const Axis *axis, const Interval *range)
{
    if (!interval_is_finite(range) || !axis->origin) {
        mpfr_set_zero(point, 1);
        return 1;
    }
    LOCAL_INTERVAL(widths, 32);
    mpfr_sub(widths->lower, range->upper, range->lower, MPFR_RNDN);
    mpfr_sub(widths->upper, axis->origin->upper, axis->origin->lower, MPFR_RNDN);
    long span = interval_contains_zero(range)
                    ? 0
                    : labs(mpfr_get_exp(range->upper) - mpfr_get_exp(range->lower));
    if (span > LOGARITHMIC_BINADES) {
        mpfr_set_si_2exp(point, real_sign(range->lower),
                         (mpfr_get_exp(range->upper) + mpfr_get_exp(range->lower)) / 2, MPFR_RNDN);
        return 1;
    }
    mpfr_add(point, range->lower, range->upper, MPFR_RNDN);
    mpfr_div_2ui(point, point, 1, MPFR_RNDN);
    shorten(point, widths->lower, HALVING_BITS);
    mpfr_div(widths->lower, widths->lower, widths->upper, MPFR_RNDN);
    return fmin(1, fmax(mpfr_get_d(widths->lower, MPFR_RNDN), 0x1p-1000));
}

bool cutter_next(Cutter *cutter, bool may_halve, Cut *cut)
{
    Facts *facts = cutter->facts;
    if (cutter->on_logic && next_logic_cut(cutter, cut))
        return true;
    LOCAL_INTERVAL(points, pool_precision(&cutter->context->pool));
    double most = 0;
    for (uint32_t i = 0; i < cutter->axes.count; i++) {
        Axis *axis = &cutter->axes.items[i];
        const Interval *range = facts_range(facts, axis->term);
        if (interval_is_point(range))
            continue;
        if (!axis->origin && interval_is_finite(range))
            axis->origin = interval_clone(&cutter->arena, range);
        double left =
            axis->points ? point_of_list(points->lower, facts_store(facts), axis->points, range)
            : axis->parts
                ? (interval_is_finite(range) ? point_of_grid(points->lower, axis, range) : 0)
            : may_halve ? point_of_halves(points->lower, axis, range)
                        : 0;
        if (left > most && is_inside(points->lower, range)) {
            most = left;
            mpfr_set(points->upper, points->lower, MPFR_RNDN);
            *cut = (Cut){axis->term, NULL, {NONE, false}, axis->author};
        }
    }
    if (most > 0)
        cut->point = interval_clone(&cutter->arena, points)->upper;
    return most > 0;
}

Fork cut_fork(Pool *pool, StepId enclosing, const Cut *cut)
{
    return cut->term == NONE ? pool_fork_on_literal(pool, enclosing, cut->literal)
                             : pool_fork_at_point(pool, enclosing, cut->term, cut->point);
}

StepId cut_join(Pool *pool, const Cut *cut, Fork fork, const StepId results[2], Claim claim)
{
    StepId step = pool_join(pool, fork, results[0], results[1], claim);
    if (cut->author.hint && step != results[0] && step != results[1])
        pool->standings.items[step].hint = cut->author.key;
    return step;
}
