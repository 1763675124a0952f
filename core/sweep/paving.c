#include "sweep/paving.h"

#include "engine/tuning.h"

#include <float.h>

static uint32_t input_count(const Paving *paving)
{
    return paving->estimator->inputs.count;
}

static void copy_box(const Paving *paving, Estimate *to, const Estimate *from)
{
    for (uint32_t i = 0; i < input_count(paving); i++)
        to[i] = from[i];
}

static void load(Paving *paving, uint32_t id)
{
    copy_box(paving, paving->box, paving->estimator->whole);
    for (const Cell *cell = &paving->cells.items[id]; cell->parent != NONE;
         cell = &paving->cells.items[cell->parent])
        estimate_intersect(&paving->box[cell->input], &paving->box[cell->input], &cell->range);
}

static void add_cell(Paving *paving, Cell cell)
{
    for (int side = 0; side < 2; side++)
        heap_push(&paving->worst[side],
                  (HeapEntry){cell.extent.side[side], cell.depth, paving->cells.count});
    array_push(&paving->cells, cell);
}

static const HeapEntry *worst_leaf(Paving *paving, int side)
{
    Heap *heap = &paving->worst[side];
    while (paving->cells.items[heap->items[0].id].halves != NONE)
        heap_pop(heap);
    return &heap->items[0];
}

Extent paving_extent(Paving *paving)
{
    return (Extent){{worst_leaf(paving, 0)->score, worst_leaf(paving, 1)->score}};
}

const Cell *paving_load_worst(Paving *paving)
{
    uint32_t id =
        worst_leaf(paving, worst_leaf(paving, 1)->score >= worst_leaf(paving, 0)->score)->id;
    load(paving, id);
    return &paving->cells.items[id];
}

/* Raises the floor to what the point in `trial` reaches. */
static void visit_point(Paving *paving)
{
    Extent extent = estimator_run(paving->estimator, paving->trial);
    long double reach = extent_farthest(extent);
    if (isinf(reach))
        return;
    for (int side = 0; side < 2; side++)
        paving->floor.side[side] =
            fmaxl(paving->floor.side[side], paving->policy.symmetric ? reach : extent.side[side]);
    if (reach > paving->peak_reach) {
        paving->peak_reach = reach;
        copy_box(paving, paving->peak, paving->trial);
    }
}

typedef enum { SPOT_LOWER, SPOT_UPPER, SPOT_EXTREME, SPOT_CENTRE } Spot;

static Estimate spot_of(Estimate range, Spot spot)
{
    double x = spot == SPOT_CENTRE ? range.lower / 2 + range.upper / 2
               : spot == SPOT_UPPER || (spot == SPOT_EXTREME && range.upper >= -range.lower)
                   ? range.upper
                   : range.lower;
    return (Estimate){x, x};
}

static void visit_spot(Paving *paving, Spot spot)
{
    for (uint32_t i = 0; i < input_count(paving); i++)
        paving->trial[i] = spot_of(paving->box[i], spot);
    visit_point(paving);
}

void paving_init(Paving *paving, Estimator *estimator, PavingPolicy policy)
{
    *paving = (Paving){
        .estimator = estimator, .policy = policy, .floor = EMPTY_EXTENT, .peak_reach = -INFINITY};
    paving->box = memory_allocate(3 * (size_t)input_count(paving), sizeof *paving->box);
    paving->trial = paving->box + input_count(paving);
    paving->peak = paving->trial + input_count(paving);
    copy_box(paving, paving->box, estimator->whole);
    copy_box(paving, paving->peak, estimator->whole);
    Extent whole = estimator_run(estimator, paving->box);
    add_cell(paving, (Cell){NONE, NONE, NONE, 0, {0, 0}, whole, estimator->kind});
    for (Spot spot = SPOT_LOWER; spot <= SPOT_CENTRE && estimator->work < policy.work; spot++)
        visit_spot(paving, spot);
}

