/* The exactness theorems. Their roundings have no least exponent. */
#include "number/grid.h"
#include "proof/checker.h"

/* A premise EQL(result, rnd(operand)). */
typedef struct {
    TermId result, operand;
    Term operation; /* the operand */
    int32_t precision;
    bool is_nearest;
} Operation;

static bool read_unbounded(const Checker *checker, TermId rounded, Operation *read)
{
    if (term_kind(checker->store, rounded) != TERM_ROUND)
        return false;
    Rounding rounding = term_rounding(checker->store, rounded);
    TermId operand = term_at(checker->store, rounded).left;
    *read = (Operation){rounded, operand, term_at(checker->store, operand), rounding.precision,
                        direction_is_nearest(rounding.direction)};
    return !rounding_underflows(rounding) && !rounding_is_fixed(rounding);
}

static bool read_premise(const Checker *checker, const Step *step, uint32_t position,
                         Operation *read)
{
    const Claim *claim = premise(checker, step, position);
    if (claim->predicate != CLAIM_EQL || !read_unbounded(checker, claim->reference, read))
        return false;
    read->result = claim->subject;
    return read->precision >= 2;
}

static bool fits(const Checker *checker, const Step *step, uint32_t position, TermId term,
                 int32_t precision)
{
    const Claim *width = premise_on(checker, step, position, CLAIM_FLT, term, NONE);
    return width && width->size <= precision;
}

/* The first three premises: EQL(r, rnd(a o b)), FLT(a, p) and FLT(b, p). */
static bool read_binary(const Checker *checker, const Step *step, TermKind kind, Operation *read)
{
    return read_premise(checker, step, 0, read) && read->operation.kind == kind &&
           fits(checker, step, 1, read->operation.left, read->precision) &&
           fits(checker, step, 2, read->operation.right, read->precision);
}

static TermId find(const Checker *checker, TermId a, TermKind kind, TermId b)
{
    return b == NONE ? NONE : term_find(checker->store, kind, a, b);
}

/* Whether the step claims FLT(a - b, size). */
static bool concludes_width(const Checker *checker, const Step *step, TermId a, TermId b, long size)
{
    return step->claim.predicate == CLAIM_FLT &&
           step->claim.subject == find(checker, a, TERM_SUBTRACT, b) && concludes_size(step, size);
}

bool check_short_error(Checker *checker, const Step *step)
{
    Operation r;
    if (step->premise_count != 2 || !read_premise(checker, step, 0, &r))
        return false;
    const Claim *width = premise_on(checker, step, 1, CLAIM_FLT, r.operand, NONE);
    return width && concludes_width(checker, step, r.result, r.operand,
                                    (long)width->size - r.precision - r.is_nearest);
}

bool check_sum_error(Checker *checker, const Step *step)
{
    Operation s;
    return step->premise_count == 3 && read_binary(checker, step, TERM_ADD, &s) && s.is_nearest &&
           concludes_width(checker, step, s.result, s.operand, s.precision);
}

static bool is_ordered(const Checker *checker, const Step *step, Operation s)
{
    TermId a = s.operation.left, b = s.operation.right;
    if (step->premise_count == 4) {
        TermId gap = find(checker, term_find(checker->store, TERM_ABS, a, NONE), TERM_SUBTRACT,
                          term_find(checker->store, TERM_ABS, b, NONE));
        const Interval *range = premise_bound(checker, step, 3, gap);
        return range && interval_is_nonnegative(range);
    }
    const Claim *fix = premise_on(checker, step, 3, CLAIM_FIX, a, NONE);
    const Interval *range = premise_bound(checker, step, 4, b);
    return fix && range && interval_is_finite(range) &&
           (interval_is_zero(range) ||
            mpfr_get_exp(interval_extreme(range)) <= (long)fix->size + s.precision);
}

bool check_fast_two_sum(Checker *checker, const Step *step)
{
    Operation s;
    return (step->premise_count == 4 || step->premise_count == 5) &&
           read_binary(checker, step, TERM_ADD, &s) && is_ordered(checker, step, s) &&
           concludes_width(checker, step, s.result, s.operation.left, s.precision);
}

/* A premise EQL(z, rnd(r - a)), to nearest at r's precision. */
static bool read_return(const Checker *checker, const Step *step, uint32_t position, Operation r,
                        TermId a, Operation *z)
{
    return read_premise(checker, step, position, z) && z->is_nearest && r.is_nearest &&
           z->precision == r.precision && z->operand == find(checker, r.result, TERM_SUBTRACT, a);
}

bool check_two_sum(Checker *checker, const Step *step)
{
    Operation s, z;
    return step->premise_count == 4 && read_binary(checker, step, TERM_ADD, &s) &&
           read_return(checker, step, 3, s, s.operation.left, &z) &&
           (concludes_width(checker, step, s.result, z.result, s.precision) ||
            concludes_width(checker, step, s.operation.right, z.result, s.precision));
}

