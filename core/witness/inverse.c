#include "witness/inverse.h"

#include "engine/tuning.h"
#include "term/function.h"

bool value_representative(mpq_ptr result, const Value *value)
{
    if (value->kind == VALUE_EXACT)
        mpq_set(result, value->exact);
    else if (value->kind == VALUE_ENCLOSED)
        mpfr_get_q(result, value->range->lower);
    return value->kind != VALUE_UNDEFINED;
}

int undo_binary(mpq_ptr x, TermKind kind, bool is_left, mpq_srcptr other)
{
    if (kind == TERM_ADD)
        mpq_sub(x, x, other);
    else if (kind == TERM_SUBTRACT)
        (is_left ? mpq_add : mpq_sub)(x, other, x);
    else if (kind == TERM_MULTIPLY && mpq_sgn(other))
        mpq_div(x, x, other);
    else if (kind == TERM_DIVIDE && is_left)
        mpq_mul(x, x, other);
    else if (kind == TERM_DIVIDE && mpq_sgn(x))
        mpq_div(x, other, x);
    int slope = operator_is_sum(kind) ? 1 : mpq_sgn(other);
    return !is_left && (kind == TERM_SUBTRACT || kind == TERM_DIVIDE) ? -slope : slope;
}

/* The root of |x|, exact if it is rational. */
static void take_root(mpq_ptr x, mpfr_prec_t precision)
{
    mpq_abs(x, x);
    if (operator_evaluate(x, TERM_SQRT, x, x))
        return;
    mpfr_t root;
    mpfr_init2(root, precision);
    mpfr_set_q(root, x, MPFR_RNDN);
    mpfr_sqrt(root, root, MPFR_RNDN);
    mpfr_get_q(x, root);
    mpfr_clear(root);
}

static int take_sign(mpq_ptr x, bool negative)
{
    if (negative)
        mpq_neg(x, x);
    return negative ? -1 : 1;
}

static int cube(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t direction)
{
    return mpfr_pow_ui(result, x, 3, direction);
}

/* By the principal branch. A value that the function does not take is left as it is. */
static int undo_function(mpq_ptr x, TermKind kind, mpfr_prec_t precision)
{
    static const RealFunction inverses[TERM_KIND_COUNT] = {
        [TERM_EXP] = mpfr_log,     [TERM_EXP2] = mpfr_log2,  [TERM_EXPM1] = mpfr_log1p,
        [TERM_LOG] = mpfr_exp,     [TERM_LOG2] = mpfr_exp2,  [TERM_LOG10] = mpfr_exp10,
        [TERM_LOG1P] = mpfr_expm1, [TERM_SIN] = mpfr_asin,   [TERM_COS] = mpfr_acos,
        [TERM_TAN] = mpfr_atan,    [TERM_ASIN] = mpfr_sin,   [TERM_ACOS] = mpfr_cos,
        [TERM_ATAN] = mpfr_tan,    [TERM_SINH] = mpfr_asinh, [TERM_COSH] = mpfr_acosh,
        [TERM_TANH] = mpfr_atanh,  [TERM_CBRT] = cube};
    mpfr_t value;
    mpfr_init2(value, precision);
    mpfr_set_q(value, x, MPFR_RNDN);
    if (inverses[kind] && (mpfr_zero_p(value) || mpfr_get_exp(value) < FUNCTION_ANGLE_BITS)) {
        inverses[kind](value, value, MPFR_RNDN);
        if (mpfr_zero_p(value) ||
            (mpfr_regular_p(value) && labs(mpfr_get_exp(value)) < 1L << FUNCTION_GROWTH_BITS))
            mpfr_get_q(x, value);
    }
    mpfr_clear(value);
    return kind == TERM_COS || kind == TERM_ACOS ? -1 : 1;
}

int undo_term(mpq_ptr x, Evaluation *evaluation, TermId id, TermId operand, bool negative)
{
    Term term = term_at(evaluation->store, id);
    mpq_ptr other = evaluation->spare[0].exact;
    bool is_left = term.left == operand;
    switch (term.kind) {
    case TERM_NEGATE:
    case TERM_ABS:
        return take_sign(x, term.kind == TERM_NEGATE || negative);
    case TERM_SQRT:
        if (mpz_size(mpq_denref(x)) + mpz_size(mpq_numref(x)) < SQUARED_LIMBS)
            mpq_mul(x, x, x);
        break;
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_DIVIDE:
        if (term_is_square(term)) {
            take_root(x, evaluation->precision / 2);
            return take_sign(x, negative);
        }
        if (value_representative(other,
                                 evaluation_value(evaluation, is_left ? term.right : term.left)))
            return undo_binary(x, term.kind, is_left, other);
        break;
    case TERM_ANY_FUNCTION:
        return undo_function(x, term.kind, evaluation->precision);
    case TERM_MIN:
    case TERM_MAX:
    case TERM_IF:
    case TERM_ULP:
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
        break;
    }
    return 1;
}
