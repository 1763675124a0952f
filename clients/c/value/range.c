#include "c/value/range.h"

#include "c/value/path.h"

enum {
    LONGEST_END = 8,          /* machine words; longer ends are rounded outward */
    END_BITS = 192,           /* to this precision */
    LARGEST_BINADE = 1 << 14, /* beyond it, nothing is kept */
    MOST_EXPANSIONS = 24,     /* of a sum, in search of terms that cancel */
};

static Range point(Number a)
{
    return (Range){a, a};
}

Range range_add(Machine *m, Range a, Range b)
{
    if (a.lower == NONE || b.lower == NONE)
        return UNKNOWN_RANGE;
    return (Range){number_add(m, a.lower, b.lower), number_add(m, a.upper, b.upper)};
}

Range range_scale(Machine *m, Range a, Number factor)
{
    if (a.lower == NONE)
        return a;
    Number first = number_multiply(m, a.lower, factor), last = number_multiply(m, a.upper, factor);
    return number_sign(m, factor) < 0 ? (Range){last, first} : (Range){first, last};
}

Range range_hull(Machine *m, Range a, Range b)
{
    if (a.lower == NONE || b.lower == NONE)
        return UNKNOWN_RANGE;
    return (Range){number_min(m, a.lower, b.lower), number_max(m, a.upper, b.upper)};
}

Range range_meet(Machine *m, Range a, Range b)
{
    if (b.lower != NONE)
        a.lower = a.lower == NONE ? b.lower : number_max(m, a.lower, b.lower);
    if (b.upper != NONE)
        a.upper = a.upper == NONE ? b.upper : number_min(m, a.upper, b.upper);
    if (a.lower == NONE || a.upper == NONE)
        return UNKNOWN_RANGE;
    if (number_compare(m, a.lower, a.upper) > 0)
        path_abandon(m);
    return a;
}

bool range_is_at_least(const Machine *m, Range a, Number bound)
{
    return a.lower != NONE && number_compare(m, a.lower, bound) >= 0;
}

bool range_is_at_most(const Machine *m, Range a, Number bound)
{
    return a.upper != NONE && number_compare(m, a.upper, bound) <= 0;
}

static Range negated(Machine *m, Range a)
{
    return range_scale(m, a, number_of(m, -1));
}

static Range magnitude(Machine *m, Range a)
{
    if (a.lower == NONE || number_sign(m, a.lower) >= 0)
        return a;
    if (number_sign(m, a.upper) <= 0)
        return negated(m, a);
    return (Range){number_of(m, 0), number_max(m, number_negate(m, a.lower), a.upper)};
}

static Range product(Machine *m, Range a, Range b)
{
    if (b.lower == NONE)
        return b;
    return range_hull(m, range_scale(m, a, b.lower), range_scale(m, a, b.upper));
}

static Range inverse(Machine *m, Range a)
{
    if (a.lower == NONE || number_sign(m, a.lower) * number_sign(m, a.upper) <= 0)
        return UNKNOWN_RANGE;
    Number one = number_of(m, 1);
    return (Range){number_divide(m, one, a.upper), number_divide(m, one, a.lower)};
}

static Range rounded(Machine *m, Range a, Rounding grid, Direction lower, Direction upper)
{
    if (a.lower == NONE)
        return a;
    return (Range){number_round(m, a.lower, rounding_directed(grid, lower)),
                   number_round(m, a.upper, rounding_directed(grid, upper))};
}

/* Encloses round(x) - x for x in `a`. */
static Range rounding_errors(Machine *m, Range a, Rounding rounding)
{
    if (a.lower == NONE)
        return a;
    Number largest = magnitude(m, a).upper, zero = number_of(m, 0);
    if (largest == zero)
        return a;
    long unit = rounding_ulp_exponent(rounding, number_binade(m, largest) + 1);
    Number error = number_power(m, unit - direction_is_nearest(rounding.direction));
    bool is_truncation = rounding.direction == DIRECTION_ZR;
    bool falls =
        rounding.direction == DIRECTION_DN || (is_truncation && range_is_at_least(m, a, zero));
    bool rises =
        rounding.direction == DIRECTION_UP || (is_truncation && range_is_at_most(m, a, zero));
    return (Range){rises ? zero : number_negate(m, error), falls ? zero : error};
}

/* A combination of terms, plus something in `rest`. */
typedef struct {
    struct {
        TermId term;
        Number factor;
    } parts[MOST_EXPANSIONS + 2];
    uint32_t count;
    Range rest;
    bool has_met; /* the last expansion met a term for the second time */
} Combination;

