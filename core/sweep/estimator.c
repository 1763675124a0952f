#include "sweep/estimator.h"

#include "engine/tuning.h"
#include "sweep/estimated_function.h"

typedef Estimate Range;
typedef EstimateState Passes;
#define RANGE(operation) estimate_##operation
#define ROUNDING(operation) estimated_rounding_##operation
#define FUNCTION(operation) estimated_function_##operation

static bool range_is_normal(const Estimate *a, Rounding rounding)
{
    double least = larger(a->lower, -a->upper);
    return !rounding_is_fixed(rounding) &&
           (!rounding_underflows(rounding) ||
            (least > 0 &&
             least >= power_of_two((long)rounding.min_exponent + rounding.precision - 1)));
}

#include "proof/sweep_passes.h"

static bool fits(mpfr_srcptr x, long limit)
{
    return mpfr_zero_p(x) || (mpfr_regular_p(x) && labs(mpfr_get_exp(x)) <= limit);
}

static BoxKind first_kind(Rule rule)
{
    return rule == RULE_SWEEP_RANGE   ? BOX_CENTRED
           : rule == RULE_SWEEP_ERROR ? BOX_ABSOLUTE
                                      : BOX_RELATIVE;
}

/* Relative errors also depend on the small end of each range. */
static bool suits_doubles(Estimator *estimator)
{
    SweepState *exact = &estimator->exact;
    LOCAL_INTERVAL(result, interval_precision(exact->one));
    sweep_leaf(exact, estimator->rule, first_kind(estimator->rule), result);
    for (uint32_t i = 0; i < exact->count; i++) {
        const Interval *range = &exact->range[i];
        Rounding rounding = exact->program[i].rounding;
        if (interval_is_whole(range))
            continue;
        if (!fits(interval_extreme(range), DOUBLE_EXPONENT_LIMIT) ||
            rounding.precision > DOUBLE_EXPONENT_LIMIT ||
            (exact->program[i].kind == SWEEP_ROUND && rounding_is_fixed(rounding) &&
             abs(rounding.min_exponent) > DOUBLE_EXPONENT_LIMIT))
            return false;
        if (estimator->rule == RULE_SWEEP_RELATIVE && !interval_contains_zero(range) &&
            !(fits(range->lower, 2L * DOUBLE_EXPONENT_LIMIT) &&
              fits(range->upper, 2L * DOUBLE_EXPONENT_LIMIT)))
            return false;
    }
    return true;
}

static Estimate *new_estimates(Estimator *estimator, size_t count)
{
    Estimate *array = arena_allocate(&estimator->exact.arena, count * sizeof *array);
    return memset(array, 0, count * sizeof *array);
}

/* Errors too small for a double to keep at full speed. */
static Estimate flushed(const Interval *range)
{
    Estimate estimate = estimate_of(range);
    return (Estimate){fabs(estimate.lower) < LEAST_ESTIMATED_ERROR ? 0 : estimate.lower,
                      fabs(estimate.upper) < LEAST_ESTIMATED_ERROR ? 0 : estimate.upper};
}

void estimator_init(Estimator *estimator, const Store *store, Rule rule, const Sweep *sweep,
                    const Interval *const *premises, uint32_t premise_count)
{
    *estimator = (Estimator){.rule = rule};
    sweep_state_init(&estimator->exact, store, sweep, premises, premise_count);
    uint32_t count = sweep->node_count;
    estimator->fast = (EstimateState){.program = estimator->exact.program,
                                      .count = count,
                                      .given = new_estimates(estimator, premise_count),
                                      .range = new_estimates(estimator, count),
                                      .companion = new_estimates(estimator, count),
                                      .sensitivity = new_estimates(estimator, count),
                                      .scratch = new_estimates(estimator, SWEEP_SCRATCH),
                                      .one = new_estimates(estimator, 1)};
    estimator->whole = new_estimates(estimator, premise_count);
    estimator->fast.ulps = sweep->ulps;
    estimator->fast.target =
        estimator->fast.given + (estimator->exact.target - estimator->exact.given);
    estimator->fast.is_coarse = estimator->exact.is_coarse = true;
    *estimator->fast.one = (Estimate){1, 1};
    for (uint32_t i = 0; i < premise_count; i++)
        estimator->fast.given[i] = flushed(premises[i]);
    for (uint32_t i = 0; i < count; i++) {
        if (sweep->nodes[i].kind == SWEEP_OPERATION &&
            operator_is_function(estimator->exact.program[i].operation))
            estimator->surcharge += FUNCTION_NODE_COST;
        if (sweep->nodes[i].kind != SWEEP_INPUT)
            continue;
        Estimate range = estimator->fast.range[i] = estimate_of(premises[sweep->nodes[i].premise]);
        double magnitude = estimate_magnitude(&range);
        if (estimate_is_finite(&range) && magnitude > LEAST_SPLIT_MAGNITUDE &&
            range.upper - range.lower > magnitude * LEAST_SPLIT_WIDTH) {
            estimator->whole[estimator->inputs.count] = range;
            array_push(&estimator->inputs, i);
        }
    }
    estimator->uses_doubles = suits_doubles(estimator);
}

