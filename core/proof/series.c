#include "proof/series.h"

#define FAILURE ((Series){0})

Series series_new(const SeriesRing *ring, uint32_t count)
{
    return (Series){interval_new_array(ring->arena, count, ring->precision), count};
}

static Series tail_of(Series p, uint32_t dropped)
{
    return (Series){p.at + dropped, p.count - dropped};
}

static void set_all(Series result, Series p)
{
    for (uint32_t i = 0; i < p.count; i++)
        interval_set(&result.at[i], &p.at[i]);
}

Series series_copy(const SeriesRing *ring, Series p)
{
    Series result = series_new(ring, p.count);
    set_all(result, p);
    return result;
}

Series series_constant(const SeriesRing *ring, const Interval *value)
{
    Series result = series_new(ring, 1);
    interval_set(result.at, value);
    return result;
}

Series series_variable(const SeriesRing *ring, const Interval *centre, uint32_t degree)
{
    Series result = series_new(ring, 2);
    interval_set(&result.at[0], centre);
    interval_set_integers(&result.at[1], 1, 1);
    return series_cut(ring, result, degree);
}

/* total += a b */
static void add_product(Interval *total, const Interval *a, const Interval *b)
{
    if (interval_is_zero(a) || interval_is_zero(b))
        return;
    LOCAL_INTERVAL(product, interval_precision(total));
    interval_multiply(product, a, b);
    interval_add(total, total, product);
}

/* One step of Horner's rule: value = a + H value. */
static void fold(const SeriesRing *ring, Interval *value, const Interval *a)
{
    LOCAL_INTERVAL(product, ring->precision);
    interval_multiply(product, ring->offset, value);
    interval_add(value, a, product);
}

void series_bound(const SeriesRing *ring, Interval *result, Series p)
{
    interval_set(result, &p.at[p.count - 1]);
    for (uint32_t i = p.count - 1; i-- > 0;)
        fold(ring, result, &p.at[i]);
}

Series series_cut(const SeriesRing *ring, Series p, uint32_t degree)
{
    if (p.count <= degree + 1)
        return p;
    Series result = series_new(ring, degree + 1);
    set_all(result, (Series){p.at, degree});
    series_bound(ring, &result.at[degree], tail_of(p, degree));
    return result;
}

Series series_shift(const SeriesRing *ring, Series p, const Interval *move)
{
    Series result = series_copy(ring, p);
    for (uint32_t first = p.count; first-- > 0;)
        for (uint32_t i = first; i + 1 < p.count; i++)
            add_product(&result.at[i], move, &result.at[i + 1]);
    return result;
}

void series_cancel(Series *p, Series *q)
{
    while (p->count > 1 && q->count > 1 && interval_is_zero(p->at) && interval_is_zero(q->at)) {
        *p = tail_of(*p, 1);
        *q = tail_of(*q, 1);
    }
}

static Series negation(const SeriesRing *ring, Series p)
{
    Series result = series_new(ring, p.count);
    for (uint32_t i = 0; i < p.count; i++)
        interval_negate(&result.at[i], &p.at[i]);
    return result;
}

static Series sum(const SeriesRing *ring, Series p, Series q)
{
    Series result = series_copy(ring, p.count < q.count ? q : p), other = p.count < q.count ? p : q;
    for (uint32_t i = 0; i < other.count; i++)
        interval_add(&result.at[i], &result.at[i], &other.at[i]);
    return result;
}

/* Row k is P's coefficient k times Q cut to the degree that is left; the last row is added first.
 */
static Series product(const SeriesRing *ring, Series p, Series q, uint32_t degree)
{
    p = series_cut(ring, p, degree);
    uint32_t full = p.count + q.count - 1;
    Series result = series_new(ring, full < degree + 1 ? full : degree + 1);
    ArenaMark mark = arena_mark(ring->arena);
    Series tails = series_new(ring, q.count);
    for (uint32_t i = q.count; i-- > 0 && i + p.count > degree;) {
        interval_set(&tails.at[i], i + 1 < q.count ? &tails.at[i + 1] : &q.at[i]);
        if (i + 1 < q.count)
            fold(ring, &tails.at[i], &q.at[i]);
    }
    for (uint32_t i = 0; i < result.count; i++)
        interval_set_integers(&result.at[i], 0, 0);
    for (uint32_t k = p.count; k-- > 0;)
        for (uint32_t i = 0; i < q.count && i + k <= degree; i++)
            add_product(&result.at[i + k], &p.at[k], i + k < degree ? &q.at[i] : &tails.at[i]);
    arena_rewind(ring->arena, mark);
    return result;
}

