/* How Coq and Flocq write terms, formulas and rounding operators. What is written here must be
 * convertible with what coq/Statement.v computes from the certificate's data. */
#pragma once

#include "emit/dialect.h"

extern const Dialect coq_dialect;
/* Changes a copy of it to write the same propositions with no implicit arguments. */
void coq_make_explicit(Dialect *dialect);

/* The constructors of `constant` in coq/Rational.v, by their codes in coq/Decode1.v. */
typedef enum {
    COQ_INTEGER = 1, /* first */
    COQ_FRACTION,    /* first / second */
    COQ_SCALED,      /* first * 2^second */
    COQ_DECIMAL,     /* first * 10^second */
} CoqConstantForm;

/* The form in which a value is written, and its two numbers. */
CoqConstantForm coq_constant_form(mpz_ptr first, mpz_ptr second, mpq_srcptr value);

/* Appends `round radix2 ...`, without an argument. */
void coq_rounding(Text *text, Rounding rounding);