void paving_clear(Paving *paving)
{
    array_clear(&paving->cells);
    array_clear(&paving->worst[0]);
    array_clear(&paving->worst[1]);
    free(paving->box);
}

/* The number of fewest bits near the middle, which keeps proofs short and finds binade edges. */
static double arithmetic_point(Estimate range)
{
    double width = range.upper - range.lower, middle = range.lower / 2 + range.upper / 2;
    if (estimate_contains_zero(&range) && fabs(middle) < width * ZERO_SPLIT_OFFSET)
        return 0;
    int exponent;
    frexp(width, &exponent);
    for (int finer = 0; finer < SPLIT_POINT_BITS; finer++) {
        double unit = ldexp(1, exponent - finer), point = round(middle / unit) * unit;
        if (fabs(point - middle) <= width * SPLIT_OFFSET)
            return point;
    }
    return middle;
}

/* The middle on a logarithmic scale, for a range of many binades; else NAN. One that `hurries`
 * goes toward zero by squaring. */
static double geometric_point(Estimate range, bool towards_zero, bool hurries)
{
    double near = larger(range.lower, -range.upper), far = estimate_magnitude(&range);
    if (near < 0 && towards_zero)
        return 0;
    if (near < 0 || far < GEOMETRIC_RATIO * near || (near == 0 && !towards_zero))
        return NAN;
    int step = hurries && -ilogb(far) > GEOMETRIC_STEP ? -ilogb(far) : GEOMETRIC_STEP;
    double point = near == 0 ? fmax(ldexp(1, ilogb(far) - step), DBL_TRUE_MIN)
                             : ldexp(1, (ilogb(near) + ilogb(far) + 1) / 2);
    return range.upper > 0 ? point : -point;
}

typedef struct {
    uint32_t input;
    double point;
    Extent halves[2];
    BoxKind kinds[2];
    long double cost;
    double width; /* of the input, as a share of its first range */
} Candidate;

static long double reach_on(const Paving *paving, Extent extent, int side)
{
    return paving->policy.symmetric ? extent_farthest(extent) : extent.side[side];
}

static double remaining_width(const Paving *paving, uint32_t input)
{
    Estimate range = paving->box[input], whole = paving->estimator->whole[input];
    return (range.upper - range.lower) / (whole.upper - whole.lower);
}

static Estimate half_of(Estimate range, double point, int half)
{
    return half ? (Estimate){point, range.upper} : (Estimate){range.lower, point};
}

/* Keeps the split in `best` if it is better. Returns the half that reaches farther. */
static Spot try_split(Paving *paving, uint32_t input, double point, int side, long double enough,
                      Candidate *best)
{
    Estimate range = paving->box[input];
    if (!(range.lower < point && point < range.upper))
        return SPOT_CENTRE;
    Candidate tried = {.input = input, .point = point, .width = remaining_width(paving, input)};
    for (int half = 0; half < 2; half++) {
        paving->box[input] = half_of(range, point, half);
        tried.halves[half] = estimator_run(paving->estimator, paving->box);
        tried.kinds[half] = paving->estimator->kind;
    }
    paving->box[input] = range;
    long double below = reach_on(paving, tried.halves[0], side);
    long double above = reach_on(paving, tried.halves[1], side);
    long double high = fmaxl(fmaxl(below, above) - enough, 0),
                low = fmaxl(fminl(below, above) - enough, 0);
    tried.cost = isinf(low) ? INFINITY : isinf(high) ? LDBL_MAX / 4 : high + low;
    if (best->input == NONE || tried.cost < best->cost * (1 - SPLIT_TIE) ||
        (tried.cost <= best->cost * (1 + SPLIT_TIE) && tried.width > best->width))
        *best = tried;
    return above == below ? SPOT_EXTREME : above > below ? SPOT_UPPER : SPOT_LOWER;
}

