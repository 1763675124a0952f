#include "exact/order.h"

static const Extent at_least_zero = {{0, INFINITY}};

static TermId magnitude(Pass *pass, TermId a)
{
    return pass_make(pass, a, TERM_ABS, NONE);
}

static StepId known_nonnegative(Pass *pass, TermId term)
{
    facts_register(pass->facts, &term, 1);
    StepId step = lemma_known(pass->facts, topic_of_range(term, NONE));
    return interval_is_nonnegative(facts_range(pass->facts, term)) ? step : NONE;
}

/* |a| = a or |a| = -a, by the sign that the facts know. */
static StepId unfold(Pass *pass, TermId a, bool is_negative)
{
    TermId value = is_negative ? pass_make(pass, a, TERM_NEGATE, NONE) : a;
    return LEMMA_BY(pass->facts, RULE_ABS_SIGN, claim_equal(magnitude(pass, a), value),
                    lemma_known(pass->facts, topic_of_range(a, NONE)));
}

/* Joins what `prove` gives where the term is at most 0, and where it is at least 0. */
static StepId by_sign(Pass *pass, TermId term, StepId (*prove)(Pass *, const TermId *, bool),
                      const TermId *operands)
{
    Facts *facts = pass->facts;
    Pool *pool = &facts_context(facts)->pool;
    LOCAL_INTERVAL(range, pool_precision(pool));
    mpfr_set_zero(range->lower, 1);
    Fork fork = pool_fork_at_point(pool, facts_branch(facts), term, range->lower);
    StepId results[2] = {NONE, NONE};
    Claim claim = claim_absurd();
    for (int side = 0; side < 2 && (side == 0 || results[0] != NONE); side++) {
        facts_saturate(facts);
        facts_push(facts);
        facts_assert(facts, fork.branch[side]);
        facts_saturate(facts);
        results[side] = facts_absurdity(facts) != NONE ? facts_absurdity(facts)
                                                       : prove(pass, operands, side == 0);
        facts_pop(facts);
        if (results[side] != NONE && lemma_claim(facts, results[side]).predicate != CLAIM_ABSURD)
            claim = lemma_claim(facts, results[side]);
    }
    if (results[1] == NONE || claim.predicate == CLAIM_ABSURD)
        return NONE;
    claim.range = claim.range ? range : NULL;
    return pool_join(pool, fork, results[0], results[1], claim);
}

/* |-a| = |a| */
static StepId drop_negation_by_sign(Pass *pass, const TermId *operands, bool is_negative)
{
    StepId outer = unfold(pass, pass_make(pass, operands[0], TERM_NEGATE, NONE), !is_negative);
    StepId inner = unfold(pass, operands[0], is_negative);
    if (outer == NONE || inner == NONE)
        return NONE;
    StepId middle = lemma_identity(pass->facts, lemma_claim(pass->facts, outer).reference,
                                   lemma_claim(pass->facts, inner).reference);
    return lemma_rewritten(
        pass->facts, outer,
        lemma_rewritten(pass->facts, middle, lemma_reversed(pass->facts, inner)));
}

static TermId unsigned_part(const Pass *pass, TermId a)
{
    return term_kind(pass->store, a) == TERM_NEGATE ? term_at(pass->store, a).left : a;
}

static StepId drop_negation(Pass *pass, TermId a)
{
    TermId inner = unsigned_part(pass, a);
    return inner == a ? lemma_identity(pass->facts, magnitude(pass, a), magnitude(pass, a))
                      : by_sign(pass, inner, drop_negation_by_sign, &inner);
}

/* A hypothesis may compare the magnitudes, without the signs that the sum gives its operands. */
static StepId by_magnitudes(Pass *pass, TermId gap, TermId a, TermId b)
{
    TermId plain = difference_of(pass->store, magnitude(pass, unsigned_part(pass, a)),
                                 magnitude(pass, unsigned_part(pass, b)));
    StepId step = known_nonnegative(pass, gap);
    if (step != NONE || plain == gap || (step = known_nonnegative(pass, plain)) == NONE)
        return step;
    return lemma_rewritten(
        pass->facts,
        lemma_congruent(pass->facts, gap, drop_negation(pass, a), drop_negation(pass, b)), step);
}