bool check_quotient_remainder(Checker *checker, const Step *step)
{
    Operation q;
    return step->premise_count == 4 && read_binary(checker, step, TERM_DIVIDE, &q) &&
           premise_nonzero(checker, step, 3, q.operation.right) &&
           concludes_width(checker, step, find(checker, q.result, TERM_MULTIPLY, q.operation.right),
                           q.operation.left, q.precision);
}

bool check_root_remainder(Checker *checker, const Step *step)
{
    Operation r;
    if (step->premise_count != 3 || !read_premise(checker, step, 0, &r) || !r.is_nearest ||
        r.operation.kind != TERM_SQRT)
        return false;
    const Interval *range = premise_bound(checker, step, 2, r.operation.left);
    return fits(checker, step, 1, r.operation.left, r.precision) && range &&
           interval_is_nonnegative(range) &&
           concludes_width(checker, step, find(checker, r.result, TERM_MULTIPLY, r.result),
                           r.operation.left, r.precision);
}

/* The q of a claim EQL(|h - a|, |float<q,ne>(a) - a|), or 0. Sets h. */
static int32_t read_half(const Checker *checker, const Claim *claim, TermId a, TermId *h)
{
    TermId near[2];
    for (int side = 0; side < 2 && claim->predicate == CLAIM_EQL; side++) {
        Term distance = term_at(checker->store, side ? claim->reference : claim->subject);
        if (distance.kind != TERM_ABS)
            return 0;
        Term error = term_at(checker->store, distance.left);
        if (error.kind != TERM_SUBTRACT || error.right != a)
            return 0;
        near[side] = error.left;
    }
    Operation r;
    if (claim->predicate != CLAIM_EQL || !read_unbounded(checker, near[1], &r) || r.operand != a ||
        term_rounding(checker->store, near[1]).direction != DIRECTION_NE)
        return 0;
    *h = near[0];
    return r.precision;
}

/* The s of a factor that is 2^s + 1 by its range, or 0. */
static long read_splitter(const Interval *range)
{
    if (!range || !interval_is_point(range) || mpfr_cmp_ui(range->lower, 3) < 0)
        return 0;
    LOCAL_INTERVAL(power, interval_precision(range));
    interval_add_integer(power, range, -1);
    return interval_is_point(power) && grid_width(power->lower) == 1 ? grid_lowest_bit(power->lower)
                                                                     : 0;
}

bool check_veltkamp(Checker *checker, const Step *step)
{
    Operation g, d;
    if (step->premise_count != 4 || !read_premise(checker, step, 0, &g) ||
        g.operation.kind != TERM_MULTIPLY)
        return false;
    TermId a = g.operation.right, half = NONE;
    long s = read_splitter(premise_bound(checker, step, 1, g.operation.left));
    if (s < 1 || s >= g.precision || !fits(checker, step, 2, a, g.precision) ||
        !read_return(checker, step, 3, g, a, &d))
        return false;
    TermId h = find(checker, g.result, TERM_SUBTRACT, d.result);
    return concludes_width(checker, step, g.result, d.result, g.precision - s) ||
           concludes_width(checker, step, h, a, s - 1) ||
           (read_half(checker, &step->claim, a, &half) == g.precision - s && half == h);
}

bool check_dekker(Checker *checker, const Step *step)
{
    Operation r;
    if (!step_is(step, 7, CLAIM_FLT) || !read_binary(checker, step, TERM_MULTIPLY, &r))
        return false;
    TermId whole[] = {r.operation.left, r.operation.right}, high[2] = {NONE, NONE}, low[2];
    int32_t widths[2];
    for (uint32_t i = 0; i < 2; i++) {
        widths[i] = read_half(checker, premise(checker, step, 3 + 2 * i), whole[i], &high[i]);
        if (widths[i] < 2 || widths[i] >= r.precision ||
            !fits(checker, step, 4 + 2 * i, high[i], widths[i]))
            return false;
        low[i] = find(checker, whole[i], TERM_SUBTRACT, high[i]);
    }
    TermId cross = find(checker, find(checker, high[0], TERM_MULTIPLY, low[1]), TERM_ADD,
                        find(checker, low[0], TERM_MULTIPLY, high[1]));
    return concludes_width(checker, step, find(checker, high[0], TERM_MULTIPLY, high[1]), r.result,
                           r.precision) ||
           concludes_width(checker, step, find(checker, high[0], TERM_MULTIPLY, whole[1]), r.result,
                           r.precision) ||
           concludes_width(checker, step, find(checker, r.operand, TERM_SUBTRACT, r.result),
                           find(checker, low[0], TERM_MULTIPLY, low[1]), r.precision) ||
           (widths[0] == widths[1] && step->claim.subject == cross &&
            concludes_size(step, r.precision));
}
