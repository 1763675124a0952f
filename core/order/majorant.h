/* Majorants: inequalities on `bound - |value|`. */
#pragma once

#include "order/linear.h"

static inline TermId majorant_term(Store *store, TermId value, TermId bound)
{
    return difference_of(store, bound, magnitude_of(store, value));
}

/* factor * |scale| */
static inline TermId scaled_magnitude(Store *store, mpq_srcptr factor, TermId scale)
{
    return product_of(store, term_constant(store, factor), magnitude_of(store, scale));
}

static inline TermId majorant_bound(const Store *store, Inequality majorant)
{
    return term_at(store, majorant.term).left;
}

static inline TermId majorant_value(const Store *store, Inequality majorant)
{
    return term_at(store, term_at(store, majorant.term).right).left;
}

/* By the number that the facts give, which is put in `bound`. */
Inequality majorant_of_range(Facts *facts, TermId a, mpq_ptr bound);
/* The same, where the number is of no interest. */
Inequality majorant_by_number(Facts *facts, TermId a);
/* |a| <= |a| */
Inequality majorant_itself(Facts *facts, TermId a);
/* From |a| <= A: A - a >= 0 for a positive side, and A + a >= 0 for a negative one. */
Inequality majorant_side(Facts *facts, Inequality majorant, int side);
/* Of a sum, a difference or a product, from those of its operands; or of a negation or a magnitude,
 * from the first. */
Inequality majorant_operation(Facts *facts, TermKind kind, Inequality a, Inequality b);
/* The same bound on another value, from `value` = the majorant's. */
Inequality majorant_rewritten(Facts *facts, StepId equality, Inequality majorant);
/* The same, on a value that is the same rational function. */
Inequality majorant_restated(Facts *facts, Inequality majorant, TermId value);
/* |a b| = |a| |b| */
Inequality majorant_product_rule(Facts *facts, TermId product);

/* |rnd(a) - a| <= factor |a| + rest, in floating point. The rest is 0 if the facts rule out an
 * underflow. */
Inequality majorant_rounding(Facts *facts, TermId rounded, mpq_ptr factor, mpq_ptr rest);

/* The term that says |a - m b| <= r |b| for the range [lower, upper] of a -/ b. */
TermId majorant_relative_term(Store *store, TermId a, TermId b, mpq_srcptr lower, mpq_srcptr upper);
/* That majorant, from a relative atom that holds. A value (s + t) - 1 t is written s. */
Inequality majorant_of_atom(Linear *linear, StepId holds);
