/* The forward and backward passes of docs/rules.md over one box, for any interval arithmetic.
 * The including file first defines:
 *
 *     Range               the interval type
 *     RANGE(operation)    the name of one of its operations, as in number/interval.h
 *     ROUNDING(operation) likewise, as in number/rounding.h
 *     FUNCTION(operation) likewise, as in term/function.h
 *     Passes              a structure with the members of SweepState in proof/sweep.h
 *     range_is_normal     whether no member of a range is below the normal numbers of a format
 *
 * The checker runs these on exact intervals, and the search on hardware doubles. */

typedef enum { SLOPE_ZERO, SLOPE_ONE, SLOPE_MINUS_ONE, SLOPE_RANGE } SlopeKind;

/* x = s_a x_a + s_b x_b + d. The ranges of the slopes and of d are in the scratch space. */
typedef struct {
    SlopeKind slope[2];
    bool deviates; /* d may be nonzero */
} Local;

enum {
    SCRATCH_SLOPE,
    SCRATCH_DEVIATION = 2,
    SCRATCH_FIRST,
    SCRATCH_SECOND,
    SCRATCH_THIRD,
    SCRATCH_REST
};

static bool divide_safely(Range *result, const Range *a, const Range *b)
{
    if (RANGE(contains_zero)(b))
        return false;
    RANGE(divide)(result, a, b);
    return true;
}

static bool invert_safely(Passes *passes, Range *result, const Range *a)
{
    return divide_safely(result, passes->one, a);
}

/* `b` is `a` for a unary operator. */
static inline bool operate(Range *result, TermKind kind, const Range *a, const Range *b,
                           bool is_square)
{
    switch (kind) {
    case TERM_NEGATE:
        RANGE(negate)(result, a);
        return true;
    case TERM_ABS:
        RANGE(abs)(result, a);
        return true;
    case TERM_SQRT:
        if (!RANGE(is_nonnegative)(a))
            return false;
        RANGE(sqrt)(result, a);
        return true;
    case TERM_ADD:
        RANGE(add)(result, a, b);
        return true;
    case TERM_SUBTRACT:
        RANGE(subtract)(result, a, b);
        return true;
    case TERM_MULTIPLY:
        if (is_square)
            RANGE(square)(result, a);
        else
            RANGE(multiply)(result, a, b);
        return true;
    case TERM_DIVIDE:
        return divide_safely(result, a, b);
    case TERM_MIN:
        RANGE(min)(result, a, b);
        return true;
    case TERM_MAX:
        RANGE(max)(result, a, b);
        return true;
    case TERM_ANY_FUNCTION:
        return FUNCTION(enclose)(result, kind, a);
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_IF:
    case TERM_ULP:
        break;
    }
    return false;
}

#include "proof/sweep_functions.h"
#include "proof/sweep_ulps.h"

static bool apply_operation(Range *ranges, const SweepInstruction *node, uint32_t index)
{
    bool is_square = node->operation == TERM_MULTIPLY && node->left == node->right;
    return operate(&ranges[index], node->operation, &ranges[node->left],
                   &ranges[node->right == NONE ? node->left : node->right], is_square);
}

static bool forward_range(Passes *passes, const SweepInstruction *node, uint32_t index)
{
    Range *result = &passes->range[index], *moved = &passes->scratch[SCRATCH_FIRST];
    if (node->kind == SWEEP_INPUT)
        return true;
    if (node->kind == SWEEP_OPERATION)
        return apply_operation(passes->range, node, index) && RANGE(is_finite)(result);
    const Range *a = &passes->range[node->left];
    if (node->kind == SWEEP_ROUND) {
        ROUNDING(outward)(result, a, node->rounding);
        return true;
    }
    if (node->kind == SWEEP_CLOSE_ROUND) {
        ROUNDING(range)(moved, a, node->rounding);
        RANGE(hull)(result, a, moved);
        return true;
    }
    if (node->kind == SWEEP_SCALE)
        RANGE(multiply)(moved, a, &passes->given[node->given]);
    else
        RANGE(set)(moved, &passes->given[node->given]);
    RANGE(add)(moved, moved, a);
    RANGE(hull)(result, a, moved);
    return true;
}

static bool forward_centre(Passes *passes, const SweepInstruction *node, uint32_t index)
{
    if (node->kind == SWEEP_OPERATION)
        return apply_operation(passes->companion, node, index);
    if (node->kind == SWEEP_INPUT)
        RANGE(centre)(&passes->companion[index], &passes->range[index]);
    else
        RANGE(set)(&passes->companion[index], &passes->companion[node->left]);
    return true;
}

