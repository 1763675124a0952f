/* Each case states the bound, and lists the inequalities from which a small search gets it. */
#include "order/drift.h"

#include "number/relative.h"
#include "order/majorant.h"
#include "order/search.h"

#define NO_DRIFT ((Drift){.error = NO_INEQUALITY})

/* A drift in the making. */
typedef struct {
    Problem *outer, local;
    Facts *facts;
    Store *store;
    mpq_t factor, rest, scratch;
} Draft;

static void draft_init(Draft *draft, Problem *outer)
{
    *draft = (Draft){.outer = outer, .facts = outer->facts, .store = outer->store};
    problem_init_aside(&draft->local, outer, ASIDE_WORK);
    mpq_inits(draft->factor, draft->rest, draft->scratch, NULL);
}

static void draft_clear(Draft *draft)
{
    problem_clear_aside(&draft->local, draft->outer);
    mpq_clears(draft->factor, draft->rest, draft->scratch, NULL);
}

static void give(Draft *draft, Inequality inequality)
{
    problem_add(&draft->local, inequality);
}

/* Gives that end of the term's range, and puts it in `scratch`; false if there is none. */
static bool give_end(Draft *draft, TermId term, int side)
{
    Inequality end = inequality_of_range(
        draft->facts, lemma_known(draft->facts, topic_of_range(term, NONE)), side);
    give(draft, end);
    if (inequality_holds(end)) {
        Term gap = term_at(draft->store, end.term);
        mpq_set(draft->scratch, term_value(draft->store, side > 0 ? gap.right : gap.left));
    }
    return inequality_holds(end);
}

static TermId rounded_up(Store *store, mpq_ptr value)
{
    rounding_apply_rational(value, value, (Rounding){DRIFT_BITS, NO_MIN_EXPONENT, DIRECTION_UP});
    return term_constant(store, value);
}

/* A rest that is negligible beside the least scale joins the factor. */
static void absorb(Draft *draft, TermId scale)
{
    if (!mpq_sgn(draft->rest) || !give_end(draft, scale, 1) || mpq_sgn(draft->scratch) <= 0)
        return;
    mpq_div(draft->scratch, draft->rest, draft->scratch);
    mpq_mul_2exp(draft->scratch, draft->scratch, ABSORBED_BITS);
    if (mpq_cmp(draft->scratch, draft->factor) > 0)
        return;
    mpq_div_2exp(draft->scratch, draft->scratch, ABSORBED_BITS);
    mpq_add(draft->factor, draft->factor, draft->scratch);
    mpq_set_ui(draft->rest, 0, 1);
}

/* Proves the drafted bound, and releases the draft. */
static Drift settle(Draft *draft, TermId computed, Inequality size, bool is_sharp)
{
    Store *store = draft->store;
    Drift drift = NO_DRIFT;
    if (inequality_holds(size)) {
        TermId ideal = majorant_value(store, size), scale = majorant_bound(store, size);
        give(draft, size);
        absorb(draft, scale);
        drift = (Drift){computed,
                        ideal,
                        rounded_up(store, draft->factor),
                        rounded_up(store, draft->rest),
                        is_sharp,
                        size,
                        NO_INEQUALITY};
        TermId bound = sum_of(store, product_of(store, drift.factor, scale), drift.rest);
        drift.error = search_inequality(
            &draft->local, majorant_term(store, difference_of(store, computed, ideal), bound),
            NULL);
    }
    draft_clear(draft);
    return drift;
}

Drift drift_exact(Problem *problem, Inequality size, bool is_sharp)
{
    if (!inequality_holds(size))
        return NO_DRIFT;
    Facts *facts = problem->facts;
    Store *store = problem->store;
    TermId term = majorant_value(store, size), zero = term_integer(store, 0);
    Inequality same = inequality_of_equality(facts, lemma_identity(facts, term, term));
    StepId small =
        sign_by(facts, RULE_OPERATION, magnitude_of(store, same.term), false, true, &same.bound, 1);
    return (Drift){term, term, zero, zero, is_sharp, size, inequality_of_range(facts, small, -1)};
}

static bool is_exact(Drift drift)
{
    return drift.computed == drift.ideal;
}

