#include "lemma/lemma.h"

#include "algebra/identity.h"
#include "proof/check.h"
#include "proof/law.h"
#include "term/function.h"

StepId lemma_known(Facts *facts, Topic topic)
{
    facts_want(facts, topic);
    facts_saturate(facts);
    return facts_claim(facts, topic) ? facts_step(facts, topic) : NONE;
}

static StepId checked(Facts *facts, StepId step)
{
    Pool *pool = &facts_context(facts)->pool;
    if (proof_check_step(&pool->graph, facts_store(facts), step))
        return step;
    pool_drop_last(pool);
    return NONE;
}

StepId lemma_by(Facts *facts, Rule rule, Claim claim, const StepId *premises, uint32_t count)
{
    Pool *pool = &facts_context(facts)->pool;
    for (uint32_t i = 0; i < count; i++)
        if (premises[i] == NONE)
            return NONE;
    return checked(facts, pool_add(pool, rule, claim, premises, count));
}

static StepId add_identity(Pool *pool, TermId a, TermId b, const IdList *opaque,
                           const IdList *nonzero)
{
    const TermSet *set = term_set_of(&pool->graph.arena, opaque);
    StepId step = pool_add(pool, RULE_IDENTITY, claim_equal(a, b), nonzero->items, nonzero->count);
    pool->graph.steps.items[step].opaque = set;
    return step;
}

StepId lemma_identity(Facts *facts, TermId a, TermId b)
{
    Pool *pool = &facts_context(facts)->pool;
    IdList nonzero = {0};
    if (a == b)
        return add_identity(pool, a, a, &(IdList){&a, 1, 1}, &nonzero);
    Identity identity = {0};
    if (!identity_find(&identity, facts_store(facts), a, b))
        return NONE;
    for (uint32_t i = 0; i < identity.divisors.count; i++)
        array_push(&nonzero,
                   lemma_known(facts, (Topic){CLAIM_NZR, identity.divisors.items[i], NONE}));
    StepId step = id_list_contains(&nonzero, NONE)
                      ? NONE
                      : add_identity(pool, a, b, &identity.opaque, &nonzero);
    identity_clear(&identity);
    array_clear(&nonzero);
    return step;
}

StepId lemma_expansion(Facts *facts, TermId a, TermId b, const IdList *opaque,
                       const IdList *nonzero)
{
    if (id_list_contains(nonzero, NONE))
        return NONE;
    return checked(facts, add_identity(&facts_context(facts)->pool, a, b, opaque, nonzero));
}

static bool is_trivial(const Facts *facts, StepId equality)
{
    Claim claim = lemma_claim(facts, equality);
    return claim.predicate == CLAIM_EQL && claim.subject == claim.reference;
}

StepId lemma_reversed(Facts *facts, StepId equality)
{
    if (equality == NONE || is_trivial(facts, equality))
        return equality;
    Claim claim = lemma_claim(facts, equality);
    return LEMMA_BY(facts, RULE_SYMMETRY, claim_equal(claim.reference, claim.subject), equality);
}

StepId lemma_rewritten(Facts *facts, StepId equality, StepId step)
{
    if (equality == NONE || step == NONE)
        return NONE;
    if (is_trivial(facts, equality) || is_trivial(facts, step))
        return is_trivial(facts, equality) ? step : equality;
    Claim claim = lemma_claim(facts, step);
    claim.subject = lemma_claim(facts, equality).subject;
    return LEMMA_BY(facts, RULE_REWRITE, claim, equality, step);
}

StepId lemma_congruent(Facts *facts, TermId term, StepId left, StepId right)
{
    uint32_t count = operator_is_binary(term_kind(facts_store(facts), term)) ? 2 : 1;
    if (left == NONE || (count == 2 && right == NONE))
        return NONE;
    TermId other = term_rebuild(facts_store(facts), term, lemma_claim(facts, left).reference,
                                count == 2 ? lemma_claim(facts, right).reference : NONE);
    if (other == term)
        return lemma_identity(facts, term, term);
    return lemma_by(facts, RULE_CONGRUENCE, claim_equal(term, other), (StepId[]){left, right},
                    count);
}

StepId lemma_same_chain(Facts *facts, TermId a, TermId b)
{
    const Store *store = facts_store(facts);
    IdList chain = {0};
    for (Term s, t; a != b;) {
        s = term_at(store, a), t = term_at(store, b);
        if (s.kind != t.kind || s.left == NONE || !operators[s.kind].is_rational ||
            (s.left != t.left && s.right != t.right))
            break;
        array_push(&chain, a);
        a = s.left != t.left ? s.left : s.right;
        b = s.left != t.left ? t.left : t.right;
        array_push(&chain, s.left != t.left);
    }
    StepId step = chain.count >= 2 * LONG_CHAIN ? lemma_identity(facts, a, b) : NONE;
    while (chain.count && step != NONE) {
        bool is_left = array_pop(&chain);
        TermId id = array_pop(&chain);
        TermId other = is_left ? term_at(store, id).right : term_at(store, id).left;
        StepId same = other == NONE ? NONE : lemma_identity(facts, other, other);
        step = lemma_congruent(facts, id, is_left ? step : same, is_left ? same : step);
    }
    array_clear(&chain);
    return step;
}

