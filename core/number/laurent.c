#include "number/laurent.h"

/* A higher power, or a longer polynomial, spends all the work. */
enum { POWER_LIMIT = 1 << 12, ADDEND_LIMIT = 1 << 20 };

int addend_compare(const Addend *a, const Addend *b)
{
    for (uint32_t i = 0; i < a->length || i < b->length; i++) {
        if (i == b->length || (i < a->length && a->powers[i].symbol > b->powers[i].symbol))
            return -a->powers[i].exponent;
        if (i == a->length || a->powers[i].symbol < b->powers[i].symbol)
            return b->powers[i].exponent;
        if (a->powers[i].exponent != b->powers[i].exponent)
            return b->powers[i].exponent - a->powers[i].exponent;
    }
    return 0;
}

Addend addend_multiply(Ledger *ledger, const Addend *a, const Addend *b)
{
    Dyadic coefficient = dyadic_multiply(ledger, a->coefficient, b->coefficient);
    if (!a->length || !b->length)
        return (Addend){a->length ? a->powers : b->powers, a->length + b->length, coefficient};
    Power *powers = arena_allocate(&ledger->arena, (a->length + b->length) * sizeof *powers);
    uint32_t length = 0;
    for (uint32_t i = 0, j = 0; i < a->length || j < b->length;) {
        Power next;
        if (j == b->length || (i < a->length && a->powers[i].symbol > b->powers[j].symbol)) {
            next = a->powers[i++];
        } else {
            next = b->powers[j++];
            if (i < a->length && a->powers[i].symbol == next.symbol)
                next.exponent += a->powers[i++].exponent;
        }
        if (abs(next.exponent) > POWER_LIMIT)
            ledger->work = -1;
        else if (next.exponent)
            powers[length++] = next;
    }
    ledger->work -= length / 8;
    return (Addend){powers, length, coefficient};
}

Addend *laurent_allocate(Ledger *ledger, uint64_t count)
{
    ledger->work = count > ADDEND_LIMIT ? -1 : ledger->work - (int64_t)count;
    return ledger_is_spent(ledger) ? NULL : arena_allocate(&ledger->arena, count * sizeof(Addend));
}

Laurent laurent_constant(Ledger *ledger, Dyadic value)
{
    Addend addend = {NULL, 0, value};
    return (Laurent){arena_copy(&ledger->arena, &addend, sizeof addend), value.size != 0};
}

Laurent laurent_symbol(Ledger *ledger, uint32_t symbol)
{
    Addend addend = {arena_copy(&ledger->arena, &(Power){symbol, 1}, sizeof(Power)), 1,
                     dyadic_one()};
    return (Laurent){arena_copy(&ledger->arena, &addend, sizeof addend), 1};
}

static int by_order(const void *a, const void *b)
{
    return addend_compare(a, b);
}

Laurent laurent_gather(Ledger *ledger, Addend *addends, uint32_t count)
{
    if (count > 1)
        qsort(addends, count, sizeof *addends, by_order);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count;) {
        Addend sum = addends[i++];
        while (i < count && addend_compare(&sum, &addends[i]) == 0)
            sum.coefficient = dyadic_add(ledger, sum.coefficient, addends[i++].coefficient);
        if (sum.coefficient.size)
            addends[kept++] = sum;
    }
    return (Laurent){addends, kept};
}

Laurent laurent_negate(Ledger *ledger, Laurent a)
{
    return laurent_subtract(ledger, (Laurent){0}, a);
}

static Laurent merge(Ledger *ledger, Laurent a, Laurent b, bool subtracts)
{
    Addend *sum = laurent_allocate(ledger, (uint64_t)a.count + b.count);
    uint32_t count = 0;
    for (uint32_t i = 0, j = 0; sum && (i < a.count || j < b.count);) {
        int order = i == a.count   ? 1
                    : j == b.count ? -1
                                   : addend_compare(&a.addends[i], &b.addends[j]);
        Addend next = order < 0 ? a.addends[i++] : b.addends[j++];
        if (order >= 0 && subtracts)
            next.coefficient = dyadic_negate(next.coefficient);
        if (order == 0)
            next.coefficient = dyadic_add(ledger, a.addends[i++].coefficient, next.coefficient);
        if (next.coefficient.size)
            sum[count++] = next;
    }
    return (Laurent){sum, count};
}

Laurent laurent_add(Ledger *ledger, Laurent a, Laurent b)
{
    return merge(ledger, a, b, false);
}

Laurent laurent_subtract(Ledger *ledger, Laurent a, Laurent b)
{
    return merge(ledger, a, b, true);
}

Laurent laurent_multiply(Ledger *ledger, Laurent a, Laurent b)
{
    Addend *products = laurent_allocate(ledger, (uint64_t)a.count * b.count);
    uint32_t count = 0;
    for (uint32_t i = 0; products && i < a.count; i++)
        for (uint32_t j = 0; j < b.count; j++)
            products[count++] = addend_multiply(ledger, &a.addends[i], &b.addends[j]);
    return laurent_gather(ledger, products, count);
}
