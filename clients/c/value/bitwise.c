#include "c/value/bitwise.h"

#include "c/value/path.h"

static Form folded(Machine *m, Form a)
{
    Range range = form_range(m, a);
    return range_is_point(range) ? form_constant(m, range.lower) : a;
}

/* floor((floor(h / e) + r) / d) = floor((h + e r) / (e d)). This gives the fields of a float one
 * spelling. Other integers keep their floors, which the program may also use as numbers. */
static Form fused_floor(Machine *m, Form a, Number divisor)
{
    const Affine *affine = form_at(m, a);
    for (uint32_t i = affine->count; i--;) {
        Summand summand = affine->summands[i];
        const Atom *inner = atom_at(m, summand.atom);
        if (inner->kind != ATOM_FLOOR || summand.factor != number_of(m, 1) ||
            form_find(m, inner->left, atom_is_magnitude) == NONE)
            continue;
        Form rest = form_subtract(m, a, form_of_summand(m, summand));
        return form_floor(m, form_combine(m, inner->left, inner->divisor, rest),
                          number_multiply(m, inner->divisor, divisor));
    }
    return NONE;
}

/* floor((g h + l) / (g d)) = floor((h + floor(l / g)) / d), which helps where that is constant. */
static Form reduced_floor(Machine *m, Form a, Number divisor)
{
    const Affine *affine = form_at(m, a);
    for (uint32_t i = 0; i < affine->count; i++) {
        Number unit = number_gcd(m, affine->summands[i].factor, divisor);
        if (unit == number_of(m, 1))
            continue;
        Form low, high = form_divide(m, a, unit, &low);
        Range range = form_range(m, low);
        Number carry = number_floor(m, number_divide(m, range.lower, unit));
        if (carry == number_floor(m, number_divide(m, range.upper, unit)))
            return form_floor(m, form_offset(m, high, carry), number_divide(m, divisor, unit));
    }
    return NONE;
}

/* A shift distributes over OR. */
static Form shifted_or(Machine *m, Form a, Number divisor)
{
    const Affine *affine = form_at(m, a);
    const Atom *atom = atom_at(m, affine->summands[0].atom);
    if (atom->kind != ATOM_OR || a != form_of_atom(m, *atom) || !number_is_power(m, divisor))
        return NONE;
    Form left = form_floor(m, atom->left, divisor);
    return form_or(m, left, form_floor(m, atom->right, divisor));
}

static Number constant_floor(Machine *m, Form a, Number divisor)
{
    Range range = form_range(m, a);
    Number least = number_floor(m, number_divide(m, range.lower, divisor));
    return least == number_floor(m, number_divide(m, range.upper, divisor)) ? least : NONE;
}

Form form_floor(Machine *m, Form a, Number divisor)
{
    Number constant = constant_floor(m, a, divisor);
    if (constant != NONE)
        return form_constant(m, constant);
    Form rest, whole = form_divide(m, a, divisor, &rest);
    if ((constant = constant_floor(m, rest, divisor)) != NONE)
        return form_offset(m, whole, constant);
    Form floor = reduced_floor(m, rest, divisor);
    if (floor == NONE)
        floor = fused_floor(m, rest, divisor);
    if (floor == NONE)
        floor = shifted_or(m, rest, divisor);
    if (floor == NONE)
        floor = form_of_atom(m, (Atom){.kind = ATOM_FLOOR, .left = rest, .divisor = divisor});
    return form_add(m, whole, folded(m, floor));
}

Form form_bits(Machine *m, Form a, long first, long count)
{
    Number modulus = number_power(m, count);
    Form high = first ? form_floor(m, a, number_power(m, first)) : a;
    Form bits = form_combine(m, high, number_negate(m, modulus), form_floor(m, high, modulus));
    return form_note(m, bits, (Range){number_of(m, 0), number_offset(m, modulus, -1)});
}

Form form_wrap(Machine *m, Form a, long width, bool is_signed)
{
    Number half = is_signed ? number_power(m, width - 1) : number_of(m, 0);
    return form_offset(m, form_bits(m, form_offset(m, a, half), 0, width), number_negate(m, half));
}