void estimator_clear(Estimator *estimator)
{
    sweep_state_clear(&estimator->exact);
    array_clear(&estimator->inputs);
}

static void load(Estimator *estimator, const Estimate *box)
{
    for (uint32_t i = 0; i < estimator->inputs.count; i++) {
        uint32_t node = estimator->inputs.items[i];
        estimator->fast.range[node] = box[i];
        if (estimator->uses_doubles)
            continue;
        Interval *range = &estimator->exact.range[node];
        mpfr_set_d(range->lower, box[i].lower, MPFR_RNDD);
        mpfr_set_d(range->upper, box[i].upper, MPFR_RNDU);
    }
}

static Extent run_kind(Estimator *estimator, BoxKind kind)
{
    Extent extent = extent_of(NULL);
    uint64_t cost =
        (uint64_t)estimator->fast.count * (kind == BOX_RELATIVE ? RELATIVE_LEAF_COST : 1);
    if (estimator->uses_doubles) {
        Estimate result;
        if (run_passes(&estimator->fast, estimator->rule, kind, &result))
            extent = (Extent){{-result.lower, result.upper}};
    } else {
        LOCAL_INTERVAL(result, interval_precision(estimator->exact.one));
        if (sweep_leaf(&estimator->exact, estimator->rule, kind, result))
            extent = extent_of(result);
        cost *= EXACT_LEAF_COST;
    }
    estimator->work +=
        cost + (estimator->uses_doubles ? 1 : EXACT_LEAF_COST) * estimator->surcharge;
    estimator->kind = kind;
    return extent;
}

static Extent run_best_kind(Estimator *estimator, const Estimate *box)
{
    load(estimator, box);
    BoxKind kind = first_kind(estimator->rule);
    Extent first = run_kind(estimator, kind);
    if (kind != BOX_RELATIVE)
        return first;
    Extent second = run_kind(estimator, BOX_ABSOLUTE);
    if (extent_width(second) <= extent_width(first))
        return second;
    estimator->kind = kind;
    return first;
}

/* Ulps shrink with the result, down to errors that doubles cannot hold. */
Extent estimator_run(Estimator *estimator, const Estimate *box)
{
    Extent extent = run_best_kind(estimator, box);
    const Estimate *root = &estimator->fast.range[estimator->fast.count - 1];
    if (estimator->rule != RULE_SWEEP_ULPS || !estimator->uses_doubles ||
        larger(root->lower, -root->upper) > power_of_two(-DOUBLE_EXPONENT_LIMIT / 2))
        return extent;
    estimator->uses_doubles = false;
    extent = run_best_kind(estimator, box);
    estimator->uses_doubles = true;
    return extent;
}

void estimator_parts(Estimator *estimator, const Estimate *box, BoxKind kind, long double *parts)
{
    SweepState *exact = &estimator->exact;
    bool uses_doubles = estimator->uses_doubles;
    exact->parts = interval_new_array(&exact->arena, exact->count, interval_precision(exact->one));
    estimator->uses_doubles = false;
    load(estimator, box);
    run_kind(estimator, kind);
    for (uint32_t i = 0; i < exact->count; i++)
        parts[i] = interval_is_finite(&exact->parts[i])
                       ? fabsl(mpfr_get_ld(interval_extreme(&exact->parts[i]), MPFR_RNDN))
                       : 0;
    estimator->uses_doubles = uses_doubles;
    exact->parts = NULL;
}
