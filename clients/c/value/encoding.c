#include "c/value/encoding.h"

TermId float_encoded_term(Machine *m, Float a)
{
    TermId term = float_term(m, a);
    if (!m->is_ideal)
        return term;
    if (!grid_holds(m, term, format_grid(a.format)) ||
        !range_is_at_most(m, range_of(m, real_abs(m, term)), format_greatest(m, a.format)))
        path_refuse(m, "'ideal' has no meaning here: without roundings, this number has no bits");
    return term;
}

static Form magnitude_of(Machine *m, Float a)
{
    if (a.magnitude != NONE)
        return a.magnitude;
    TermId term = float_encoded_term(m, a);
    if (is_number(m, term))
        return form_constant(m, format_encode(m, a.format, number_abs(m, term)));
    return form_of_atom(
        m, (Atom){.kind = ATOM_MAGNITUDE, .term = term_unsigned(m, term), .format = a.format});
}

Form float_to_bits(Machine *m, Float a)
{
    return form_combine(m, magnitude_of(m, a), number_power(m, layouts[a.format].width - 1),
                        a.sign);
}

/* Bits that are those of a number, with the lowest `dropped` cleared. */
typedef struct {
    TermId term; /* NONE if they are not */
    long dropped;
} Source;

static Source source_of(Machine *m, Form bits, Format format)
{
    const Affine *affine = form_at(m, bits);
    Source none = {NONE, 0};
    if (affine->count != 1 || number_sign(m, affine->constant))
        return none;
    const Atom *atom = atom_at(m, affine->summands[0].atom);
    Number factor = affine->summands[0].factor;
    if (atom->kind == ATOM_MAGNITUDE && atom->format == format && factor == number_of(m, 1))
        return (Source){atom->term, 0};
    if (atom->kind != ATOM_FLOOR || factor != atom->divisor || !number_is_power(m, factor) ||
        number_binade(m, factor) >= layouts[format].fraction)
        return none;
    Source whole = source_of(m, atom->left, format);
    return whole.dropped ? none : (Source){whole.term, number_binade(m, factor)};
}

static TermId truncated(Machine *m, TermId term, long dropped, Format format)
{
    Rounding grid = layouts[format].nearest;
    Rounding cut = {grid.precision - (int32_t)dropped, grid.min_exponent + (int32_t)dropped,
                    DIRECTION_ZR};
    return dropped ? real_round(m, term, cut) : term;
}

/* The bits of a normal number plus k in the exponent field are those of 2^k times it, if that is
 * normal too. Else NONE. */
static TermId rescaled(Machine *m, Source source, Form k, Format format)
{
    TermId a = real_abs(m, source.term);
    if (k == form_of(m, 0))
        return truncated(m, a, source.dropped, format);
    if (!real_is_at_least(m, a, format_least_normal(m, format)))
        return NONE;
    TermId power = real_power(m, form_to_real(m, k));
    TermId value = real_multiply(m, truncated(m, a, source.dropped, format), power);
    return real_is_at_least(m, value, format_least_normal(m, format)) &&
                   real_is_at_most(m, value, format_greatest(m, format))
               ? value
               : NONE;
}

/* (2^f + fraction) 2^(field - bias - f), or a subnormal number. */
static TermId decoded(Machine *m, Form magnitude, Format format)
{
    Layout layout = layouts[format];
    Number unit = number_power(m, layout.fraction);
    Form field = form_floor(m, magnitude, unit);
    if (form_is_at_most(m, field, number_of(m, 0)))
        return real_multiply(m, form_to_real(m, magnitude),
                             number_power(m, layout.nearest.min_exponent));
    if (!form_is_at_most(m, field, number_of(m, 2L * layout.bias)))
        path_refuse(m,
                    "these bits may be an infinity or a NaN, and only finite numbers are modelled");
    TermId units =
        form_to_real(m, form_offset(m, form_bits(m, magnitude, 0, layout.fraction), unit));
    field = form_settle(m, field);
    Number constant = form_at(m, field)->constant;
    if (number_compare(m, number_abs(m, constant), number_of(m, 4L * layout.bias)) > 0)
        constant = number_of(m, layout.bias);
    Number scale = number_power(m, number_to_long(m, constant) - layout.bias - layout.fraction);
    TermId power =
        real_power(m, form_to_real(m, form_offset(m, field, number_negate(m, constant))));
    return real_multiply(m, real_multiply(m, units, scale), power);
}

static Float encoded(Machine *m, Format format, TermId term, Form sign)
{
    Number greatest = format_greatest(m, format);
    grid_note(m, term, format_grid(format));
    range_note(m, term, (Range){number_negate(m, greatest), greatest});
    return (Float){format, real_fold(m, term), sign, NONE};
}

Float float_from_bits(Machine *m, Form bits, Format format)
{
    Number top = number_power(m, layouts[format].width - 1), minus_top = number_negate(m, top);
    bits = form_update(m, bits);
    Form sign = form_floor(m, bits, top);
    Source source = source_of(m, form_combine(m, bits, minus_top, sign), format);
    if (source.term != NONE) {
        Float whole = float_with_sign(m, (Float){format, source.term, NONE, NONE}, sign);
        return encoded(m, format, truncated(m, whole.term, source.dropped, format), whole.sign);
    }
    sign = form_constant(m, form_pin(m, form_floor(m, form_settle(m, bits), top)));
    Form magnitude = form_settle(m, form_combine(m, bits, minus_top, sign));
    form_note(m, magnitude, (Range){number_of(m, 0), number_offset(m, top, -1)});
    TermId term = NONE;
    if (form_is_constant(m, magnitude)) {
        if (number_compare(m, form_at(m, magnitude)->constant, format_infinity(m, format)) >= 0)
            return (Float){format, NONE, sign, magnitude};
        term = format_decode(m, format, form_at(m, magnitude)->constant);
    } else {
        Form rest, k = form_divide(m, magnitude, number_power(m, layouts[format].fraction), &rest);
        if ((source = source_of(m, rest, format)).term != NONE)
            term = rescaled(m, source, k, format);
    }
    if (term == NONE)
        term = decoded(m, magnitude, format);
    return encoded(m, format, sign == form_of(m, 0) ? term : real_negate(m, term), sign);
}
