/* Exact semantics for the tests, sharing no arithmetic with the product, and seeded draws. */
#pragma once

#include "proof/proof.h"

/* In [0, bound). The sequence is the same in every run. */
unsigned draw(unsigned bound);
/* A small number, often an integer, a power of two or a short dyadic. */
void draw_rational(mpq_ptr x);
/* With such ends; a few are infinite unless `finite`. */
void draw_interval(Interval *result, bool finite);
/* An end of the interval, zero, or a point inside it. */
void draw_member(mpq_ptr x, const Interval *a);
/* A tiny format, so that ties, binade edges and subnormals are common. */
Rounding draw_rounding(void);

bool encloses(const Interval *a, mpq_srcptr x);
void exact_round(mpq_ptr result, mpq_srcptr x, Rounding rounding);

/* MPFR's function of that kind. */
void real_function(mpfr_ptr result, TermKind kind, mpfr_srcptr x, mpfr_rnd_t direction);

/* The values of all the terms of a store at one point. */
typedef struct {
    const Store *store;
    uint32_t count;
    mpq_t *values;
    bool *known; /* false for an irrational root, and for what is computed from one */
    bool *rough; /* computed from a function, and so right to some 1,500 bits only */
} Point;

void point_init(Point *point, const Store *store);
void point_clear(Point *point);
/* From the variables and inexact terms, which the caller sets. A quotient by zero, and a root or a
 * function outside its domain, get arbitrary values. */
void point_evaluate(Point *point);

typedef enum { FAILS, UNDECIDED, HOLDS } Fate;

Fate claim_fate(const Point *point, const Claim *claim);
/* What a BND, an ABS or a REL encloses; false if there is no such number. */
bool claim_measure(mpq_ptr result, const Point *point, const Claim *claim);
