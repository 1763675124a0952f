/* The symbols of a model on one box, and what their ranges say of a polynomial in them.
 * docs/rules.md defines each function, to the bit. */
#pragma once

#include "number/laurent.h"

/* A symbol's number is its sort, then its place among all symbols; so numbers order them by rank.
 */
typedef enum { SYMBOL_NOISE, SYMBOL_INPUT, SYMBOL_NAME } SymbolSort;
enum { SYMBOL_PLACE_BITS = 28 };

typedef struct {
    const Interval *range; /* finite, and not [0, 0] */
    int64_t weight;
    Laurent definition; /* of a name */
} Meaning;

typedef struct {
    Ledger ledger;
    mpfr_prec_t precision;
    ARRAY(Meaning) meanings; /* by place */
} Symbols;

static inline SymbolSort symbol_sort(uint32_t symbol)
{
    return (SymbolSort)(symbol >> SYMBOL_PLACE_BITS);
}

static inline uint32_t symbol_place(uint32_t symbol)
{
    return symbol & ((1U << SYMBOL_PLACE_BITS) - 1);
}

static inline const Meaning *symbol_meaning(const Symbols *symbols, uint32_t symbol)
{
    return &symbols->meanings.items[symbol_place(symbol)];
}

/* How many of the addend's powers make its scale part. */
static inline uint32_t addend_scale_length(const Addend *addend)
{
    uint32_t length = 0;
    while (length < addend->length && symbol_sort(addend->powers[length].symbol) != SYMBOL_NOISE)
        length++;
    return length;
}

/* A new symbol, or 0 for the range [0, 0]. An infinite range spends the ledger. */
Laurent symbols_add(Symbols *symbols, SymbolSort sort, const Interval *range, Laurent definition);

static inline Laurent symbols_add_noise(Symbols *symbols, const Interval *range)
{
    return symbols_add(symbols, SYMBOL_NOISE, range, (Laurent){0});
}

int64_t symbols_size(const Symbols *symbols, const Addend *addend);
/* The first addend of the greatest size, in a polynomial that is not 0. */
const Addend *symbols_leader(const Symbols *symbols, Laurent a);

/* `result` has the symbols' precision. */
void symbols_bound(Symbols *symbols, Interval *result, Laurent a);
/* These two give a polynomial of the same value. */
Laurent symbols_trim(Symbols *symbols, Laurent a, uint32_t bits);
Laurent symbols_unfold(Symbols *symbols, Laurent a, uint32_t bits);
