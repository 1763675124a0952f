#include "c/value/decide.h"

enum { FEW_VALUES = 3 };

static Form alone(Machine *m, AtomId atom)
{
    return form_of_summand(m, (Summand){atom, number_of(m, 1)});
}

static void replace(Machine *m, AtomId atom, Form value)
{
    fact_set(m, FACT_VALUE, atom, value);
    facts_refresh(m);
}

static bool has_few_values(Machine *m, Form a)
{
    Range range = form_range(m, a);
    return number_compare(m, range.upper, number_offset(m, range.lower, FEW_VALUES)) < 0;
}

static bool sign_of_zero(Machine *m, const Atom *sign)
{
    switch (sign->zero) {
    case ZERO_BOTH:
        return !form_is_zero(m, sign->left) && !form_is_zero(m, sign->right);
    case ZERO_DIFFERENT:
    case ZERO_EITHER: {
        bool left = !form_is_zero(m, sign->left), right = !form_is_zero(m, sign->right);
        if (sign->zero == ZERO_DIFFERENT)
            return left != right;
        if (left == right)
            return left;
        break;
    }
    case ZERO_SELECTED:
        return !form_is_zero(m, path_fork(m, sign->condition) ? sign->left : sign->right);
    case ZERO_UNKNOWN:
        break;
    }
    path_refuse(m, "this depends on the sign of a zero that a library is free to choose");
}

static void resolve_sign(Machine *m, AtomId id)
{
    const Atom *sign = atom_at(m, id);
    Number zero = number_of(m, 0);
    bool is_set = !real_is_at_least(m, sign->term, zero) ||
                  (real_is_at_most(m, sign->term, zero) && sign_of_zero(m, sign));
    replace(m, id, form_of(m, is_set));
}

/* For a normal a = m 2^k, the bits of a are those of m plus 2^f k. With m from the number whose
 * bits are `carry` below those of 1, the exponent field of `bits + carry` is k plus a constant. */
static void split_exponent(Machine *m, AtomId id, Number carry)
{
    const Atom *bits = atom_at(m, id);
    Layout layout = layouts[bits->format];
    TermId a = real_abs(m, bits->term);
    if (!real_is_at_least(m, a, format_least_normal(m, bits->format))) {
        TermId units = real_multiply(m, a, number_power(m, -layout.nearest.min_exponent));
        replace(m, id, form_of_term(m, units));
        return;
    }
    Number one = format_encode(m, bits->format, number_of(m, 1));
    Scaled parts = real_split(m, a, bits->format,
                              format_decode(m, bits->format, number_subtract(m, one, carry)));
    Form mantissa = form_of_atom(m, (Atom){.kind = ATOM_MAGNITUDE,
                                           .term = term_unsigned(m, parts.mantissa),
                                           .format = bits->format});
    Form whole = form_combine(m, mantissa, number_power(m, layout.fraction),
                              form_of_term(m, parts.exponent));
    fact_set(m, FACT_SPLIT, whole, id);
    if (mantissa != alone(m, id))
        replace(m, id, whole);
}

static bool is_sign(Machine *m, AtomId id)
{
    return atom_at(m, id)->kind == ATOM_SIGN;
}

static bool is_small_floor(Machine *m, AtomId id)
{
    return atom_at(m, id)->kind == ATOM_FLOOR && has_few_values(m, alone(m, id));
}

static bool is_exponent_field(Machine *m, AtomId id)
{
    const Atom *floor = atom_at(m, id);
    if (floor->kind != ATOM_FLOOR || form_at(m, floor->left)->count != 1)
        return false;
    Summand summand = form_at(m, floor->left)->summands[0];
    const Atom *bits = atom_at(m, summand.atom);
    return bits->kind == ATOM_MAGNITUDE && summand.factor == number_of(m, 1) &&
           floor->divisor == number_power(m, layouts[bits->format].fraction);
}

/* These two return whether they found something to do. */
static bool resolve_a_sign(Machine *m, Form a)
{
    AtomId sign = form_find(m, a, is_sign);
    if (sign != NONE)
        resolve_sign(m, sign);
    return sign != NONE;
}

