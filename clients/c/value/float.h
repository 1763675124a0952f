/* IEEE 754's operations, to nearest. Each states the goals that keep its result finite. */
#pragma once

#include "c/value/decide.h"

typedef struct {
    Format format;
    TermId term;    /* NONE for an infinity or a NaN, which only a constant can be */
    Form sign;      /* the sign bit, which tells -0 from +0 */
    Form magnitude; /* the other bits, where they are simpler than those of the term; or NONE */
} Float;

/* A term on the format's grid, whose zero has the sign that `zero` describes. */
Float float_make(Machine *m, Format format, TermId term, Atom zero);
/* The description of a zero with that sign bit. */
Atom zero_signed(Machine *m, Form sign);
/* Rounds an exact result. */
Float float_round(Machine *m, Format format, TermId exact, Atom zero);
/* The term of a number that is finite; others are refused. */
TermId float_term(Machine *m, Float a);
bool float_is_nan(Machine *m, Float a);

Float float_negate(Machine *m, Float a);
Float float_with_sign(Machine *m, Float a, Form sign);
Float float_add(Machine *m, Float a, Float b);
Float float_multiply(Machine *m, Float a, Float b);
Float float_divide(Machine *m, Float a, Float b);
Float float_fma(Machine *m, Float a, Float b, Float c);
Float float_sqrt(Machine *m, Float a);
/* a * 2^k. */
Float float_scale(Machine *m, Float a, Form k);
Float float_convert(Machine *m, Float a, Format format);
Float float_of_integer(Machine *m, Form a, Format format);

bool float_is_less(Machine *m, Float a, Float b);
bool float_is_at_most(Machine *m, Float a, Float b);
bool float_is_equal(Machine *m, Float a, Float b);
