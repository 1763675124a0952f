#include "c/value/float.h"

/* An addend is taken for a means of rounding to integers if its ulp is at least 2 to this power. */
enum { LEAST_SHIFTER_ULP = -12 };

Atom zero_signed(Machine *m, Form sign)
{
    return (Atom){.zero = ZERO_BOTH, .left = sign, .right = form_of(m, 1)};
}

static Atom zero_of(ZeroRule rule, Form left, Form right)
{
    return (Atom){.zero = rule, .left = left, .right = right};
}

static Form sign_of(Machine *m, TermId term, Atom zero)
{
    zero.kind = ATOM_SIGN;
    zero.term = term;
    return form_update(m, form_of_atom(m, zero));
}

Float float_make(Machine *m, Format format, TermId term, Atom zero)
{
    if (!m->is_ideal)
        grid_note(m, term, format_grid(format));
    term = real_fold(m, term);
    return (Float){format, term, sign_of(m, term, zero), NONE};
}

static Float checked(Machine *m, Format format, TermId term, Atom zero)
{
    Number greatest = format_greatest(m, format);
    grid_note(m, term, format_grid(format));
    real_require(m, term_unsigned(m, real_fold(m, term)),
                 (Range){number_negate(m, greatest), greatest}, DUTY_OVERFLOW,
                 format == BINARY32 ? "does not overflow float" : "does not overflow double");
    return float_make(m, format, term, zero);
}

static Float finish(Machine *m, Format format, TermId exact, bool is_exact, Atom zero)
{
    if (m->is_ideal)
        return float_make(m, format, exact, zero);
    is_exact |= grid_holds(m, exact, format_grid(format));
    return checked(m, format, is_exact ? exact : real_round(m, exact, layouts[format].nearest),
                   zero);
}

Float float_round(Machine *m, Format format, TermId exact, Atom zero)
{
    return finish(m, format, exact, false, zero);
}

TermId float_term(Machine *m, Float a)
{
    if (a.term == NONE)
        path_refuse(m, "an infinity or a NaN is used here, and only finite numbers are modelled");
    return real_fold(m, a.term);
}

bool float_is_nan(Machine *m, Float a)
{
    return a.term == NONE && form_at(m, a.magnitude)->constant != format_infinity(m, a.format);
}

Float float_negate(Machine *m, Float a)
{
    return (Float){a.format, a.term == NONE ? NONE : real_negate(m, a.term),
                   form_subtract(m, form_of(m, 1), a.sign), a.magnitude};
}

/* The number of that sign bit and of the magnitude of `a`. */
static TermId signed_term(Machine *m, TermId a, Form sign)
{
    const Affine *affine = form_at(m, sign);
    const Atom *atom = affine->count == 1 ? atom_at(m, affine->summands[0].atom) : NULL;
    if (atom && atom->kind == ATOM_SIGN && term_unsigned(m, atom->term) == term_unsigned(m, a)) {
        Form own = form_of_atom(m, *atom);
        if (sign == own || sign == form_subtract(m, form_of(m, 1), own))
            return sign == own ? atom->term : real_negate(m, atom->term);
    }
    return form_is_zero(m, sign) ? real_abs(m, a) : real_negate(m, real_abs(m, a));
}

Float float_with_sign(Machine *m, Float a, Form sign)
{
    if (a.term != NONE)
        a.term = signed_term(m, a.term, form_update(m, sign));
    a.sign = form_update(m, sign);
    return a;
}

/* If z + c stays in the binade of c, and c is an even number of its ulps u, the rounded sum is
 * c + u int<ne>(z / u). */
static bool add_shifter(Machine *m, Format format, TermId z, Number c, Float *sum)
{
    if (m->is_ideal || !is_number(m, c) || is_number(m, z) || !number_sign(m, c))
        return false;
    long binade = number_binade(m, c), unit = binade - layouts[format].fraction;
    Number side = number_of(m, number_sign(m, c));
    Range size = range_scale(m, range_add(m, range_of(m, z), (Range){c, c}), side);
    if (unit < LEAST_SHIFTER_ULP || binade >= layouts[format].bias ||
        !number_is_multiple(m, c, number_power(m, unit + 1)) ||
        !range_is_at_least(m, size, number_power(m, binade)) ||
        !range_is_at_most(m, size, number_power(m, binade + 1)))
        return false;
    TermId k = real_round(m, real_multiply(m, z, number_power(m, -unit)),
                          rounding_to_integer(DIRECTION_NE));
    TermId multiple = real_multiply(m, k, number_power(m, unit));
    grid_note(m, multiple, format_grid(format));
    *sum = checked(m, format, real_add(m, multiple, c), zero_signed(m, form_of(m, 0)));
    sum->magnitude = form_combine(m, form_constant(m, format_encode(m, format, number_abs(m, c))),
                                  side, form_of_term(m, k));
    return true;
}

/* a + c without c, if `a` is an exact sum of which -c is a part; else just a + c. */
static TermId add_cancelling(Machine *m, TermId a, TermId c)
{
    Term sum = term_at(&m->store, a);
    if (!is_number(m, c))
        return real_add(m, a, c);
    if (sum.kind == TERM_NEGATE && term_kind(&m->store, sum.left) == TERM_ADD)
        return real_negate(m, add_cancelling(m, sum.left, number_negate(m, c)));
    if ((sum.kind == TERM_ADD && sum.right == number_negate(m, c)) ||
        (sum.kind == TERM_SUBTRACT && sum.right == c))
        return sum.left;
    if (sum.kind == TERM_SUBTRACT && sum.left == number_negate(m, c))
        return real_negate(m, sum.right);
    return real_add(m, a, c);
}