static bool resolve_a_floor(Machine *m, Form a)
{
    AtomId floor = form_find(m, a, is_small_floor);
    if (floor != NONE) {
        replace(m, floor, form_constant(m, form_pin(m, alone(m, floor))));
    } else if ((floor = form_find(m, a, is_exponent_field)) != NONE) {
        const Affine *dividend = form_at(m, atom_at(m, floor)->left);
        split_exponent(m, dividend->summands[0].atom, dividend->constant);
    }
    return floor != NONE;
}

Form form_settle(Machine *m, Form a)
{
    do
        a = form_update(m, a);
    while (resolve_a_sign(m, a) || resolve_a_floor(m, a));
    return a;
}

/* The exponent field of a magnitude, where that of subnormal numbers counts as 1. */
static Range fields_of(Machine *m, AtomId id)
{
    Number unit = number_power(m, layouts[atom_at(m, id)->format].fraction);
    Range bits = form_range(m, alone(m, id));
    return (Range){number_floor(m, number_divide(m, number_max(m, bits.lower, unit), unit)),
                   number_floor(m, number_divide(m, number_max(m, bits.upper, unit), unit))};
}

static bool spans_binades(Machine *m, AtomId id)
{
    return atom_is_magnitude(m, id) && !range_is_point(fields_of(m, id));
}

static void confine_to_binade(Machine *m, AtomId id)
{
    Number unit = number_power(m, layouts[atom_at(m, id)->format].fraction);
    Range fields = fields_of(m, id);
    if (number_compare(m, fields.upper, number_offset(m, fields.lower, FEW_VALUES)) >= 0)
        split_exponent(m, id, number_of(m, 0));
    else
        form_is_at_most(m, alone(m, id),
                        number_offset(m, number_multiply(m, fields.upper, unit), -1));
}

static TermId settled_to_real(Machine *m, Form a);

static TermId floor_to_real(Machine *m, TermId dividend, Number divisor)
{
    return real_round(m, real_divide(m, dividend, divisor), rounding_to_integer(DIRECTION_DN));
}

/* Bit by bit; above the highest, all bits are the sign's. */
static TermId or_to_real(Machine *m, const Atom *atom)
{
    TermId operands[2], sum = number_of(m, 0);
    operands[0] = settled_to_real(m, atom->left);
    operands[1] = settled_to_real(m, atom->right);
    Range range = form_range(m, atom->left);
    range = range_hull(m, range, form_range(m, atom->right));
    Number largest = number_max(m, number_abs(m, range.lower), number_abs(m, range.upper));
    long width = number_binade(m, number_offset(m, largest, 1)) + 1;
    for (long i = 0; i <= width; i++) {
        TermId bits[2];
        for (int j = 0; j < 2; j++) {
            TermId low = floor_to_real(m, operands[j], number_power(m, i));
            TermId high = floor_to_real(m, operands[j], number_power(m, i + 1));
            bits[j] = real_subtract(m, low, real_multiply(m, number_of(m, 2), high));
        }
        TermId bit = real_fold(m, real_apply(m, TERM_MAX, bits[0], bits[1]));
        sum = (i < width ? real_add : real_subtract)(m, sum,
                                                     real_multiply(m, number_power(m, i), bit));
    }
    return sum;
}

/* Within one binade, the bits are an affine function of the number. */
static TermId magnitude_to_real(Machine *m, AtomId id)
{
    const Atom *bits = atom_at(m, id);
    Layout layout = layouts[bits->format];
    long field = number_to_long(m, fields_of(m, id).lower);
    TermId units = real_multiply(m, real_abs(m, bits->term),
                                 number_power(m, layout.fraction + layout.bias - field));
    return real_add(m, units, number_of(m, (field - 1) << layout.fraction));
}

static TermId atom_to_real(Machine *m, AtomId id)
{
    const Atom *atom = atom_at(m, id);
    if (atom->kind == ATOM_TERM)
        return atom->term;
    if (atom->kind == ATOM_MAGNITUDE)
        return magnitude_to_real(m, id);
    return atom->kind == ATOM_OR ? or_to_real(m, atom)
                                 : floor_to_real(m, settled_to_real(m, atom->left), atom->divisor);
}

