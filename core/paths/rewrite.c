#include "paths/rewrite.h"

#include "algebra/error.h"

StepId rewrite_further(Facts *facts, StepId equality, TermId c)
{
    return equality == NONE
               ? NONE
               : lemma_rewritten(facts, equality,
                                 lemma_identity(facts, rewritten_to(facts, equality), c));
}

StepId rewrite_to_number(Facts *facts, TermId term)
{
    Store *store = facts_store(facts);
    StepId known = lemma_known(facts, topic_of_range(term, NONE));
    const Interval *range = known == NONE ? NULL : lemma_claim(facts, known).range;
    if (!range || !interval_is_point(range))
        return NONE;
    TermId number = term_dyadic(store, range->lower);
    LOCAL_INTERVAL(zero, 2);
    interval_set_integers(zero, 0, 0);
    StepId own =
        lemma_by(facts, RULE_CONSTANT, claim_range(CLAIM_BND, number, NONE, range), NULL, 0);
    Claim vanishes = claim_range(CLAIM_BND, difference_of(store, term, number), NONE, zero);
    return LEMMA_BY(facts, RULE_EQUAL_OF_DIFFERENCE, claim_equal(term, number),
                    LEMMA_BY(facts, RULE_OPERATION, vanishes, known, own));
}

static bool is_number(const Store *store, TermId term, long value)
{
    return term != NONE && term_kind(store, term) == TERM_CONSTANT &&
           !mpq_cmp_si(term_value(store, term), value, 1);
}

TermId rewrite_simplify(Store *store, TermId id)
{
    Term term = term_at(store, id);
    long neutral = operator_is_sum(term.kind) ? 0 : 1;
    if (!operators[term.kind].infix)
        return id;
    if (is_number(store, term.right, neutral))
        return term.left;
    if ((term.kind == TERM_ADD || term.kind == TERM_MULTIPLY) &&
        is_number(store, term.left, neutral))
        return term.right;
    if (term.kind == TERM_SUBTRACT && is_number(store, term.left, 0))
        return term_make(store, TERM_NEGATE, term.right, NONE);
    if (term.kind != TERM_DIVIDE || term_kind(store, term.right) != TERM_CONSTANT ||
        mpz_popcount(mpq_numref(term_value(store, term.right))) != 1)
        return id;
    mpq_t inverse;
    mpq_init(inverse);
    mpq_inv(inverse, term_value(store, term.right));
    TermId product = term_make(store, TERM_MULTIPLY, term.left, term_constant(store, inverse));
    mpq_clear(inverse);
    return product;
}

static StepId fold(Facts *facts, StepId equality)
{
    Store *store = facts_store(facts);
    TermId id = rewritten_to(facts, equality);
    Term term = term_at(store, id);
    bool is_closed = term_kind(store, term.left) == TERM_CONSTANT &&
                     (term.right == NONE || term_kind(store, term.right) == TERM_CONSTANT);
    TermId inner =
        term_kind(store, term.left) == TERM_NEGATE ? term_at(store, term.left).left : term.left;
    StepId step;
    if (is_closed) {
        step = rewrite_to_number(facts, id);
    } else if (term.kind == TERM_ROUND && term_kind(store, inner) == TERM_ROUND) {
        facts_register(facts, &id, 1);
        step = lemma_known(facts, (Topic){CLAIM_EQL, id, term.left});
    } else {
        step = lemma_identity(facts, id, rewrite_simplify(store, id));
    }
    step = lemma_rewritten(facts, equality, step);
    return step == NONE ? equality : step;
}

static StepId equality_of(Facts *facts, const Map *steps, TermId term)
{
    return term == NONE || map_get(steps, term) != NONE ? map_get(steps, term)
                                                        : lemma_identity(facts, term, term);
}

StepId rewrite_within(Facts *facts, TermId root, Map *steps, bool folds)
{
    IdList terms = surface_of(facts_store(facts), root, steps);
    for (uint32_t i = 0; i < terms.count; i++) {
        TermId id = terms.items[i];
        Term term = term_at(facts_store(facts), id);
        if (map_get(steps, id) != NONE ||
            (map_get(steps, term.left) == NONE && map_get(steps, term.right) == NONE))
            continue;
        StepId left = equality_of(facts, steps, term.left);
        StepId step = lemma_congruent(facts, id, left, equality_of(facts, steps, term.right));
        if (step != NONE)
            map_set(steps, id, folds ? fold(facts, step) : step);
    }
    array_clear(&terms);
    return equality_of(facts, steps, root);
}

IdList surface_of(const Store *store, TermId root, const Map *stops)
{
    IdList terms = {0};
    Map seen = {0};
    array_push(&terms, root);
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        if (term.kind == TERM_IF || (stops && map_get(stops, terms.items[i]) != NONE))
            continue;
        for (int side = 0; side < operators[term.kind].operands; side++) {
            TermId operand = side ? term.right : term.left;
            if (map_get(&seen, operand) == NONE)
                array_push(&terms, operand);
            map_set(&seen, operand, 0);
        }
    }
    map_clear(&seen);
    id_list_sort(&terms);
    return terms;
}