static Series quotient(const SeriesRing *ring, Series p, Series q, uint32_t degree)
{
    LOCAL_INTERVAL(dividend, ring->precision);
    LOCAL_INTERVAL(divisor, ring->precision);
    series_bound(ring, divisor, q);
    if (interval_contains_zero(divisor) || (degree && interval_contains_zero(q.at)))
        return FAILURE;
    if (q.count == 1) {
        p = series_cut(ring, p, degree);
        Series result = series_new(ring, p.count);
        for (uint32_t i = 0; i < p.count; i++)
            interval_divide(&result.at[i], &p.at[i], q.at);
        return result;
    }
    Series result = series_new(ring, degree + 1),
           rest = series_new(ring, degree + p.count + q.count);
    for (uint32_t i = 0; i < rest.count; i++)
        interval_set_integers(&rest.at[i], 0, 0);
    set_all(rest, p);
    for (uint32_t k = 0; k < degree; k++) {
        interval_divide(&result.at[k], &rest.at[k], q.at);
        interval_negate(dividend, &result.at[k]);
        for (uint32_t i = 1; i < q.count; i++)
            add_product(&rest.at[k + i], dividend, &q.at[i]);
    }
    series_bound(ring, dividend, tail_of(rest, degree));
    interval_divide(&result.at[degree], dividend, divisor);
    return result;
}

static Series magnitude(const SeriesRing *ring, Series p)
{
    LOCAL_INTERVAL(range, ring->precision);
    series_bound(ring, range, p);
    if (interval_is_nonnegative(range))
        return p;
    if (interval_is_nonpositive(range))
        return negation(ring, p);
    Series result = series_new(ring, 1);
    interval_abs(result.at, range);
    return result;
}

static bool enclose(Interval *result, TermKind kind, const Interval *a)
{
    return operator_enclose(result, kind, a, NULL) && interval_is_finite(result);
}

/* F(h P), by Horner's rule. */
static Series compose(const SeriesRing *ring, Series f, Series p, uint32_t degree)
{
    Series result = tail_of(f, f.count - 1);
    for (uint32_t k = f.count - 1; k-- > 0;) {
        Series rest = product(ring, p, result, degree - k - 1);
        result = series_new(ring, rest.count + 1);
        interval_set(result.at, &f.at[k]);
        set_all(tail_of(result, 1), rest);
    }
    return result;
}

static Series apply(const SeriesRing *ring, TermKind kind, Series p, uint32_t degree)
{
    LOCAL_INTERVAL(range, ring->precision);
    LOCAL_INTERVAL(move, ring->precision);
    Series result = series_new(ring, p.count == 1 ? 1 : degree + 1);
    if (result.count == 1) {
        series_bound(ring, range, p);
        return enclose(result.at, kind, range) ? result : FAILURE;
    }
    series_bound(ring, range, tail_of(p, 1));
    interval_multiply(move, ring->offset, range);
    interval_set_integers(range, 0, 0);
    interval_hull(move, move, range);
    ArenaMark mark = arena_mark(ring->arena);
    Series f =
        series_of_function(&(SeriesRing){ring->arena, ring->precision, move}, kind, p.at, degree);
    if (f.count)
        f = compose(ring, f, tail_of(p, 1), degree);
    set_all(result, f);
    arena_rewind(ring->arena, mark);
    return (Series){result.at, f.count};
}

Series series_operate(const SeriesRing *ring, TermKind kind, Series p, Series q, uint32_t degree)
{
    if (!p.count || !q.count)
        return FAILURE;
    switch (kind) {
    case TERM_NEGATE:
        return negation(ring, p);
    case TERM_ABS:
        return magnitude(ring, p);
    case TERM_ADD:
        return sum(ring, p, q);
    case TERM_SUBTRACT:
        return sum(ring, p, negation(ring, q));
    case TERM_MULTIPLY:
        return product(ring, p, q, degree);
    case TERM_DIVIDE:
        return quotient(ring, p, q, degree);
    case TERM_SQRT:
    case TERM_ANY_FUNCTION:
        return apply(ring, kind, p, degree);
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_MIN:
    case TERM_MAX:
    case TERM_IF:
    case TERM_ULP:
        break;
    }
    return FAILURE;
}

static Series derivative(const SeriesRing *ring, TermKind kind, Series x, uint32_t degree)
{
    const Derivative *program = function_derivative(kind);
    Series stack[DERIVATIVE_DEPTH + 1] = {0}, *top = stack;
    for (uint32_t i = 0; i < program->count; i++) {
        DerivativeStep step = program->steps[i];
        Series value = x;
        if (step.kind == TERM_CONSTANT) {
            value = series_new(ring, 1);
            interval_set_integers(value.at, step.value, step.value);
        } else if (step.operands) {
            value = series_operate(ring, step.kind, top[1 - step.operands], *top, degree);
        }
        top += 1 - step.operands;
        *top = value;
    }
    return *top;
}

/* f(a + d) = f(a) + d times the mean of f' between a and a + d. */
Series series_of_function(const SeriesRing *ring, TermKind kind, const Interval *centre,
                          uint32_t degree)
{
    LOCAL_INTERVAL(scratch, ring->precision);
    interval_add(scratch, centre, ring->offset);
    if (!function_is_defined(kind, scratch))
        return FAILURE;
    Series slope = derivative(ring, kind, series_variable(ring, centre, degree - 1), degree - 1);
    Series result = series_new(ring, slope.count + 1);
    if (!slope.count || !enclose(result.at, kind, centre))
        return FAILURE;
    for (uint32_t i = 0; i < slope.count; i++) {
        interval_set_integers(scratch, i + 1L, i + 1L);
        interval_divide(&result.at[i + 1], &slope.at[i], scratch);
    }
    return result;
}
