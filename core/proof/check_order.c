/* Order between terms, and majorants: claims that some difference is not negative. */
#include "proof/bound.h"
#include "proof/checker.h"

/* |value| <= bound */
typedef struct {
    TermId value, bound;
} Majorant;

/* factor * |scale| + rest, where `rest` may be absent. */
typedef struct {
    mpq_srcptr factor;
    TermId scale, rest;
} Scaled;

static bool concludes_positive(const Step *step, uint32_t premise_count)
{
    return step_is(step, premise_count, CLAIM_BND) && real_sign(step->claim.range->lower) <= 0 &&
           mpfr_inf_p(step->claim.range->upper) && real_sign(step->claim.range->upper) > 0;
}

/* The t of a premise pos(t), or NONE. */
static TermId premise_positive(const Checker *checker, const Step *step, uint32_t position)
{
    TermId term = premise(checker, step, position)->subject;
    const Interval *range = premise_bound(checker, step, position, term);
    return range && real_sign(range->lower) >= 0 ? term : NONE;
}

/* Whether the term, which may be NONE, is of that kind. */
static bool read_term(const Store *store, TermId id, TermKind kind, Term *term)
{
    if (id == NONE || term_kind(store, id) != kind)
        return false;
    *term = term_at(store, id);
    return true;
}

static bool read_majorant(const Store *store, TermId slack, Majorant *majorant)
{
    Term difference, magnitude;
    if (!read_term(store, slack, TERM_SUBTRACT, &difference) ||
        !read_term(store, difference.right, TERM_ABS, &magnitude))
        return false;
    *majorant = (Majorant){magnitude.left, difference.left};
    return true;
}

/* c * term */
static bool read_multiple(const Store *store, TermId id, mpq_srcptr *factor, TermId *term)
{
    Term product;
    if (!read_term(store, id, TERM_MULTIPLY, &product) ||
        term_kind(store, product.left) != TERM_CONSTANT)
        return false;
    *factor = term_value(store, product.left);
    *term = product.right;
    return true;
}

static bool read_scaled(const Store *store, TermId id, bool has_rest, Scaled *scaled)
{
    Term sum = {.left = id, .right = NONE}, magnitude;
    if ((has_rest && !read_term(store, id, TERM_ADD, &sum)) ||
        !read_multiple(store, sum.left, &scaled->factor, &scaled->scale) ||
        !read_term(store, scaled->scale, TERM_ABS, &magnitude))
        return false;
    scaled->scale = magnitude.left;
    scaled->rest = sum.right;
    return true;
}

bool check_slack(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    bool strictly = step_is(step, 1, CLAIM_NZR);
    Term gap;
    if (!(strictly || concludes_positive(step, 1)) ||
        !read_term(store, step->claim.subject, TERM_SUBTRACT, &gap))
        return false;
    const Claim *known = premise(checker, step, 0);
    return (term_kind(store, gap.right) == TERM_CONSTANT &&
            bound_implies(store, known, gap.left, 1, term_value(store, gap.right), strictly)) ||
           (term_kind(store, gap.left) == TERM_CONSTANT &&
            bound_implies(store, known, gap.right, -1, term_value(store, gap.left), strictly));
}

bool check_round_monotone(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    Term gap, upper, lower;
    if (!concludes_positive(step, 1) ||
        !read_term(store, step->claim.subject, TERM_SUBTRACT, &gap) ||
        !read_term(store, gap.left, TERM_ROUND, &upper) ||
        !read_term(store, gap.right, TERM_ROUND, &lower) || upper.parameter != lower.parameter)
        return false;
    TermId known = premise_positive(checker, step, 0);
    return known != NONE && term_is(store, known, TERM_SUBTRACT, upper.left, lower.left);
}

/* The step claims |rnd(a) - a| <= bound; the majorant's value is rnd(a). */
static bool read_rounding_error(const Store *store, const Step *step, Majorant *majorant)
{
    Term error, rounded;
    if (!read_majorant(store, step->claim.subject, majorant) ||
        !read_term(store, majorant->value, TERM_SUBTRACT, &error) ||
        !read_term(store, error.left, TERM_ROUND, &rounded) || rounded.left != error.right)
        return false;
    majorant->value = error.left;
    return true;
}