static void combine(Machine *m, Combination *sum, TermId term, Number factor)
{
    if (is_number(m, term)) {
        sum->rest = range_add(m, sum->rest, point(number_multiply(m, term, factor)));
        return;
    }
    for (uint32_t i = 0; i < sum->count; i++)
        if (sum->parts[i].term == term) {
            sum->parts[i].factor = number_add(m, sum->parts[i].factor, factor);
            sum->has_met = true;
            return;
        }
    sum->parts[sum->count].term = term;
    sum->parts[sum->count++].factor = factor;
}

static void expand(Machine *m, Combination *sum, TermId id, Number factor)
{
    Term term = term_at(&m->store, id);
    if (term.kind == TERM_ADD || term.kind == TERM_SUBTRACT) {
        combine(m, sum, term.left, factor);
        combine(m, sum, term.right, term.kind == TERM_ADD ? factor : number_negate(m, factor));
    } else if (term.kind == TERM_NEGATE) {
        combine(m, sum, term.left, number_negate(m, factor));
    } else if (term.kind == TERM_MULTIPLY && is_number(m, term.left)) {
        combine(m, sum, term.right, number_multiply(m, factor, term.left));
    } else if (term.kind == TERM_MULTIPLY && is_number(m, term.right)) {
        combine(m, sum, term.left, number_multiply(m, factor, term.right));
    } else if (term.kind == TERM_DIVIDE && is_number(m, term.right) && number_sign(m, term.right)) {
        combine(m, sum, term.left, number_divide(m, factor, term.right));
    } else if (term.kind == TERM_ROUND) {
        Range errors = rounding_errors(m, range_of(m, term.left), term_rounding(&m->store, id));
        sum->rest = range_add(m, sum->rest, range_scale(m, errors, factor));
        combine(m, sum, term.left, factor);
    } else {
        sum->rest = range_add(m, sum->rest, range_scale(m, range_of(m, id), factor));
    }
}

/* Encloses a + side * b where b is a * t, rounded or not: that has the sign of `a` if t is small.
 */
static Range corrected_range(Machine *m, TermId a, int side, TermId b)
{
    Range factor = point(number_of(m, side)), slack = point(number_of(m, 0));
    if (term_kind(&m->store, b) == TERM_ROUND) {
        Rounding rounding = term_rounding(&m->store, b);
        if (rounding_is_fixed(rounding) || !rounding_underflows(rounding))
            return UNKNOWN_RANGE;
        Range unit = {number_of(m, -1), number_of(m, 1)};
        factor =
            range_add(m, factor, range_scale(m, unit, number_power(m, 1 - rounding.precision)));
        slack = range_scale(m, unit, number_power(m, rounding.min_exponent));
        b = term_at(&m->store, b).left;
    }
    Term part = term_at(&m->store, b);
    if (part.kind != TERM_MULTIPLY || (part.left != a && part.right != a))
        return UNKNOWN_RANGE;
    factor = product(m, factor, range_of(m, part.left == a ? part.right : part.left));
    factor = range_add(m, factor, point(number_of(m, 1)));
    return range_add(m, product(m, factor, range_of(m, a)), slack);
}

/* An argument reduction, x - c * round(x / c), is small only because x cancels. */
static Range sum_range(Machine *m, TermId id)
{
    Term term = term_at(&m->store, id);
    Range right = range_of(m, term.right);
    Range best =
        range_add(m, range_of(m, term.left), term.kind == TERM_ADD ? right : negated(m, right));
    if (is_number(m, term.left) || is_number(m, term.right))
        return best;
    best = range_meet(m, best,
                      corrected_range(m, term.left, term.kind == TERM_ADD ? 1 : -1, term.right));
    if (term.kind == TERM_ADD)
        best = range_meet(m, best, corrected_range(m, term.right, 1, term.left));
    Combination sum = {{{id, number_of(m, 1)}}, 1, point(number_of(m, 0)), false};
    for (int step = 0; step < MOST_EXPANSIONS && sum.count && sum.rest.lower != NONE; step++) {
        uint32_t newest = 0;
        for (uint32_t i = 1; i < sum.count; i++)
            if (sum.parts[i].term > sum.parts[newest].term)
                newest = i;
        TermId part = sum.parts[newest].term;
        Number factor = sum.parts[newest].factor;
        sum.parts[newest] = sum.parts[--sum.count];
        sum.has_met = false;
        expand(m, &sum, part, factor);
        if (!sum.has_met)
            continue;
        Range total = sum.rest;
        for (uint32_t i = 0; i < sum.count; i++)
            total = range_add(m, total,
                              range_scale(m, range_of(m, sum.parts[i].term), sum.parts[i].factor));
        best = range_meet(m, best, total);
    }
    return best;
}

