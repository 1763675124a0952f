/* An integer of the program is the exact value of an affine form over atoms. Masks, shifts and
 * wrap-around are floors, which cancel when bits are taken apart and put together again. Nothing
 * here forks. */
#pragma once

#include "c/value/range.h"

typedef enum {
    ATOM_TERM,      /* an integer-valued `term` */
    ATOM_MAGNITUDE, /* the bits of |term| in `format` */
    ATOM_SIGN,      /* 1 if `term` is negative, 0 if it is positive, and else as `zero` says */
    ATOM_FLOOR,     /* of `left` / `divisor`, which is a positive integer */
    ATOM_OR,        /* of `left` and `right`, in two's complement */
} AtomKind;

/* The sign bit of a zero. */
typedef enum {
    ZERO_BOTH,      /* left & right */
    ZERO_DIFFERENT, /* left ^ right */
    ZERO_EITHER,    /* left or right, as the library pleases */
    ZERO_SELECTED,  /* left if `condition` holds, else right */
    ZERO_UNKNOWN,
} ZeroRule;

/* What its kind does not use is 0. */
typedef struct {
    AtomKind kind;
    TermId term;
    Format format;
    Form left, right;
    Number divisor;
    ZeroRule zero;
    FormulaId condition;
} Atom;

typedef struct {
    AtomId atom;
    Number factor; /* not 0 */
} Summand;

/* The summands are in order of atom, and an atom comes after those inside it. */
typedef struct {
    Number constant;
    uint32_t count;
    Summand summands[];
} Affine;

static inline const Affine *form_at(const Machine *m, Form form)
{
    return (const Affine *)m->forms.records.items[form];
}

static inline const Atom *atom_at(const Machine *m, AtomId atom)
{
    return (const Atom *)m->atoms.records.items[atom];
}

static inline bool form_is_constant(const Machine *m, Form form)
{
    return !form_at(m, form)->count;
}

Form form_constant(Machine *m, Number value);
Form form_of(Machine *m, long value);
Form form_of_summand(Machine *m, Summand summand);
Form form_of_atom(Machine *m, Atom atom);
/* Of a term that is an integer on this path, and has a range. */
Form form_of_term(Machine *m, TermId term);
/* a + factor * b. */
Form form_combine(Machine *m, Form a, Number factor, Form b);
Form form_add(Machine *m, Form a, Form b);
Form form_subtract(Machine *m, Form a, Form b);
Form form_offset(Machine *m, Form a, Number b);
Form form_scale(Machine *m, Form a, Number factor);

/* form = factor * primitive + its constant, where the primitive's factors are coprime integers and
 * the first is positive. The form must not be constant. */
Form form_primitive(Machine *m, Form form, Number *factor);
/* form = unit * quotient + rest, where the rest has the summands that are no multiple of the unit,
 * and a constant in [0, unit). Returns the quotient. */
Form form_divide(Machine *m, Form form, Number unit, Form *rest);

/* An atom, at any depth but not inside a sign, that passes the test; inner ones first. Or NONE. */
AtomId form_find(Machine *m, Form form, bool (*test)(Machine *m, AtomId atom));
bool atom_is_magnitude(Machine *m, AtomId atom);

Range range_of_or(Machine *m, Range a, Range b);
/* Always known. */
Range form_range(Machine *m, Form form);
/* Records that the form is in the range, of which either end may be NONE. Returns the form. */
Form form_note(Machine *m, Form form, Range range);
