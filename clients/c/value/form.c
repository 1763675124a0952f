#include "c/value/form.h"

#include "c/value/path.h"

enum { MOST_SUBSTITUTIONS = 12 };

static Affine *affine_create(uint32_t room, Number constant)
{
    Affine *affine = memory_allocate(1, sizeof *affine + room * sizeof(Summand));
    affine->constant = constant;
    return affine;
}

static Form affine_finish(Machine *m, Affine *affine)
{
    Form form =
        table_intern(m, &m->forms, affine, sizeof *affine + affine->count * sizeof(Summand));
    free(affine);
    return form;
}

Form form_constant(Machine *m, Number value)
{
    return table_intern(m, &m->forms, &(Affine){value, 0}, sizeof(Affine));
}

Form form_of(Machine *m, long value)
{
    return form_constant(m, number_of(m, value));
}

Form form_of_summand(Machine *m, Summand summand)
{
    Affine *affine = affine_create(1, number_of(m, 0));
    affine->summands[affine->count++] = summand;
    return affine_finish(m, affine);
}

Form form_of_atom(Machine *m, Atom atom)
{
    AtomId id = table_intern(m, &m->atoms, &atom, sizeof atom);
    return form_of_summand(m, (Summand){id, number_of(m, 1)});
}

Form form_of_term(Machine *m, TermId term)
{
    Term parts = term_at(&m->store, term);
    if (parts.kind == TERM_CONSTANT)
        return form_constant(m, term);
    if (parts.kind == TERM_NEGATE)
        return form_scale(m, form_of_term(m, parts.left), number_of(m, -1));
    grid_note(m, term, GRID_INTEGER);
    return form_of_atom(m, (Atom){.kind = ATOM_TERM, .term = term});
}

Form form_combine(Machine *m, Form a, Number factor, Form b)
{
    const Affine *left = form_at(m, a), *right = form_at(m, b);
    Affine *sum =
        affine_create(left->count + right->count,
                      number_add(m, left->constant, number_multiply(m, factor, right->constant)));
    for (uint32_t i = 0, j = 0; i < left->count || j < right->count;) {
        AtomId first = i < left->count ? left->summands[i].atom : NONE;
        AtomId second = j < right->count ? right->summands[j].atom : NONE;
        Number total = first <= second ? left->summands[i++].factor : number_of(m, 0);
        if (second <= first)
            total = number_add(m, total, number_multiply(m, factor, right->summands[j++].factor));
        if (number_sign(m, total))
            sum->summands[sum->count++] = (Summand){first < second ? first : second, total};
    }
    return affine_finish(m, sum);
}

Form form_add(Machine *m, Form a, Form b)
{
    return form_combine(m, a, number_of(m, 1), b);
}

Form form_subtract(Machine *m, Form a, Form b)
{
    return form_combine(m, a, number_of(m, -1), b);
}

Form form_offset(Machine *m, Form a, Number b)
{
    return form_add(m, a, form_constant(m, b));
}

Form form_scale(Machine *m, Form a, Number factor)
{
    return form_combine(m, form_of(m, 0), factor, a);
}

Form form_primitive(Machine *m, Form form, Number *factor)
{
    const Affine *affine = form_at(m, form);
    *factor = number_of(m, 0);
    for (uint32_t i = 0; i < affine->count; i++)
        *factor = number_gcd(m, *factor, affine->summands[i].factor);
    if (number_sign(m, affine->summands[0].factor) < 0)
        *factor = number_negate(m, *factor);
    Affine *primitive = affine_create(affine->count, number_of(m, 0));
    for (const Summand *at = affine->summands; primitive->count < affine->count; at++)
        primitive->summands[primitive->count++] =
            (Summand){at->atom, number_divide(m, at->factor, *factor)};
    return affine_finish(m, primitive);
}