/* |u - a| <= factor |a|, from the relative error that the facts know. */
static Inequality bound_relative(Draft *draft, StepId relative, mpq_ptr factor)
{
    if (relative == NONE)
        return NO_INEQUALITY;
    Claim claim = lemma_claim(draft->facts, relative);
    if (!end_is_usable(interval_extreme(claim.range)))
        return NO_INEQUALITY;
    mpfr_get_q(factor, interval_extreme(claim.range));
    mpq_abs(factor, factor);
    mpq_neg(draft->scratch, factor);
    TermId term = majorant_relative_term(draft->store, claim.subject, claim.reference,
                                         draft->scratch, factor);
    return majorant_restated(draft->facts,
                             INEQUALITY_BY(draft->facts, RULE_MAJORANT_OF_RELATIVE, term, relative),
                             difference_of(draft->store, claim.subject, claim.reference));
}

/* |u - a| <= factor |a| + rest, with both in the draft. */
static Inequality bound_step(Draft *draft, TermId u, TermId a)
{
    Facts *facts = draft->facts;
    TermId error = difference_of(draft->store, u, a);
    Inequality absolute = majorant_of_range(facts, error, draft->rest);
    if (inequality_holds(absolute) && !mpq_sgn(draft->rest))
        return absolute;
    if (term_is(draft->store, u, TERM_ROUND, a, NONE))
        return rounding_is_fixed(term_rounding(draft->store, u))
                   ? absolute
                   : majorant_rounding(facts, u, draft->factor, draft->rest);
    Inequality relative =
        bound_relative(draft, lemma_known(facts, topic_of_range(u, a)), draft->factor);
    if (inequality_holds(relative))
        mpq_set_ui(draft->rest, 0, 1);
    return inequality_holds(relative) ? relative : absolute;
}

/* result += (1 + factor) value */
static void add_grown(mpq_ptr result, mpq_srcptr factor, mpq_srcptr value)
{
    mpq_t part;
    mpq_init(part);
    mpq_mul(part, factor, value);
    mpq_add(part, part, value);
    mpq_add(result, result, part);
    mpq_clear(part);
}

Drift drift_perturbed(Problem *problem, TermId computed, Drift a)
{
    if (!drift_holds(a))
        return a;
    Draft draft;
    draft_init(&draft, problem);
    Facts *facts = draft.facts;
    Inequality step = bound_step(&draft, computed, a.computed);
    if (is_exact(a)) {
        give(&draft, step);
    } else {
        give(&draft,
             majorant_restated(draft.facts, majorant_operation(facts, TERM_ADD, step, a.error),
                               difference_of(draft.store, computed, a.ideal)));
        give(&draft,
             majorant_restated(draft.facts, majorant_operation(facts, TERM_ADD, a.size, a.error),
                               a.computed));
    }
    add_grown(draft.rest, draft.factor, term_value(draft.store, a.rest));
    add_grown(draft.factor, draft.factor, term_value(draft.store, a.factor));
    return settle(&draft, computed, inequality_holds(step) ? a.size : step, a.is_sharp);
}

static Inequality size_of(Facts *facts, TermKind kind, Drift a, Drift b, bool is_sharp)
{
    TermId ideal =
        term_make(facts_store(facts), kind, a.ideal, operator_is_binary(kind) ? b.ideal : NONE);
    return is_sharp ? majorant_itself(facts, ideal)
                    : majorant_operation(facts, kind, a.size, b.size);
}

static Drift drift_unary(Draft *draft, TermKind kind, Drift a, bool sharpens)
{
    bool is_sharp = sharpens && a.is_sharp;
    give(draft, a.error);
    give(draft, a.size);
    mpq_set(draft->factor, term_value(draft->store, a.factor));
    mpq_set(draft->rest, term_value(draft->store, a.rest));
    return settle(draft, term_make(draft->store, kind, a.computed, NONE),
                  size_of(draft->facts, kind, a, a, is_sharp), is_sharp);
}

/* 1 or -1 if the facts show that the term keeps that sign; else 0. */
static int sign_of(Facts *facts, TermId term)
{
    lemma_known(facts, topic_of_range(term, NONE));
    const Interval *range = facts_range(facts, term);
    return interval_is_nonnegative(range) ? 1 : -interval_is_nonpositive(range);
}

