#include "model/tiling.h"

static uint32_t input_count(const Tiling *tiling)
{
    return tiling->draft->inputs.count;
}

static Interval *copy_box(Tiling *tiling, const Interval *box)
{
    Interval *copy =
        interval_new_array(&tiling->arena, input_count(tiling), tiling->state->symbols.precision);
    for (uint32_t i = 0; i < input_count(tiling); i++) {
        const ModelNode *node = &tiling->draft->nodes.items[tiling->draft->inputs.items[i]];
        interval_set(&copy[i], box ? &box[i] : tiling->draft->ranges.items[node->premise]);
    }
    return copy;
}

void tiling_init(Tiling *tiling, ModelState *state, const Draft *draft, Target target, Extent whole)
{
    *tiling = (Tiling){.state = state, .draft = draft, .target = target};
    array_push(&tiling->cells, ((Cell){whole, copy_box(tiling, NULL), NONE, NONE}));
}

void tiling_clear(Tiling *tiling)
{
    array_clear(&tiling->cells);
    arena_clear(&tiling->arena);
}

/* Zero, or the middle binade of a wide range, or a short number near the middle. */
static bool choose_point(mpfr_ptr point, const Interval *range)
{
    if (real_sign(range->lower) < 0 && real_sign(range->upper) > 0) {
        mpfr_set_zero(point, 1);
        return true;
    }
    mpfr_sub(point, range->upper, range->lower, MPFR_RNDU);
    if (mpfr_zero_p(point))
        return false;
    mpfr_exp_t low = mpfr_zero_p(range->lower) ? 0 : mpfr_get_exp(range->lower);
    mpfr_exp_t high = mpfr_zero_p(range->upper) ? 0 : mpfr_get_exp(range->upper);
    if (!interval_contains_zero(range) && labs(high - low) > 1) {
        mpfr_set_si_2exp(point, real_sign(range->lower),
                         (low + high) / 2 - 1 + ((low + high) % 2 > 0), MPFR_RNDN);
    } else {
        Rounding grid = {0, (int32_t)mpfr_get_exp(point) - 1 - HALVING_BITS, DIRECTION_NE};
        mpfr_add(point, range->lower, range->upper, MPFR_RNDN);
        mpfr_div_2ui(point, point, 1, MPFR_RNDN);
        rounding_apply(point, grid);
    }
    return mpfr_less_p(range->lower, point) && mpfr_less_p(point, range->upper);
}

static long double share_of_whole(const Tiling *tiling, const Interval *box, uint32_t input)
{
    return extent_width(extent_of(&box[input])) /
           extent_width(extent_of(&tiling->cells.items[0].box[input]));
}

static bool halve(Tiling *tiling, const Interval *box, uint32_t input, Cell halves[2])
{
    LOCAL_INTERVAL(point, tiling->state->symbols.precision);
    if (!choose_point(point->lower, &box[input]))
        return false;
    for (int side = 0; side < 2; side++) {
        Interval *half = copy_box(tiling, box);
        mpfr_set(side ? half[input].lower : half[input].upper, point->lower, MPFR_RNDN);
        halves[side] = (Cell){measure_box(tiling->state, tiling->draft, half), half, NONE, NONE};
    }
    return true;
}

/* On the input whose halves are best together; among equals, on the widest. */
static bool split(Tiling *tiling, uint32_t place, Extent aim)
{
    Cell cell = tiling->cells.items[place], best[2], halves[2];
    long double least = INFINITY, widest = -1;
    uint32_t count = input_count(tiling), chosen = NONE;
    for (uint32_t tried = 0; tried < count && tried < TRIED_INPUTS; tried++) {
        uint32_t input = (place * TRIED_INPUTS + tried) % count;
        if (!halve(tiling, cell.box, input, halves))
            continue;
        long double score = 0, share = share_of_whole(tiling, cell.box, input);
        for (int side = 0; side < 2; side++)
            score += fmaxl(0, target_excess(&tiling->target, aim, halves[side].extent));
        score *= 1 - WIDTH_BIAS * share;
        if (score < least || (score == least && share > widest)) {
            least = score;
            widest = share;
            chosen = input;
            best[0] = halves[0];
            best[1] = halves[1];
        }
    }
    if (chosen == NONE || ledger_is_spent(&tiling->state->symbols.ledger))
        return false;
    tiling->cells.items[place].halves = tiling->cells.count;
    tiling->cells.items[place].input = chosen;
    array_push(&tiling->cells, best[0]);
    array_push(&tiling->cells, best[1]);
    return true;
}

