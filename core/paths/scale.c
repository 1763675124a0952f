#include "paths/scale.h"

#include "algebra/error.h"
#include "paths/linear.h"
#include "paths/powers.h"
#include "paths/reduced.h"

/* Each term above the power gets a step in the case: term = rest * (2^shift * power). */
typedef struct {
    Leaf *leaf;
    Case *own;
    Facts *facts;
    Store *store;
    TermId power;
    Map shifts; /* by term, as two's complement */
} Scaler;

static TermId times_two_to(Store *store, TermId term, long shift)
{
    if (!shift)
        return term;
    MPFR_DECL_INIT(power, 2);
    mpfr_set_ui_2exp(power, 1, shift, MPFR_RNDN);
    TermId factor = term_dyadic(store, power);
    if (term_kind(store, term) != TERM_CONSTANT)
        return term_make(store, TERM_MULTIPLY, factor, term);
    mpq_t product;
    mpq_init(product);
    mpq_mul(product, term_value(store, factor), term_value(store, term));
    TermId constant = term_constant(store, product);
    mpq_clear(product);
    return constant;
}

static bool is_scaled(const Scaler *scaler, TermId term)
{
    return term != NONE && map_get(&scaler->own->steps, term) != NONE;
}

static long shift_of(const Scaler *scaler, TermId term)
{
    return (int32_t)map_get(&scaler->shifts, term);
}

/* The product that a scaled term equals. */
static Term product_of(const Scaler *scaler, TermId term)
{
    return term_at(scaler->store, rewritten_to(scaler->facts, map_get(&scaler->own->steps, term)));
}

/* From term = something that is identical to that product. */
static bool set_scaled(Scaler *scaler, TermId term, StepId opened, TermId rest, long shift)
{
    TermId factor = times_two_to(scaler->store, scaler->power, shift);
    StepId step = rewrite_further(scaler->facts, opened,
                                  term_make(scaler->store, TERM_MULTIPLY, rest, factor));
    if (step != NONE)
        map_set(&scaler->own->steps, term, step);
    map_set(&scaler->shifts, term, (uint32_t)shift);
    return step != NONE;
}

static StepId open_operands(const Scaler *scaler, TermId term)
{
    Term own = term_at(scaler->store, term);
    StepId sides[] = {NONE, NONE};
    for (int side = 0; side < operators[own.kind].operands; side++) {
        TermId operand = side ? own.right : own.left;
        sides[side] = is_scaled(scaler, operand) ? map_get(&scaler->own->steps, operand)
                                                 : lemma_identity(scaler->facts, operand, operand);
    }
    return lemma_congruent(scaler->facts, term, sides[0], sides[1]);
}

/* The binade of a constant, if it is a power of two or far from 1; else 0. */
static long shift_in(const Store *store, TermId term)
{
    if (term_kind(store, term) != TERM_CONSTANT || !mpq_sgn(term_value(store, term)))
        return 0;
    MPFR_DECL_INIT(value, 2);
    bool is_power =
        !mpfr_set_q(value, term_value(store, term), MPFR_RNDZ) && mpfr_min_prec(value) == 1;
    long shift = mpfr_get_exp(value) - 1;
    return is_power || labs(shift) > LOOSE_SCALE ? shift : 0;
}

static bool scale_product(Scaler *scaler, TermId id)
{
    Store *store = scaler->store;
    Term term = term_at(store, id);
    bool is_first = is_scaled(scaler, term.left);
    if (is_first == is_scaled(scaler, term.right) || (!is_first && term.kind == TERM_DIVIDE))
        return false;
    TermId scaled = is_first ? term.left : term.right, other = is_first ? term.right : term.left;
    TermId rest = product_of(scaler, scaled).left, one = term_integer(store, 1);
    long shift = shift_in(store, other);
    other = times_two_to(store, other, -shift);
    if (other != one)
        rest = rest == one && term.kind == TERM_MULTIPLY
                   ? other
                   : term_make(store, term.kind, is_first ? rest : other, is_first ? other : rest);
    return set_scaled(scaler, id, open_operands(scaler, id), rest,
                      shift_of(scaler, scaled) + (term.kind == TERM_DIVIDE ? -shift : shift));
}

static bool scale_sum(Scaler *scaler, TermId id)
{
    Term term = term_at(scaler->store, id);
    if (!is_scaled(scaler, term.left) || (term.right != NONE && !is_scaled(scaler, term.right)))
        return false;
    long shift = shift_of(scaler, term.left);
    TermId right = term.right == NONE
                       ? NONE
                       : times_two_to(scaler->store, product_of(scaler, term.right).left,
                                      shift_of(scaler, term.right) - shift);
    return set_scaled(
        scaler, id, open_operands(scaler, id),
        term_make(scaler->store, term.kind, product_of(scaler, term.left).left, right), shift);
}