bool check_round_nearest(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    Majorant error;
    Term distance, gap, kept;
    if (!concludes_positive(step, 1) || !read_rounding_error(store, step, &error) ||
        !read_term(store, error.bound, TERM_ABS, &distance) ||
        !read_term(store, distance.left, TERM_SUBTRACT, &gap))
        return false;
    Term rounded = term_at(store, error.value);
    const Claim *exact = premise(checker, step, 0);
    return direction_is_nearest(term_rounding(store, error.value).direction) &&
           gap.right == rounded.left && exact->predicate == CLAIM_EQL &&
           exact->reference == gap.left && read_term(store, exact->subject, TERM_ROUND, &kept) &&
           kept.parameter == rounded.parameter && kept.left == gap.left;
}

bool check_round_majorant(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    Majorant error;
    Scaled bound;
    if (step->premise_count > 1 || !concludes_positive(step, step->premise_count) ||
        !read_rounding_error(store, step, &error) ||
        !read_scaled(store, error.bound, true, &bound) ||
        bound.scale != term_at(store, error.value).left ||
        term_kind(store, bound.rest) != TERM_CONSTANT)
        return false;
    Rounding rounding = term_rounding(store, error.value);
    if (rounding_is_fixed(rounding) ||
        (step->premise_count && !(rounding_underflows(rounding) &&
                                  premise_avoids_underflow(checker, step, bound.scale, rounding))))
        return false;
    mpq_t factor, rest;
    mpq_inits(factor, rest, NULL);
    rounding_majorant(factor, rest, rounding);
    if (step->premise_count)
        mpq_set_ui(rest, 0, 1);
    bool holds =
        mpq_cmp(bound.factor, factor) >= 0 && mpq_cmp(term_value(store, bound.rest), rest) >= 0;
    mpq_clears(factor, rest, NULL);
    return holds;
}

bool check_abs_product(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    Term magnitude, product, factors;
    return step_is(step, 0, CLAIM_EQL) &&
           read_term(store, step->claim.subject, TERM_ABS, &magnitude) &&
           read_term(store, magnitude.left, TERM_MULTIPLY, &product) &&
           read_term(store, step->claim.reference, TERM_MULTIPLY, &factors) &&
           term_is(store, factors.left, TERM_ABS, product.left, NONE) &&
           term_is(store, factors.right, TERM_ABS, product.right, NONE);
}

bool check_majorant_operation(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    uint32_t count = step->premise_count;
    Majorant a, b, claimed;
    if (count < 1 || count > 2 || !concludes_positive(step, count) ||
        !read_majorant(store, premise_positive(checker, step, 0), &a) ||
        !read_majorant(store, premise_positive(checker, step, count - 1), &b))
        return false;
    Term slack = subject_term(checker, step);
    if (count == 1 && operator_is_sum(slack.kind) && slack.left == a.bound &&
        slack.right == a.value)
        return true;
    if (!read_majorant(store, step->claim.subject, &claimed))
        return false;
    Term value = term_at(store, claimed.value);
    if (count == 1)
        return (value.kind == TERM_NEGATE || value.kind == TERM_ABS) && value.left == a.value &&
               claimed.bound == a.bound;
    return (operator_is_sum(value.kind) || value.kind == TERM_MULTIPLY) && value.left == a.value &&
           value.right == b.value &&
           term_is(store, claimed.bound, value.kind == TERM_MULTIPLY ? TERM_MULTIPLY : TERM_ADD,
                   a.bound, b.bound);
}

/* 0 <= k <= 1 and j <= k (2 - k) */
static bool halves_factor(mpq_srcptr k, mpq_srcptr j)
{
    mpq_t most;
    mpq_init(most);
    mpq_set_ui(most, 2, 1);
    mpq_sub(most, most, k);
    mpq_mul(most, most, k);
    bool holds = mpq_sgn(k) >= 0 && mpq_cmp_ui(k, 1, 1) <= 0 && mpq_cmp(j, most) <= 0;
    mpq_clear(most);
    return holds;
}