static Drift drift_sum(Draft *draft, TermKind kind, Drift a, Drift b, bool sharpens)
{
    Facts *facts = draft->facts;
    Store *store = draft->store;
    bool is_sharp =
        sharpens && a.is_sharp && b.is_sharp &&
        sign_of(facts, a.ideal) * sign_of(facts, b.ideal) == (kind == TERM_ADD ? 1 : -1);
    TermId computed = term_make(store, kind, a.computed, b.computed);
    give(draft, majorant_restated(
                    draft->facts, majorant_operation(facts, kind, a.error, b.error),
                    difference_of(store, computed, term_make(store, kind, a.ideal, b.ideal))));
    give(draft, a.size);
    give(draft, b.size);
    mpq_srcptr first = term_value(store, a.factor), second = term_value(store, b.factor);
    mpq_set(draft->factor, mpq_cmp(first, second) > 0 ? first : second);
    mpq_add(draft->rest, term_value(store, a.rest), term_value(store, b.rest));
    return settle(draft, computed, size_of(facts, kind, a, b, is_sharp), is_sharp);
}

/* Adds what the rest of `a` becomes in a product with `b`; false if that has no bound. */
static bool spread_rest(Draft *draft, Drift a, Drift b)
{
    if (!mpq_sgn(term_value(draft->store, a.rest)))
        return true;
    if (!give_end(draft, majorant_bound(draft->store, b.size), -1))
        return false;
    mpq_mul(draft->scratch, draft->scratch, term_value(draft->store, a.rest));
    add_grown(draft->rest, term_value(draft->store, b.factor), draft->scratch);
    return true;
}

/* Of computed = a b, whose ideal term is written `ideal`. */
static Drift drift_product(Draft *draft, Drift a, Drift b, TermId computed, TermId ideal,
                           bool sharpens)
{
    Facts *facts = draft->facts;
    Store *store = draft->store;
    bool is_sharp = sharpens && a.is_sharp && b.is_sharp;
    Inequality whole = majorant_operation(facts, TERM_ADD, b.size, b.error);
    Inequality error = majorant_operation(
        facts, TERM_ADD, majorant_operation(facts, TERM_MULTIPLY, a.error, whole),
        majorant_operation(facts, TERM_MULTIPLY, a.size, b.error));
    give(draft, majorant_restated(draft->facts, error, difference_of(store, computed, ideal)));
    mpq_set(draft->factor, term_value(store, b.factor));
    add_grown(draft->factor, draft->factor, term_value(store, a.factor));
    mpq_mul(draft->rest, term_value(store, a.rest), term_value(store, b.rest));
    Inequality size = NO_INEQUALITY;
    if (spread_rest(draft, a, b) && spread_rest(draft, b, a))
        size = is_sharp
                   ? majorant_itself(facts, ideal)
                   : majorant_restated(draft->facts,
                                       majorant_operation(facts, TERM_MULTIPLY, a.size, b.size),
                                       ideal);
    if (is_sharp) {
        TermId product = product_of(store, a.ideal, b.ideal);
        give(draft, majorant_product_rule(facts, product));
        give(draft, inequality_of_equality(
                        facts, lemma_congruent(facts, magnitude_of(store, ideal),
                                               lemma_identity(facts, ideal, product), NONE)));
    }
    return settle(draft, computed, size, is_sharp);
}