Form form_divide(Machine *m, Form form, Number unit, Form *rest)
{
    const Affine *affine = form_at(m, form);
    Affine *whole =
        affine_create(affine->count, number_floor(m, number_divide(m, affine->constant, unit)));
    for (uint32_t i = 0; i < affine->count; i++) {
        Number factor = number_divide(m, affine->summands[i].factor, unit);
        if (number_is_integer(m, factor))
            whole->summands[whole->count++] = (Summand){affine->summands[i].atom, factor};
    }
    Form quotient = affine_finish(m, whole);
    *rest = form_combine(m, form, number_negate(m, unit), quotient);
    return quotient;
}

static void collect(const Machine *m, Form form, Map *seen)
{
    const Affine *affine = form_at(m, form);
    for (uint32_t i = 0; i < affine->count; i++) {
        AtomId id = affine->summands[i].atom;
        const Atom *atom = atom_at(m, id);
        if (map_get(seen, id) != NONE)
            continue;
        if (atom->kind == ATOM_FLOOR || atom->kind == ATOM_OR)
            collect(m, atom->left, seen);
        if (atom->kind == ATOM_OR)
            collect(m, atom->right, seen);
        map_set(seen, id, id);
    }
}

AtomId form_find(Machine *m, Form form, bool (*test)(Machine *m, AtomId atom))
{
    /* The list is a record, since a test may end the path. */
    Map seen = {0};
    collect(m, form, &seen);
    Affine *list = affine_create(seen.entries.count, NONE);
    for (; list->count < seen.entries.count; list->count++)
        list->summands[list->count].atom = seen.entries.items[list->count].value;
    map_clear(&seen);
    const Affine *atoms = form_at(m, affine_finish(m, list));
    for (uint32_t i = 0; i < atoms->count; i++)
        if (test(m, atoms->summands[i].atom))
            return atoms->summands[i].atom;
    return NONE;
}

bool atom_is_magnitude(Machine *m, AtomId atom)
{
    return atom_at(m, atom)->kind == ATOM_MAGNITUDE;
}

static Range magnitude_range(Machine *m, const Atom *atom)
{
    Number greatest = format_greatest(m, atom->format);
    Range range = range_meet(m, (Range){number_of(m, 0), greatest},
                             range_of(m, term_make(&m->store, TERM_ABS, atom->term, NONE)));
    Rounding grid = layouts[atom->format].nearest;
    Number lower = number_round(m, range.lower, rounding_directed(grid, DIRECTION_UP));
    Number upper = number_round(m, range.upper, rounding_directed(grid, DIRECTION_DN));
    return (Range){format_encode(m, atom->format, lower), format_encode(m, atom->format, upper)};
}

static Range sign_range(Machine *m, TermId term)
{
    Range range = range_of(m, term);
    bool is_known = range.lower != NONE;
    return (Range){number_of(m, is_known && number_sign(m, range.upper) < 0),
                   number_of(m, !is_known || number_sign(m, range.lower) <= 0)};
}

/* Setting bits other than the sign's makes a number greater. */
Range range_of_or(Machine *m, Range a, Range b)
{
    Number zero = number_of(m, 0);
    Range both = range_hull(m, a, b);
    if (number_sign(m, both.lower) >= 0)
        both.lower = number_max(m, a.lower, b.lower);
    if (number_sign(m, a.upper) < 0 || number_sign(m, b.upper) < 0)
        both.upper = number_of(m, -1);
    else if (both.upper != zero)
        both.upper =
            number_min(m, number_add(m, a.upper, b.upper),
                       number_offset(m, number_power(m, number_binade(m, both.upper) + 1), -1));
    return both;
}

static Range atom_range(Machine *m, const Atom *atom)
{
    if (atom->kind == ATOM_MAGNITUDE)
        return magnitude_range(m, atom);
    if (atom->kind == ATOM_SIGN)
        return sign_range(m, atom->term);
    Range range = atom->kind == ATOM_TERM ? range_of(m, atom->term) : form_range(m, atom->left);
    if (range.lower == NONE)
        path_refuse(m, "no range is known for this integer");
    if (atom->kind == ATOM_FLOOR)
        return (Range){number_floor(m, number_divide(m, range.lower, atom->divisor)),
                       number_floor(m, number_divide(m, range.upper, atom->divisor))};
    return atom->kind == ATOM_OR ? range_of_or(m, range, form_range(m, atom->right)) : range;
}