void box_shrink(Interval *range, double share)
{
    LOCAL_INTERVAL(step, interval_precision(range));
    mpfr_sub(step->upper, range->upper, range->lower, MPFR_RNDN);
    mpfr_mul_d(step->lower, step->upper, share * (1 - SPOT_SHARE), MPFR_RNDN);
    mpfr_add(range->lower, range->lower, step->lower, MPFR_RNDN);
    if (!mpfr_zero_p(range->lower) && mpfr_cmpabs(range->lower, step->upper) < 0)
        mpfr_abs(step->upper, range->lower, MPFR_RNDN);
    mpfr_mul_d(step->upper, step->upper, SPOT_SHARE, MPFR_RNDN);
    mpfr_add(range->upper, range->lower, step->upper, MPFR_RNDN);
}

/* Measures a spot near a corner of the cell. */
static void raise_floor(Tiling *tiling, uint32_t place)
{
    Interval *spot = copy_box(tiling, tiling->cells.items[place].box);
    for (uint32_t i = 0; i < input_count(tiling); i++) {
        double share = sample_share(tiling->cells.count, i);
        box_shrink(&spot[i], (share < 0.5 ? 0 : 1 - CORNER_SHARE) + CORNER_SHARE * share);
    }
    Extent extent = measure_box(tiling->state, tiling->draft, spot);
    if (!(extent_farthest(extent) < INFINITY))
        return;
    if (!tiling->peak || extent_farthest(extent) > extent_farthest(tiling->target.floor))
        tiling->peak = spot;
    tiling->target.floor = extent_hull(tiling->target.floor, extent);
}

static uint32_t find_worst(const Tiling *tiling, Extent aim)
{
    uint32_t worst = NONE;
    long double most = -INFINITY;
    for (uint32_t i = 0; i < tiling->cells.count; i++) {
        long double excess = target_excess(&tiling->target, aim, tiling->cells.items[i].extent);
        if (tiling->cells.items[i].halves == NONE && (worst == NONE || excess > most)) {
            most = excess;
            worst = i;
        }
    }
    return worst;
}

void tiling_refine(Tiling *tiling, uint32_t splits, int64_t reserve, Deadline *deadline)
{
    const Target *target = &tiling->target;
    for (; splits && tiling->state->symbols.ledger.work > reserve && !deadline_passed(deadline);
         splits--) {
        raise_floor(tiling, find_worst(tiling, target_aim(target)));
        uint32_t worst = find_worst(tiling, target_aim(target));
        if (!target_is_open(target) || target_is_met(target, tiling->cells.items[worst].extent) ||
            !split(tiling, worst, target_aim(target)))
            return;
    }
}

/* By cell: the best that it gives, whole or split. */
static Extent *best_extents(const Tiling *tiling)
{
    Extent *best = memory_allocate(tiling->cells.count, sizeof *best);
    Extent aim = target_aim(&tiling->target);
    for (uint32_t i = tiling->cells.count; i-- > 0;) {
        Cell cell = tiling->cells.items[i];
        best[i] = cell.extent;
        if (cell.halves == NONE)
            continue;
        Extent parts = extent_hull(best[cell.halves], best[cell.halves + 1]);
        if (target_excess(&tiling->target, aim, parts) <
            target_excess(&tiling->target, aim, cell.extent))
            best[i] = parts;
    }
    return best;
}

Extent tiling_export(const Tiling *tiling, Model *model, Arena *arena)
{
    Extent *best = best_extents(tiling), total = EMPTY_EXTENT;
    Extent allowed = target_as_seen(&tiling->target, best[0]);
    long double slack = MODEL_TOLERANCE / 4 * extent_scale(allowed);
    for (int side = 0; side < 2; side++)
        allowed.side[side] = allowed.side[side] <= tiling->target.enough.side[side]
                                 ? tiling->target.enough.side[side]
                                 : allowed.side[side] + slack;
    Box *boxes = arena_allocate(arena, tiling->cells.count * sizeof *boxes);
    IdList pending = {0};
    model->box_count = 0;
    array_push(&pending, 0);
    while (pending.count) {
        uint32_t place = array_pop(&pending);
        Cell cell = tiling->cells.items[place];
        if (extent_is_within(cell.extent, allowed, 0) || cell.halves == NONE) {
            boxes[model->box_count++] = (Box){.kind = BOX_ABSOLUTE};
            total = extent_hull(total, cell.extent);
            continue;
        }
        const Interval *lower = &tiling->cells.items[cell.halves].box[cell.input];
        boxes[model->box_count++] = (Box){BOX_SPLIT, tiling->draft->inputs.items[cell.input],
                                          interval_clone(arena, lower)->upper};
        array_push(&pending, cell.halves + 1);
        array_push(&pending, cell.halves);
    }
    model->boxes = boxes;
    array_clear(&pending);
    free(best);
    return total;
}

const Interval *tiling_worst_box(const Tiling *tiling)
{
    const Cell *worst = NULL;
    for (const Cell *cell = tiling->cells.items; cell < tiling->cells.items + tiling->cells.count;
         cell++)
        if (cell->halves == NONE &&
            (!worst || extent_farthest(cell->extent) > extent_farthest(worst->extent)))
            worst = cell;
    return worst ? worst->box : NULL;
}