/* Of 1 / b, through relative errors. */
static Drift drift_inverse(Problem *problem, Drift b)
{
    Facts *facts = problem->facts;
    Store *store = problem->store;
    TermId one = term_integer(store, 1), ideal = term_make(store, TERM_DIVIDE, one, b.ideal);
    Draft draft;
    draft_init(&draft, problem);
    if (is_exact(b)) {
        bool is_number =
            term_kind(store, b.ideal) == TERM_CONSTANT && mpq_sgn(term_value(store, b.ideal));
        if (is_number)
            mpq_inv(draft.scratch, term_value(store, b.ideal));
        Inequality size = is_number ? majorant_by_number(facts, term_constant(store, draft.scratch))
                                    : majorant_itself(facts, ideal);
        draft_clear(&draft);
        return drift_exact(problem, size, true);
    }
    give(&draft, b.error);
    mpq_neg(draft.scratch, term_value(store, b.factor));
    LOCAL_INTERVAL(range, pool_precision(&facts_context(facts)->pool));
    interval_set_rationals(range, draft.scratch, term_value(store, b.factor));
    TermId slack = majorant_relative_term(store, b.computed, b.ideal, draft.scratch,
                                          term_value(store, b.factor));
    StepId divisors = LEMMA_BY(facts, RULE_RELATIVE_OF_MAJORANT,
                               claim_range(CLAIM_REL, b.computed, b.ideal, range),
                               search_inequality(&draft.local, slack, NULL).bound);
    TermId computed = term_make(store, TERM_DIVIDE, one, b.computed);
    LOCAL_INTERVAL(inverse, interval_precision(range));
    interval_set_integers(inverse, 0, 0);
    StepId ones = LEMMA_BY(facts, RULE_RELATIVE_OF_EQUAL, claim_range(CLAIM_REL, one, one, inverse),
                           lemma_identity(facts, one, one));
    StepId relative = NONE;
    if (mpfr_cmp_si(range->lower, -1) > 0) {
        LOCAL_INTERVAL(quotient, interval_precision(range));
        relative_divide(quotient, inverse, range);
        relative = LEMMA_BY(facts, RULE_RELATIVE_OPERATION,
                            claim_range(CLAIM_REL, computed, ideal, quotient), ones, divisors,
                            lemma_known(facts, (Topic){CLAIM_NZR, b.ideal, NONE}));
    }
    Inequality error = bound_relative(&draft, relative, draft.factor);
    give(&draft, error);
    return settle(&draft, computed, inequality_holds(error) ? majorant_itself(facts, ideal) : error,
                  true);
}

/* The factor j becomes j / (2 - j), and the rest its root. */
static Drift drift_root(Draft *draft, Drift a)
{
    Facts *facts = draft->facts;
    Store *store = draft->store;
    TermId computed = term_make(store, TERM_SQRT, a.computed, NONE),
           ideal = term_make(store, TERM_SQRT, a.ideal, NONE);
    TermId rest = term_make(store, TERM_SQRT, a.rest, NONE);
    mpq_set_ui(draft->factor, 2, 1);
    mpq_sub(draft->factor, draft->factor, term_value(store, a.factor));
    if (mpq_sgn(draft->factor))
        mpq_div(draft->factor, term_value(store, a.factor), draft->factor);
    TermId bound = sum_of(
        store, product_of(store, rounded_up(store, draft->factor), magnitude_of(store, ideal)),
        rest);
    StepId signs[] = {lemma_known(facts, topic_of_range(a.computed, NONE)),
                      lemma_known(facts, topic_of_range(a.ideal, NONE))};
    Inequality error = INEQUALITY_BY(
        facts, RULE_ROOT_MAJORANT,
        majorant_term(store, difference_of(store, computed, ideal), bound), signs[0], signs[1],
        inequality_by(facts, RULE_CONSTANT, a.rest, NULL, 0).bound, a.error.bound);
    give(draft, error);
    if (give_end(draft, rest, -1))
        mpq_set(draft->rest, draft->scratch);
    return settle(draft, computed, inequality_holds(error) ? majorant_itself(facts, ideal) : error,
                  true);
}

Drift drift_operation(Problem *problem, TermKind kind, Drift a, Drift b, bool sharpens)
{
    Store *store = problem->store;
    if (!drift_holds(a) || (operator_is_binary(kind) && !drift_holds(b)))
        return NO_DRIFT;
    Drift second = kind == TERM_DIVIDE ? drift_inverse(problem, b) : b;
    if (kind == TERM_DIVIDE && !drift_holds(second))
        return second;
    Draft draft;
    draft_init(&draft, problem);
    switch (kind) {
    case TERM_NEGATE:
    case TERM_ABS:
        return drift_unary(&draft, kind, a, sharpens);
    case TERM_SQRT:
        return drift_root(&draft, a);
    case TERM_ADD:
    case TERM_SUBTRACT:
        return drift_sum(&draft, kind, a, b, sharpens);
    case TERM_MULTIPLY:
    case TERM_DIVIDE:
        return drift_product(&draft, a, second, term_make(store, kind, a.computed, b.computed),
                             term_make(store, kind, a.ideal, b.ideal), sharpens);
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
        break;
    }
    draft_clear(&draft);
    return NO_DRIFT;
}
