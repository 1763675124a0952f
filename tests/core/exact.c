#include "core/exact.h"

#include <string.h>

unsigned draw(unsigned bound)
{
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(state >> 33) % bound;
}

static void scale(mpq_ptr x, long exponent)
{
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(x, x, (mp_bitcnt_t)labs(exponent));
}

void draw_rational(mpq_ptr x)
{
    unsigned size = 1U << draw(10);
    mpq_set_si(x, (long)draw(2 * size + 1) - (long)size, draw(6) ? 1 : 1 + draw(9));
    mpq_canonicalize(x);
    scale(x, draw(2) ? 0 : 2 - (long)draw(14));
}

void draw_interval(Interval *result, bool finite)
{
    mpq_t a, b;
    mpq_inits(a, b, NULL);
    draw_rational(a);
    draw_rational(b);
    if (draw(8) == 0)
        mpq_set(b, a);
    if (mpq_cmp(a, b) > 0)
        mpq_swap(a, b);
    mpfr_set_q(result->lower, a, MPFR_RNDD);
    mpfr_set_q(result->upper, b, MPFR_RNDU);
    if (!finite && draw(8) == 0)
        mpfr_set_inf(result->lower, -1);
    if (!finite && draw(8) == 0)
        mpfr_set_inf(result->upper, 1);
    mpq_clears(a, b, NULL);
}

bool encloses(const Interval *a, mpq_srcptr x)
{
    return !mpfr_nan_p(a->lower) && !mpfr_nan_p(a->upper) && mpfr_cmp_q(a->lower, x) <= 0 &&
           mpfr_cmp_q(a->upper, x) >= 0;
}

void draw_member(mpq_ptr x, const Interval *a)
{
    mpq_t width, share;
    mpq_inits(width, share, NULL);
    mpfr_srcptr end = draw(2) ? a->lower : a->upper;
    if (draw(4) || !mpfr_number_p(end))
        draw_rational(x);
    else
        mpfr_get_q(x, end);
    if (!encloses(a, x) && interval_is_finite(a)) {
        mpfr_get_q(x, a->lower);
        mpfr_get_q(width, a->upper);
        mpq_sub(width, width, x);
        unsigned parts = 1U << draw(9);
        mpq_set_ui(share, draw(parts + 1), parts);
        mpq_canonicalize(share);
        mpq_mul(width, width, share);
        mpq_add(x, x, width);
    } else if (!encloses(a, x)) {
        mpfr_get_q(x, mpfr_number_p(a->lower) ? a->lower : a->upper);
    }
    mpq_clears(width, share, NULL);
}

Rounding draw_rounding(void)
{
    unsigned kind = draw(4);
    return (Rounding){kind == 0 ? 0 : 2 + (int32_t)draw(5),
                      kind == 1 ? NO_MIN_EXPONENT : 2 - (int32_t)draw(12),
                      (Direction)draw(DIRECTION_COUNT)};
}

/* The k with 2^(k - 1) <= |x| < 2^k, for a nonzero x. */
static long binade(mpq_srcptr x)
{
    long k = (long)mpz_sizeinbase(mpq_numref(x), 2) - (long)mpz_sizeinbase(mpq_denref(x), 2);
    mpq_t scaled;
    mpq_init(scaled);
    mpq_abs(scaled, x);
    scale(scaled, -k);
    k += mpq_cmp_ui(scaled, 1, 1) >= 0;
    mpq_clear(scaled);
    return k;
}

/* Whether a number strictly between the integers n and n + 1 goes to n + 1. `half` compares its
 * fraction with 1/2. */
static bool goes_up(Direction direction, mpz_srcptr n, int half)
{
    bool negative = mpz_sgn(n) < 0, odd = mpz_odd_p(n);
    const bool ups[DIRECTION_COUNT] = {
        [DIRECTION_ZR] = negative, [DIRECTION_AW] = !negative, [DIRECTION_DN] = false,
        [DIRECTION_UP] = true,     [DIRECTION_OD] = !odd,      [DIRECTION_NE] = odd,
        [DIRECTION_NO] = !odd,     [DIRECTION_NZ] = negative,  [DIRECTION_NA] = !negative,
        [DIRECTION_ND] = false,    [DIRECTION_NU] = true};
    return direction >= DIRECTION_NE && half ? half > 0 : ups[direction];
}