/* The range of rnd(a * b) / b - a: by the relative error where a * b is normal, and by the absolute
 * one elsewhere. */
static void bound_underflow(Facts *facts, TermId rounded, TermId offset)
{
    Store *store = facts_store(facts);
    Pool *pool = &facts_context(facts)->pool;
    TermId operand = term_at(store, rounded).left, size = term_make(store, TERM_ABS, operand, NONE);
    Rounding rounding = term_rounding(store, rounded);
    TermId forms[] = {term_make(store, TERM_DIVIDE, difference_of(store, rounded, operand),
                                term_at(store, operand).right),
                      term_make(store, TERM_MULTIPLY, relative_quotient_of(store, rounded, operand),
                                term_at(store, operand).left)};
    facts_state(facts, size);
    facts_register(facts, forms, 2);
    facts_want(facts, topic_of_range(forms[0], NONE));
    facts_want(facts, topic_of_range(forms[1], NONE));
    facts_saturate(facts);
    LOCAL_INTERVAL(hull, pool_precision(pool));
    mpfr_set_ui_2exp(hull->lower, 1, rounding.min_exponent + rounding.precision - 1, MPFR_RNDN);
    Fork fork = pool_fork_at_point(pool, facts_branch(facts), size, hull->lower);
    StepId results[2];
    for (int side = 0; side < 2; side++) {
        facts_push(facts);
        facts_assert(facts, fork.branch[side]);
        facts_saturate(facts);
        results[side] = facts_absurdity(facts);
        if (results[side] == NONE)
            results[side] = lemma_rewritten(facts, lemma_identity(facts, offset, forms[side]),
                                            lemma_known(facts, topic_of_range(forms[side], NONE)));
        facts_pop(facts);
    }
    StepId joined = lemma_join(facts, fork, results);
    if (joined != NONE)
        facts_assert(facts, joined);
}

/* An inner rounding that may underflow becomes a variable, near its operand. */
static bool scale_rounding(Scaler *scaler, TermId id, bool is_last)
{
    Facts *facts = scaler->facts;
    Store *store = scaler->store;
    TermId operand = term_at(store, id).left;
    StepId opened = open_operands(scaler, id);
    TermId rounded = rewritten_to(facts, opened);
    StepId passed = lemma_rewritten(facts, opened, lemma_factor_outside(facts, rounded));
    if (passed != NONE)
        return set_scaled(scaler, id, passed, term_at(store, rewritten_to(facts, passed)).left,
                          shift_of(scaler, operand));
    Term product = product_of(scaler, operand);
    Rounding rounding = term_rounding(store, id);
    if (is_last || rounding_is_fixed(rounding) || !rounding_underflows(rounding))
        return false;
    TermId rest = term_make(store, TERM_DIVIDE, rounded, product.right);
    TermId offset = difference_of(store, rest, product.left);
    bound_underflow(facts, rounded, offset);
    array_push(&scaler->own->variables, rest);
    array_push(&scaler->own->related, offset);
    StepId near = lemma_identity(facts, rest, term_make(store, TERM_ADD, product.left, offset));
    /* What underflow loses has to be small beside the result, which is of the order of 1. */
    return lemma_assert_equality(facts, near) &&
           extent_farthest(extent_of(facts_range(facts, offset))) <
               ldexpl(1, -rounding.precision) &&
           set_scaled(scaler, id, opened, rest, shift_of(scaler, operand));
}

static bool scale_program(Scaler *scaler, const IdList *terms)
{
    TermId power = scaler->power;
    bool goes_on = set_scaled(scaler, power, lemma_identity(scaler->facts, power, power),
                              term_integer(scaler->store, 1), 0);
    for (uint32_t i = 0; i < terms->count && goes_on; i++) {
        TermId id = terms->items[i];
        Term term = term_at(scaler->store, id);
        if (!is_scaled(scaler, term.left) && !is_scaled(scaler, term.right))
            continue;
        if (term.kind == TERM_MULTIPLY || term.kind == TERM_DIVIDE)
            goes_on = scale_product(scaler, id);
        else if (term.kind == TERM_ROUND)
            goes_on = scale_rounding(scaler, id, id == scaler->leaf->computed);
        else
            goes_on = operators[term.kind].is_rational && scale_sum(scaler, id);
    }
    return goes_on;
}