/* With many inputs, only those that have been split least are tried. */
static uint32_t widest_inputs(const Paving *paving, uint32_t chosen[TRIED_INPUTS])
{
    uint32_t count = 0;
    for (uint32_t input = 0; input < input_count(paving); input++) {
        uint32_t place = count < TRIED_INPUTS ? count++ : TRIED_INPUTS;
        for (; place > 0 &&
               remaining_width(paving, chosen[place - 1]) < remaining_width(paving, input);
             place--)
            if (place < TRIED_INPUTS)
                chosen[place] = chosen[place - 1];
        if (place < TRIED_INPUTS)
            chosen[place] = input;
    }
    return count;
}

/* Whether the last few splits left the cell about as bad as it was. */
static bool has_stalled(const Paving *paving, const Cell *cell, int side, long double enough)
{
    const Cell *ancestor = cell;
    for (int i = 0; i < STALLED_SPLITS && ancestor; i++)
        ancestor = ancestor->parent == NONE ? NULL : &paving->cells.items[ancestor->parent];
    return ancestor && reach_on(paving, cell->extent, side) - enough >=
                           STALLED_SHARE * (reach_on(paving, ancestor->extent, side) - enough);
}

/* The input that gains most from being fixed at its worse end, or NONE. Its first split may gain
 * nothing, as that of an even function at zero does. */
static uint32_t most_influential(Paving *paving, const uint32_t *inputs, uint32_t count, int side,
                                 long double reach)
{
    uint32_t best = NONE;
    for (uint32_t i = 0; i < count; i++) {
        Estimate range = paving->box[inputs[i]];
        long double worse = -INFINITY;
        for (Spot spot = SPOT_LOWER; spot <= SPOT_UPPER; spot++) {
            paving->box[inputs[i]] = spot_of(range, spot);
            worse =
                fmaxl(worse, reach_on(paving, estimator_run(paving->estimator, paving->box), side));
        }
        paving->box[inputs[i]] = range;
        if (worse < reach) {
            reach = worse;
            best = inputs[i];
        }
    }
    return best;
}

static bool straddles_zero(Estimate range)
{
    return range.lower < 0 && range.upper > 0;
}

uint32_t paving_count_signless(const Paving *paving)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < input_count(paving); i++)
        count += straddles_zero(paving->estimator->whole[i]);
    return count;
}

/* Also raises the floor at the corner that the trials point to, and at the centre. */
static bool split(Paving *paving, uint32_t id, int side, long double enough)
{
    Cell cell = paving->cells.items[id];
    Candidate best = {.input = NONE};
    uint32_t chosen[TRIED_INPUTS];
    load(paving, id);
    visit_spot(paving, SPOT_CENTRE);
    bool in_ulps = paving->estimator->rule == RULE_SWEEP_ULPS;
    bool singular = in_ulps || isinf(cell.extent.side[side]) ||
                    cell.depth > SINGULAR_DEPTH * input_count(paving);
    for (uint32_t i = input_count(paving);
         paving->policy.signs_first && best.input == NONE && i-- > 0;)
        if (straddles_zero(paving->box[i]))
            try_split(paving, i, 0, side, enough, &best);
    uint32_t count = best.input == NONE ? widest_inputs(paving, chosen) : 0;
    if (count > 1 && has_stalled(paving, &cell, side, enough)) {
        long double halfway = (reach_on(paving, cell.extent, side) + enough) / 2;
        uint32_t input = most_influential(paving, chosen, count, side, halfway);
        chosen[0] = input == NONE ? chosen[0] : input;
        count = input == NONE ? count : 1;
    }
    for (uint32_t i = 0; i < count; i++) {
        Estimate range = paving->box[chosen[i]];
        try_split(paving, chosen[i], geometric_point(range, singular, in_ulps), side, enough,
                  &best);
        Spot corner = try_split(paving, chosen[i], arithmetic_point(range), side, enough, &best);
        paving->trial[chosen[i]] = spot_of(range, corner);
    }
    if (count)
        visit_point(paving);
    if (best.input == NONE || cell.depth == PAVING_DEPTH)
        return false;
    Estimate range = paving->box[best.input];
    paving->cells.items[id].halves = paving->cells.count;
    for (int half = 0; half < 2; half++)
        add_cell(paving,
                 (Cell){id, NONE, best.input, cell.depth + 1, half_of(range, best.point, half),
                        best.halves[half], best.kinds[half]});
    return true;
}