void exact_round(mpq_ptr result, mpq_srcptr x, Rounding rounding)
{
    mpq_set(result, x);
    if (mpq_sgn(result) == 0)
        return;
    long unit = rounding.precision ? binade(result) - rounding.precision : rounding.min_exponent;
    unit = unit < rounding.min_exponent ? rounding.min_exponent : unit;
    scale(result, -unit);
    mpz_t whole, rest;
    mpz_inits(whole, rest, NULL);
    mpz_fdiv_qr(whole, rest, mpq_numref(result), mpq_denref(result));
    mpz_mul_2exp(rest, rest, 1);
    if (mpz_sgn(rest) && goes_up(rounding.direction, whole, mpz_cmp(rest, mpq_denref(result))))
        mpz_add_ui(whole, whole, 1);
    mpq_set_z(result, whole);
    scale(result, unit);
    mpz_clears(whole, rest, NULL);
}

void point_init(Point *point, const Store *store)
{
    uint32_t count = store->terms.count;
    *point = (Point){store, count, memory_allocate(count, sizeof(mpq_t)),
                     memory_allocate(count, sizeof(bool)), memory_allocate(count, sizeof(bool))};
    for (uint32_t i = 0; i < count; i++)
        mpq_init(point->values[i]);
}

void point_clear(Point *point)
{
    for (uint32_t i = 0; i < point->count; i++)
        mpq_clear(point->values[i]);
    free(point->values);
    free(point->known);
    free(point->rough);
}

static bool take_root(mpq_ptr result, mpq_srcptr a)
{
    if (mpq_sgn(a) < 0) {
        mpq_set_si(result, -7, 1);
        return true;
    }
    mpz_sqrt(mpq_numref(result), mpq_numref(a));
    mpz_sqrt(mpq_denref(result), mpq_denref(a));
    return mpz_perfect_square_p(mpq_numref(a)) && mpz_perfect_square_p(mpq_denref(a));
}

void real_function(mpfr_ptr result, TermKind kind, mpfr_srcptr x, mpfr_rnd_t direction)
{
#define NAMED(word)                                                                                \
    {                                                                                              \
#word, mpfr_##word                                                                         \
    }
    static const struct {
        const char *word;
        int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    } functions[] = {NAMED(exp),   NAMED(exp2),  NAMED(expm1), NAMED(log),  NAMED(log2),
                     NAMED(log10), NAMED(log1p), NAMED(sin),   NAMED(cos),  NAMED(tan),
                     NAMED(asin),  NAMED(acos),  NAMED(atan),  NAMED(sinh), NAMED(cosh),
                     NAMED(tanh),  NAMED(cbrt)};
#undef NAMED
    if (kind == TERM_PI)
        mpfr_const_pi(result, direction);
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (!strcmp(functions[i].word, operators[kind].word))
            functions[i].function(result, x, direction);
}

enum { ROUGH_BITS = 2000, ROUGH_DOUBT = -1500, SHORT_BITS = 600 };

static bool are_close(mpq_srcptr a, mpq_srcptr b)
{
    mpq_t gap;
    mpq_init(gap);
    mpq_sub(gap, a, b);
    bool close = mpq_sgn(gap) == 0 || binade(gap) < ROUGH_DOUBT;
    mpq_clear(gap);
    return close;
}

/* Shortens a rough value. One that is next to a short number is that number, as exp(log(2)) is. */
static void snap(mpq_ptr x)
{
    mpq_t near;
    mpq_init(near);
    exact_round(x, x, (Rounding){ROUGH_BITS, NO_MIN_EXPONENT, DIRECTION_NE});
    exact_round(near, x, (Rounding){0, -SHORT_BITS, DIRECTION_NE});
    if (are_close(near, x))
        mpq_set(x, near);
    mpq_clear(near);
}

