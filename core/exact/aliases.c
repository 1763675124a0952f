#include "exact/aliases.h"

static uint64_t key_of(Rounding rounding, uint64_t print)
{
    return hash_mix(
        hash_mix(print, map_pair((uint32_t)rounding.precision, (uint32_t)rounding.min_exponent)),
        rounding.direction);
}

static TermId identified(Pass *pass, StepId equality)
{
    return lemma_assert_equality(pass->facts, equality)
               ? lemma_claim(pass->facts, equality).reference
               : NONE;
}

static StepId with_operand(Pass *pass, TermId rounded, TermId operand)
{
    return lemma_congruent(pass->facts, rounded,
                           forms_equate(&pass->forms, term_at(pass->store, rounded).left, operand),
                           NONE);
}

TermId alias_by_spelling(Pass *pass, Map *atoms, TermId rounded)
{
    Store *store = pass->store;
    Rounding rounding = term_rounding(store, rounded);
    uint64_t print = pass_print(pass, term_at(store, rounded).left);
    TermId same = map_get(atoms, key_of(rounding, print));
    TermId opposite = map_get(atoms, key_of(rounding_mirrored(rounding), residue_negated(print)));
    if (same != NONE)
        return same == rounded
                   ? NONE
                   : identified(pass, with_operand(pass, rounded, term_at(store, same).left));
    if (opposite == NONE) {
        map_set(atoms, key_of(rounding, print), rounded);
        return NONE;
    }
    TermId operand = pass_make(pass, term_at(store, opposite).left, TERM_NEGATE, NONE);
    return identified(
        pass,
        lemma_rewritten(pass->facts, with_operand(pass, rounded, operand),
                        lemma_negation_outside(pass->facts, term_round(store, rounding, operand))));
}

TermId alias_by_shift(Pass *pass, TermId rounded)
{
    Facts *facts = pass->facts;
    Store *store = pass->store;
    TermId operand = term_at(store, rounded).left;
    Shape sum = forms_shape(&pass->forms, operand);
    if (sum.kind != TERM_ADD)
        return NONE;
    bool is_first = interval_is_point(facts_range(facts, sum.left));
    TermId x = is_first ? sum.right : sum.left, c = is_first ? sum.left : sum.right;
    StepId range = lemma_known(facts, topic_of_range(operand, NONE));
    Rounding rounding = term_rounding(store, rounded), fixed;
    if (lemma_known(facts, topic_of_range(c, NONE)) == NONE ||
        !interval_is_point(facts_range(facts, c)) ||
        !rounding_as_fixed(&fixed, rounding, facts_range(facts, operand)) ||
        !(2 * extent_farthest(extent_of(facts_range(facts, c))) >=
          extent_farthest(extent_of(facts_range(facts, operand)))))
        return NONE;
    TermId shifted = pass_make(pass, x, TERM_ADD, c);
    Claim claim = claim_equal(term_round(store, rounding, shifted),
                              pass_make(pass, term_round(store, fixed, x), TERM_ADD, c));
    StepId step =
        LEMMA_BY(facts, RULE_ROUND_SHIFT, claim,
                 lemma_rewritten(facts, forms_equate(&pass->forms, shifted, operand), range),
                 lemma_known(facts, (Topic){CLAIM_FIX, c, NONE}));
    return identified(pass, lemma_rewritten(facts, with_operand(pass, rounded, shifted), step));
}
