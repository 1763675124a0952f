/* The value starts as a symbol of its own. Each round adds a multiple of a polynomial that is zero,
 * which keeps it right whatever the multiplier, and makes that symbol count for less. */
#include "proof/model_series.h"

#include "proof/series.h"

/* The leading scale part to the power times / 2, or 0 if that is not a monomial or may be
 * undefined. */
static Laurent scale_power(Symbols *symbols, const Addend *leader, bool is_root, int32_t times)
{
    Arena *arena = &symbols->ledger.arena;
    uint32_t length = addend_scale_length(leader);
    Power *powers = arena_allocate(arena, length * sizeof *powers);
    for (uint32_t i = 0; i < length; i++) {
        Power power = leader->powers[i];
        const Interval *range = symbol_meaning(symbols, power.symbol)->range;
        if (is_root ? real_sign(range->lower) <= 0 || power.exponent % 2
                    : interval_contains_zero(range))
            return (Laurent){0};
        powers[i] = (Power){power.symbol, power.exponent * times / 2};
    }
    return (Laurent){arena_copy(arena, &(Addend){powers, length, dyadic_one()}, sizeof(Addend)),
                     length > 0};
}

/* Divides b by its leading scale part if it can. Returns the function of that part, or of 1. */
static Laurent normalize(Symbols *symbols, bool is_root, ModelValue *b)
{
    Ledger *ledger = &symbols->ledger;
    Laurent one = laurent_constant(ledger, dyadic_one());
    if (!b->polynomial.count)
        return one;
    const Addend *leader = symbols_leader(symbols, b->polynomial);
    Laurent inverse = scale_power(symbols, leader, is_root, -2);
    if (!inverse.count)
        return one;
    Laurent rest = laurent_multiply(ledger, b->polynomial, inverse);
    Interval *range = interval_new(&ledger->arena, symbols->precision);
    symbols_bound(symbols, range, rest);
    if (!interval_is_finite(range) ||
        (is_root ? !interval_is_nonnegative(range) : interval_contains_zero(range)))
        return one;
    *b = (ModelValue){rest, range};
    return is_root ? scale_power(symbols, leader, true, 1) : inverse;
}

static void apply(Interval *result, bool is_root, const Interval *a)
{
    LOCAL_INTERVAL(one, 2);
    interval_set_integers(one, 1, 1);
    if (is_root)
        interval_sqrt(result, a);
    else
        interval_divide(result, one, a);
}

Laurent model_series(ModelState *state, const ModelNode *node, ModelValue b)
{
    Symbols *symbols = &state->symbols;
    Ledger *ledger = &symbols->ledger;
    bool is_root = term_kind(state->store, node->term) == TERM_SQRT;
    Laurent outer = normalize(symbols, is_root, &b);
    LOCAL_INTERVAL(start, symbols->precision);
    LOCAL_INTERVAL(whole, symbols->precision);
    LOCAL_INTERVAL(scratch, symbols->precision);
    interval_centre(scratch, b.range);
    apply(start, is_root, scratch);
    mpfr_set(start->upper, start->lower, MPFR_RNDU);
    apply(whole, is_root, b.range);
    interval_subtract(scratch, whole, start);
    Laurent noise = symbols_add_noise(symbols, scratch);
    if (ledger_is_spent(ledger))
        return noise;
    Laurent gain = laurent_constant(ledger, dyadic_of(ledger, start->lower));
    Laurent value = laurent_add(ledger, gain, noise);
    if (is_root && gain.count) {
        interval_add(whole, start, start);
        apply(scratch, false, whole);
        gain = laurent_constant(ledger, dyadic_of(ledger, scratch->lower));
    }
    Laurent target = is_root ? b.polynomial : laurent_constant(ledger, dyadic_one());
    for (uint32_t i = 0; i < node->rounds && !ledger_is_spent(ledger); i++) {
        ledger->work--;
        Laurent zero = laurent_subtract(
            ledger, target, laurent_multiply(ledger, is_root ? value : b.polynomial, value));
        value = symbols_trim(
            symbols, laurent_add(ledger, value, laurent_multiply(ledger, gain, zero)), node->bits);
    }
    return laurent_multiply(ledger, value, outer);
}

/* I.lo + [I - I.lo] */
static Laurent coefficient(Symbols *symbols, const Interval *range)
{
    Ledger *ledger = &symbols->ledger;
    LOCAL_INTERVAL(width, symbols->precision);
    mpfr_set_zero(width->lower, 1);
    mpfr_sub(width->upper, range->upper, range->lower, MPFR_RNDU);
    Laurent noise = symbols_add_noise(symbols, width);
    return ledger_is_spent(ledger)
               ? noise
               : laurent_add(ledger, laurent_constant(ledger, dyadic_of(ledger, range->lower)),
                             noise);
}

/* Zero if the range comes near it, so that the function keeps its scale. */
static void choose_centre(Interval *centre, TermKind kind, const Interval *range)
{
    interval_abs(centre, range);
    mpfr_mul_2si(centre->lower, centre->lower, 2, MPFR_RNDD);
    if (!interval_is_empty(centre) && !function_is_logarithm(kind) && kind != TERM_CBRT)
        interval_set_integers(centre, 0, 0);
    else
        interval_centre(centre, range);
}

Laurent model_function(ModelState *state, const ModelNode *node, ModelValue a,
                       const Interval *range)
{
    Symbols *symbols = &state->symbols;
    Ledger *ledger = &symbols->ledger;
    TermKind kind = term_kind(state->store, node->term);
    LOCAL_INTERVAL(centre, symbols->precision);
    LOCAL_INTERVAL(offset, symbols->precision);
    LOCAL_INTERVAL(zero, 2);
    choose_centre(centre, kind, a.range);
    interval_subtract(offset, a.range, centre);
    interval_set_integers(zero, 0, 0);
    interval_hull(offset, offset, zero);
    ledger->work -= node->rounds > SERIES_DEGREE_LIMIT ? ledger->work + 1
                                                       : node->rounds * node->rounds * node->rounds;
    if (ledger_is_spent(ledger))
        return (Laurent){0};
    SeriesRing ring = {&ledger->arena, symbols->precision, offset};
    Series f = node->rounds ? series_of_function(&ring, kind, centre, node->rounds) : (Series){0};
    if (!f.count)
        return coefficient(symbols, range);
    Laurent move = laurent_subtract(ledger, a.polynomial,
                                    laurent_constant(ledger, dyadic_of(ledger, centre->lower)));
    Laurent value = coefficient(symbols, &f.at[f.count - 1]);
    for (uint32_t i = f.count - 1; i-- > 0;) {
        Laurent own = coefficient(symbols, &f.at[i]);
        value = symbols_trim(
            symbols, laurent_add(ledger, own, laurent_multiply(ledger, move, value)), node->bits);
    }
    return value;
}