static bool take_function(mpq_ptr result, TermKind kind, mpq_srcptr a)
{
    MPFR_DECL_INIT(x, ROUGH_BITS);
    mpfr_set_q(x, a, MPFR_RNDN);
    if (!mpfr_zero_p(x) && (mpfr_get_exp(x) > 7 || mpfr_get_exp(x) < -100))
        return false;
    real_function(x, kind, x, MPFR_RNDN);
    if (mpfr_number_p(x))
        mpfr_get_q(result, x);
    else
        mpq_set_si(result, 1000033, 7);
    return true;
}

static void take_ulp(mpq_ptr result, mpq_srcptr a, Rounding format)
{
    long unit = format.precision && mpq_sgn(a) ? binade(a) - format.precision : NO_MIN_EXPONENT;
    unit = unit < format.min_exponent ? format.min_exponent : unit;
    mpq_set_ui(result, unit != NO_MIN_EXPONENT, 1);
    if (unit != NO_MIN_EXPONENT)
        scale(result, unit);
}

static Fate formula_fate(const Point *point, FormulaId id);

static bool evaluate_word(Point *point, TermId id, mpq_srcptr a, mpq_srcptr b)
{
    Term term = term_at(point->store, id);
    mpq_ptr result = point->values[id];
    if (term.kind == TERM_ULP) {
        take_ulp(result, a, term_rounding(point->store, id));
    } else if (term.kind == TERM_IF) {
        Fate condition = formula_fate(point, term.parameter);
        mpq_set(result, condition == HOLDS ? a : b);
        return condition != UNDECIDED;
    } else if (term.right != NONE) {
        mpq_set(result, (mpq_cmp(a, b) < 0) == (term.kind == TERM_MIN) ? a : b);
    } else {
        point->rough[id] = true;
        return take_function(result, term.kind, a);
    }
    return true;
}

static bool evaluate(Point *point, TermId id)
{
    Term term = term_at(point->store, id);
    mpq_ptr result = point->values[id];
    if (term.kind == TERM_CONSTANT)
        mpq_set(result, term_value(point->store, id));
    if (term.left == NONE || term.kind == TERM_INEXACT)
        return true;
    TermId right = term.right == NONE ? term.left : term.right;
    mpq_srcptr a = point->values[term.left], b = point->values[right];
    if (!point->known[term.left] || !point->known[right])
        return false;
    point->rough[id] = term.kind != TERM_ROUND && (point->rough[term.left] || point->rough[right]);
    if (operators[term.kind].word)
        return evaluate_word(point, id, a, b);
    if (term.kind == TERM_SQRT)
        return take_root(result, a);
    if (term.kind == TERM_ROUND)
        exact_round(result, a, term_rounding(point->store, id));
    else if (term.kind < TERM_ADD)
        (term.kind == TERM_NEGATE ? mpq_neg : mpq_abs)(result, a);
    else if (term.kind < TERM_MULTIPLY)
        (term.kind == TERM_ADD ? mpq_add : mpq_sub)(result, a, b);
    else if (term.kind == TERM_MULTIPLY || mpq_sgn(b))
        (term.kind == TERM_MULTIPLY ? mpq_mul : mpq_div)(result, a, b);
    else
        mpq_set_si(result, 1000003, 7);
    return true;
}

void point_evaluate(Point *point)
{
    for (TermId id = 0; id < point->count; id++) {
        point->known[id] = evaluate(point, id);
        if (point->known[id] && point->rough[id])
            snap(point->values[id]);
    }
}

static bool is_known(const Point *point, TermId subject, TermId reference)
{
    return subject < point->count && point->known[subject] &&
           (reference == NONE || (reference < point->count && point->known[reference]));
}

