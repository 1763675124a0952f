/* Terms as linear forms in their monomials, and their values at the simplex's point.
 *
 * An *atom* is a term that is not expanded: a variable, a rounding, a magnitude, a root, a quotient
 * by anything but a number, or a term that would be too long or too deep. */
#pragma once

#include "order/inequality.h"
#include "order/simplex.h"

typedef struct LinearTerm LinearTerm;

typedef struct {
    Facts *facts;
    Store *store;
    Ring ring;
    Simplex simplex;
    Map places;
    ARRAY(LinearTerm *) terms;
    uint32_t depth; /* of the recursion */
    uint64_t era;   /* with the simplex's moves, dates the values */
} Linear;

/* The structure must not move. */
void linear_init(Linear *linear, Facts *facts, int64_t work);
void linear_clear(Linear *linear);

/* These two live as long as the structure, but the value changes with the point. A monomial that
 * no constraint has takes the value that its factors give it. */
const Polynomial *linear_form(Linear *linear, TermId term);
mpq_srcptr linear_value(Linear *linear, TermId term);
void linear_evaluate(Linear *linear, mpq_ptr value, const Polynomial *form);

static inline int linear_sign(Linear *linear, TermId term)
{
    mpq_srcptr value = linear_value(linear, term);
    return mpq_sgn(value);
}

/* The sign of a - b. */
int linear_compare(Linear *linear, TermId a, TermId b);
bool linear_is_atom(Linear *linear, TermId term);
/* The product of the factors; 1 for none. */
TermId linear_monomial_term(Linear *linear, uint32_t monomial);
TermId linear_form_term(Linear *linear, const Polynomial *form);

/* a = b, for terms with the same form. */
StepId linear_identity(Linear *linear, TermId a, TermId b);
