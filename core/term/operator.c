#include "term/operator.h"

#include "term/function.h"

bool operator_enclose(Interval *result, TermKind kind, const Interval *a, const Interval *b)
{
    if (operator_is_binary(kind) != (b != NULL) && kind != TERM_MULTIPLY)
        return false;
    switch (kind) {
    case TERM_NEGATE:
        interval_negate(result, a);
        return true;
    case TERM_ABS:
        interval_abs(result, a);
        return true;
    case TERM_SQRT:
        if (!interval_is_nonnegative(a))
            return false;
        interval_sqrt(result, a);
        return true;
    case TERM_ADD:
        interval_add(result, a, b);
        return true;
    case TERM_SUBTRACT:
        interval_subtract(result, a, b);
        return true;
    case TERM_MULTIPLY:
        if (b)
            interval_multiply(result, a, b);
        else
            interval_square(result, a);
        return true;
    case TERM_DIVIDE:
        if (!b || interval_contains_zero(b))
            return false;
        interval_divide(result, a, b);
        return true;
    case TERM_MIN:
    case TERM_MAX:
        if (b)
            (kind == TERM_MIN ? interval_min : interval_max)(result, a, b);
        return b != NULL;
    case TERM_ANY_FUNCTION:
        return function_enclose(result, kind, a);
    case TERM_IF:
    case TERM_ULP:
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
        break;
    }
    return false;
}

bool operator_evaluate(mpq_ptr result, TermKind kind, mpq_srcptr a, mpq_srcptr b)
{
    switch (kind) {
    case TERM_NEGATE:
        mpq_neg(result, a);
        return true;
    case TERM_ABS:
        mpq_abs(result, a);
        return true;
    case TERM_SQRT:
        if (!mpz_perfect_square_p(mpq_numref(a)) || !mpz_perfect_square_p(mpq_denref(a)))
            return false;
        mpz_sqrt(mpq_numref(result), mpq_numref(a));
        mpz_sqrt(mpq_denref(result), mpq_denref(a));
        return true;
    case TERM_ADD:
        mpq_add(result, a, b);
        return true;
    case TERM_SUBTRACT:
        mpq_sub(result, a, b);
        return true;
    case TERM_MULTIPLY:
        mpq_mul(result, a, b);
        return true;
    case TERM_DIVIDE:
        if (mpq_sgn(b) == 0)
            return false;
        mpq_div(result, a, b);
        return true;
    case TERM_MIN:
    case TERM_MAX:
        mpq_set(result, (mpq_cmp(a, b) <= 0) == (kind == TERM_MIN) ? a : b);
        return true;
    case TERM_ANY_FUNCTION:
    case TERM_IF:
    case TERM_ULP:
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
        break;
    }
    return false;
}
