#include "c/value/real.h"

enum { LONGEST_FOLDED = 1000, LARGEST_FOLDED_EXPONENT = 1 << 14 };

TermId real_apply(Machine *m, TermKind kind, TermId a, TermId b)
{
    return machine_note_origin(m, term_make(&m->store, kind, a, b));
}

TermId real_fold(Machine *m, TermId a)
{
    Range range = range_of(m, a);
    return range_is_point(range) ? range.lower : a;
}

static bool is_negation(const Machine *m, TermId a)
{
    return term_kind(&m->store, a) == TERM_NEGATE;
}

static bool can_fold(const Machine *m, TermId a, TermId b)
{
    return is_number(m, a) && is_number(m, b) &&
           number_size(m, a) + number_size(m, b) < LONGEST_FOLDED;
}

TermId real_negate(Machine *m, TermId a)
{
    if (is_number(m, a))
        return number_negate(m, a);
    return is_negation(m, a) ? term_at(&m->store, a).left : real_apply(m, TERM_NEGATE, a, NONE);
}

TermId real_abs(Machine *m, TermId a)
{
    a = term_unsigned(m, a);
    Range range = range_of(m, a);
    if (range_is_at_least(m, range, number_of(m, 0)))
        return a;
    return range_is_at_most(m, range, number_of(m, 0)) ? real_negate(m, a)
                                                       : real_apply(m, TERM_ABS, a, NONE);
}

static bool has_minus(const Machine *m, TermId a)
{
    return is_negation(m, a) || (is_number(m, a) && number_sign(m, a) < 0);
}

TermId real_add(Machine *m, TermId a, TermId b)
{
    if (can_fold(m, a, b))
        return number_add(m, a, b);
    if (a == number_of(m, 0) || b == number_of(m, 0))
        return a == number_of(m, 0) ? b : a;
    if (is_negation(m, a) && has_minus(m, b))
        return real_negate(m, real_add(m, real_negate(m, a), real_negate(m, b)));
    if (is_negation(m, a))
        return real_add(m, b, a);
    if (!has_minus(m, b))
        return real_apply(m, TERM_ADD, a, b);
    b = real_negate(m, b);
    return a == b ? number_of(m, 0) : real_apply(m, TERM_SUBTRACT, a, b);
}

TermId real_subtract(Machine *m, TermId a, TermId b)
{
    return real_add(m, a, real_negate(m, b));
}

TermId real_multiply(Machine *m, TermId a, TermId b)
{
    if (can_fold(m, a, b))
        return number_multiply(m, a, b);
    if (a == number_of(m, 0) || b == number_of(m, 1))
        return a;
    if (b == number_of(m, 0) || a == number_of(m, 1))
        return b;
    if (is_negation(m, a) || a == number_of(m, -1))
        return real_negate(m, real_multiply(m, real_negate(m, a), b));
    if (is_negation(m, b) || b == number_of(m, -1))
        return real_negate(m, real_multiply(m, a, real_negate(m, b)));
    return real_apply(m, TERM_MULTIPLY, a, b);
}

TermId real_divide(Machine *m, TermId a, TermId b)
{
    if (can_fold(m, a, b))
        return number_divide(m, a, b);
    if (a == number_of(m, 0) || b == number_of(m, 1))
        return a;
    if (is_negation(m, a))
        return real_negate(m, real_divide(m, real_negate(m, a), b));
    if (is_negation(m, b) || b == number_of(m, -1))
        return real_negate(m, real_divide(m, a, real_negate(m, b)));
    return real_apply(m, TERM_DIVIDE, a, b);
}

TermId real_round(Machine *m, TermId a, Rounding rounding)
{
    if (is_number(m, a))
        return number_round(m, a, rounding);
    if (is_negation(m, a))
        return real_negate(m, real_round(m, real_negate(m, a), rounding_mirrored(rounding)));
    bool is_to_integer = rounding_is_fixed(rounding) && !rounding.min_exponent;
    if (is_to_integer && grid_holds(m, a, GRID_INTEGER))
        return a;
    TermId rounded = machine_note_origin(m, term_round(&m->store, rounding, a));
    if (is_to_integer)
        grid_note(m, rounded, GRID_INTEGER);
    return real_fold(m, rounded);
}

TermId real_power(Machine *m, TermId k)
{
    if (is_number(m, k) &&
        number_compare(m, number_abs(m, k), number_of(m, LARGEST_FOLDED_EXPONENT)) <= 0)
        return number_power(m, number_to_long(m, k));
    return real_apply(m, TERM_EXP2, k, NONE);
}