StepId lemma_law(Facts *facts, TermId term)
{
    TermId letters[2];
    const Law *law = law_find(facts_store(facts), term, letters);
    if (!law)
        return NONE;
    Store *store = facts_store(facts);
    StepId premises[2];
    uint32_t count = 0;
    if (law->condition == LAW_IF_COSINE_NONZERO)
        premises[count++] = lemma_known(
            facts, (Topic){CLAIM_NZR, term_make(store, TERM_COS, letters[0], NONE), NONE});
    else if (law->condition != LAW_ALWAYS)
        for (; count < 2 && letters[count] != NONE; count++)
            premises[count] = lemma_known(facts, topic_of_range(letters[count], NONE));
    return lemma_by(facts, RULE_LAW, claim_equal(term, law_build(store, law->right, letters)),
                    premises, count);
}

StepId lemma_negation_outside(Facts *facts, TermId rounded)
{
    Store *store = facts_store(facts);
    TermId mirrored = term_round(store, rounding_mirrored(term_rounding(store, rounded)),
                                 term_at(store, term_at(store, rounded).left).left);
    return lemma_by(facts, RULE_ROUND_NEGATE,
                    claim_equal(rounded, term_make(store, TERM_NEGATE, mirrored, NONE)), NULL, 0);
}

StepId lemma_factor_outside(Facts *facts, TermId term)
{
    Store *store = facts_store(facts);
    TermId operand = term_at(store, term).left;
    Term product = term_at(store, operand);
    facts_register(facts, &term, 1);
    const Topic topics[] = {{CLAIM_FLT, product.right, NONE},
                            {CLAIM_BND, product.right, NONE},
                            {CLAIM_ABS, product.left, NONE},
                            {CLAIM_ABS, operand, NONE}};
    uint32_t count = rounding_underflows(term_rounding(store, term)) ? 4 : 2;
    StepId premises[COUNT_OF(topics)];
    for (uint32_t i = 0; i < count; i++)
        premises[i] = lemma_known(facts, topics[i]);
    TermId outside = term_make(store, TERM_MULTIPLY, term_rebuild(store, term, product.left, NONE),
                               product.right);
    return lemma_by(facts, RULE_ROUND_SCALE, claim_equal(term, outside), premises, count);
}

/* By one law, or NONE. */
static StepId open_logarithm(Facts *facts, TermId id)
{
    Term term = term_at(facts_store(facts), id);
    if (term.kind == TERM_LOG && term_kind(facts_store(facts), term.left) == TERM_EXP2)
        return lemma_congruent(facts, id, lemma_law(facts, term.left), NONE);
    return lemma_law(facts, id);
}

StepId lemma_logarithms_apart(Facts *facts, TermId id, uint32_t depth)
{
    Term term = term_at(facts_store(facts), id);
    StepId step = NONE;
    if (depth && function_is_logarithm(term.kind)) {
        step = open_logarithm(facts, id);
        if (step != NONE)
            step = lemma_rewritten(
                facts, step,
                lemma_logarithms_apart(facts, lemma_claim(facts, step).reference, depth - 1));
    } else if (depth && operators[term.kind].infix && term_has_function(facts_store(facts), id)) {
        StepId left = lemma_logarithms_apart(facts, term.left, depth - 1);
        step =
            lemma_congruent(facts, id, left, lemma_logarithms_apart(facts, term.right, depth - 1));
    }
    return step == NONE ? lemma_identity(facts, id, id) : step;
}

StepId lemma_join(Facts *facts, Fork fork, const StepId results[2])
{
    if (results[0] == NONE || results[1] == NONE)
        return NONE;
    Pool *pool = &facts_context(facts)->pool;
    Claim first = *pool_claim(pool, results[0]), second = *pool_claim(pool, results[1]);
    Claim claim = first.predicate == CLAIM_ABSURD ? second : first;
    LOCAL_INTERVAL(hull, pool_precision(pool));
    if (first.range && second.range) {
        interval_hull(hull, first.range, second.range);
        claim.range = hull;
    }
    return pool_join(pool, fork, results[0], results[1], claim);
}

bool lemma_assert_equality(Facts *facts, StepId equality)
{
    if (equality == NONE)
        return false;
    Claim claim = lemma_claim(facts, equality);
    if (claim.subject == claim.reference)
        return true;
    facts_register(facts, &claim.reference, 1);
    facts_link(facts, LINK_REWRITES, claim.subject, claim.reference, NONE, NULL);
    facts_assert(facts, equality);
    facts_saturate(facts);
    return true;
}
