/* From polynomials back to terms. */
#include "prover/identity.h"

enum { NORMAL_FORM_WORK = 40000, SUMMAND_LIMIT = 200, DEGREE_LIMIT = 128 };

static uint32_t exponent_in(const Ring *ring, uint32_t id, TermId variable)
{
    Monomial monomial = ring->monomials.items[id];
    uint32_t exponent = 0;
    for (uint32_t i = 0; i < monomial.degree; i++)
        exponent += monomial.factors[i] == variable;
    return exponent;
}

/* The indeterminate that occurs in most summands, or NONE in a constant. */
static TermId commonest(const Ring *ring, const Polynomial *polynomial)
{
    Map counts = {0};
    TermId best = NONE;
    uint32_t most = 0;
    for (uint32_t i = 0; i < polynomial->count; i++) {
        Monomial monomial = ring->monomials.items[polynomial->items[i].monomial];
        for (uint32_t j = 0; j < monomial.degree; j++) {
            if (j > 0 && monomial.factors[j] == monomial.factors[j - 1])
                continue;
            uint32_t count = map_get(&counts, monomial.factors[j]) + 1;
            map_set(&counts, monomial.factors[j], count);
            if (count >= most) {
                most = count + 1;
                best = monomial.factors[j];
            }
        }
    }
    map_clear(&counts);
    return best;
}

/* polynomial = quotient * variable^exponent + rest, with no multiple of that power in the rest. */
static void divide_by_power(Ring *ring, const Polynomial *polynomial, TermId variable,
                            uint32_t exponent, Polynomial *quotient, Polynomial *rest)
{
    IdList factors = {0};
    *quotient = *rest = (Polynomial){0};
    for (uint32_t i = 0; i < polynomial->count; i++) {
        uint32_t id = polynomial->items[i].monomial;
        bool divisible = exponent_in(ring, id, variable) >= exponent;
        if (divisible) {
            Monomial monomial = ring->monomials.items[id];
            factors.count = 0;
            for (uint32_t j = 0, removed = 0; j < monomial.degree; j++)
                if (monomial.factors[j] != variable || removed++ >= exponent)
                    array_push(&factors, monomial.factors[j]);
            id = ring_monomial(ring, factors.items, factors.count);
        }
        Polynomial summand = polynomial_summand(id, polynomial->items[i].coefficient);
        Polynomial *part = divisible ? quotient : rest;
        polynomial_replace(part, polynomial_add(ring, part, 1, &summand));
        polynomial_clear(&summand);
    }
    array_clear(&factors);
}

static TermId power_term(Store *store, TermId base, uint32_t exponent)
{
    if (exponent == 1)
        return base;
    TermId half = power_term(store, base, exponent / 2);
    TermId square = term_make(store, TERM_MULTIPLY, half, half);
    return exponent % 2 ? term_make(store, TERM_MULTIPLY, square, base) : square;
}

static TermId product_term(Store *store, TermId a, TermId b)
{
    TermId one = term_integer(store, 1);
    return a == one ? b : b == one ? a : term_make(store, TERM_MULTIPLY, a, b);
}

static TermId horner(Store *store, Ring *ring, const Polynomial *polynomial)
{
    TermId variable = commonest(ring, polynomial);
    if (variable == NONE || ring_is_spent(ring))
        return polynomial->count ? term_constant(store, polynomial->items[0].coefficient)
                                 : term_integer(store, 0);
    uint32_t least = NONE;
    for (uint32_t i = 0; i < polynomial->count; i++) {
        uint32_t exponent = exponent_in(ring, polynomial->items[i].monomial, variable);
        least = exponent && exponent < least ? exponent : least;
    }
    Polynomial quotient, rest;
    divide_by_power(ring, polynomial, variable, least, &quotient, &rest);
    TermId power = power_term(store, variable, least);
    TermId term = product_term(store, power, horner(store, ring, &quotient));
    if (rest.count)
        term = term_make(store, TERM_ADD, horner(store, ring, &rest), term);
    polynomial_clear(&quotient);
    polynomial_clear(&rest);
    return term;
}

TermId polynomial_term(Store *store, Ring *ring, const Polynomial *polynomial)
{
    for (uint32_t i = 0; i < polynomial->count; i++)
        if (i == SUMMAND_LIMIT ||
            ring->monomials.items[polynomial->items[i].monomial].degree > DEGREE_LIMIT)
            return NONE;
    ring->work += 20L * NORMAL_FORM_WORK;
    TermId term = horner(store, ring, polynomial);
    return ring_is_spent(ring) ? NONE : term;
}

/* Whether some expanded term with an indeterminate in it is an operand twice, or none has one. */
static bool may_simplify(const Expansion *expansion)
{
    Map used = {0};
    bool repeats = false, varies = false;
    for (uint32_t i = 0; i < expansion->expanded.entries.count && !repeats; i++) {
        Term term = term_at(expansion->store, (TermId)expansion->expanded.entries.items[i].key);
        varies |= !operators[term.kind].is_rational;
        bool square = term_is_square(term);
        for (int side = square; side < 2 && operators[term.kind].is_rational; side++) {
            TermId operand = side ? term.right : term.left;
            if (operand == NONE || term_kind(expansion->store, operand) == TERM_CONSTANT)
                continue;
            repeats |= map_get(&used, operand) != NONE;
            map_set(&used, operand, 0);
        }
    }
    map_clear(&used);
    return repeats || !varies;
}

TermId normal_form(Store *store, TermId term)
{
    Expansion expansion;
    expansion_init(&expansion, store, NULL, NORMAL_FORM_WORK);
    const Fraction *fraction = expansion_of(&expansion, term);
    TermId form = NONE;
    if (fraction && fraction->denominator.count && may_simplify(&expansion)) {
        form = polynomial_term(store, &expansion.ring, &fraction->numerator);
        if (form != NONE && fraction->numerator.count &&
            !polynomial_is_unit(&fraction->denominator)) {
            TermId divisor = polynomial_term(store, &expansion.ring, &fraction->denominator);
            form = divisor == NONE ? NONE : term_make(store, TERM_DIVIDE, form, divisor);
        }
    }
    expansion_clear(&expansion);
    return form == term ? NONE : form;
}

/* For each expanded term, a product of its divisors that equals its fraction's denominator. */
static void name_denominators(Store *store, Expansion *expansion, IdList *names)
{
    for (uint32_t i = names->count; i < expansion->expanded.entries.count; i++) {
        Term term = term_at(store, (TermId)expansion->expanded.entries.items[i].key);
        TermId name = term_integer(store, 1);
        if (!polynomial_is_unit(&expansion->fractions.items[i].denominator)) {
            uint32_t a = map_get(&expansion->expanded, term.left);
            uint32_t b = term.right == NONE ? a : map_get(&expansion->expanded, term.right);
            bool shared = term.kind < TERM_MULTIPLY &&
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
        TermId power = power_term(store, relation.atom, relation.degree);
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
    enum { ROUND_LIMIT = 32 };
    Reduction reduction = {.store = store, .total = NONE};
    TermId difference = term_make(store, TERM_SUBTRACT, a, b);
    expansion_init(&reduction.expansion, store, NULL, 4L * NORMAL_FORM_WORK);
    const Fraction *fraction = expansion_of(&reduction.expansion, difference);
    if (fraction) {
        reduction.remainder = polynomial_copy(&reduction.expansion.ring, &fraction->numerator);
        reduction.denominator = denominator_name(&reduction, difference);
    }
    bool progress = true;
    for (int round = 0; progress && round < ROUND_LIMIT; round++) {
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
