#include "proof/expansion.h"

void expansion_init(Expansion *expansion, const Store *store, const TermSet *opaque, int64_t work)
{
    *expansion = (Expansion){.store = store, .opaque = opaque};
    ring_init(&expansion->ring, work);
}

void expansion_clear(Expansion *expansion)
{
    for (uint32_t i = 0; i < expansion->fractions.count; i++) {
        polynomial_clear(&expansion->fractions.items[i].numerator);
        polynomial_clear(&expansion->fractions.items[i].denominator);
    }
    array_clear(&expansion->fractions);
    array_clear(&expansion->divisors);
    map_clear(&expansion->expanded);
    ring_clear(&expansion->ring);
}

bool term_set_contains(const TermSet *set, TermId term)
{
    uint32_t low = 0, high = set ? set->count : 0;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (set->terms[middle] == term)
            return true;
        if (set->terms[middle] < term)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}

static bool is_indeterminate(const Expansion *expansion, TermId term)
{
    return !operators[term_kind(expansion->store, term)].is_rational ||
           term_set_contains(expansion->opaque, term);
}

static const Fraction *known(const Expansion *expansion, TermId term)
{
    uint32_t place = map_get(&expansion->expanded, term);
    return place == NONE ? NULL : &expansion->fractions.items[place];
}

static Polynomial sum_numerator(Ring *ring, const Fraction *a, int sign, const Fraction *b)
{
    if (polynomial_equal(&a->denominator, &b->denominator))
        return polynomial_add(ring, &a->numerator, sign, &b->numerator);
    Polynomial left = polynomial_multiply(ring, &a->numerator, &b->denominator);
    Polynomial right = polynomial_multiply(ring, &b->numerator, &a->denominator);
    polynomial_replace(&left, polynomial_add(ring, &left, sign, &right));
    polynomial_clear(&right);
    return left;
}

static Fraction indeterminate(Ring *ring, TermId term)
{
    return (Fraction){polynomial_indeterminate(ring, term), polynomial_one()};
}

static Fraction add(Ring *ring, const Fraction *a, int sign, const Fraction *b)
{
    return (Fraction){sum_numerator(ring, a, sign, b),
                      polynomial_equal(&a->denominator, &b->denominator)
                          ? polynomial_copy(ring, &a->denominator)
                          : polynomial_multiply(ring, &a->denominator, &b->denominator)};
}

static Fraction divide(Ring *ring, const Fraction *a, const Fraction *b)
{
    Fraction quotient = {polynomial_multiply(ring, &a->numerator, &b->denominator),
                         polynomial_multiply(ring, &a->denominator, &b->numerator)};
    if (polynomial_is_unit(&quotient.denominator)) {
        mpq_ptr scale = quotient.denominator.items[0].coefficient;
        mpq_inv(scale, scale);
        polynomial_replace(&quotient.numerator,
                           polynomial_multiply(ring, &quotient.numerator, &quotient.denominator));
        mpq_set_ui(scale, 1, 1);
    }
    return quotient;
}

static void note_divisor(Expansion *expansion, TermId divisor)
{
    if (term_kind(expansion->store, divisor) != TERM_CONSTANT ||
        is_indeterminate(expansion, divisor) || mpq_sgn(term_value(expansion->store, divisor)) == 0)
        array_push(&expansion->divisors, divisor);
}

/* The operands are already expanded. */
static Fraction expand(Expansion *expansion, TermId id)
{
    Ring *ring = &expansion->ring;
    Term term = term_at(expansion->store, id);
    if (is_indeterminate(expansion, id))
        return indeterminate(ring, id);
    const Fraction *a = known(expansion, term.left), *b = known(expansion, term.right);
    switch (term.kind) {
    case TERM_CONSTANT:
        return (Fraction){polynomial_summand(0, term_value(expansion->store, id)),
                          polynomial_one()};
    case TERM_NEGATE:
        return (Fraction){polynomial_add(ring, &(Polynomial){0}, -1, &a->numerator),
                          polynomial_copy(ring, &a->denominator)};
    case TERM_ADD:
        return add(ring, a, 1, b);
    case TERM_SUBTRACT:
        return add(ring, a, -1, b);
    case TERM_MULTIPLY:
        return (Fraction){polynomial_multiply(ring, &a->numerator, &b->numerator),
                          polynomial_multiply(ring, &a->denominator, &b->denominator)};
    case TERM_DIVIDE:
        note_divisor(expansion, term.right);
        return divide(ring, a, b);
    case TERM_VARIABLE:
    case TERM_ABS:
    case TERM_SQRT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
        break;
    }
    return indeterminate(ring, id);
}

/* An operand that has to be expanded first, or NONE. */
static TermId missing_operand(const Expansion *expansion, TermId id)
{
    Term term = term_at(expansion->store, id);
    if (term.left == NONE || is_indeterminate(expansion, id))
        return NONE;
    if (!known(expansion, term.left))
        return term.left;
    return term.right != NONE && !known(expansion, term.right) ? term.right : NONE;
}

const Fraction *expansion_of(Expansion *expansion, TermId term)
{
    IdList path = {0};
    if (!known(expansion, term))
        array_push(&path, term);
    while (path.count && !ring_is_spent(&expansion->ring)) {
        TermId missing = missing_operand(expansion, array_last(&path));
        expansion->ring.work--;
        if (missing != NONE) {
            array_push(&path, missing);
            continue;
        }
        TermId id = array_pop(&path);
        Fraction fraction = expand(expansion, id);
        map_set(&expansion->expanded, id, expansion->fractions.count);
        array_push(&expansion->fractions, fraction);
    }
    array_clear(&path);
    return ring_is_spent(&expansion->ring) ? NULL : known(expansion, term);
}

bool expansion_difference(Expansion *expansion, TermId a, TermId b, Polynomial *numerator)
{
    *numerator = (Polynomial){0};
    if (!expansion_of(expansion, a) || !expansion_of(expansion, b))
        return false;
    *numerator = sum_numerator(&expansion->ring, known(expansion, a), -1, known(expansion, b));
    return !ring_is_spent(&expansion->ring);
}