/* Where n = N q + j is known, N q is written by way of n, which the program computed. */
static Form without_quotients(Machine *m, Form a)
{
    const Affine *affine = form_at(m, a);
    for (uint32_t i = 0; i < affine->count; i++) {
        Summand summand = affine->summands[i];
        Form quotient = fact_get(m, FACT_QUOTIENT, summand.atom);
        if (quotient != NONE &&
            number_is_integer(
                m, number_multiply(m, summand.factor, form_at(m, quotient)->summands[0].factor)))
            return form_combine(m, form_subtract(m, a, form_of_summand(m, summand)), summand.factor,
                                quotient);
    }
    return a;
}

static TermId settled_to_real(Machine *m, Form a)
{
    TermId sum = derived_get(m, DERIVED_REAL, a);
    if (sum != NONE)
        return sum;
    const Affine *affine = form_at(m, without_quotients(m, a));
    sum = number_of(m, 0);
    for (uint32_t i = 0; i < affine->count; i++) {
        Number factor = affine->summands[i].factor;
        TermId part =
            real_multiply(m, number_abs(m, factor), atom_to_real(m, affine->summands[i].atom));
        sum = (number_sign(m, factor) > 0 ? real_add : real_subtract)(m, sum, part);
    }
    sum = real_add(m, sum, affine->constant);
    grid_note(m, sum, GRID_INTEGER);
    range_note(m, sum, form_range(m, a));
    derived_set(m, DERIVED_REAL, a, sum);
    return sum;
}

TermId form_to_real(Machine *m, Form a)
{
    for (AtomId wide; (wide = form_find(m, a = form_settle(m, a), spans_binades)) != NONE;)
        confine_to_binade(m, wide);
    return settled_to_real(m, a);
}

/* The test of one atom, as tests of what is inside it; NONE if there are none. */
static uint32_t test_inside(Machine *m, const Atom *atom, Number bound)
{
    Number next = number_offset(m, bound, 1), minus_one = number_of(m, -1);
    switch (atom->kind) {
    case ATOM_TERM:
        return real_is_at_most(m, atom->term, bound);
    case ATOM_MAGNITUDE:
        return real_is_at_most(m, real_abs(m, atom->term), format_decode(m, atom->format, bound));
    case ATOM_FLOOR:
        return form_is_at_most(m, atom->left,
                               number_offset(m, number_multiply(m, next, atom->divisor), -1));
    case ATOM_OR:
        if (bound != minus_one && !number_is_power(m, next))
            break;
        return form_is_at_most(m, atom->left, minus_one) ||
               form_is_at_most(m, atom->right, minus_one) ||
               (form_is_at_most(m, atom->left, bound) && form_is_at_most(m, atom->right, bound));
    case ATOM_SIGN:
        break;
    }
    return NONE;
}

/* The leading bits of a number that has been split are still tested on that number; else NONE. */
static uint32_t test_split(Machine *m, Form a, Number bound)
{
    const Affine *affine = form_at(m, a);
    for (uint32_t i = 0; i < affine->count; i++) {
        const Atom *floor = atom_at(m, affine->summands[i].atom);
        if (floor->kind != ATOM_FLOOR || affine->summands[i].factor != number_of(m, 1))
            continue;
        /* floor(h / d) + r <= n if and only if h + d r < d (n + 1). */
        a = form_combine(m, floor->left, floor->divisor,
                         form_subtract(m, a, alone(m, affine->summands[i].atom)));
        Number shift = number_negate(m, form_at(m, a)->constant);
        a = form_offset(m, a, shift);
        bound = number_add(m, number_multiply(m, number_offset(m, bound, 1), floor->divisor),
                           number_offset(m, shift, -1));
        break;
    }
    AtomId whole = fact_get(m, FACT_SPLIT, a);
    return whole == NONE || number_sign(m, bound) < 0 ? NONE
                                                      : test_inside(m, atom_at(m, whole), bound);
}