/* `ideal` holds the ranges W. */
static bool absolute_operation(Passes *passes, const SweepInstruction *node, uint32_t index,
                               const Range *ideal, Local *local)
{
    Range *slope = &passes->scratch[SCRATCH_SLOPE], *sum = &passes->scratch[SCRATCH_FIRST];
    const Range *range = passes->range, *a = &range[node->left];
    switch (node->operation) {
    case TERM_NEGATE:
        local->slope[0] = SLOPE_MINUS_ONE;
        return true;
    case TERM_ABS:
        RANGE(set_integers)(slope, -1, 1);
        local->slope[0] = RANGE(is_nonnegative)(a)   ? SLOPE_ONE
                          : RANGE(is_nonpositive)(a) ? SLOPE_MINUS_ONE
                                                     : SLOPE_RANGE;
        return true;
    case TERM_SQRT:
        if (RANGE(contains_zero)(&range[index])) {
            RANGE(subtract)(&passes->scratch[SCRATCH_DEVIATION], &range[index], &ideal[index]);
            local->deviates = true;
            return true;
        }
        local->slope[0] = SLOPE_RANGE;
        RANGE(add)(sum, &range[index], &ideal[index]);
        return invert_safely(passes, slope, sum);
    case TERM_ADD:
    case TERM_SUBTRACT:
        local->slope[0] = SLOPE_ONE;
        local->slope[1] = node->operation == TERM_ADD ? SLOPE_ONE : SLOPE_MINUS_ONE;
        return true;
    case TERM_MULTIPLY:
        local->slope[0] = SLOPE_RANGE;
        if (node->left == node->right) {
            RANGE(add)(slope, a, &ideal[node->left]);
            return true;
        }
        local->slope[1] = SLOPE_RANGE;
        RANGE(set)(&slope[0], &ideal[node->right]);
        RANGE(set)(&slope[1], a);
        return true;
    case TERM_DIVIDE:
        local->slope[0] = local->slope[1] = SLOPE_RANGE;
        if (!invert_safely(passes, &slope[0], &range[node->right]))
            return false;
        RANGE(divide)(sum, &ideal[index], &range[node->right]);
        RANGE(negate)(&slope[1], sum);
        return true;
    case TERM_MIN:
    case TERM_MAX:
        extremum_slopes(passes, node, local);
        return true;
    case TERM_ANY_FUNCTION:
        local->deviates = !derivative(passes, slope, node->operation, a);
        if (local->deviates)
            RANGE(subtract)(&passes->scratch[SCRATCH_DEVIATION], &range[index], &ideal[index]);
        else
            local->slope[0] = SLOPE_RANGE;
        return true;
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_IF:
    case TERM_ULP:
        break;
    }
    return false;
}

/* The error of a rounding that has no premise. */
static void rounding_deviation(Passes *passes, Range *result, const SweepInstruction *node)
{
    const Range *a = &passes->range[node->left];
    Range *rounded = &passes->scratch[SCRATCH_REST], *moved = rounded + 1;
    ROUNDING(error)(result, a, node->rounding);
    if (node->kind != SWEEP_CLOSE_ROUND)
        return;
    ROUNDING(range)(rounded, a, node->rounding);
    if (passes->is_coarse && !RANGE(is_zero)(rounded))
        return;
    RANGE(subtract)(moved, rounded, a);
    RANGE(intersect)(result, result, moved);
}

static bool absolute_local(Passes *passes, const SweepInstruction *node, uint32_t index,
                           bool centred, Local *local)
{
    Range *deviation = &passes->scratch[SCRATCH_DEVIATION];
    if (node->kind == SWEEP_OPERATION)
        return absolute_operation(passes, node, index, centred ? passes->companion : passes->range,
                                  local);
    if (node->kind == SWEEP_INPUT) {
        local->deviates = centred;
        if (centred)
            RANGE(subtract)(deviation, &passes->range[index], &passes->companion[index]);
        return true;
    }
    *local = (Local){{SLOPE_ONE, SLOPE_ZERO}, true};
    if (node->kind == SWEEP_SCALE)
        RANGE(multiply)(deviation, &passes->range[node->left], &passes->given[node->given]);
    else if (node->given != NONE)
        RANGE(set)(deviation, &passes->given[node->given]);
    else
        rounding_deviation(passes, deviation, node);
    return true;
}