/* |a| - |b| for one sign of each, spelt as a hypothesis would have it. */
static TermId signed_gap(Pass *pass, TermId a, TermId b, bool a_is_negative, bool b_is_negative)
{
    Term first = term_at(pass->store, a), second = term_at(pass->store, b);
    a_is_negative ^= first.kind == TERM_NEGATE;
    b_is_negative ^= second.kind == TERM_NEGATE;
    a = unsigned_part(pass, a);
    b = unsigned_part(pass, b);
    if (!a_is_negative)
        return pass_make(pass, a, b_is_negative ? TERM_ADD : TERM_SUBTRACT, b);
    return b_is_negative ? difference_of(pass->store, b, a)
                         : pass_make(pass, pass_make(pass, a, TERM_ADD, b), TERM_NEGATE, NONE);
}

/* If a hypothesis bounds b / a, the gap is a times a term in that quotient. */
static void bound_by_quotient(Pass *pass, TermId gap, TermId a, TermId b)
{
    TermId quotient = term_find(pass->store, TERM_DIVIDE, b, a), one = term_integer(pass->store, 1);
    if (quotient == NONE || !facts_role(pass->facts, quotient).is_written)
        return;
    for (int i = 0; i < 2; i++) {
        TermId product = pass_make(pass, a, TERM_MULTIPLY,
                                   pass_make(pass, one, i ? TERM_ADD : TERM_SUBTRACT, quotient));
        product = forms_signed(&pass->forms, product, pass_print(pass, gap));
        if (product != NONE)
            pass_bound_through(pass, gap, product);
    }
}

static StepId compare_by_sign(Pass *pass, const TermId *operands, bool is_negative)
{
    Facts *facts = pass->facts;
    TermId a = operands[0], b = operands[1];
    bool a_is_negative = !interval_is_nonnegative(facts_range(facts, a));
    TermId gap = signed_gap(pass, a, b, a_is_negative, is_negative);
    bound_by_quotient(pass, gap, unsigned_part(pass, a), unsigned_part(pass, b));
    if (known_nonnegative(pass, gap) == NONE)
        pass_consult(pass, topic_of_range(gap, NONE), at_least_zero);
    StepId step =
        lemma_congruent(facts, difference_of(pass->store, magnitude(pass, a), magnitude(pass, b)),
                        unfold(pass, a, a_is_negative), unfold(pass, b, is_negative));
    if (step == NONE || known_nonnegative(pass, gap) == NONE)
        return NONE;
    step = lemma_rewritten(facts, step,
                           lemma_identity(facts, lemma_claim(facts, step).reference, gap));
    return lemma_rewritten(facts, step, known_nonnegative(pass, gap));
}

static bool is_below_grid(Pass *pass, TermId a, TermId b, int32_t precision, StepId premises[2])
{
    premises[0] = lemma_known(pass->facts, (Topic){CLAIM_FIX, a, NONE});
    premises[1] = lemma_known(pass->facts, topic_of_range(b, NONE));
    return premises[0] != NONE && premises[1] != NONE &&
           extent_farthest(extent_of(facts_range(pass->facts, b))) <
               ldexpl(1, lemma_claim(pass->facts, premises[0]).size + precision);
}

uint32_t order_operands(Pass *pass, TermId a, TermId b, int32_t precision, StepId premises[2])
{
    Facts *facts = pass->facts;
    TermId gap = difference_of(pass->store, magnitude(pass, a), magnitude(pass, b));
    if (is_below_grid(pass, a, b, precision, premises))
        return 2;
    if ((premises[0] = by_magnitudes(pass, gap, a, b)) != NONE)
        return 1;
    long double least = -extent_of(facts_range(facts, magnitude(pass, a))).side[0];
    if (least > 0)
        pass_consult(pass, topic_of_range(b, NONE), (Extent){{least, least}});
    if ((premises[0] = known_nonnegative(pass, gap)) != NONE)
        return 1;
    const Interval *range = facts_range(facts, a);
    if (pass_may_consult(pass) &&
        (interval_is_nonnegative(range) || interval_is_nonpositive(range)))
        premises[0] = by_sign(pass, b, compare_by_sign, (TermId[]){a, b});
    return premises[0] != NONE;
}