static Range noted_range(Machine *m, Form form)
{
    Number factor, constant = form_at(m, form)->constant;
    if (form_is_constant(m, form))
        return (Range){constant, constant};
    Form primitive = form_primitive(m, form, &factor);
    Range range = {fact_get(m, FACT_FORM_LOWER, primitive),
                   fact_get(m, FACT_FORM_UPPER, primitive)};
    return range_add(m, range_scale(m, range, factor), (Range){constant, constant});
}

static Range summed_range(Machine *m, Form form)
{
    const Affine *affine = form_at(m, form);
    Range sum = {affine->constant, affine->constant};
    for (uint32_t i = 0; i < affine->count; i++) {
        Form alone = form_of_summand(m, (Summand){affine->summands[i].atom, number_of(m, 1)});
        Range range = alone == form ? atom_range(m, atom_at(m, affine->summands[i].atom))
                                    : form_range(m, alone);
        sum = range_add(m, sum, range_scale(m, range, affine->summands[i].factor));
    }
    return sum;
}

static Range whole_part(Machine *m, Range a)
{
    Number lower = number_negate(m, number_floor(m, number_negate(m, a.lower)));
    return range_meet(m, a, (Range){lower, number_floor(m, a.upper)});
}

/* Writes each floor(h / d) in turn as (h - r) / d with r in [0, d - 1], so that h may cancel. */
static Range structural_range(Machine *m, Form form)
{
    Range best = summed_range(m, form), slack = {number_of(m, 0), number_of(m, 0)};
    for (int step = 0; step < MOST_SUBSTITUTIONS && form_at(m, form)->count > 1; step++) {
        const Affine *affine = form_at(m, form);
        uint32_t i = affine->count;
        while (i && atom_at(m, affine->summands[i - 1].atom)->kind != ATOM_FLOOR)
            i--;
        if (!i)
            break;
        Summand summand = affine->summands[i - 1];
        const Atom *floor = atom_at(m, summand.atom);
        Number share = number_divide(m, summand.factor, floor->divisor);
        form = form_combine(m, form_subtract(m, form, form_of_summand(m, summand)), share,
                            floor->left);
        Range rest = {number_of(m, 0), number_offset(m, floor->divisor, -1)};
        slack = range_add(m, slack, range_scale(m, rest, number_negate(m, share)));
        Range range = summed_range(m, form);
        best = range_meet(m, best, range_add(m, range_meet(m, range, noted_range(m, form)), slack));
    }
    return whole_part(m, best);
}

Range form_range(Machine *m, Form form)
{
    if (form_is_constant(m, form))
        return noted_range(m, form);
    Range range = {derived_get(m, DERIVED_FORM_LOWER, form),
                   derived_get(m, DERIVED_FORM_UPPER, form)};
    if (range.lower == NONE) {
        path_spend(m);
        range = structural_range(m, form);
        derived_set(m, DERIVED_FORM_LOWER, form, range.lower);
        derived_set(m, DERIVED_FORM_UPPER, form, range.upper);
    }
    return range_meet(m, range, noted_range(m, form));
}

Form form_note(Machine *m, Form form, Range range)
{
    range = range_meet(m, form_range(m, form), range);
    if (form_is_constant(m, form))
        return form;
    Number factor, shift = number_negate(m, form_at(m, form)->constant);
    Form primitive = form_primitive(m, form, &factor);
    range = range_add(m, range, (Range){shift, shift});
    range = whole_part(m, range_scale(m, range, number_divide(m, number_of(m, 1), factor)));
    fact_set(m, FACT_FORM_LOWER, primitive, range.lower);
    fact_set(m, FACT_FORM_UPPER, primitive, range.upper);
    return form;
}
