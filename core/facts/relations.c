/* Equalities that hold by what roots, absolute values, laws and hypotheses say, not as identities:
 * a - b is rewritten to a sum of multiples of terms that the facts may find to be zero. */
#include "algebra/error.h"
#include "algebra/reduction.h"
#include "facts/collect_identity.h"
#include "facts/declare.h"
#include "facts/graph.h"
#include "facts/laws.h"

/* The a of |a| or of sqrt(a * a); else NONE. */
static TermId signed_part(const Store *store, Term term)
{
    if (term.kind == TERM_SQRT && term_is_square(term_at(store, term.left)))
        return term_at(store, term.left).left;
    return term.kind == TERM_ABS ? term.left : NONE;
}

/* sqrt(a)^2 = a, sqrt(a^2) = |a| = a or -a, and the hypotheses that define an indeterminate. */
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
        TermId inner = signed_part(store, term);
        if (inner != NONE && count < RELATION_LIMIT)
            relations[count++] = (Relation){
                terms.items[i], negative ? term_make(store, TERM_NEGATE, inner, NONE) : inner, 1};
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

/* Reduces a - b, or else (a^2 - b^2) / (a + b). */
static TermId reduce_difference(Store *store, TermId a, TermId b, const Relation *relations,
                                size_t count)
{
    TermId total = reduce_by_relations(store, a, b, relations, count);
    if (total != NONE)
        return total;
    total = reduce_by_relations(store, term_make(store, TERM_MULTIPLY, a, a),
                                term_make(store, TERM_MULTIPLY, b, b), relations, count);
    return total == NONE ? NONE
                         : term_make(store, TERM_DIVIDE, total, term_make(store, TERM_ADD, a, b));
}

bool facts_relate(Facts *facts, TermId a, TermId b, const Literals *hypotheses, uint32_t hint)
{
    TermId difference = difference_of(facts->store, a, b), last = NONE;
    for (int negative = 0; negative < 2; negative++) {
        Relation relations[RELATION_LIMIT];
        size_t count = gather_relations(facts->store, a, b, hypotheses, negative, relations);
        count = laws_gather(facts, a, b, relations, count);
        TermId total = count ? reduce_difference(facts->store, a, b, relations, count) : NONE;
        Identity identity = {0};
        if (total != NONE && total != last)
            laws_collect(facts, relations, count);
        if (total == difference && operator_is_function(term_kind(facts->store, a)))
            return true;
        if (total == NONE || total == last || total == difference ||
            !identity_find(&identity, facts->store, difference, total))
            continue;
        for (size_t i = 0; i < count; i++)
            if (relations[i].degree == 1 &&
                signed_part(facts->store, term_at(facts->store, relations[i].atom)) != NONE)
                demand_equal(facts, relations[i].atom, relations[i].value);
        collect_identity(facts, difference, total, &identity.opaque, &identity.divisors,
                         link_declare(facts, LINK_REWRITES, difference, total, hint));
        identity_clear(&identity);
        last = total;
    }
    return last != NONE;
}