/* For a mask in [-2^64, 2^64). */
static Form masked(Machine *m, Form a, Number mask)
{
    if (number_sign(m, mask) < 0)
        return form_subtract(m, a, masked(m, a, number_offset(m, number_negate(m, mask), -1)));
    Form sum = form_of(m, 0);
    for (uint64_t bits = number_low_bits(m, mask); bits;) {
        int first = __builtin_ctzll(bits), end = first;
        for (; end < 64 && bits >> end & 1; end++)
            bits ^= (uint64_t)1 << end;
        sum = form_combine(m, sum, number_power(m, first), form_bits(m, a, first, end - first));
    }
    return form_note(m, sum, (Range){number_of(m, 0), mask});
}

/* A mask of the bits that may be set. */
static Number possible_bits(Machine *m, Form a)
{
    const Affine *affine = form_at(m, a);
    Number unit = number_gcd(m, affine->constant, number_power(m, 64));
    for (uint32_t i = 0; i < affine->count; i++)
        unit = number_gcd(m, unit, affine->summands[i].factor);
    Range range = form_range(m, a);
    if (number_sign(m, range.lower) < 0)
        return number_negate(m, unit);
    Number greatest = number_max(m, range.upper, unit);
    return number_subtract(m, number_power(m, number_binade(m, greatest) + 1), unit);
}

static bool avoids(Machine *m, Form a, Form b)
{
    return folded(m, masked(m, a, possible_bits(m, b))) == form_of(m, 0);
}

Form form_or(Machine *m, Form a, Form b)
{
    a = folded(m, a);
    b = folded(m, b);
    if (a == b)
        return a;
    Form sum = form_add(m, a, b);
    Range range = form_range(m, a);
    range = range_of_or(m, range, form_range(m, b));
    if (form_is_constant(m, a))
        sum = form_subtract(m, sum, masked(m, b, form_at(m, a)->constant));
    else if (form_is_constant(m, b))
        sum = form_subtract(m, sum, masked(m, a, form_at(m, b)->constant));
    else if (!avoids(m, a, b) && !avoids(m, b, a))
        sum =
            form_of_atom(m, (Atom){.kind = ATOM_OR, .left = a < b ? a : b, .right = a < b ? b : a});
    return form_note(m, sum, range);
}

Form form_and(Machine *m, Form a, Form b)
{
    Form both = form_subtract(m, form_add(m, a, b), form_or(m, a, b));
    for (int i = 0; i < 2; i++) {
        Range range = form_range(m, i ? a : b);
        if (number_sign(m, range.lower) >= 0)
            form_note(m, both, (Range){number_of(m, 0), range.upper});
    }
    return both;
}

Form form_xor(Machine *m, Form a, Form b)
{
    Form either = form_or(m, a, b), different = form_subtract(m, either, form_and(m, a, b));
    Range range = form_range(m, either);
    if (number_sign(m, range.lower) >= 0)
        form_note(m, different, (Range){number_of(m, 0), range.upper});
    return different;
}

static Form updated_atom(Machine *m, AtomId id)
{
    const Atom *atom = atom_at(m, id);
    Form value = fact_get(m, FACT_VALUE, id);
    if (value != NONE)
        return form_update(m, value);
    value = folded(m, form_of_atom(m, *atom));
    if (form_is_constant(m, value) || (atom->kind != ATOM_FLOOR && atom->kind != ATOM_OR))
        return value;
    Form left = form_update(m, atom->left);
    Form updated = atom->kind == ATOM_OR ? form_or(m, left, form_update(m, atom->right))
                                         : form_floor(m, left, atom->divisor);
    return updated == value ? value : form_update(m, form_note(m, updated, form_range(m, value)));
}

Form form_update(Machine *m, Form a)
{
    Form sum = form_is_constant(m, a) ? a : derived_get(m, DERIVED_UPDATE, a);
    if (sum != NONE)
        return folded(m, sum);
    path_spend(m);
    const Affine *affine = form_at(m, a);
    sum = form_constant(m, affine->constant);
    for (uint32_t i = 0; i < affine->count; i++)
        sum = form_combine(m, sum, affine->summands[i].factor,
                           updated_atom(m, affine->summands[i].atom));
    if (sum != a)
        form_note(m, sum, form_range(m, a));
    derived_set(m, DERIVED_UPDATE, a, sum);
    return folded(m, sum);
}