Scaled real_split(Machine *m, TermId a, Format format, Number offset)
{
    Range range = range_scale(m, range_of(m, a), number_divide(m, number_of(m, 1), offset));
    Range binades = {number_of(m, number_binade(m, range.lower)),
                     number_of(m, number_binade(m, range.upper))};
    TermId k = binades.lower;
    if (!range_is_point(binades)) {
        TermId logarithm = real_apply(m, TERM_LOG2, real_divide(m, a, offset), NONE);
        k = real_round(m, logarithm, rounding_to_integer(DIRECTION_DN));
        range_learn(m, k, binades);
    }
    TermId mantissa = real_divide(m, a, real_power(m, k));
    Number twice = number_add(m, offset, offset);
    grid_note(m, mantissa, format_grid(format));
    range_note(m, mantissa, (Range){offset, number_step(m, twice, layouts[format].nearest, -1)});
    return (Scaled){mantissa, k};
}

static FormulaId within(Machine *m, TermId a, Range range)
{
    return formula_range(&m->store, a, NONE, range.lower, range.upper);
}

/* Forks on a <= bound if `side` is -1, and on a >= bound if it is 1. */
static bool fork_at(Machine *m, TermId a, Number bound, int side)
{
    Rounding grid;
    Number beyond = grid_find(m, a, &grid) ? number_step(m, bound, grid, -side) : bound;
    Range inside = side < 0 ? (Range){NONE, bound} : (Range){bound, NONE};
    bool holds = path_fork(m, within(m, a, inside));
    range_learn(m, a, holds ? inside : side < 0 ? (Range){beyond, NONE} : (Range){NONE, beyond});
    return holds;
}

bool real_is_at_most(Machine *m, TermId a, Number bound)
{
    Range range = range_of(m, a);
    if (range_is_at_most(m, range, bound))
        return true;
    if (range.lower != NONE && number_compare(m, range.lower, bound) > 0)
        return false;
    if (is_negation(m, a))
        return real_is_at_least(m, real_negate(m, a), number_negate(m, bound));
    Rounding grid;
    if (!grid_find(m, a, &grid))
        return fork_at(m, a, bound, -1);
    bound = number_round(m, bound, rounding_directed(grid, DIRECTION_DN));
    if (!rounding_is_fixed(grid) && !number_sign(m, number_step(m, bound, grid, 1)))
        return !fork_at(m, a, number_of(m, 0), 1);
    return fork_at(m, a, bound, -1);
}

bool real_is_at_least(Machine *m, TermId a, Number bound)
{
    Range range = range_of(m, a);
    if (range_is_at_least(m, range, bound))
        return true;
    if (range.upper != NONE && number_compare(m, range.upper, bound) < 0)
        return false;
    if (is_negation(m, a))
        return real_is_at_most(m, real_negate(m, a), number_negate(m, bound));
    Rounding grid;
    if (!grid_find(m, a, &grid))
        return fork_at(m, a, bound, 1);
    bound = number_round(m, bound, rounding_directed(grid, DIRECTION_UP));
    return !real_is_at_most(m, a, number_step(m, bound, grid, -1));
}

bool real_is_zero(Machine *m, TermId a)
{
    return real_is_at_most(m, real_abs(m, a), number_of(m, 0));
}

static void state(Machine *m, FormulaId goal, DutyKind kind, const char *claim)
{
    if (fact_get(m, FACT_TRUTH, goal) != true)
        path_add_duty(m, (Duty){kind, goal, m->at, claim, NULL});
    fact_set(m, FACT_TRUTH, goal, true);
}

void real_require(Machine *m, TermId a, Range range, DutyKind kind, const char *claim)
{
    if (is_number(m, a)) {
        if ((range.lower != NONE && number_compare(m, a, range.lower) < 0) ||
            (range.upper != NONE && number_compare(m, a, range.upper) > 0))
            path_fault(m, kind, claim);
        return;
    }
    state(m, within(m, a, range), kind, claim);
    range_note(m, a, range);
}

void real_require_nonzero(Machine *m, TermId a, const char *claim)
{
    Number zero = number_of(m, 0);
    if (real_fold(m, a) == zero)
        path_fault(m, DUTY_DOMAIN, claim);
    if (is_number(m, a))
        return;
    FormulaId is_zero = within(m, term_unsigned(m, a), (Range){zero, zero});
    state(m, formula_make(&m->store, FORMULA_NOT, is_zero, NONE), DUTY_DOMAIN, claim);
}
