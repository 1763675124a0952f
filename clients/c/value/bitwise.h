/* Floors and operations on bits, in two's complement of unlimited width. Nothing here forks. */
#pragma once

#include "c/value/form.h"

/* For a positive integer divisor. */
Form form_floor(Machine *m, Form a, Number divisor);
/* The number in the `count` bits from bit `first` upward. */
Form form_bits(Machine *m, Form a, long first, long count);
/* The number of that width that is congruent to `a`. */
Form form_wrap(Machine *m, Form a, long width, bool is_signed);
Form form_and(Machine *m, Form a, Form b);
Form form_or(Machine *m, Form a, Form b);
Form form_xor(Machine *m, Form a, Form b);

/* The same value, in the light of all that the path has learnt since the form was made. */
Form form_update(Machine *m, Form a);
