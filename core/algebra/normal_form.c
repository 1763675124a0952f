#include "algebra/normal_form.h"

#include "engine/tuning.h"
#include "proof/expansion.h"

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

void divide_by_power(Ring *ring, const Polynomial *polynomial, TermId variable, uint32_t exponent,
                     Polynomial *quotient, Polynomial *rest)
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

TermId product_term(Store *store, TermId a, TermId b)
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
    TermId power = term_power(store, variable, least);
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
        if (i == HORNER_SUMMANDS ||
            ring->monomials.items[polynomial->items[i].monomial].degree > HORNER_DEGREE)
            return NONE;
    ring->work += HORNER_WORK;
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