bool claim_measure(mpq_ptr result, const Point *point, const Claim *claim)
{
    if (claim->predicate > CLAIM_REL || !is_known(point, claim->subject, claim->reference))
        return false;
    mpq_set(result, point->values[claim->subject]);
    if (claim->predicate == CLAIM_ABS)
        mpq_abs(result, result);
    if (claim->predicate != CLAIM_REL)
        return true;
    mpq_srcptr reference = point->values[claim->reference];
    if (mpq_sgn(reference) == 0)
        return false;
    mpq_sub(result, result, reference);
    mpq_div(result, result, reference);
    if (point->rough[claim->subject] || point->rough[claim->reference])
        snap(result);
    return true;
}

static Fate fate(bool holds)
{
    return holds ? HOLDS : FAILS;
}

static Fate range_fate(const Point *point, const Claim *claim, Formula ends)
{
    mpq_t x;
    mpq_init(x);
    bool holds;
    if (!claim_measure(x, point, claim))
        holds = mpq_sgn(point->values[claim->subject]) == 0 &&
                !(claim->range && interval_is_empty(claim->range));
    else if (claim->range)
        holds = encloses(claim->range, x);
    else
        holds = (ends.lower == NONE || mpq_cmp(term_value(point->store, ends.lower), x) <= 0) &&
                (ends.upper == NONE || mpq_cmp(term_value(point->store, ends.upper), x) >= 0);
    mpq_clear(x);
    return fate(holds);
}

static Fate grid_fate(mpq_srcptr x, const Claim *claim)
{
    mpq_t rounded;
    mpq_init(rounded);
    exact_round(rounded, x,
                claim->predicate == CLAIM_FIX
                    ? (Rounding){0, claim->size, DIRECTION_ZR}
                    : (Rounding){claim->size, NO_MIN_EXPONENT, DIRECTION_ZR});
    bool fits = mpq_equal(rounded, x);
    mpq_clear(rounded);
    return fate(fits);
}

static Fate formula_fate(const Point *point, FormulaId id)
{
    static const Predicate predicates[] = {CLAIM_BND, CLAIM_REL, CLAIM_EQL, CLAIM_FIX, CLAIM_FLT};
    Formula formula = formula_at(point->store, id);
    if (formula.kind == FORMULA_ASK)
        return UNDECIDED;
    if (formula_is_atom(formula)) {
        Claim claim = {predicates[formula.kind], formula.left, formula.right, formula.size, NULL};
        if (formula.kind > FORMULA_RELATIVE)
            return claim_fate(point, &claim);
        return is_known(point, formula.left, formula.right) ? range_fate(point, &claim, formula)
                                                            : UNDECIDED;
    }
    Fate a = formula_fate(point, formula.left);
    if (formula.kind == FORMULA_NOT || formula.kind == FORMULA_IMPLIES)
        a = HOLDS - a;
    if (formula.kind == FORMULA_NOT)
        return a;
    Fate b = formula_fate(point, formula.right);
    return (a < b) == (formula.kind == FORMULA_AND) ? a : b;
}

Fate claim_fate(const Point *point, const Claim *claim)
{
    if (claim->predicate == CLAIM_ABSURD)
        return FAILS;
    if (claim->predicate == CLAIM_TRUE)
        return formula_fate(point, claim->subject);
    if (claim->predicate == CLAIM_FALSE)
        return HOLDS - formula_fate(point, claim->subject);
    if (!is_known(point, claim->subject, claim->reference))
        return UNDECIDED;
    mpq_srcptr x = point->values[claim->subject];
    if (claim->predicate <= CLAIM_REL)
        return range_fate(point, claim, (Formula){0});
    if (claim->predicate == CLAIM_NZR)
        return fate(mpq_sgn(x) != 0);
    if (claim->predicate == CLAIM_EQL)
        return fate(point->rough[claim->subject] || point->rough[claim->reference]
                        ? are_close(x, point->values[claim->reference])
                        : mpq_equal(x, point->values[claim->reference]));
    return grid_fate(x, claim);
}
