/* From the error of a leaf to its error in ulps. A part of proof/sweep_passes.h. */

/* The range T of the exact value, and the method error M as an absolute one. */
static bool find_target(Passes *passes, Range *target, Range *method)
{
    const Range *root = &passes->range[passes->count - 1], *given = &passes->target[1];
    if (!passes->ulps.is_relative) {
        RANGE(subtract)(target, root, given);
        RANGE(set)(method, given);
        return true;
    }
    RANGE(add)(method, passes->one, given);
    if (!divide_safely(target, root, method))
        return false;
    RANGE(multiply)(method, target, given);
    return true;
}

/* `target` is spent. */
static bool find_unit(Passes *passes, Range *unit, Range *target)
{
    RANGE(abs)(unit, target);
    RANGE(abs)(target, &passes->target[0]);
    RANGE(raise_to)(unit, target);
    ROUNDING(ulp)(unit, unit, passes->ulps.format);
    return !RANGE(contains_zero)(unit);
}

/* The error of the last rounding, given the error before it. */
static void add_last_rounding(Passes *passes, Range *result, const Range *unit)
{
    Range *error = &passes->scratch[SCRATCH_FIRST], *share = &passes->scratch[SCRATCH_SECOND];
    ROUNDING(error)(error, &passes->range[passes->count - 1], passes->ulps.rounding);
    RANGE(divide)(share, error, unit);
    if (direction_is_nearest(passes->ulps.rounding.direction)) {
        RANGE(spread)(error, passes->one, -1);
        RANGE(hull)(error, error, result);
        RANGE(spread)(error, error, 0);
        RANGE(intersect)(share, share, error);
    } else if (RANGE(is_zero)(result)) {
        RANGE(spread)(error, passes->one, 0);
        RANGE(intersect)(share, share, error);
    }
    RANGE(add)(result, result, share);
}

/* `result` starts as E, or as E ∩ Q in a relative leaf. */
static bool count_ulps(Passes *passes, BoxKind kind, Range *result)
{
    Range *first = &passes->scratch[SCRATCH_FIRST], *second = &passes->scratch[SCRATCH_SECOND];
    Range *unit = &passes->scratch[SCRATCH_THIRD], *method = &passes->scratch[SCRATCH_REST];
    const Range *given = &passes->target[1];
    int32_t precision = passes->ulps.format.precision;
    bool scales = passes->ulps.is_relative && precision;
    if (!find_target(passes, first, method) || !find_unit(passes, unit, first) ||
        (kind == BOX_RELATIVE && !scales))
        return false;
    if (kind == BOX_RELATIVE) {
        RANGE(add)(first, result, given);
        RANGE(multiply)(second, result, given);
        RANGE(add)(first, first, second);
        RANGE(spread)(result, first, precision);
    } else {
        RANGE(divide)(first, result, unit);
        RANGE(divide)(second, method, unit);
        if (scales) {
            RANGE(spread)(method, given, precision);
            RANGE(intersect)(second, second, method);
        }
        RANGE(add)(result, first, second);
    }
    if (passes->ulps.is_rounded)
        add_last_rounding(passes, result, unit);
    return RANGE(is_finite)(result);
}
