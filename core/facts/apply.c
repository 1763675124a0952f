#include "facts/apply.h"

#include "facts/apply_atom.h"
#include "number/grid.h"
#include "number/relative.h"
#include "term/function.h"

/* Results alternate between buffers, so that none is its own operand. */
static const Interval *apply_rewriting(Facts *facts, const Instance *instance)
{
    const Rewriting *rewriting = &facts->rewritings.all[instance->rewriting];
    const Interval *values[PATTERN_DEPTH] = {0};
    unsigned depth = 0, buffer = 0;
    for (unsigned i = 0; i < rewriting->program_length; i++) {
        PatternNode node = rewriting->nodes[rewriting->program[i]];
        if (node.leaf < PATTERN_LEAVES) {
            values[depth++] = instance_claim(facts, instance, node.leaf)->range;
        } else if (node.kind == TERM_CONSTANT) {
            values[depth++] = facts->small[node.left];
        } else {
            const Interval *right = node.kind == TERM_NEGATE ? NULL : values[--depth];
            Interval *result = &facts->stack[buffer++];
            if (!values[depth - 1] ||
                !operator_enclose(result, node.kind, values[depth - 1], right))
                return NULL;
            values[depth - 1] = result;
        }
    }
    return values[0];
}

/* The premises of an instance, of which `a` and `b` are the first two, and its target. */
typedef struct {
    Facts *facts;
    const Instance *instance;
    const Claim *a, *b, *target;
    Interval *result; /* the conclusion's range, unless it is given another */
    Conclusion *conclusion;
} Application;

static const Interval *range_of(const Application *at, uint32_t premise)
{
    return instance_claim(at->facts, at->instance, premise)->range;
}

static Term target_term(const Application *at)
{
    return term_at(at->facts->store, at->target->subject);
}

static Rounding rounding_of(const Application *at, TermId rounded)
{
    return term_rounding(at->facts->store, rounded);
}

static bool gives_range(const Application *at, const Interval *range)
{
    at->conclusion->range = range;
    return true;
}

static bool gives_size(const Application *at, long size)
{
    at->conclusion->size = size;
    return true;
}

/* A term of known sign has its magnitude from its range. */
static bool has_sign(const Application *at)
{
    return !interval_contains_zero(facts_range(at->facts, at->target->subject));
}

static bool apply_operation(const Application *at)
{
    const Interval *b = at->instance->count > 1 ? at->b->range : NULL;
    if (at->instance->count < 3)
        return operator_enclose(at->result, target_term(at).kind, at->a->range, b);
    if (mpfr_zero_p(at->b->range->lower) == mpfr_zero_p(at->b->range->upper))
        return false;
    interval_divide(at->result, at->a->range, at->b->range);
    return true;
}

static bool apply_magnitude_operation(const Application *at)
{
    TermKind kind = target_term(at).kind;
    if (has_sign(at))
        return false;
    if (!operator_is_binary(kind))
        return gives_range(at, at->a->range);
    if (!operator_is_sum(kind))
        return operator_enclose(at->result, kind, at->a->range, at->b->range);
    magnitude_of_sum(at->result, at->a->range, at->b->range);
    return true;
}

static bool apply_relative_operation(const Application *at)
{
    const Interval *a = at->a->range;
    TermKind kind = target_term(at).kind;
    if (kind == TERM_NEGATE || kind == TERM_ABS)
        return (kind == TERM_NEGATE || relative_at_least_minus_one(a)) && gives_range(at, a);
    if (kind == TERM_SQRT && relative_at_least_minus_one(a) &&
        interval_is_nonnegative(at->b->range))
        relative_sqrt(at->result, a);
    else if (kind == TERM_MULTIPLY)
        relative_compose(at->result, a, at->b->range);
    else if (kind == TERM_DIVIDE && relative_above_minus_one(at->b->range))
        relative_divide(at->result, a, at->b->range);
    else
        return false;
    return true;
}

