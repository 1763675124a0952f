/* Symbols, sizes and bounds. */
#include "proof/symbols.h"

/* An addend with more symbols spends the ledger, which limits the recursion of `bound_tails`. */
enum { LENGTH_LIMIT = 256 };

Laurent symbols_add(Symbols *symbols, SymbolSort sort, const Interval *range, Laurent definition)
{
    uint32_t place = symbols->meanings.count;
    if (!interval_is_finite(range) || place >> SYMBOL_PLACE_BITS)
        symbols->ledger.work = -1;
    if (ledger_is_spent(&symbols->ledger) || interval_is_zero(range))
        return (Laurent){0};
    Interval *own = interval_new(&symbols->ledger.arena, symbols->precision);
    interval_set(own, range);
    int64_t twice = interval_contains_zero(own)
                        ? 2 * real_ceiling_log2(interval_extreme(own))
                        : real_ceiling_log2(own->lower) + real_ceiling_log2(own->upper);
    array_push(&symbols->meanings, ((Meaning){own, (twice - (twice & 1)) / 2, definition}));
    return laurent_symbol(&symbols->ledger, (uint32_t)sort << SYMBOL_PLACE_BITS | place);
}

int64_t symbols_size(const Symbols *symbols, const Addend *addend)
{
    int64_t size = dyadic_log(addend->coefficient);
    for (uint32_t i = 0; i < addend->length; i++)
        size +=
            addend->powers[i].exponent * symbol_meaning(symbols, addend->powers[i].symbol)->weight;
    return size;
}

const Addend *symbols_leader(const Symbols *symbols, Laurent a)
{
    const Addend *leader = a.addends;
    int64_t greatest = INT64_MIN;
    for (uint32_t i = 0; i < a.count; i++) {
        int64_t size = symbols_size(symbols, &a.addends[i]);
        if (size > greatest) {
            greatest = size;
            leader = &a.addends[i];
        }
    }
    return leader;
}

/* x^n for n >= 1, by a recursion on n. */
static void raise_to(Interval *result, const Interval *x, int32_t n)
{
    if (n == 1) {
        interval_set(result, x);
        return;
    }
    LOCAL_INTERVAL(lower, interval_precision(result));
    raise_to(lower, x, n % 2 ? n - 1 : n / 2);
    if (n % 2)
        interval_multiply(result, lower, x);
    else
        interval_square(result, lower);
}

/* X^n times the factor. Only a symbol whose range avoids 0 ever gets a negative exponent. */
static void scale_by(Interval *result, const Interval *x, int32_t n, const Interval *factor)
{
    if (n == 0) {
        interval_set(result, factor);
    } else if (n == 1) {
        interval_multiply(result, x, factor);
    } else {
        LOCAL_INTERVAL(base, interval_precision(result));
        LOCAL_INTERVAL(power, interval_precision(result));
        if (n < 0) {
            interval_set_integers(power, 1, 1);
            interval_divide(base, power, x);
        }
        raise_to(power, n < 0 ? base : x, abs(n));
        interval_multiply(result, power, factor);
    }
}

static Power power_at(const Addend *addend, uint32_t depth)
{
    return depth < addend->length ? addend->powers[depth] : (Power){0, 0};
}

/* The power that the tails have in common, or the exponent 0. */
static Power common_power(Laurent a, uint32_t depth)
{
    Power first = power_at(a.addends, depth), last = power_at(&a.addends[a.count - 1], depth);
    if (first.symbol != last.symbol || symbol_sort(first.symbol) == SYMBOL_NOISE ||
        (first.exponent > 0) != (last.exponent > 0))
        return (Power){0, 0};
    return first.exponent > 0 ? last : first;
}

/* The addends share their first `depth` powers, which are left out. */
static void bound_tails(Symbols *symbols, Interval *result, Laurent a, uint32_t depth)
{
    LOCAL_INTERVAL(sum, symbols->precision);
    LOCAL_INTERVAL(inner, symbols->precision);
    Power common = common_power(a, depth);
    interval_set_integers(sum, 0, 0);
    symbols->ledger.work = depth > LENGTH_LIMIT ? -1 : symbols->ledger.work - a.count;
    for (uint32_t i = 0, end; i < a.count && !ledger_is_spent(&symbols->ledger); i = end) {
        Power head = power_at(&a.addends[i], depth);
        for (end = i + 1; end < a.count; end++) {
            Power next = power_at(&a.addends[end], depth);
            if (next.symbol != head.symbol || next.exponent != head.exponent)
                break;
        }
        if (head.exponent == 0) {
            dyadic_enclose(result, a.addends[i].coefficient);
        } else {
            bound_tails(symbols, inner, (Laurent){a.addends + i, end - i}, depth + 1);
            scale_by(result, symbol_meaning(symbols, head.symbol)->range,
                     head.exponent - common.exponent, inner);
        }
        interval_add(sum, sum, result);
    }
    scale_by(result, common.exponent ? symbol_meaning(symbols, common.symbol)->range : NULL,
             common.exponent, sum);
}

void symbols_bound(Symbols *symbols, Interval *result, Laurent a)
{
    if (a.count)
        bound_tails(symbols, result, a, 0);
    else
        interval_set_integers(result, 0, 0);
}
