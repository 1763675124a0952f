/* The simplex method on exact rationals, in dictionary form.
 *
 * Unknowns are numbered, and a linear form is a Polynomial in which 0 numbers the constant. Each
 * basic unknown equals a form in the others, which are all zero at the current point. */
#pragma once

#include "number/polynomial.h"

typedef enum { DOMAIN_ABSENT, DOMAIN_FREE, DOMAIN_NONNEGATIVE, DOMAIN_ZERO } Domain;

typedef struct {
    Domain domain;
    bool is_basic;
    Polynomial row;
} Unknown;

typedef struct {
    Ring *ring; /* meters the work */
    ARRAY(Unknown) unknowns;
    IdList basis;
    uint64_t moves; /* changes of the point */
} Simplex;

void simplex_clear(Simplex *simplex);
Simplex simplex_copy(const Simplex *simplex);

static inline Domain simplex_domain(const Simplex *simplex, uint32_t unknown)
{
    return unknown < simplex->unknowns.count ? simplex->unknowns.items[unknown].domain
                                             : DOMAIN_ABSENT;
}

/* NULL for zero. */
mpq_srcptr simplex_value(const Simplex *simplex, uint32_t unknown);
/* The constant of a form, or NULL for zero. */
mpq_srcptr form_constant(const Polynomial *form);
int form_sign(const Polynomial *form);
/* form += factor * other */
void form_add(Ring *ring, Polynomial *form, mpq_srcptr factor, const Polynomial *other);

void simplex_declare(Simplex *simplex, uint32_t unknown, Domain domain);
/* Adds the constraint that `form`, which `slack` will stand for, lies in the domain. */
void simplex_constrain(Simplex *simplex, uint32_t slack, Domain domain, const Polynomial *form);
/* Moves to a point that meets the constraints. Returns NONE, or a slack whose row shows that there
 * is none. If the work runs out, the point means nothing. */
uint32_t simplex_repair(Simplex *simplex);

/* From a point that meets the constraints, raises a form as far as it goes, or only until it is
 * positive. Leaves the form in the nonbasic unknowns, and returns whether it is at its maximum. */
bool simplex_raise(Simplex *simplex, Polynomial *form, bool until_positive);
