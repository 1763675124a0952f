#include "paths/correction.h"

#include "algebra/error.h"

/* Whether it keeps only the leading bits of another rounding, which is of an operation. */
static bool is_coarse(const Store *store, TermId term)
{
    TermId fine = term_at(store, term).left;
    if (term_kind(store, term) != TERM_ROUND || term_kind(store, fine) != TERM_ROUND ||
        !operators[term_kind(store, term_at(store, fine).left)].is_exact)
        return false;
    int32_t bits = term_rounding(store, term).precision;
    return bits && 3 * bits <= 2 * term_rounding(store, fine).precision;
}

static bool divides_what_uses(const Store *store, TermId term, TermId coarse)
{
    TermId operand = term_at(store, term).left;
    if (term_kind(store, term) != TERM_ROUND || term_kind(store, operand) != TERM_DIVIDE)
        return false;
    IdList terms = surface_of(store, term_at(store, operand).left, NULL);
    bool uses = id_list_contains(&terms, coarse);
    array_clear(&terms);
    return uses;
}

/* Models see it, once the operands of the operation are their inputs. */
static void try_correction(Leaf *leaf, Case *own, TermId correction, TermId coarse)
{
    Facts *facts = leaf->facts;
    Store *store = facts_store(facts);
    TermId exact = term_at(store, term_at(store, coarse).left).left;
    TermId lost = difference_of(store, exact, coarse),
           offset = difference_of(store, correction, lost);
    IdList inputs = {0};
    for (int side = 0; side < operators[term_kind(store, exact)].operands; side++) {
        TermId operand = side ? term_at(store, exact).right : term_at(store, exact).left;
        if (term_kind(store, operand) != TERM_CONSTANT)
            array_push(&inputs, operand);
    }
    StepId bound = case_settle(leaf, formula_make(store, FORMULA_ASK, offset, NONE), &inputs);
    array_clear(&inputs);
    lemma_known(facts, topic_of_range(exact, NONE));
    long double unit = ldexpl(extent_farthest(extent_of(facts_range(facts, exact))),
                              -term_rounding(store, correction).precision);
    if (bound == NONE || extent_farthest(extent_of(lemma_claim(facts, bound).range)) > unit)
        return;
    facts_register(facts, &offset, 1);
    facts_assert(facts, bound);
    array_push(&own->variables, correction);
    array_push(&own->related, offset);
}

void corrections_abstract(Leaf *leaf, Case *own)
{
    Facts *facts = leaf->facts;
    const Store *store = facts_store(facts);
    TermId subject = rewritten_to(facts, rewrite_within(facts, leaf->atom.left, &own->steps, true));
    IdList terms = surface_of(store, subject, NULL);
    for (uint32_t i = 0; i < terms.count; i++)
        for (uint32_t j = i + 1; is_coarse(store, terms.items[i]) && j < terms.count; j++)
            if (divides_what_uses(store, terms.items[j], terms.items[i])) {
                try_correction(leaf, own, terms.items[j], terms.items[i]);
                break;
            }
    array_clear(&terms);
}