static Range powers(Machine *m, Range exponents)
{
    if (!range_is_at_most(m, magnitude(m, exponents), number_of(m, LARGEST_BINADE)))
        return UNKNOWN_RANGE;
    exponents =
        rounded(m, exponents, rounding_to_integer(DIRECTION_DN), DIRECTION_DN, DIRECTION_UP);
    return (Range){number_power(m, number_to_long(m, exponents.lower)),
                   number_power(m, number_to_long(m, exponents.upper))};
}

static Range from_operands(Machine *m, TermId id)
{
    Term term = term_at(&m->store, id);
    Range a = term.left == NONE ? UNKNOWN_RANGE : range_of(m, term.left);
    Range b = term.right == NONE ? UNKNOWN_RANGE : range_of(m, term.right);
    if (a.lower == NONE || (term.right != NONE && b.lower == NONE))
        return UNKNOWN_RANGE;
    if (term.kind == TERM_PI) /* its first 53 bits */
        return range_scale(m,
                           (Range){number_of(m, 0x1921FB54442D18), number_of(m, 0x1921FB54442D19)},
                           number_power(m, -51));
    if (term.kind == TERM_NEGATE)
        return negated(m, a);
    if (term.kind == TERM_ABS)
        return magnitude(m, a);
    if (term.kind == TERM_SQRT && number_sign(m, a.lower) >= 0)
        return (Range){number_sqrt(m, a.lower, -1), number_sqrt(m, a.upper, 1)};
    if (term.kind == TERM_ROUND) {
        Rounding rounding = term_rounding(&m->store, id);
        return rounded(m, a, rounding, rounding.direction, rounding.direction);
    }
    if (term.kind == TERM_ADD || term.kind == TERM_SUBTRACT)
        return sum_range(m, id);
    if (term_is_square(term))
        return product(m, magnitude(m, a), magnitude(m, a));
    if (term.kind == TERM_MULTIPLY || term.kind == TERM_DIVIDE)
        return product(m, a, term.kind == TERM_DIVIDE ? inverse(m, b) : b);
    if (term.kind == TERM_MIN)
        return (Range){number_min(m, a.lower, b.lower), number_min(m, a.upper, b.upper)};
    if (term.kind == TERM_MAX)
        return (Range){number_max(m, a.lower, b.lower), number_max(m, a.upper, b.upper)};
    return term.kind == TERM_EXP2 ? powers(m, a) : UNKNOWN_RANGE;
}

static Range shortened(Machine *m, Range a)
{
    if (a.lower == NONE || number_size(m, a.lower) + number_size(m, a.upper) <= 2 * LONGEST_END)
        return a;
    if (!range_is_at_most(m, magnitude(m, a), number_power(m, LARGEST_BINADE)))
        return UNKNOWN_RANGE;
    Rounding grid = {END_BITS, -LARGEST_BINADE, DIRECTION_DN};
    return rounded(m, a, grid, DIRECTION_DN, DIRECTION_UP);
}

/* Where |t| >= gap, an end of t inside the gap moves out of it. */
static Range outside_gap(Machine *m, TermId term, Range a)
{
    TermId absolute = term_find(&m->store, TERM_ABS, term, NONE);
    Number gap = absolute == NONE ? NONE : fact_get(m, FACT_LOWER, absolute);
    if (gap == NONE || a.lower == NONE)
        return a;
    Number below = number_negate(m, gap);
    if (number_compare(m, a.lower, below) > 0)
        a = range_meet(m, a, (Range){gap, NONE});
    return number_compare(m, a.upper, gap) < 0 ? range_meet(m, a, (Range){NONE, below}) : a;
}

static Range on_grid(Machine *m, TermId term, Range a)
{
    Rounding grid;
    if (!grid_find(m, term, &grid))
        return a;
    return range_meet(m, a, rounded(m, a, grid, DIRECTION_UP, DIRECTION_DN));
}

static Range derive(Machine *m, TermId term, Range range)
{
    /* An unknown range is kept as the term itself, which is no number. */
    derived_set(m, DERIVED_LOWER, term, range.lower == NONE ? term : range.lower);
    derived_set(m, DERIVED_UPPER, term, range.upper);
    return range;
}

Range range_of(Machine *m, TermId term)
{
    if (is_number(m, term))
        return point(term);
    Number lower = derived_get(m, DERIVED_LOWER, term);
    if (lower != NONE)
        return lower == term ? UNKNOWN_RANGE : (Range){lower, derived_get(m, DERIVED_UPPER, term)};
    path_spend(m);
    Range known = {fact_get(m, FACT_LOWER, term), fact_get(m, FACT_UPPER, term)};
    Range range = term_kind(&m->store, term) == TERM_IF ? UNKNOWN_RANGE : from_operands(m, term);
    range = range_meet(m, shortened(m, range), known);
    return derive(m, term, on_grid(m, term, outside_gap(m, term, range)));
}