Float float_add(Machine *m, Float a, Float b)
{
    TermId left = float_term(m, a), right = float_term(m, b);
    Float sum;
    if (add_shifter(m, a.format, left, right, &sum) || add_shifter(m, a.format, right, left, &sum))
        return sum;
    return float_round(m, a.format, add_cancelling(m, left, right),
                       zero_of(ZERO_BOTH, a.sign, b.sign));
}

/* Whether a number of the format, times this factor, is that product and one too. */
static bool scales_exactly(Machine *m, Format format, TermId factor, TermId product)
{
    factor = term_unsigned(m, factor);
    bool is_power = is_number(m, factor) ? number_is_power(m, number_abs(m, factor))
                                         : term_kind(&m->store, factor) == TERM_EXP2;
    return is_power && (range_is_at_least(m, range_of(m, real_abs(m, factor)), number_of(m, 1)) ||
                        range_is_at_least(m, range_of(m, real_abs(m, product)),
                                          format_least_normal(m, format)));
}

Float float_multiply(Machine *m, Float a, Float b)
{
    TermId left = float_term(m, a), right = float_term(m, b);
    TermId product = real_multiply(m, left, right);
    return finish(m, a.format, product,
                  scales_exactly(m, a.format, left, product) ||
                      scales_exactly(m, a.format, right, product),
                  zero_of(ZERO_DIFFERENT, a.sign, b.sign));
}

Float float_divide(Machine *m, Float a, Float b)
{
    TermId left = float_term(m, a), right = float_term(m, b);
    real_require_nonzero(m, right, "does not divide by zero");
    TermId quotient = real_divide(m, left, right);
    return finish(
        m, a.format, quotient,
        is_number(m, right) &&
            scales_exactly(m, a.format, number_divide(m, number_of(m, 1), right), quotient),
        zero_of(ZERO_DIFFERENT, a.sign, b.sign));
}

Float float_fma(Machine *m, Float a, Float b, Float c)
{
    TermId left = float_term(m, a), product = real_multiply(m, left, float_term(m, b));
    TermId exact = real_add(m, product, float_term(m, c));
    Form sign = sign_of(m, product, zero_of(ZERO_DIFFERENT, a.sign, b.sign));
    sign = sign_of(m, exact, zero_of(ZERO_BOTH, sign, c.sign));
    return float_round(m, a.format, exact, zero_signed(m, sign));
}

Float float_sqrt(Machine *m, Float a)
{
    TermId term = float_term(m, a);
    real_require(m, term, (Range){number_of(m, 0), NONE}, DUTY_DOMAIN,
                 "is not the root of a negative number");
    TermId root = real_fold(m, real_apply(m, TERM_SQRT, term, NONE));
    return float_round(m, a.format, root, zero_signed(m, a.sign));
}

Float float_scale(Machine *m, Float a, Form k)
{
    TermId power = real_power(m, form_to_real(m, k));
    TermId product = real_multiply(m, float_term(m, a), power);
    return finish(m, a.format, product, scales_exactly(m, a.format, power, product),
                  zero_signed(m, a.sign));
}

Float float_convert(Machine *m, Float a, Format format)
{
    if (a.format == format)
        return a;
    if (a.term == NONE && !float_is_nan(m, a))
        return (Float){format, NONE, a.sign, form_constant(m, format_infinity(m, format))};
    TermId term = float_term(m, a);
    if (format == BINARY32)
        term = float_round(m, format, term, zero_signed(m, a.sign)).term;
    return (Float){format, term, a.sign, NONE};
}

Float float_of_integer(Machine *m, Form a, Format format)
{
    TermId term = form_to_real(m, a);
    Atom zero = zero_signed(m, form_of(m, 0));
    Number limit = number_power(m, layouts[format].nearest.precision);
    if (range_is_at_most(m, range_of(m, real_abs(m, term)), limit))
        return float_make(m, format, term, zero);
    return float_round(m, format, term, zero);
}

/* An infinity compares as any number beyond the format. */
static TermId comparable(Machine *m, Float a)
{
    if (a.term != NONE)
        return float_term(m, a);
    Number beyond = number_power(m, layouts[a.format].bias + 1);
    return form_is_zero(m, a.sign) ? beyond : number_negate(m, beyond);
}

bool float_is_at_most(Machine *m, Float a, Float b)
{
    if (float_is_nan(m, a) || float_is_nan(m, b))
        return false;
    if ((a.term == NONE) != (b.term == NONE))
        return a.term == NONE ? !form_is_zero(m, a.sign) : form_is_zero(m, b.sign);
    TermId left = comparable(m, a), right = comparable(m, b);
    if (is_number(m, right))
        return real_is_at_most(m, left, right);
    if (is_number(m, left))
        return real_is_at_least(m, right, left);
    /* Both orders of two terms speak of one difference. */
    if (left < right)
        return real_is_at_most(m, real_subtract(m, left, right), number_of(m, 0));
    return real_is_at_least(m, real_subtract(m, right, left), number_of(m, 0));
}

bool float_is_less(Machine *m, Float a, Float b)
{
    return !float_is_nan(m, a) && !float_is_nan(m, b) && !float_is_at_most(m, b, a);
}

bool float_is_equal(Machine *m, Float a, Float b)
{
    if (a.term != NONE && b.term == number_of(m, 0))
        return real_is_zero(m, a.term);
    return float_is_at_most(m, a, b) && float_is_at_most(m, b, a);
}