static bool apply_relative_same_sign(const Application *at)
{
    const Interval *c = range_of(at, 2), *d = range_of(at, 3);
    bool adds = target_term(at).kind == TERM_ADD;
    bool raises = adds ? interval_is_nonnegative(d) : interval_is_nonpositive(d);
    bool lowers = adds ? interval_is_nonpositive(d) : interval_is_nonnegative(d);
    if (!(interval_is_nonnegative(c) && raises) && !(interval_is_nonpositive(c) && lowers))
        return false;
    interval_hull(at->result, at->a->range, at->b->range);
    return true;
}

static bool apply_relative_scale(const Application *at)
{
    if (at->target->predicate == CLAIM_NZR)
        return relative_above_minus_one(at->a->range);
    if (at->target->predicate == CLAIM_BND)
        relative_scale(at->result, at->b->range, at->a->range);
    else if (!has_sign(at))
        relative_scale_magnitude(at->result, at->b->range, at->a->range);
    else
        return false;
    return true;
}

static bool apply_grid_operation(const Application *at)
{
    long a = at->a->size, b = at->b->size;
    if (target_term(at).kind != TERM_MULTIPLY)
        return gives_size(at, a < b ? a : b);
    return gives_size(at, at->target->predicate == CLAIM_FIX ? a + b : grid_product_width(a, b));
}

static bool apply_round_range(const Application *at)
{
    Rounding rounding = rounding_of(at, at->target->subject);
    if (at->target->predicate == CLAIM_BND)
        rounding_range(at->result, at->a->range, rounding);
    else if (!has_sign(at))
        rounding_outward(at->result, at->a->range, rounding);
    else
        return false;
    return true;
}

/* From the grid of the operand. */
static bool apply_round_error_of_grid(const Application *at)
{
    Rounding rounding = rounding_of(at, target_term(at).left);
    if (at->a->predicate == CLAIM_FIX && at->a->size <= rounding.min_exponent)
        grid_error_of_fix(at->result, rounding, at->a->size);
    else if (at->a->predicate == CLAIM_FLT && at->a->size <= rounding.precision)
        grid_error_of_flt(at->result, rounding);
    else
        return false;
    return true;
}

static bool apply_round_relative(const Application *at)
{
    Rounding rounding = rounding_of(at, at->target->subject);
    bool is_normal =
        at->instance->count == 0 ||
        (at->a->predicate == CLAIM_FIX ? at->a->size >= rounding.min_exponent
                                       : real_sign(at->a->range->lower) > 0 &&
                                             rounding_is_normal(at->a->range->lower, rounding));
    if (is_normal)
        rounding_relative_error(at->result, rounding);
    return is_normal;
}

static bool apply_round_exact(const Application *at)
{
    Rounding rounding = rounding_of(at, at->target->subject);
    return (!rounding_underflows(rounding) || at->a->size >= rounding.min_exponent) &&
           (rounding_is_fixed(rounding) || at->b->size <= rounding.precision);
}

static bool apply_round_format(const Application *at)
{
    Rounding rounding = rounding_of(at, at->target->subject);
    if (at->target->predicate == CLAIM_FIX)
        return rounding_underflows(rounding) && gives_size(at, rounding.min_exponent);
    return !rounding_is_fixed(rounding) && gives_size(at, rounding.precision);
}

static bool apply_function_range(const Application *at)
{
    Term term = target_term(at);
    const Interval *a = at->a->range;
    if (term.kind == TERM_ULP) {
        rounding_ulp(at->result, a, rounding_of(at, at->target->subject));
    } else if (term.kind == TERM_IF) {
        interval_hull(at->result, a, at->b->range);
    } else if (at->b->predicate != CLAIM_NZR) {
        return operator_enclose(at->result, term.kind, a, term.right == NONE ? NULL : at->b->range);
    } else {
        if (!mpfr_zero_p(a->lower) || real_sign(a->upper) <= 0)
            return false;
        interval_set_whole(at->result);
        function_real(term.kind)(at->result->upper, a->upper, MPFR_RNDU);
    }
    return true;
}

static bool apply_select(const Application *at)
{
    Term term = target_term(at);
    if (term.kind == TERM_IF)
        return true;
    return (at->target->reference == term.left) == (term.kind == TERM_MIN)
               ? interval_is_nonpositive(at->a->range)
               : interval_is_nonnegative(at->a->range);
}