/* Once n - N floor((n + c) / N) is known to be j, masks and shifts of n see N q + j. */
static void note_residue(Machine *m, Form primitive)
{
    const Affine *affine = form_at(m, primitive);
    Range range = form_range(m, primitive);
    if (affine->count != 2 || !range_is_point(range))
        return;
    Summand n = affine->summands[0], multiple = affine->summands[1];
    const Atom *floor = atom_at(m, multiple.atom);
    if (n.factor != number_of(m, 1) || floor->kind != ATOM_FLOOR ||
        multiple.factor != number_negate(m, floor->divisor) ||
        !form_is_constant(m, form_subtract(m, floor->left, alone(m, n.atom))) ||
        form_find(m, primitive, atom_is_magnitude) != NONE ||
        form_settle(m, alone(m, multiple.atom)) != alone(m, multiple.atom))
        return;
    Form whole = form_of_term(m, settled_to_real(m, alone(m, n.atom)));
    Form q = form_of_term(m, settled_to_real(m, alone(m, multiple.atom)));
    if (form_is_constant(m, q) || form_is_constant(m, whole))
        return;
    Summand quotient = form_at(m, q)->summands[0];
    Form rest = form_offset(m, whole, number_negate(m, range.lower));
    fact_set(m, FACT_QUOTIENT, quotient.atom,
             form_scale(m, rest, number_divide(m, quotient.factor, floor->divisor)));
    replace(m, n.atom, form_offset(m, form_scale(m, q, floor->divisor), range.lower));
}

static void learn(Machine *m, Form a, Number bound, bool holds)
{
    form_note(m, a, holds ? (Range){NONE, bound} : (Range){number_offset(m, bound, 1), NONE});
    facts_refresh(m);
}

/* For a primitive form that is up to date, and that the ranges leave open. */
static bool test_primitive(Machine *m, Form a, Number bound)
{
    const Affine *affine = form_at(m, a);
    uint32_t holds = NONE;
    if (resolve_a_sign(m, a))
        return form_is_at_most(m, a, bound);
    if (affine->count == 1)
        holds = test_inside(m, atom_at(m, affine->summands[0].atom), bound);
    else
        holds = test_split(m, a, bound);
    if (holds == NONE && resolve_a_floor(m, a))
        return form_is_at_most(m, a, bound);
    if (holds == NONE)
        holds = real_is_at_most(m, form_to_real(m, a), bound);
    learn(m, a, bound, holds);
    note_residue(m, a);
    return holds;
}

bool form_is_at_most(Machine *m, Form a, Number bound)
{
    path_spend(m);
    Form updated = form_update(m, a);
    Range range = form_range(m, updated);
    range = range_meet(m, range, form_range(m, a));
    if (range_is_at_most(m, range, bound) || number_compare(m, range.lower, bound) > 0)
        return range_is_at_most(m, range, bound);
    Number factor;
    Form primitive = form_primitive(m, updated, &factor);
    Number edge =
        number_divide(m, number_subtract(m, bound, form_at(m, updated)->constant), factor);
    bool is_reversed = number_sign(m, factor) < 0;
    /* p >= e unless p <= ceil(e) - 1. */
    edge = is_reversed
               ? number_subtract(m, number_of(m, -1), number_floor(m, number_negate(m, edge)))
               : number_floor(m, edge);
    range = form_range(m, primitive);
    bool is_open = !range_is_at_most(m, range, edge) && number_compare(m, range.lower, edge) <= 0;
    bool holds = (is_open ? test_primitive(m, primitive, edge)
                          : range_is_at_most(m, range, edge)) != is_reversed;
    learn(m, a, bound, holds);
    return holds;
}

bool form_is_within(Machine *m, Form a, Range range)
{
    return !form_is_at_most(m, a, number_offset(m, range.lower, -1)) &&
           form_is_at_most(m, a, range.upper);
}

bool form_is_zero(Machine *m, Form a)
{
    return form_is_within(m, a, (Range){number_of(m, 0), number_of(m, 0)});
}

Number form_pin(Machine *m, Form a)
{
    for (;;) {
        Range range = form_range(m, form_update(m, a));
        range = range_meet(m, range, form_range(m, a));
        if (range_is_point(range))
            return range.lower;
        Number sum = number_add(m, range.lower, range.upper);
        form_is_at_most(m, a, number_floor(m, number_multiply(m, sum, number_power(m, -1))));
    }
}
