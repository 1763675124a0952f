/* Bands are joined point by point. */
#include "support/suite.h"

#include "base/index.h"
#include "plot/bands.h"

enum { WIDTH = 24, MOST_BANDS = 6, TRIALS = 2000 };

static const Stretch nothing = {INFINITY, -INFINITY};

static long double draw(uint64_t *state, unsigned past)
{
    *state = hash_mix(*state, 1);
    return (long double)(*state % past);
}

/* They overlap, and are in no order. */
static Bands draw_bands(uint64_t *state)
{
    Bands bands = {0};
    for (unsigned count = (unsigned)draw(state, MOST_BANDS); count--;) {
        long double start = draw(state, WIDTH), width = 1 + draw(state, WIDTH / 2);
        long double least = -draw(state, 9);
        bands_add(&bands, (Stretch){start, start + width}, (Stretch){least, draw(state, 9)});
    }
    return bands;
}

static Stretch hull(Stretch a, Stretch b)
{
    return (Stretch){fminl(a.lower, b.lower), fmaxl(a.upper, b.upper)};
}

static Stretch value_at(const Bands *bands, long double input)
{
    Stretch value = nothing;
    for (uint32_t i = 0; i < bands->count; i++)
        if (bands->items[i].input.lower < input && input < bands->items[i].input.upper)
            value = hull(value, bands->items[i].value);
    return value;
}

static Stretch expected_of(Stretch a, Stretch b, JoinKind kind)
{
    if (kind == JOIN_HULL)
        return hull(a, b);
    if (a.lower > a.upper || b.lower > b.upper)
        return nothing;
    return kind == JOIN_MEET ? stretch_meet(a, b) : (Stretch){a.lower - b.upper, a.upper - b.lower};
}

START_TEST(joins_are_pointwise_and_ordered)
{
    static const JoinKind kinds[] = {JOIN_HULL, JOIN_MEET, JOIN_OPERATION};
    uint64_t state = 0;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        JoinKind kind = kinds[trial % COUNT_OF(kinds)];
        Bands a = draw_bands(&state), b = draw_bands(&state);
        Stretch expected[2 * WIDTH];
        for (int i = 0; i < 2 * WIDTH; i++)
            expected[i] = expected_of(value_at(&a, i + 0.5L), value_at(&b, i + 0.5L), kind);
        Bands joined = bands_join(bands_arrange(a), bands_arrange(b), kind, TERM_SUBTRACT);
        for (int i = 0; i < 2 * WIDTH; i++) {
            Stretch found = value_at(&joined, i + 0.5L);
            ck_assert(found.lower == expected[i].lower && found.upper == expected[i].upper);
        }
        for (uint32_t i = 1; i < joined.count; i++)
            ck_assert(joined.items[i - 1].input.upper <= joined.items[i].input.lower);
        array_clear(&joined);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("bands", joins_are_pointwise_and_ordered);
}
