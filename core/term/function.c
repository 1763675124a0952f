#include "term/function.h"

static int real_pi(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t direction)
{
    (void)x;
    return mpfr_const_pi(result, direction);
}

/* clang-format off */
#define X {TERM_VARIABLE, 0, 0}
#define N(value) {TERM_CONSTANT, 0, value}
#define F(kind) {TERM_##kind, 1, 0}
#define SQUARE F(MULTIPLY)
#define PLUS {TERM_ADD, 2, 0}
#define MINUS {TERM_SUBTRACT, 2, 0}
#define TIMES {TERM_MULTIPLY, 2, 0}
#define OVER {TERM_DIVIDE, 2, 0}
#define ROW(kind, real, ...) \
    [TERM_##kind] = {real, {COUNT_OF(((DerivativeStep[]){__VA_ARGS__})), {__VA_ARGS__}}}

static const struct {
    RealFunction real;
    Derivative derivative;
} functions[TERM_KIND_COUNT] = {
    ROW(PI,    real_pi,    N(0)),
    ROW(EXP,   mpfr_exp,   X, F(EXP)),
    ROW(EXP2,  mpfr_exp2,  X, F(EXP2), N(2), F(LOG), TIMES),
    ROW(EXPM1, mpfr_expm1, X, F(EXP)),
    ROW(LOG,   mpfr_log,   N(1), X, OVER),
    ROW(LOG2,  mpfr_log2,  N(1), X, N(2), F(LOG), TIMES, OVER),
    ROW(LOG10, mpfr_log10, N(1), X, N(10), F(LOG), TIMES, OVER),
    ROW(LOG1P, mpfr_log1p, N(1), N(1), X, PLUS, OVER),
    ROW(SIN,   mpfr_sin,   X, F(COS)),
    ROW(COS,   mpfr_cos,   X, F(SIN), F(NEGATE)),
    ROW(TAN,   mpfr_tan,   N(1), X, F(TAN), SQUARE, PLUS),
    ROW(ASIN,  mpfr_asin,  N(1), N(1), X, SQUARE, MINUS, F(SQRT), OVER),
    ROW(ACOS,  mpfr_acos,  N(1), N(1), X, SQUARE, MINUS, F(SQRT), OVER, F(NEGATE)),
    ROW(ATAN,  mpfr_atan,  N(1), N(1), X, SQUARE, PLUS, OVER),
    ROW(SINH,  mpfr_sinh,  X, F(COSH)),
    ROW(COSH,  mpfr_cosh,  X, F(SINH)),
    ROW(TANH,  mpfr_tanh,  N(1), X, F(TANH), SQUARE, MINUS),
    ROW(CBRT,  mpfr_cbrt,  N(1), N(3), X, F(CBRT), SQUARE, TIMES, OVER),
    ROW(SQRT,  mpfr_sqrt,  X, F(SQRT), N(2), X, TIMES, OVER),
};
/* clang-format on */

RealFunction function_real(TermKind kind)
{
    return functions[kind].real;
}

const Derivative *function_derivative(TermKind kind)
{
    return &functions[kind].derivative;
}

static bool is_beyond(mpfr_srcptr x, long bits)
{
    return mpfr_cmp_si_2exp(x, 1, bits) > 0 || mpfr_cmp_si_2exp(x, -1, bits) < 0;
}

/* Whether the interval is shorter than a turn, and near enough to reduce. */
static bool is_arc(const Interval *a)
{
    if (is_beyond(a->lower, FUNCTION_ANGLE_BITS) || is_beyond(a->upper, FUNCTION_ANGLE_BITS))
        return false;
    MPFR_DECL_INIT(width, 8);
    mpfr_sub(width, a->upper, a->lower, MPFR_RNDU);
    return mpfr_cmp_ui(width, 6) <= 0;
}

/* The number of the quarter turn that holds x, modulo 4. No dyadic but 0 is on a border. */
static int quadrant(mpfr_srcptr x)
{
    MPFR_DECL_INIT(sine, 8);
    MPFR_DECL_INIT(cosine, 8);
    mpfr_sin_cos(sine, cosine, x, MPFR_RNDA);
    return real_sign(sine) >= 0 ? real_sign(cosine) < 0 : 2 + (real_sign(cosine) > 0);
}

/* Bit k tells whether the arc passes the angle k pi / 2, modulo a turn, after its start. */
static unsigned passed_angles(const Interval *a)
{
    if (interval_is_point(a))
        return 0;
    int first = quadrant(a->lower), count = (quadrant(a->upper) - first + 4) % 4;
    MPFR_DECL_INIT(width, 8);
    mpfr_sub(width, a->upper, a->lower, MPFR_RNDN);
    if (count == 0 && mpfr_cmp_ui(width, 3) > 0)
        count = 4;
    unsigned angles = 0;
    for (int i = 1; i <= count; i++)
        angles |= 1U << (first + i) % 4;
    return angles;
}

bool function_is_defined(TermKind kind, const Interval *a)
{
    if (kind == TERM_SQRT)
        return interval_is_nonnegative(a);
    if (function_is_logarithm(kind))
        return real_sign(a->lower) > 0;
    if (kind == TERM_LOG1P)
        return mpfr_cmp_si(a->lower, -1) > 0;
    if (kind == TERM_ASIN || kind == TERM_ACOS)
        return !is_beyond(a->lower, 0) && !is_beyond(a->upper, 0);
    return kind != TERM_TAN || (is_arc(a) && !(passed_angles(a) & (1U << 1 | 1U << 3)));
}

/* For a function whose least value is at `low`, and its greatest at `high`. */
static void enclose_between(Interval *result, TermKind kind, mpfr_srcptr low, mpfr_srcptr high)
{
    functions[kind].real(result->lower, low, MPFR_RNDD);
    functions[kind].real(result->upper, high, MPFR_RNDU);
}

static void enclose_wave(Interval *result, TermKind kind, const Interval *a)
{
    if (!is_arc(a)) {
        interval_set_integers(result, -1, 1);
        return;
    }
    LOCAL_INTERVAL(other, interval_precision(result));
    enclose_between(result, kind, a->lower, a->lower);
    if (interval_is_point(a))
        return;
    enclose_between(other, kind, a->upper, a->upper);
    interval_hull(result, result, other);
    unsigned angles = passed_angles(a), crest = kind == TERM_SIN ? 1 : 0;
    if (angles >> crest & 1)
        mpfr_set_si(result->upper, 1, MPFR_RNDU);
    if (angles >> (crest + 2) & 1)
        mpfr_set_si(result->lower, -1, MPFR_RNDD);
}

/* `outward` is -1 for a lower end and 1 for an upper one. */
static void limit_growth(mpfr_ptr end, int outward)
{
    if (!is_beyond(end, FUNCTION_GROWTH_BITS))
        return;
    if (real_sign(end) == outward)
        mpfr_set_inf(end, outward);
    else
        mpfr_set_si_2exp(end, -outward, FUNCTION_GROWTH_BITS, MPFR_RNDN);
}

static void enclose_exponential(Interval *result, TermKind kind, const Interval *a)
{
    LOCAL_INTERVAL(limited, interval_precision(a));
    if (kind == TERM_COSH)
        interval_abs(limited, a);
    else
        interval_set(limited, a);
    limit_growth(limited->lower, -1);
    limit_growth(limited->upper, 1);
    enclose_between(result, kind, limited->lower, limited->upper);
}

bool function_enclose(Interval *result, TermKind kind, const Interval *a)
{
    if (!function_is_defined(kind, a))
        return false;
    if (kind == TERM_SIN || kind == TERM_COS)
        enclose_wave(result, kind, a);
    else if (kind == TERM_EXP || kind == TERM_EXP2 || kind == TERM_EXPM1 || kind == TERM_SINH ||
             kind == TERM_COSH || kind == TERM_TANH)
        enclose_exponential(result, kind, a);
    else if (kind == TERM_ACOS)
        enclose_between(result, kind, a->upper, a->lower);
    else
        enclose_between(result, kind, a->lower, a->upper);
    return true;
}
