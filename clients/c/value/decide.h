/* Where an integer is used: tests and cases, which fork, and its value as a real term. */
#pragma once

#include "c/value/bitwise.h"
#include "c/value/real.h"

bool form_is_at_most(Machine *m, Form a, Number bound);
bool form_is_within(Machine *m, Form a, Range range);
bool form_is_zero(Machine *m, Form a);
/* Forks into one path for each value. */
Number form_pin(Machine *m, Form a);
/* The same value, without signs, exponent fields, or floors of two or three values. */
Form form_settle(Machine *m, Form a);
TermId form_to_real(Machine *m, Form a);