/* Returns whether that was news. */
static bool narrow(Machine *m, TermId term, Range *range)
{
    Range old = range_of(m, term);
    *range = on_grid(m, term, range_meet(m, old, *range));
    if (range->lower == old.lower && range->upper == old.upper)
        return false;
    fact_set(m, FACT_LOWER, term, range->lower);
    fact_set(m, FACT_UPPER, term, range->upper);
    derive(m, term, *range);
    return true;
}

void range_note(Machine *m, TermId term, Range range)
{
    if (narrow(m, term, &range) && term_kind(&m->store, term) == TERM_NEGATE)
        range_note(m, term_at(&m->store, term).left, negated(m, range));
}

/* Encloses the numbers that round into `a`. */
static Range sources(Machine *m, Range a, Rounding rounding)
{
    if (!rounding_underflows(rounding))
        return UNKNOWN_RANGE;
    Range wide = {number_step(m, a.lower, rounding, -1), number_step(m, a.upper, rounding, 1)};
    if (direction_is_nearest(rounding.direction))
        return range_scale(m, range_add(m, a, wide), number_power(m, -1));
    bool is_truncation = rounding.direction == DIRECTION_ZR;
    if (rounding.direction == DIRECTION_DN || (is_truncation && number_sign(m, a.lower) > 0))
        wide.lower = a.lower;
    if (rounding.direction == DIRECTION_UP || (is_truncation && number_sign(m, a.upper) < 0))
        wide.upper = a.upper;
    return wide;
}

static void propagate(Machine *m, TermId id, Range range)
{
    if (!narrow(m, id, &range))
        return;
    Term term = term_at(&m->store, id);
    bool has_number = term.right != NONE && (is_number(m, term.left) || is_number(m, term.right));
    bool is_first = has_number && is_number(m, term.left);
    TermId operand = is_first ? term.right : term.left;
    Number number = is_first ? term.left : term.right;
    if (term.kind == TERM_NEGATE)
        propagate(m, operand, negated(m, range));
    else if (term.kind == TERM_ABS)
        propagate(m, operand, (Range){number_negate(m, range.upper), range.upper});
    else if (term.kind == TERM_ROUND)
        propagate(m, operand, sources(m, range, term_rounding(&m->store, id)));
    else if (!has_number || !number_sign(m, number))
        return;
    else if (term.kind == TERM_ADD)
        propagate(m, operand, range_add(m, range, point(number_negate(m, number))));
    else if (term.kind == TERM_SUBTRACT)
        propagate(m, operand, range_add(m, is_first ? negated(m, range) : range, point(number)));
    else if (term.kind == TERM_MULTIPLY)
        propagate(m, operand, product(m, range, inverse(m, point(number))));
    else if (term.kind == TERM_DIVIDE && !is_first)
        propagate(m, operand, range_scale(m, range, number));
}

void range_learn(Machine *m, TermId term, Range range)
{
    propagate(m, term, range);
    facts_refresh(m);
}

TermId term_unsigned(const Machine *m, TermId term)
{
    while (term_kind(&m->store, term) == TERM_NEGATE || term_kind(&m->store, term) == TERM_ABS)
        term = term_at(&m->store, term).left;
    return term;
}

static Rounding grid_rounding(Grid grid)
{
    return grid == GRID_INTEGER ? rounding_to_integer(DIRECTION_NE)
                                : layouts[grid == GRID_BINARY32 ? BINARY32 : BINARY64].nearest;
}

static uint32_t grids_of(const Machine *m, TermId term)
{
    uint32_t grids = fact_get(m, FACT_GRIDS, term_unsigned(m, term));
    return grids == NONE ? 0 : grids;
}

bool grid_holds(Machine *m, TermId term, Grid grid)
{
    if (is_number(m, term))
        return number_round(m, term, grid_rounding(grid)) == term;
    return grids_of(m, term) & grid;
}

void grid_note(Machine *m, TermId term, Grid grid)
{
    uint32_t grids = grids_of(m, term) | grid | (grid == GRID_BINARY32 ? GRID_BINARY64 : 0);
    if (!is_number(m, term))
        fact_set(m, FACT_GRIDS, term_unsigned(m, term), grids);
}

bool grid_find(Machine *m, TermId term, Rounding *grid)
{
    uint32_t grids = grids_of(m, term);
    *grid = grid_rounding(grids & GRID_INTEGER    ? GRID_INTEGER
                          : grids & GRID_BINARY32 ? GRID_BINARY32
                                                  : GRID_BINARY64);
    return grids;
}