/* How far a side may reach for the search to be done with it. */
static long double enough_on(const Paving *paving, int side)
{
    long double limit = paving->policy.limits.side[side], floor = paving->floor.side[side];
    long double fatigue = 1 + (long double)paving->cells.count * FATIGUE / paving->policy.splits;
    long double slack = paving->policy.tolerance * fatigue * extent_scale(paving->floor);
    if (limit >= floor)
        return limit -
               (isinf(limit - floor) ? 0 : fminl(slack * LIMIT_MARGIN, (limit - floor) / 2));
    return paving->policy.known.side[side] <= floor + slack ? INFINITY : floor + slack;
}

bool paving_refine(Paving *paving, uint32_t cell_limit, Deadline *deadline)
{
    while (paving->cells.count < cell_limit) {
        long double excess[2];
        for (int side = 0; side < 2; side++) {
            long double enough = enough_on(paving, side), worst = worst_leaf(paving, side)->score;
            excess[side] = worst > enough ? worst - enough : 0;
        }
        int side = excess[1] >= excess[0];
        if (excess[side] == 0 || paving->cells.count > 2 * paving->policy.splits ||
            paving->estimator->work > paving->policy.work || deadline_passed(deadline))
            return true;
        long double enough = enough_on(paving, side);
        if (!split(paving, worst_leaf(paving, side)->id, side, isinf(enough) ? 0 : enough))
            return true;
    }
    return false;
}

static mpfr_srcptr new_point(Arena *arena, double value, mpfr_prec_t *bits)
{
    mpfr_ptr point = interval_new(arena, DBL_MANT_DIG)->lower;
    mpfr_set_d(point, value, MPFR_RNDN);
    *bits = mpfr_min_prec(point) > *bits ? mpfr_min_prec(point) : *bits;
    return point;
}

Extent paving_tree(Paving *paving, Sweep *sweep, Arena *arena, mpfr_prec_t *bits)
{
    Extent allowed = paving_extent(paving), reached = EMPTY_EXTENT;
    long double reach = extent_farthest(allowed);
    for (int side = 0; side < 2; side++)
        allowed.side[side] = fmaxl(paving->policy.symmetric ? reach : allowed.side[side],
                                   fminl(enough_on(paving, side), LDBL_MAX));
    for (int side = 0; side < 2; side++)
        if (paving->policy.limits.side[side] == -INFINITY && isfinite(reach))
            allowed.side[side] += paving->policy.leeway * extent_scale(paving->floor);
    ARRAY(Box) boxes = {0};
    IdList pending = {0};
    array_push(&pending, 0);
    while (pending.count) {
        const Cell *cell = &paving->cells.items[array_pop(&pending)];
        if (cell->halves == NONE || extent_is_within(cell->extent, allowed, 0)) {
            array_push(&boxes, ((Box){cell->kind, NONE, NULL}));
            reached = extent_hull(reached, cell->extent);
            continue;
        }
        const Cell *lower = &paving->cells.items[cell->halves];
        array_push(&boxes, ((Box){BOX_SPLIT, paving->estimator->inputs.items[lower->input],
                                  new_point(arena, lower->range.upper, bits)}));
        array_push(&pending, cell->halves + 1);
        array_push(&pending, cell->halves);
    }
    sweep->box_count = boxes.count;
    sweep->boxes = arena_copy(arena, boxes.items, boxes.count * sizeof *boxes.items);
    array_clear(&boxes);
    array_clear(&pending);
    return reached;
}
