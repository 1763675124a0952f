#include "algebra/reduction.h"

#include "algebra/normal_form.h"
#include "engine/tuning.h"
#include "proof/expansion.h"

/* For each expanded term, a product of its divisors that equals its fraction's denominator. */
static void name_denominators(Store *store, Expansion *expansion, IdList *names)
{
    for (uint32_t i = names->count; i < expansion->expanded.entries.count; i++) {
        Term term = term_at(store, (TermId)expansion->expanded.entries.items[i].key);
        TermId name = term_integer(store, 1);
        if (!polynomial_is_unit(&expansion->fractions.items[i].denominator)) {
            uint32_t a = map_get(&expansion->expanded, term.left);
            uint32_t b = term.right == NONE ? a : map_get(&expansion->expanded, term.right);
            bool shared = (term.kind == TERM_NEGATE || operator_is_sum(term.kind)) &&
                          polynomial_equal(&expansion->fractions.items[a].denominator,
                                           &expansion->fractions.items[b].denominator);
            name = shared ? names->items[a] : product_term(store, names->items[a], names->items[b]);
            if (term.kind == TERM_DIVIDE)
                name = product_term(store, name, term.right);
        }
        array_push(names, name);
    }
}

/* a - b = total + remainder / denominator, where the remainder is a polynomial. */
typedef struct {
    Store *store;
    Expansion expansion;
    IdList names;
    Polynomial remainder;
    TermId total, denominator;
} Reduction;

static TermId denominator_name(Reduction *reduction, TermId term)
{
    name_denominators(reduction->store, &reduction->expansion, &reduction->names);
    return reduction->names.items[map_get(&reduction->expansion.expanded, term)];
}

/* With value = n / d and remainder = q s^k + r: remainder = q (s^k - value) + (q n + r d) / d. */
static bool reduce_once(Reduction *reduction, Relation relation)
{
    Store *store = reduction->store;
    Ring *ring = &reduction->expansion.ring;
    const Fraction *value = expansion_of(&reduction->expansion, relation.value);
    if (!value)
        return false;
    Polynomial quotient, rest;
    divide_by_power(ring, &reduction->remainder, relation.atom, relation.degree, &quotient, &rest);
    TermId factor = quotient.count ? polynomial_term(store, ring, &quotient) : NONE;
    if (factor != NONE) {
        if (reduction->denominator != term_integer(store, 1))
            factor = term_make(store, TERM_DIVIDE, factor, reduction->denominator);
        TermId power = term_power(store, relation.atom, relation.degree);
        TermId part =
            product_term(store, term_make(store, TERM_SUBTRACT, power, relation.value), factor);
        reduction->total =
            reduction->total == NONE ? part : term_make(store, TERM_ADD, reduction->total, part);
        reduction->denominator = product_term(store, reduction->denominator,
                                              denominator_name(reduction, relation.value));
        polynomial_replace(&quotient, polynomial_multiply(ring, &quotient, &value->numerator));
        polynomial_replace(&rest, polynomial_multiply(ring, &rest, &value->denominator));
        polynomial_replace(&reduction->remainder, polynomial_add(ring, &quotient, 1, &rest));
    }
    polynomial_clear(&quotient);
    polynomial_clear(&rest);
    return factor != NONE;
}

TermId reduce_by_relations(Store *store, TermId a, TermId b, const Relation *relations,
                           size_t count)
{

    Reduction reduction = {.store = store, .total = NONE};
    TermId difference = term_make(store, TERM_SUBTRACT, a, b);
    expansion_init(&reduction.expansion, store, NULL, REDUCTION_WORK);
    const Fraction *fraction = expansion_of(&reduction.expansion, difference);
    if (fraction) {
        reduction.remainder = polynomial_copy(&reduction.expansion.ring, &fraction->numerator);
        reduction.denominator = denominator_name(&reduction, difference);
    }
    bool progress = true;
    for (int round = 0; progress && round < REDUCTION_ROUNDS; round++) {
        progress = false;
        for (size_t i = 0; i < count && reduction.remainder.count && !progress; i++)
            progress = reduce_once(&reduction, relations[i]);
    }
    bool reduced = reduction.remainder.count == 0 && !ring_is_spent(&reduction.expansion.ring);
    polynomial_clear(&reduction.remainder);
    array_clear(&reduction.names);
    expansion_clear(&reduction.expansion);
    return reduced ? reduction.total : NONE;
}