bool check_root_majorant(Checker *checker, const Step *step)
{
    const Store *store = checker->store;
    Majorant known, claimed;
    Scaled before, after;
    Term radicands, roots;
    return concludes_positive(step, 4) &&
           read_majorant(store, premise_positive(checker, step, 3), &known) &&
           read_term(store, known.value, TERM_SUBTRACT, &radicands) &&
           read_scaled(store, known.bound, true, &before) && before.scale == radicands.right &&
           premise_positive(checker, step, 0) == radicands.left &&
           premise_positive(checker, step, 1) == radicands.right &&
           premise_positive(checker, step, 2) == before.rest &&
           read_majorant(store, step->claim.subject, &claimed) &&
           read_term(store, claimed.value, TERM_SUBTRACT, &roots) &&
           term_is(store, roots.left, TERM_SQRT, radicands.left, NONE) &&
           term_is(store, roots.right, TERM_SQRT, radicands.right, NONE) &&
           read_scaled(store, claimed.bound, true, &after) && after.scale == roots.right &&
           term_is(store, after.rest, TERM_SQRT, before.rest, NONE) &&
           halves_factor(after.factor, before.factor);
}

/* The sign of an end of a REL or of a true relative atom, less the value. */
static int compare_end(const Store *store, const Claim *relative, bool is_upper, mpq_srcptr value)
{
    if (relative->predicate == CLAIM_REL)
        return bound_compare(is_upper ? relative->range->upper : relative->range->lower, value);
    Formula atom = formula_at(store, relative->subject);
    return mpq_cmp(term_value(store, is_upper ? atom.upper : atom.lower), value);
}

static bool is_relative(const Store *store, const Claim *claim, TermId a, TermId b)
{
    if (claim->predicate != CLAIM_TRUE)
        return claim_is(claim, CLAIM_REL, a, b) && !interval_is_empty(claim->range);
    Formula atom = formula_at(store, claim->subject);
    return atom.kind == FORMULA_RELATIVE && atom.left == a && atom.right == b;
}

/* Whether the slack says |a - m b| <= r |b|, and the claim is on a -/ b, with a range that lies
 * within [m - r - 1, m + r - 1] (`side` 1) or contains it (`side` -1). */
static bool relates(const Store *store, TermId slack, const Claim *relative, int side)
{
    Majorant majorant;
    Scaled radius;
    Term gap;
    mpq_srcptr middle;
    TermId reference;
    if (!read_majorant(store, slack, &majorant) ||
        !read_term(store, majorant.value, TERM_SUBTRACT, &gap) ||
        !read_multiple(store, gap.right, &middle, &reference) ||
        !read_scaled(store, majorant.bound, false, &radius) || radius.scale != reference ||
        mpq_sgn(radius.factor) < 0 || !is_relative(store, relative, gap.left, reference))
        return false;
    mpq_t lower, upper;
    mpq_inits(lower, upper, NULL);
    mpq_set_ui(upper, 1, 1);
    mpq_sub(upper, middle, upper);
    mpq_sub(lower, upper, radius.factor);
    mpq_add(upper, upper, radius.factor);
    int low = compare_end(store, relative, false, lower);
    int high = compare_end(store, relative, true, upper);
    mpq_clears(lower, upper, NULL);
    return side > 0 ? low >= 0 && high <= 0 : low <= 0 && high >= 0;
}

bool check_majorant_of_relative(Checker *checker, const Step *step)
{
    return concludes_positive(step, 1) &&
           relates(checker->store, step->claim.subject, premise(checker, step, 0), 1);
}

bool check_relative_of_majorant(Checker *checker, const Step *step)
{
    return step->premise_count == 1 &&
           relates(checker->store, premise_positive(checker, step, 0), &step->claim, -1);
}
