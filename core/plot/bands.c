#include "plot/bands.h"

#include "number/relative.h"

enum { BITS = 64 };

void bands_add(Bands *bands, Stretch input, Stretch value)
{
    if (input.lower == input.upper)
        input.upper = nextafterl(input.upper, INFINITY);
    if (input.lower < input.upper)
        array_push(bands, ((Band){input, value}));
}

static void load(Interval *range, Stretch stretch)
{
    mpfr_set_ld(range->lower, stretch.lower, MPFR_RNDD);
    mpfr_set_ld(range->upper, stretch.upper, MPFR_RNDU);
}

/* `b` is NULL for one operand. */
static Stretch combine(Stretch a, const Stretch *b, JoinKind kind, TermKind operation)
{
    if (kind == JOIN_HULL)
        return (Stretch){fminl(a.lower, b->lower), fmaxl(a.upper, b->upper)};
    if (kind == JOIN_MEET)
        return stretch_meet(a, *b);
    LOCAL_INTERVAL(first, BITS);
    LOCAL_INTERVAL(second, BITS);
    LOCAL_INTERVAL(result, BITS);
    load(first, a);
    load(second, b ? *b : a);
    if (kind == JOIN_COMPOSE)
        relative_compose(result, first, second);
    else if (!operator_enclose(result, operation, first, b ? second : NULL))
        return WHOLE_STRETCH;
    return stretch_of(result);
}

Bands bands_join(Bands a, Bands b, JoinKind kind, TermKind operation)
{
    static const Band past = {{INFINITY, INFINITY}, {0, 0}};
    Bands joined = {0};
    long double at = -INFINITY;
    for (uint32_t i = 0, j = 0; i < a.count || j < b.count;) {
        Band left = i < a.count ? a.items[i] : past, right = j < b.count ? b.items[j] : past;
        at = fmaxl(at, fminl(left.input.lower, right.input.lower));
        bool in_left = left.input.lower <= at, in_right = right.input.lower <= at;
        long double end = fminl(in_left ? left.input.upper : left.input.lower,
                                in_right ? right.input.upper : right.input.lower);
        if (in_left && in_right)
            bands_add(&joined, (Stretch){at, end},
                      combine(left.value, &right.value, kind, operation));
        else if (kind == JOIN_HULL)
            bands_add(&joined, (Stretch){at, end}, in_left ? left.value : right.value);
        at = end;
        i += i < a.count && left.input.upper <= at;
        j += j < b.count && right.input.upper <= at;
    }
    array_clear(&a);
    array_clear(&b);
    return joined;
}

Bands bands_map(Bands a, TermKind operation)
{
    for (uint32_t i = 0; i < a.count; i++)
        a.items[i].value = combine(a.items[i].value, NULL, JOIN_OPERATION, operation);
    return a;
}

static Bands hull_of(const Band *bands, uint32_t count)
{
    Bands one = {0};
    if (count > 1)
        return bands_join(hull_of(bands, count / 2), hull_of(bands + count / 2, count - count / 2),
                          JOIN_HULL, TERM_ADD);
    if (count)
        array_push(&one, *bands);
    return one;
}

Bands bands_arrange(Bands unordered)
{
    Bands bands = hull_of(unordered.items, unordered.count);
    array_clear(&unordered);
    return bands;
}
