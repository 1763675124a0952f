/* Equalities that hold by what roots, absolute values and hypotheses say, not as identities: a - b
 * is rewritten to a sum of multiples of terms that the facts may find to be zero. */
#include "algebra/error.h"
#include "algebra/reduction.h"
#include "facts/collect_identity.h"
#include "facts/declare.h"
#include "facts/graph.h"

/* sqrt(a)^2 = a, |a| = a or -a, and the hypotheses that define an indeterminate. */
static size_t gather_relations(Store *store, TermId a, TermId b, const Literals *hypotheses,
                               bool negative, Relation *relations)
{
    size_t count = 0;
    IdList terms = {0};
    term_collect(&terms, store, (TermId[]){a, b}, 2);
    for (uint32_t i = terms.count; i-- > 0 && count < RELATION_LIMIT;) {
        Term term = term_at(store, terms.items[i]);
        if (term.kind == TERM_SQRT)
            relations[count++] = (Relation){terms.items[i], term.left, 2};
        else if (term.kind == TERM_ABS)
            relations[count++] = (Relation){
                terms.items[i],
                negative ? term_make(store, TERM_NEGATE, term.left, NONE) : term.left, 1};
    }
    array_clear(&terms);
    for (uint32_t i = 0; i < hypotheses->count && count < RELATION_LIMIT; i++) {
        Formula atom = formula_at(store, hypotheses->items[i].formula);
        if (atom.kind != FORMULA_EQUAL || !hypotheses->items[i].holds)
            continue;
        if (!operators[term_kind(store, atom.left)].is_rational)
            relations[count++] = (Relation){atom.left, atom.right, 1};
        else if (!operators[term_kind(store, atom.right)].is_rational)
            relations[count++] = (Relation){atom.right, atom.left, 1};
    }
    return count;
}

bool facts_relate(Facts *facts, TermId a, TermId b, const Literals *hypotheses, uint32_t hint)
{
    TermId difference = difference_of(facts->store, a, b), last = NONE;
    for (int negative = 0; negative < 2; negative++) {
        Relation relations[RELATION_LIMIT];
        size_t count = gather_relations(facts->store, a, b, hypotheses, negative, relations);
        TermId total = count ? reduce_by_relations(facts->store, a, b, relations, count) : NONE;
        Identity identity = {0};
        if (total == NONE || total == last || total == difference ||
            !identity_find(&identity, facts->store, difference, total))
            continue;
        for (size_t i = 0; i < count; i++)
            if (term_kind(facts->store, relations[i].atom) == TERM_ABS)
                demand_equal(facts, relations[i].atom, relations[i].value);
        collect_identity(facts, difference, total, &identity.opaque, &identity.divisors,
                         link_declare(facts, LINK_REWRITES, difference, total, hint));
        identity_clear(&identity);
        last = total;
    }
    return last != NONE;
}
