/* Terms as rational functions. Constants, negation and + - * / are expanded, except in opaque
 * terms; any other term is the indeterminate of its own id. */
#pragma once

#include "number/polynomial.h"
#include "proof/proof.h"

/* Not reduced. Where no divisor is zero, neither is the denominator. */
typedef struct {
    Polynomial numerator, denominator;
} Fraction;

typedef struct {
    Ring ring;
    const Store *store;
    const TermSet *opaque; /* may be NULL */
    Map expanded;          /* term to its place in `fractions` */
    ARRAY(Fraction) fractions;
    IdList divisors; /* those met so far that are not plain nonzero constants; may repeat */
} Expansion;

/* The work that the checker allows one identity. */
enum { IDENTITY_WORK = 2000000 };

void expansion_init(Expansion *expansion, const Store *store, const TermSet *opaque, int64_t work);
void expansion_clear(Expansion *expansion);
bool term_set_contains(const TermSet *set, TermId term);
/* Valid until the next call; NULL if the work ran out. */
const Fraction *expansion_of(Expansion *expansion, TermId term);
/* The numerator of a - b over the product of their denominators, or over the one they share. False
 * if the work ran out. The caller clears `numerator` either way. */
bool expansion_difference(Expansion *expansion, TermId a, TermId b, Polynomial *numerator);
