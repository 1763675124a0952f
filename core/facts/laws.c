#include "facts/laws.h"

#include "facts/collect_function.h"
#include "facts/collect_identity.h"
#include "facts/graph.h"
#include "proof/law.h"

static bool are_identical(const Store *store, TermId a, TermId b)
{
    Identity identity = {0};
    bool found = identity_find(&identity, store, a, b);
    identity_clear(&identity);
    return found;
}

/* An equal operand that a law can take apart, or NONE: a + -b for a - b, and a + a for 2 a. */
static TermId as_sum(Store *store, TermId id)
{
    Term term = term_at(store, id);
    TermId two = term_integer(store, 2);
    if (term.kind == TERM_SUBTRACT)
        return term_make(store, TERM_ADD, term.left,
                         term_make(store, TERM_NEGATE, term.right, NONE));
    if (term.kind != TERM_MULTIPLY || (term.left != two && term.right != two))
        return NONE;
    TermId half = term.left == two ? term.right : term.left;
    return term_make(store, TERM_ADD, half, half);
}

/* The same function of an identical operand, among those met before; else by a law; else NONE. */
static TermId value_of(Store *store, const IdList *met, uint32_t place)
{
    TermId id = met->items[place], letters[2];
    Term term = term_at(store, id);
    for (uint32_t i = 0; i < place; i++)
        if (term_kind(store, met->items[i]) == term.kind &&
            are_identical(store, term.left, term_at(store, met->items[i]).left))
            return met->items[i];
    const Law *law = law_find(store, id, letters);
    if (law)
        return law_build(store, law->right, letters);
    bool adds = term.kind == TERM_EXP || term.kind == TERM_SIN || term.kind == TERM_COS;
    TermId sum = adds ? as_sum(store, term.left) : NONE;
    return sum == NONE ? NONE : term_make(store, term.kind, sum, NONE);
}

static void meet(IdList *met, const Store *store, const TermId *roots, size_t count)
{
    IdList terms = {0};
    term_collect(&terms, store, roots, count);
    for (uint32_t i = 0; i < terms.count && met->count < RELATION_LIMIT; i++)
        if (operator_is_function(term_kind(store, terms.items[i])) &&
            !id_list_contains(met, terms.items[i]))
            array_push(met, terms.items[i]);
    array_clear(&terms);
}

static bool is_reduced(const Relation *relations, size_t count, TermId atom)
{
    for (size_t i = 0; i < count; i++)
        if (relations[i].atom == atom)
            return true;
    return false;
}

size_t laws_gather(Facts *facts, TermId a, TermId b, Relation *relations, size_t count)
{
    Store *store = facts->store;
    IdList met = {0};
    if (store->has_words)
        meet(&met, store, (TermId[]){a, b}, 2);
    for (uint32_t i = 0; i < met.count && count < RELATION_LIMIT; i++) {
        TermId atom = met.items[i], value = value_of(store, &met, i), letters[2];
        uint32_t degree = 1;
        /* A sum that as_sum made is identical to the operand that it came from. */
        const Law *law = law_find(store, atom, letters);
        if (law && value != NONE && is_reduced(relations, count, value))
            value = law_build(store, law->right, letters);
        if (value == NONE && term_kind(store, atom) == TERM_COS) {
            law = law_find(store, term_power(store, atom, degree = 2), letters);
            value = law_build(store, law->right, letters);
        }
        if (value != NONE) {
            relations[count++] = (Relation){atom, value, degree};
            meet(&met, store, &value, 1);
        }
    }
    array_clear(&met);
    return count;
}

void laws_collect(Facts *facts, const Relation *relations, size_t count)
{
    Store *store = facts->store;
    for (size_t i = 0; i < count; i++) {
        Term atom = term_at(store, relations[i].atom), value = term_at(store, relations[i].value);
        if (!operator_is_function(atom.kind))
            continue;
        TermId left = term_power(store, relations[i].atom, relations[i].degree), right;
        Identity identity = {0};
        if (value.kind == atom.kind && identity_find(&identity, store, atom.left, value.left))
            collect_identity(facts, atom.left, value.left, &identity.opaque, &identity.divisors,
                             NONE);
        else
            collect_law(facts, left, &right);
        identity_clear(&identity);
        demand_equal(facts, left, relations[i].value);
    }
}
