#include "order/linear.h"

#include "algebra/normal_form.h"

static const int64_t UNMETERED = (int64_t)1 << 40;

struct LinearTerm {
    Polynomial form;
    bool is_atom;
    mpq_t value;
    uint64_t date; /* of the value, or 0 */
};

void linear_init(Linear *linear, Facts *facts, int64_t work)
{
    *linear = (Linear){.facts = facts, .store = facts_store(facts), .era = 1};
    ring_init(&linear->ring, work);
    linear->simplex.ring = &linear->ring;
}

void linear_clear(Linear *linear)
{
    for (uint32_t i = 0; i < linear->terms.count; i++) {
        polynomial_clear(&linear->terms.items[i]->form);
        mpq_clear(linear->terms.items[i]->value);
        free(linear->terms.items[i]);
    }
    array_clear(&linear->terms);
    map_clear(&linear->places);
    simplex_clear(&linear->simplex);
    ring_clear(&linear->ring);
}

static uint32_t degree_of(const Ring *ring, const Polynomial *form)
{
    uint32_t degree = 0;
    for (uint32_t i = 0; i < form->count; i++)
        if (ring->monomials.items[form->items[i].monomial].degree > degree)
            degree = ring->monomials.items[form->items[i].monomial].degree;
    return degree;
}

static bool expand_product(Linear *linear, Polynomial *form, Term term)
{
    const Polynomial *a = linear_form(linear, term.left), *b = linear_form(linear, term.right);
    uint32_t left = degree_of(&linear->ring, a), right = degree_of(&linear->ring, b);
    if (left && right && (a->count * b->count > PRODUCT_SUMMANDS || left + right > PRODUCT_DEGREE))
        return false;
    *form = polynomial_multiply(&linear->ring, a, b);
    return true;
}

static bool expand_quotient(Linear *linear, Polynomial *form, Term term)
{
    if (term_kind(linear->store, term.right) != TERM_CONSTANT ||
        !mpq_sgn(term_value(linear->store, term.right)))
        return false;
    mpq_t inverse;
    mpq_init(inverse);
    mpq_inv(inverse, term_value(linear->store, term.right));
    form_add(&linear->ring, form, inverse, linear_form(linear, term.left));
    mpq_clear(inverse);
    return true;
}

/* False for an atom. */
static bool expand(Linear *linear, Polynomial *form, TermId id)
{
    Term term = term_at(linear->store, id);
    switch (term.kind) {
    case TERM_CONSTANT:
        *form = polynomial_summand(0, term_value(linear->store, id));
        return true;
    case TERM_NEGATE:
        *form = polynomial_add(&linear->ring, &(Polynomial){0}, -1, linear_form(linear, term.left));
        return true;
    case TERM_ADD:
    case TERM_SUBTRACT: {
        const Polynomial *left = linear_form(linear, term.left);
        *form = polynomial_add(&linear->ring, left, term.kind == TERM_ADD ? 1 : -1,
                               linear_form(linear, term.right));
        return true;
    }
    case TERM_MULTIPLY:
        return expand_product(linear, form, term);
    case TERM_DIVIDE:
        return expand_quotient(linear, form, term);
    case TERM_VARIABLE:
    case TERM_ABS:
    case TERM_SQRT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
        break;
    }
    return false;
}

static LinearTerm *entry_of(Linear *linear, TermId term)
{
    uint32_t place = map_get(&linear->places, term);
    if (place != NONE)
        return linear->terms.items[place];
    LinearTerm *entry = memory_allocate(1, sizeof *entry);
    mpq_init(entry->value);
    bool is_deep = linear->depth++ >= LINEAR_DEPTH && term_at(linear->store, term).left != NONE;
    /* A form is kept, so it must be whole even if the work runs out meanwhile. */
    linear->ring.work += UNMETERED;
    entry->is_atom = is_deep || !expand(linear, &entry->form, term);
    linear->ring.work -= UNMETERED;
    linear->depth--;
    if (entry->is_atom)
        entry->form = polynomial_indeterminate(&linear->ring, term);
    map_set(&linear->places, term, linear->terms.count);
    array_push(&linear->terms, entry);
    return entry;
}

const Polynomial *linear_form(Linear *linear, TermId term)
{
    return &entry_of(linear, term)->form;
}

bool linear_is_atom(Linear *linear, TermId term)
{
    return entry_of(linear, term)->is_atom;
}