/* x - k log(2), with the part that is not rational apart; or x - k against exp2. */
static TermId exact_argument(const Scaler *scaler)
{
    Store *store = scaler->store;
    Term exact = term_at(store, scaler->leaf->exact);
    TermId k = term_at(store, scaler->power).left;
    if (exact.kind == TERM_EXP2)
        return difference_of(store, exact.left, k);
    MPFR_DECL_INIT(logarithm, MADE_UP_BITS);
    mpfr_const_log2(logarithm, MPFR_RNDN);
    TermId near = term_dyadic(store, logarithm);
    return term_make(
        store, TERM_ADD, difference_of(store, exact.left, term_make(store, TERM_MULTIPLY, near, k)),
        term_make(store, TERM_MULTIPLY, difference_of(store, near, logarithm_of_two(store)), k));
}

/* Both sides have their factor: (s b - t b) / ulp(t b) is (s - t) / ulp(t), and likewise over t b.
 */
static bool cancel_factor(Scaler *scaler)
{
    Facts *facts = scaler->facts;
    Store *store = scaler->store;
    const Leaf *leaf = scaler->leaf;
    Map *steps = &scaler->own->steps;
    TermId unit = term_at(store, leaf->error).right;
    if (unit != leaf->exact) {
        StepId opened = open_operands(scaler, unit);
        StepId passed = lemma_rewritten(facts, opened,
                                        lemma_factor_outside(facts, rewritten_to(facts, opened)));
        if (passed == NONE)
            return false;
        map_set(steps, unit, passed);
    }
    TermId error = difference_of(store, product_of(scaler, leaf->computed).left,
                                 product_of(scaler, leaf->exact).left);
    TermId cancelled = term_make(store, TERM_DIVIDE, error, product_of(scaler, unit).left);
    StepId opened = rewrite_within(facts, leaf->error, steps, false);
    facts_register(facts, (TermId[]){rewritten_to(facts, opened)}, 1);
    StepId step = rewrite_further(facts, opened, cancelled);
    if (step != NONE)
        map_set(steps, leaf->error, step);
    return step != NONE;
}

static bool scale_exact(Scaler *scaler, TermId argument)
{
    const Leaf *leaf = scaler->leaf;
    Store *store = scaler->store;
    long shift = shift_of(scaler, leaf->computed);
    StepId split =
        power_split(scaler->facts, leaf->exact, argument, term_at(store, scaler->power).left);
    TermId rest = term_make(store, term_kind(store, leaf->exact), argument, NONE);
    scaler->own->factor = product_of(scaler, leaf->computed).right;
    return set_scaled(scaler, leaf->exact, split, times_two_to(store, rest, -shift), shift) &&
           (leaf->atom.right != NONE || cancel_factor(scaler));
}

/* The exponential's operand, for the reduced argument and one of the k. */
static TermId input_near(const Scaler *scaler, TermId argument)
{
    Store *store = scaler->store;
    const Interval *range = facts_range(scaler->facts, term_at(store, scaler->power).left);
    LOCAL_INTERVAL(k, MADE_UP_BITS);
    interval_centre(k, range);
    mpfr_floor(k->lower, k->lower);
    TermId offset = term_dyadic(store, k->lower);
    if (term_kind(store, scaler->leaf->exact) == TERM_EXP)
        offset = term_make(store, TERM_MULTIPLY, offset, logarithm_of_two(store));
    return term_make(store, TERM_ADD, argument, offset);
}

static TermId find_power(const Leaf *leaf, const IdList *terms)
{
    TermId power = NONE;
    for (uint32_t i = 0; i < terms->count; i++)
        if (term_kind(facts_store(leaf->facts), terms->items[i]) == TERM_EXP2)
            power = terms->items[i];
    return power != NONE && power_declare(leaf->facts, power) &&
                   lemma_known(leaf->facts, topic_of_range(power, NONE)) != NONE &&
                   interval_is_finite(facts_range(leaf->facts, power)) &&
                   !interval_is_point(facts_range(leaf->facts, power))
               ? power
               : NONE;
}

bool scale_cancel(Leaf *leaf, Case *own)
{
    Facts *facts = leaf->facts;
    Store *store = facts_store(facts);
    if (leaf->exact == NONE || leaf->input == NONE ||
        (term_kind(store, leaf->exact) != TERM_EXP && term_kind(store, leaf->exact) != TERM_EXP2))
        return false;
    IdList terms = surface_of(store, leaf->computed, NULL);
    Scaler scaler = {leaf, own, facts, store, .power = find_power(leaf, &terms)};
    bool is_done = scaler.power != NONE && scale_program(&scaler, &terms);
    if (is_done) {
        TermId argument = exact_argument(&scaler);
        linear_bound(facts, argument, &leaf->bounded);
        is_done = scale_exact(&scaler, argument) &&
                  reduced_abstract(leaf, own, product_of(&scaler, leaf->computed).left, argument);
        own->origin = term_at(store, leaf->exact).left;
        own->recipe = is_done ? input_near(&scaler, argument) : NONE;
    }
    array_clear(&terms);
    map_clear(&scaler.shifts);
    return is_done;
}
