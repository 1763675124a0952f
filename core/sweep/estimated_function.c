#include "sweep/estimated_function.h"

#define HALF_TURN 3.141592653589793

static double half_turn(double x)
{
    (void)x;
    return HALF_TURN;
}

static double (*const functions[TERM_KIND_COUNT])(double) = {
    [TERM_PI] = half_turn, [TERM_EXP] = exp,   [TERM_EXP2] = exp2,   [TERM_EXPM1] = expm1,
    [TERM_LOG] = log,      [TERM_LOG2] = log2, [TERM_LOG10] = log10, [TERM_LOG1P] = log1p,
    [TERM_SIN] = sin,      [TERM_COS] = cos,   [TERM_TAN] = tan,     [TERM_ASIN] = asin,
    [TERM_ACOS] = acos,    [TERM_ATAN] = atan, [TERM_SINH] = sinh,   [TERM_COSH] = cosh,
    [TERM_TANH] = tanh,    [TERM_CBRT] = cbrt,
};

/* Whether `a` holds the angle, given in half turns, modulo that many half turns. */
static bool holds_angle(const Estimate *a, double angle, double period)
{
    return floor((a->upper / HALF_TURN - angle) / period) >=
           ceil((a->lower / HALF_TURN - angle) / period);
}

bool estimated_function_is_defined(TermKind kind, const Estimate *a)
{
    if (function_is_logarithm(kind) || kind == TERM_LOG1P)
        return a->lower > (kind == TERM_LOG1P ? -1 : 0);
    if (kind == TERM_ASIN || kind == TERM_ACOS)
        return estimate_magnitude(a) <= 1;
    return kind != TERM_TAN || !holds_angle(a, 0.5, 1);
}

bool estimated_function_enclose(Estimate *result, TermKind kind, const Estimate *a)
{
    if (!estimate_is_finite(a) || !estimated_function_is_defined(kind, a))
        return false;
    double first = functions[kind](a->lower), last = functions[kind](a->upper);
    *result = (Estimate){smaller(first, last), larger(first, last)};
    if (kind == TERM_SIN || kind == TERM_COS) {
        double crest = kind == TERM_SIN ? 0.5 : 0;
        result->upper = holds_angle(a, crest, 2) ? 1 : result->upper;
        result->lower = holds_angle(a, crest + 1, 2) ? -1 : result->lower;
    } else if (kind == TERM_COSH && estimate_contains_zero(a)) {
        result->lower = 1;
    }
    return true;
}