/* Of an atom that no constraint has: what its operands give, or else 0. */
static void evaluate_atom(Linear *linear, mpq_ptr value, TermId id)
{
    Term term = term_at(linear->store, id);
    mpq_set_ui(value, 0, 1);
    if (term.left == NONE || linear->depth >= LINEAR_DEPTH)
        return;
    linear->depth++;
    mpq_srcptr left = linear_value(linear, term.left);
    if (term.kind == TERM_ROUND)
        rounding_apply_rational(value, left, term_rounding(linear->store, id));
    else if (term.kind == TERM_INEXACT)
        mpq_set(value, left);
    else if (term.kind != TERM_MULTIPLY &&
             !operator_evaluate(value, term.kind, left,
                                term.right == NONE ? left : linear_value(linear, term.right)))
        mpq_set_ui(value, 0, 1);
    linear->depth--;
}

/* Multiplies `value` by that of the monomial. */
static void apply_monomial(Linear *linear, mpq_ptr value, uint32_t id)
{
    if (id && simplex_domain(&linear->simplex, id)) {
        if (simplex_value(&linear->simplex, id))
            mpq_mul(value, value, simplex_value(&linear->simplex, id));
        else
            mpq_set_ui(value, 0, 1);
        return;
    }
    Monomial monomial = linear->ring.monomials.items[id];
    for (uint32_t i = 0; i < monomial.degree; i++)
        mpq_mul(value, value, linear_value(linear, monomial.factors[i]));
}

void linear_evaluate(Linear *linear, mpq_ptr value, const Polynomial *form)
{
    mpq_t part;
    mpq_init(part);
    mpq_set_ui(value, 0, 1);
    for (uint32_t i = 0; i < form->count && !ring_is_spent(&linear->ring); i++) {
        mpq_set(part, form->items[i].coefficient);
        apply_monomial(linear, part, form->items[i].monomial);
        mpq_add(value, value, part);
        linear->ring.work -= (int64_t)(mpz_size(mpq_numref(part)) + mpz_size(mpq_denref(part)));
    }
    mpq_clear(part);
}

mpq_srcptr linear_value(Linear *linear, TermId term)
{
    LinearTerm *entry = entry_of(linear, term);
    uint64_t date = linear->era + linear->simplex.moves;
    if (entry->date == date)
        return entry->value;
    if (entry->is_atom && !simplex_domain(&linear->simplex, entry->form.items[0].monomial))
        evaluate_atom(linear, entry->value, term);
    else
        linear_evaluate(linear, entry->value, &entry->form);
    entry->date = date;
    return entry->value;
}

int linear_compare(Linear *linear, TermId a, TermId b)
{
    mpq_srcptr left = linear_value(linear, a);
    int order = mpq_cmp(left, linear_value(linear, b));
    linear->ring.work--;
    return (order > 0) - (order < 0);
}

TermId linear_monomial_term(Linear *linear, uint32_t monomial)
{
    Monomial own = linear->ring.monomials.items[monomial];
    TermId product = term_integer(linear->store, 1);
    for (uint32_t i = 0; i < own.degree; i++)
        product = product_term(linear->store, product, own.factors[i]);
    return product;
}

TermId linear_form_term(Linear *linear, const Polynomial *form)
{
    Store *store = linear->store;
    TermId sum = term_integer(store, 0);
    for (uint32_t i = 0; i < form->count; i++) {
        TermId coefficient = term_constant(store, form->items[i].coefficient);
        TermId part =
            product_term(store, coefficient, linear_monomial_term(linear, form->items[i].monomial));
        sum = i ? sum_of(store, sum, part) : part;
    }
    return sum;
}

StepId linear_identity(Linear *linear, TermId a, TermId b)
{
    if (a == b)
        return lemma_identity(linear->facts, a, a);
    IdList pending = {0}, opaque = {0};
    Map seen = {0};
    array_push(&pending, a);
    array_push(&pending, b);
    while (pending.count) {
        TermId id = array_pop(&pending);
        if (id == NONE || map_get(&seen, id) != NONE)
            continue;
        map_set(&seen, id, 0);
        Term term = term_at(linear->store, id);
        uint32_t place = map_get(&linear->places, id);
        if (!operators[term.kind].is_rational)
            continue;
        if (place != NONE && linear->terms.items[place]->is_atom) {
            array_push(&opaque, id);
            continue;
        }
        array_push(&pending, term.left);
        array_push(&pending, term.right);
    }
    id_list_sort(&opaque);
    linear->ring.work -= (int64_t)IDENTITY_TERM_WORK * seen.entries.count;
    StepId step = lemma_expansion(linear->facts, a, b, &opaque, &(IdList){0});
    array_clear(&pending);
    array_clear(&opaque);
    map_clear(&seen);
    return step;
}
