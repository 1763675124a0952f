/* Sparse polynomials with dyadic coefficients and exponents of either sign, in numbered symbols.
 * They live in a ledger and never change. All operations are exact. */
#pragma once

#include "number/dyadic.h"

typedef struct {
    uint32_t symbol;
    int32_t exponent; /* never zero */
} Power;

typedef struct {
    const Power *powers; /* by decreasing symbol */
    uint32_t length;
    Dyadic coefficient;
} Addend;

/* No coefficient is zero, and the addends are in the order of addend_compare. */
typedef struct {
    const Addend *addends;
    uint32_t count;
} Laurent; /* all zeros is 0 */

/* Negative if `a` has the larger exponent at the highest symbol where they differ. */
int addend_compare(const Addend *a, const Addend *b);
Addend addend_multiply(Ledger *ledger, const Addend *a, const Addend *b);

Laurent laurent_constant(Ledger *ledger, Dyadic value);
Laurent laurent_symbol(Ledger *ledger, uint32_t symbol);
/* The sum of addends in any order, made in their place. */
Laurent laurent_gather(Ledger *ledger, Addend *addends, uint32_t count);
Laurent laurent_negate(Ledger *ledger, Laurent a);
Laurent laurent_add(Ledger *ledger, Laurent a, Laurent b);
Laurent laurent_subtract(Ledger *ledger, Laurent a, Laurent b);
Laurent laurent_multiply(Ledger *ledger, Laurent a, Laurent b);

/* Room for that many addends, charged to the ledger; NULL if that spends it. */
Addend *laurent_allocate(Ledger *ledger, uint64_t count);
