/* The slopes of functions and extrema. A part of proof/sweep_passes.h. */

/* Encloses f'(a), unless it may be undefined there. */
static bool derivative(Passes *passes, Range *result, TermKind kind, const Range *a)
{
    const Derivative *program = function_derivative(kind);
    Range *value = &passes->scratch[SCRATCH_REST], *top = value;
    for (uint32_t i = 0; i < program->count; i++) {
        DerivativeStep step = program->steps[i];
        if (step.kind == TERM_VARIABLE)
            RANGE(set)(value, a);
        else if (step.kind == TERM_CONSTANT)
            RANGE(set_integers)(value, step.value, step.value);
        else if (!operate(value, step.kind, top - (step.operands == 2), top, step.operands == 1))
            return false;
        if (!RANGE(is_finite)(value))
            return false;
        top += 1 - step.operands;
        RANGE(set)(top, value);
    }
    RANGE(set)(result, top);
    return true;
}

/* The factor by which a function multiplies the relative error of its operand. */
static bool condition_number(Passes *passes, Range *result, const SweepInstruction *node,
                             uint32_t index)
{
    const Range *a = &passes->range[node->left];
    Range *slope = &passes->scratch[SCRATCH_FIRST], *other = &passes->scratch[SCRATCH_SECOND];
    Range *mean = &passes->scratch[SCRATCH_THIRD];
    if (!derivative(passes, slope, node->operation, a))
        return false;
    RANGE(multiply)(other, slope, a);
    bool is_direct = divide_safely(result, other, &passes->range[index]);
    if (!function_vanishes(node->operation))
        return is_direct;
    RANGE(set_integers)(other, 0, 0);
    RANGE(hull)(other, other, a);
    if (!FUNCTION(is_defined)(node->operation, other) ||
        !derivative(passes, mean, node->operation, other) ||
        !divide_safely(is_direct ? other : result, slope, mean))
        return is_direct;
    if (is_direct)
        RANGE(intersect)(result, result, other);
    return true;
}

static bool is_positive(const Range *a)
{
    return RANGE(is_nonnegative)(a) && !RANGE(contains_zero)(a);
}

static void extremum_slopes(Passes *passes, const SweepInstruction *node, Local *local)
{
    const Range *a = &passes->range[node->left], *b = &passes->range[node->right];
    bool is_first_less = RANGE(is_below)(a, b);
    if (is_first_less || RANGE(is_below)(b, a)) {
        local->slope[is_first_less != (node->operation == TERM_MIN)] = SLOPE_ONE;
        return;
    }
    for (int operand = 0; operand < 2; operand++) {
        local->slope[operand] = SLOPE_RANGE;
        RANGE(set_integers)(&passes->scratch[SCRATCH_SLOPE + operand], 0, 1);
    }
}
