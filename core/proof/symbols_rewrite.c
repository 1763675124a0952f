/* Trimming and unfolding: other polynomials for the same value. */
#include "proof/symbols.h"

#include <string.h>

static int64_t level_of(const Symbols *symbols, Laurent a, uint32_t bits)
{
    return symbols_size(symbols, symbols_leader(symbols, a)) - bits;
}

/* Returns the addend's cut at that level, and leaves its rest in `addend`. */
static Addend cut(Symbols *symbols, Addend *addend, int64_t level)
{
    Addend head = *addend;
    int64_t weight = symbols_size(symbols, addend) - dyadic_log(addend->coefficient);
    head.coefficient = dyadic_cut(&symbols->ledger, addend->coefficient, level - weight);
    addend->coefficient =
        dyadic_add(&symbols->ledger, addend->coefficient, dyadic_negate(head.coefficient));
    return head;
}

static bool has_scale(const Addend *addend, const Addend *scale)
{
    return addend_scale_length(addend) == scale->length &&
           (!scale->length ||
            !memcmp(addend->powers, scale->powers, scale->length * sizeof(Power)));
}

Laurent symbols_trim(Symbols *symbols, Laurent a, uint32_t bits)
{
    Ledger *ledger = &symbols->ledger;
    Addend *kept = laurent_allocate(ledger, 2 * (uint64_t)a.count);
    Addend *rests = laurent_allocate(ledger, a.count);
    if (!a.count || !kept || !rests)
        return a;
    LOCAL_INTERVAL(range, symbols->precision);
    int64_t level = level_of(symbols, a, bits);
    uint32_t count = 0;
    for (uint32_t i = 0; i < a.count;) {
        Addend scale = {a.addends[i].powers, addend_scale_length(&a.addends[i]), dyadic_one()};
        uint32_t dropped = 0;
        for (; i < a.count && has_scale(&a.addends[i], &scale); i++) {
            Addend rest = a.addends[i];
            kept[count++] = cut(symbols, &rest, level);
            if (rest.coefficient.size)
                rests[dropped++] = (Addend){rest.length ? rest.powers + scale.length : NULL,
                                            rest.length - scale.length, rest.coefficient};
        }
        symbols_bound(symbols, range, (Laurent){rests, dropped});
        Laurent remainder = symbols_add_noise(symbols, range);
        if (remainder.count)
            kept[count++] = addend_multiply(ledger, &scale, remainder.addends);
    }
    return laurent_gather(ledger, kept, count);
}

typedef ARRAY(Addend) Addends;

/* A binary heap, with the first in order at the top. */
static void heap_insert(Addends *heap, Addend addend)
{
    array_push(heap, addend);
    uint32_t i = heap->count - 1;
    for (; i > 0 && addend_compare(&addend, &heap->items[(i - 1) / 2]) < 0; i = (i - 1) / 2)
        heap->items[i] = heap->items[(i - 1) / 2];
    heap->items[i] = addend;
}

static Addend heap_take(Addends *heap)
{
    Addend top = heap->items[0], last = array_pop(heap);
    uint32_t i = 0;
    for (uint32_t child; (child = 2 * i + 1) < heap->count; i = child) {
        child += child + 1 < heap->count &&
                 addend_compare(&heap->items[child + 1], &heap->items[child]) < 0;
        if (addend_compare(&last, &heap->items[child]) <= 0)
            break;
        heap->items[i] = heap->items[child];
    }
    heap->items[i] = last;
    return top;
}

static void sort_out(Addends *open, Addends *closed, Addend addend)
{
    if (addend.length && symbol_sort(addend.powers->symbol) == SYMBOL_NAME &&
        addend.powers->exponent == 1)
        heap_insert(open, addend);
    else
        array_push(closed, addend);
}

Laurent symbols_unfold(Symbols *symbols, Laurent a, uint32_t bits)
{
    Ledger *ledger = &symbols->ledger;
    if (!a.count)
        return a;
    int64_t level = level_of(symbols, a, bits);
    Addends open = {0}, closed = {0};
    for (uint32_t i = 0; i < a.count; i++)
        sort_out(&open, &closed, a.addends[i]);
    while (open.count && !ledger_is_spent(ledger)) {
        Addend rest = heap_take(&open);
        while (open.count && addend_compare(&rest, open.items) == 0)
            rest.coefficient = dyadic_add(ledger, rest.coefficient, heap_take(&open).coefficient);
        if (!rest.coefficient.size)
            continue;
        Addend head = cut(symbols, &rest, level);
        if (rest.coefficient.size)
            array_push(&closed, rest);
        if (!head.coefficient.size)
            continue;
        Laurent definition = symbol_meaning(symbols, head.powers->symbol)->definition;
        Addend factor = {head.powers + 1, head.length - 1, head.coefficient};
        ledger->work -= definition.count;
        for (uint32_t i = 0; i < definition.count; i++)
            sort_out(&open, &closed, addend_multiply(ledger, &factor, &definition.addends[i]));
    }
    Addend *all = laurent_allocate(ledger, closed.count);
    uint32_t count = all ? closed.count : 0;
    if (count)
        memcpy(all, closed.items, count * sizeof *all);
    array_clear(&open);
    array_clear(&closed);
    return laurent_gather(ledger, all, count);
}