static bool apply_law(const Application *at)
{
    for (uint32_t i = 0; i < at->instance->count; i++)
        if (range_of(at, i) &&
            mpfr_cmp_si(range_of(at, i)->lower, target_term(at).kind == TERM_LOG1P ? -1 : 0) <= 0)
            return false;
    return true;
}

static bool apply_rule(const Application *at, Rule rule)
{
    const Interval *a = at->a->range, *b = at->b->range;
    Interval *result = at->result;
    mpq_srcptr value;
    switch (rule) {
    case RULE_CLASH:
    case RULE_COMPONENT:
    case RULE_RESOLVE:
    case RULE_COMBINE:
    case RULE_NONZERO_OPERATION:
    case RULE_NONZERO_FACTOR:
    case RULE_IDENTITY:
    case RULE_SYMMETRY:
    case RULE_CONGRUENCE:
    case RULE_ROOT_OF_SQUARE:
        return true;
    case RULE_HYPOTHESIS:
    case RULE_EXCLUDE:
    case RULE_DECIDE:
        return instance_apply_atom(at->facts, at->instance, at->conclusion);
    case RULE_CONSTANT:
        value = term_value(at->facts->store, at->target->subject);
        interval_set_rationals(result, value, value);
        return true;
    case RULE_OPERATION:
        return apply_operation(at);
    case RULE_NONZERO_CLASH:
    case RULE_EQUAL_OF_DIFFERENCE:
        return interval_is_zero(b);
    case RULE_MAGNITUDE_OF_RANGE:
        interval_abs(result, a);
        return true;
    case RULE_RANGE_OF_MAGNITUDE:
        magnitude_restrict(result, a, b);
        return true;
    case RULE_MAGNITUDE_FOLD:
    case RULE_MAGNITUDE_UNFOLD:
    case RULE_RELATIVE_OF_QUOTIENT:
    case RULE_QUOTIENT_OF_RELATIVE:
        return gives_range(at, a);
    case RULE_MAGNITUDE_OPERATION:
        return apply_magnitude_operation(at);
    case RULE_NONZERO_OF_MAGNITUDE:
        return !interval_contains_zero(a);
    case RULE_REWRITE:
    case RULE_ROUND_KEEPS_GRID:
        return gives_range(at, b) && gives_size(at, at->b->size);
    case RULE_DIFFERENCE_OF_EQUAL:
    case RULE_RELATIVE_OF_EQUAL:
        return gives_range(at, at->facts->small[0]);
    case RULE_ABS_SIGN:
        return at->target->reference == at->a->subject ? interval_is_nonnegative(a)
                                                       : interval_is_nonpositive(a);
    case RULE_ROOT_SQUARED:
        return interval_is_nonnegative(a);
    case RULE_RELATIVE_COMPOSE:
        relative_compose(result, a, b);
        return true;
    case RULE_RELATIVE_INVERSE:
        if (!relative_above_minus_one(a))
            return false;
        relative_inverse(result, a);
        return true;
    case RULE_RELATIVE_OPERATION:
        return apply_relative_operation(at);
    case RULE_RELATIVE_SUM:
        if (!interval_is_finite(range_of(at, 2)))
            return false;
        relative_mix(result, a, b, range_of(at, 2));
        return true;
    case RULE_RELATIVE_SAME_SIGN:
        return apply_relative_same_sign(at);
    case RULE_RELATIVE_ERROR:
        interval_multiply(result, a, b);
        return true;
    case RULE_RELATIVE_SCALE:
        return apply_relative_scale(at);
    case RULE_GRID_OF_POINT:
        return interval_is_point(a) &&
               gives_size(at, at->target->predicate == CLAIM_FIX ? grid_lowest_bit(a->lower)
                                                                 : grid_width(a->lower));
    case RULE_GRID_RANGE:
        rounding_inward(result, a, grid_format(at->b->predicate == CLAIM_FIX, at->b->size));
        return true;
    case RULE_FIX_OPERATION:
    case RULE_FLT_OPERATION:
        return apply_grid_operation(at);
    case RULE_FIX_OF_FLT:
        return real_sign(b->lower) > 0 && gives_size(at, mpfr_get_exp(b->lower) - at->a->size);
    case RULE_FLT_OF_FIX:
        return interval_is_finite(b) &&
               gives_size(at, grid_width_below(interval_extreme(b), at->a->size));
    case RULE_MAGNITUDE_OF_FIX:
        mpfr_set_ui_2exp(result->lower, 1, at->a->size, MPFR_RNDD);
        mpfr_set_inf(result->upper, 1);
        return true;
    case RULE_STERBENZ:
        return mpfr_cmp_si_2exp(range_of(at, 2)->lower, -1, -1) >= 0 &&
               mpfr_cmp_si(range_of(at, 2)->upper, 1) <= 0 &&
               gives_size(at, at->a->size > at->b->size ? at->a->size : at->b->size);
    case RULE_ROUND_RANGE:
        return apply_round_range(at);
    case RULE_ROUND_SOURCE:
        rounding_source(result, a, rounding_of(at, at->a->subject));
        return true;
    case RULE_ROUND_ERROR:
        rounding_error(result, a, rounding_of(at, target_term(at).left));
        return true;
    case RULE_ROUND_ERROR_FIX:
    case RULE_ROUND_ERROR_FLT:
        return apply_round_error_of_grid(at);
    case RULE_ROUND_RELATIVE:
        return apply_round_relative(at);
    case RULE_ROUND_EXACT:
        return apply_round_exact(at);
    case RULE_ROUND_FORMAT:
        return apply_round_format(at);
    case RULE_FUNCTION_RANGE:
        return apply_function_range(at);
    case RULE_SELECT:
        return apply_select(at);
    case RULE_LAW:
        return apply_law(at);
    /* No instance has these rules. */
    case RULE_SWEEP_ULPS:
    case RULE_TAYLOR:
    case RULE_POWER_OF_TWO:
    case RULE_ROUND_SCALE:
    case RULE_GIVEN:
    case RULE_SUPPOSE:
    case RULE_OTHERWISE:
    case RULE_CASES:
    case RULE_ABSURD:
    case RULE_UNBOUNDED:
    case RULE_INTERSECT:
    case RULE_EMPTY:
    case RULE_RELATIVE_DISJOINT:
    case RULE_SWEEP_ERROR:
    case RULE_SWEEP_RELATIVE:
    case RULE_SWEEP_RANGE:
    case RULE_ROUND_UNBOUNDED:
    case RULE_ROUND_NEGATE:
    case RULE_ROUND_SHIFT:
    case RULE_SHORT_ERROR:
    case RULE_SUM_ERROR:
    case RULE_FAST_TWO_SUM:
    case RULE_TWO_SUM:
    case RULE_QUOTIENT_REMAINDER:
    case RULE_ROOT_REMAINDER:
    case RULE_VELTKAMP:
    case RULE_DEKKER:
    case RULE_MODEL:
    case RULE_SLACK:
    case RULE_ROUND_MONOTONE:
    case RULE_ROUND_NEAREST:
    case RULE_ROUND_MAJORANT:
    case RULE_ABS_PRODUCT:
    case RULE_MAJORANT_OPERATION:
    case RULE_ROOT_MAJORANT:
    case RULE_MAJORANT_OF_RELATIVE:
    case RULE_RELATIVE_OF_MAJORANT:
    case RULE_COUNT:
        break;
    }
    return false;
}

bool instance_apply(Facts *facts, const Instance *instance, Conclusion *conclusion)
{
    const Slot *target = slot_at(facts, instance->target);
    if (target->fact != NONE && !target->claim.range && !claim_is_grid(&target->claim))
        return false;
    for (uint32_t i = 0; i < instance->count; i++) {
        const Slot *premise = slot_at(facts, instance_premise(facts, instance, i));
        if (premise->fact == NONE && !premise->claim.range)
            return false;
    }
    if (instance->method == METHOD_REWRITING)
        return (conclusion->range = apply_rewriting(facts, instance)) != NULL;
    const Claim *own = &target->claim;
    Application at = {facts, instance, own, own, own, facts->scratch, conclusion};
    if (instance->count) {
        at.a = instance_claim(facts, instance, 0);
        at.b = instance_claim(facts, instance, instance->count > 1);
    }
    conclusion->range = facts->scratch;
    return apply_rule(&at, instance->method);
}