/* Encloses a / (a + b), given a range `sum` of a + b that excludes zero. */
static void set_share(Passes *passes, Range *share, const Range *a, const Range *b,
                      const Range *sum)
{
    Range *ratio = &passes->scratch[SCRATCH_FIRST];
    if (divide_safely(ratio, b, a)) {
        RANGE(add)(ratio, ratio, passes->one);
        if (invert_safely(passes, share, ratio))
            return;
    }
    RANGE(divide)(share, a, sum);
}

static bool relative_sum_slopes(Passes *passes, const SweepInstruction *node, uint32_t index)
{
    Range *slope = &passes->scratch[SCRATCH_SLOPE], *rest = &passes->scratch[SCRATCH_FIRST];
    Range *b = &passes->scratch[SCRATCH_THIRD];
    const Range *a = &passes->range[node->left], *sum = &passes->range[index];
    if (RANGE(contains_zero)(sum))
        return false;
    if (node->operation == TERM_ADD)
        RANGE(set)(b, &passes->range[node->right]);
    else
        RANGE(negate)(b, &passes->range[node->right]);
    set_share(passes, &slope[0], a, b, sum);
    set_share(passes, &slope[1], b, a, sum);
    RANGE(subtract)(&rest[0], passes->one, &slope[1]);
    RANGE(subtract)(&rest[1], passes->one, &slope[0]);
    RANGE(intersect)(&slope[0], &slope[0], &rest[0]);
    RANGE(intersect)(&slope[1], &slope[1], &rest[1]);
    return true;
}

/* `factor` holds 1 + Qa. */
static bool relative_operation(Passes *passes, const SweepInstruction *node, uint32_t index,
                               Range *factor, Local *local)
{
    Range *slope = &passes->scratch[SCRATCH_SLOPE];
    switch (node->operation) {
    case TERM_NEGATE:
    case TERM_ABS:
        local->slope[0] = SLOPE_ONE;
        return node->operation == TERM_NEGATE || RANGE(is_nonnegative)(factor);
    case TERM_SQRT:
        if (!RANGE(is_nonnegative)(factor))
            return false;
        local->slope[0] = SLOPE_RANGE;
        RANGE(sqrt)(factor, factor);
        RANGE(add)(factor, factor, passes->one);
        return invert_safely(passes, slope, factor);
    case TERM_MULTIPLY:
        *local = (Local){{SLOPE_ONE, SLOPE_RANGE}, false};
        RANGE(set)(&slope[1], factor);
        return true;
    case TERM_DIVIDE:
        *local = (Local){{SLOPE_RANGE, SLOPE_RANGE}, false};
        RANGE(add)(factor, &passes->companion[node->right], passes->one);
        if (!invert_safely(passes, &slope[0], factor))
            return false;
        RANGE(negate)(&slope[1], &slope[0]);
        return true;
    case TERM_ADD:
    case TERM_SUBTRACT:
        *local = (Local){{SLOPE_RANGE, SLOPE_RANGE}, false};
        return relative_sum_slopes(passes, node, index);
    case TERM_MIN:
    case TERM_MAX:
        extremum_slopes(passes, node, local);
        return local->slope[0] != SLOPE_RANGE || (is_positive(&passes->range[node->left]) &&
                                                  is_positive(&passes->range[node->right]));
    case TERM_ANY_FUNCTION:
        if (RANGE(is_zero)(&passes->companion[node->left]))
            return true;
        local->slope[0] = SLOPE_RANGE;
        return condition_number(passes, slope, node, index);
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_IF:
    case TERM_ULP:
        break;
    }
    return false;
}

/* The node's own relative error F. */
static bool own_relative_error(Passes *passes, Range *result, const SweepInstruction *node)
{
    const Range *a = &passes->range[node->left];
    if (node->given != NONE) {
        const Range *given = &passes->given[node->given];
        if (node->kind != SWEEP_SCALE && !RANGE(is_zero)(given))
            return divide_safely(result, given, a);
        RANGE(set)(result, given);
        return true;
    }
    Range *other = &passes->scratch[SCRATCH_SECOND];
    bool normal = range_is_normal(a, node->rounding);
    ROUNDING(error)(other, a, node->rounding);
    bool divided = divide_safely(result, other, a);
    if (normal)
        ROUNDING(relative_error)(divided ? other : result, node->rounding);
    if (normal && divided)
        RANGE(intersect)(result, result, other);
    return normal || divided;
}

