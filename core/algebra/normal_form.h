/* From polynomials back to terms. */
#pragma once

#include "number/polynomial.h"
#include "term/term.h"

/* a * b, or the other if one is 1. */
TermId product_term(Store *store, TermId a, TermId b);
/* polynomial = quotient * variable^exponent + rest, with no multiple of that power in the rest. */
void divide_by_power(Ring *ring, const Polynomial *polynomial, TermId variable, uint32_t exponent,
                     Polynomial *quotient, Polynomial *rest);

/* The polynomial in Horner form, over the terms that are its indeterminates. NONE if it is too
 * large to be worth it. */
TermId polynomial_term(Store *store, Ring *ring, const Polynomial *polynomial);

/* The term as one polynomial, or one quotient of two, with like summands merged. NONE if no
 * indeterminate repeats in it, or if that form is large. */
TermId normal_form(Store *store, TermId term);