static bool relative_local(Passes *passes, const SweepInstruction *node, uint32_t index,
                           Local *local)
{
    if (node->kind == SWEEP_INPUT)
        return true;
    Range *factor = &passes->scratch[SCRATCH_THIRD], *own = &passes->scratch[SCRATCH_FIRST];
    RANGE(add)(factor, &passes->companion[node->left], passes->one);
    if (node->kind == SWEEP_OPERATION)
        return relative_operation(passes, node, index, factor, local);
    *local = (Local){{SLOPE_ONE, SLOPE_ZERO}, true};
    if (!own_relative_error(passes, own, node))
        return false;
    RANGE(multiply)(&passes->scratch[SCRATCH_DEVIATION], factor, own);
    return true;
}

/* total += slope * value */
static void accumulate(Passes *passes, Range *total, const Local *local, int operand,
                       const Range *value)
{
    Range *product = &passes->scratch[SCRATCH_FIRST];
    if (local->slope[operand] == SLOPE_RANGE)
        RANGE(multiply)(product, value, &passes->scratch[SCRATCH_SLOPE + operand]);
    else if (local->slope[operand] == SLOPE_MINUS_ONE)
        RANGE(negate)(product, value);
    RANGE(add)(total, total, local->slope[operand] == SLOPE_ONE ? value : product);
}

static bool forward_relative(Passes *passes, const SweepInstruction *node, uint32_t index)
{
    Local local = {0};
    Range *error = &passes->companion[index];
    if (!relative_local(passes, node, index, &local))
        return false;
    RANGE(set_integers)(error, 0, 0);
    if (local.slope[0] != SLOPE_ZERO)
        accumulate(passes, error, &local, 0, &passes->companion[node->left]);
    if (local.slope[1] != SLOPE_ZERO)
        accumulate(passes, error, &local, 1, &passes->companion[node->right]);
    if (local.deviates)
        RANGE(add)(error, error, &passes->scratch[SCRATCH_DEVIATION]);
    return RANGE(is_finite)(error);
}

static bool forward_pass(Passes *passes, BoxKind kind)
{
    for (uint32_t i = 0; i < passes->count; i++) {
        const SweepInstruction *node = &passes->program[i];
        if (!forward_range(passes, node, i) ||
            (kind == BOX_CENTRED && !forward_centre(passes, node, i)) ||
            (kind == BOX_RELATIVE && !forward_relative(passes, node, i)))
            return false;
        RANGE(set_integers)(&passes->sensitivity[i], 0, 0);
    }
    return true;
}

/* Nodes that do not deviate from their ideal value add nothing, so their sensitivity is not kept.
 */
static bool backward_pass(Passes *passes, BoxKind kind, Range *total)
{
    bool centred = kind == BOX_CENTRED;
    RANGE(set_integers)(total, 0, 0);
    RANGE(set_integers)(&passes->sensitivity[passes->count - 1], 1, 1);
    for (uint32_t i = passes->count; i-- > 0;) {
        const SweepInstruction *node = &passes->program[i];
        const Range *sensitivity = &passes->sensitivity[i];
        Local local = {0};
        if (!centred && node->is_exact)
            continue;
        if (kind == BOX_RELATIVE ? !relative_local(passes, node, i, &local)
                                 : !absolute_local(passes, node, i, centred, &local))
            return false;
        if (local.deviates) {
            Range *part = passes->parts ? &passes->parts[i] : &passes->scratch[SCRATCH_FIRST];
            RANGE(multiply)(part, sensitivity, &passes->scratch[SCRATCH_DEVIATION]);
            RANGE(add)(total, total, part);
        }
        for (int operand = 0; operand < 2; operand++) {
            uint32_t below = operand ? node->right : node->left;
            if (local.slope[operand] != SLOPE_ZERO && (centred || !passes->program[below].is_exact))
                accumulate(passes, &passes->sensitivity[below], &local, operand, sensitivity);
        }
    }
    return true;
}

/* What a leaf of that kind gives under that rule, for the inputs now in `range`. */
static bool run_passes(Passes *passes, Rule rule, BoxKind kind, Range *result)
{
    uint32_t root = passes->count - 1;
    if (!forward_pass(passes, kind) || !backward_pass(passes, kind, result))
        return false;
    if (kind == BOX_CENTRED) {
        RANGE(add)(result, result, &passes->companion[root]);
        RANGE(intersect)(result, result, &passes->range[root]);
    } else if (kind == BOX_RELATIVE) {
        RANGE(intersect)(result, result, &passes->companion[root]);
    } else if (rule == RULE_SWEEP_RELATIVE) {
        RANGE(set)(&passes->scratch[SCRATCH_FIRST], result);
        if (!divide_safely(result, &passes->scratch[SCRATCH_FIRST], &passes->range[root]))
            return false;
    }
    return RANGE(is_finite)(result) &&
           (rule != RULE_SWEEP_ULPS || count_ulps(passes, kind, result));
}
