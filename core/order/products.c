/* If f >= 0 and g >= 0 then f g >= 0, for *factors* f and g whose product has a monomial that the
 * constraints have. A factor is a constraint, or a term of which either sign may be supposed. */
#include "algebra/normal_form.h"
#include "order/lemmas.h"

typedef struct {
    TermId term;
    const Polynomial *form;
    Inequality proof; /* fails unless it is a constraint */
    Rank rank;
} Factor;

typedef struct {
    Problem *problem;
    Lemmas *lemmas;
    uint32_t most_new; /* monomials that a product may bring in; it brings some unless this is 0 */
    IdList monomials;  /* those to explain */
    ARRAY(Factor) factors;
    Map tried; /* pairs of factors */
    mpq_t value;
} Multiplier;

static void add_product(Problem *problem, Inequality product)
{
    if (!inequality_holds(product))
        return;
    const Polynomial *form = linear_form(problem->linear, product.term);
    for (uint32_t i = 0; i < form->count; i++)
        if (!simplex_domain(&problem->linear->simplex, form->items[i].monomial))
            map_set(&problem->extras, form->items[i].monomial, 0);
    problem_add(problem, product);
}

static void apply_product(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    (void)lemma;
    add_product(problem, inequality_product(problem->facts, premises[0], premises[1]));
}

static void apply_multiple(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    if (inequality_is_equality(problem->facts, premises[0]))
        add_product(problem, inequality_multiple(problem->facts, lemma->subject, premises[0]));
}

static void apply_square(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    (void)premises;
    add_product(problem, inequality_square(problem->facts, lemma->subject));
}

static bool may_have_sign(Linear *linear, const Factor *factor, int side, bool is_strict)
{
    if (inequality_holds(factor->proof))
        return side > 0 && (!is_strict || factor->proof.nonzero != NONE);
    return side * linear_sign(linear, factor->term) >= (int)is_strict;
}

/* `sign` is that of the product's value at the point. */
static void propose_signs(Multiplier *multiplier, const Factor *f, const Factor *g, int sign)
{
    Problem *problem = multiplier->problem;
    for (int i = 0; i < 4; i++) {
        int first = i & 1 ? -1 : 1, second = i & 2 ? -1 : 1;
        if (sign == first * second || !may_have_sign(problem->linear, f, first, !sign) ||
            !may_have_sign(problem->linear, g, second, !sign))
            continue;
        TermId a = signed_term(problem->store, first, f->term);
        TermId b = signed_term(problem->store, second, g->term);
        Rank rank = f->rank > g->rank ? f->rank : g->rank;
        array_push(multiplier->lemmas, ((Lemma){apply_product,
                                                2,
                                                {{a, !sign}, {b, !sign}},
                                                true,
                                                product_of(problem->store, a, b),
                                                .rank = sign ? rank : RANK_PRODUCT}));
    }
}

static bool is_in_reach(const Multiplier *multiplier, const Polynomial *product, uint32_t degree)
{
    const Linear *linear = multiplier->problem->linear;
    uint32_t new = 0;
    for (uint32_t i = 0; i < product->count; i++) {
        uint32_t id = product->items[i].monomial, own = linear->ring.monomials.items[id].degree;
        if (own > 1 && !simplex_domain(&linear->simplex, id))
            new += own > degree ? multiplier->most_new + 1 : 1;
    }
    return new <= multiplier->most_new && (new > 0) == (multiplier->most_new > 0);
}

static void multiply(Multiplier *multiplier, const Factor *f, const Factor *g, uint32_t degree)
{
    Problem *problem = multiplier->problem;
    uint64_t key = f->term < g->term ? map_pair(f->term, g->term) : map_pair(g->term, f->term);
    if (map_get(&multiplier->tried, key) != NONE)
        return;
    map_set(&multiplier->tried, key, 0);
    Polynomial product = polynomial_multiply(&problem->linear->ring, f->form, g->form);
    bool is_usable = is_in_reach(multiplier, &product, degree);
    if (is_usable)
        linear_evaluate(problem->linear, multiplier->value, &product);
    polynomial_clear(&product);
    if (!is_usable)
        return;
    int sign = mpq_sgn(multiplier->value);
    bool is_zero[] = {inequality_is_equality(problem->facts, f->proof),
                      inequality_is_equality(problem->facts, g->proof)};
    if (sign && (is_zero[0] || is_zero[1]))
        array_push(multiplier->lemmas, ((Lemma){apply_multiple,
                                                1,
                                                {{is_zero[0] ? f->term : g->term, false}},
                                                .subject = is_zero[0] ? g->term : f->term}));
    else if (sign < 0 && f == g)
        array_push(multiplier->lemmas, ((Lemma){apply_square, .subject = f->term}));
    else if (!is_zero[0] && !is_zero[1])
        propose_signs(multiplier, f, g, sign);
}

static bool has_monomial(const Factor *factor, uint32_t monomial)
{
    for (uint32_t i = 0; i < factor->form->count; i++)
        if (factor->form->items[i].monomial == monomial)
            return true;
    return false;
}

/* The monomial without its factor at that place. */
static uint32_t cofactor_of(Ring *ring, Monomial monomial, uint32_t place)
{
    uint32_t rest[PRODUCT_DEGREE], count = 0;
    for (uint32_t i = 0; i < monomial.degree; i++)
        if (i != place)
            rest[count++] = monomial.factors[i];
    return ring_monomial(ring, rest, count);
}

static void explain(Multiplier *multiplier, uint32_t id)
{
    Ring *ring = &multiplier->problem->linear->ring;
    Monomial monomial = ring->monomials.items[id];
    const Factor *factors = multiplier->factors.items, *end = factors + multiplier->factors.count;
    for (uint32_t place = 0; place < monomial.degree; place++) {
        uint32_t own = ring_monomial(ring, &monomial.factors[place], 1);
        uint32_t rest = cofactor_of(ring, monomial, place);
        for (const Factor *f = factors; f < end && !ring_is_spent(ring); f++)
            for (const Factor *g = has_monomial(f, own) ? factors : end; g < end; g++)
                if (has_monomial(g, rest))
                    multiply(multiplier, f, g, monomial.degree);
    }
}

static void add_factor(Multiplier *multiplier, TermId term, Inequality proof, Rank rank)
{
    const Polynomial *form = linear_form(multiplier->problem->linear, term);
    if (form->count > FACTOR_SUMMANDS || !form->count || polynomial_is_unit(form) ||
        multiplier->factors.count >= MOST_FACTORS)
        return;
    for (uint32_t i = 0; i < multiplier->factors.count; i++)
        if (polynomial_equal(form, multiplier->factors.items[i].form))
            return;
    array_push(&multiplier->factors, ((Factor){term, form, proof, rank}));
}

/* Each atom of the monomials, and what it is multiplied by. */
static void list_parts(const Multiplier *multiplier, IdList *parts)
{
    Linear *linear = multiplier->problem->linear;
    for (uint32_t i = 0; i < multiplier->monomials.count; i++) {
        Monomial monomial = linear->ring.monomials.items[multiplier->monomials.items[i]];
        for (uint32_t place = 0; place < monomial.degree; place++) {
            array_push(parts, monomial.factors[place]);
            array_push(parts,
                       linear_monomial_term(linear, cofactor_of(&linear->ring, monomial, place)));
        }
    }
    id_list_sort(parts);
}

static bool is_squared(const Multiplier *multiplier, TermId atom)
{
    Ring *ring = &multiplier->problem->linear->ring;
    return id_list_contains(&multiplier->monomials,
                            ring_monomial(ring, (uint32_t[]){atom, atom}, 2));
}

static void list_factors(Multiplier *multiplier)
{
    Problem *problem = multiplier->problem;
    Store *store = problem->store;
    for (uint32_t i = problem->system.inequalities.count; i-- > 0;) {
        Inequality known = problem->system.inequalities.items[i];
        add_factor(multiplier, known.term, known, RANK_SIGN);
    }
    IdList parts = {0};
    list_parts(multiplier, &parts);
    for (uint32_t i = 0; i < parts.count; i++)
        add_factor(multiplier, parts.items[i], NO_INEQUALITY, RANK_SIGN);
    for (uint32_t i = 0; i < problem->terms.count; i++) {
        Term term = term_at(store, problem->terms.items[i]);
        for (int side = 0; side < 2 && (term.kind == TERM_MULTIPLY || term.kind == TERM_DIVIDE);
             side++)
            add_factor(multiplier, side ? term.right : term.left, NO_INEQUALITY, RANK_SIGN);
    }
    for (uint32_t i = 0; i < parts.count; i++) {
        TermId part = parts.items[i], one = term_integer(store, 1);
        add_factor(multiplier, difference_of(store, part, one), NO_INEQUALITY, RANK_PRODUCT);
        add_factor(multiplier, sum_of(store, part, one), NO_INEQUALITY, RANK_PRODUCT);
        for (uint32_t j = 0; j < i && parts.count <= PAIRED_PARTS; j++) {
            add_factor(multiplier, difference_of(store, part, parts.items[j]), NO_INEQUALITY,
                       RANK_PRODUCT);
            if (is_squared(multiplier, part) && is_squared(multiplier, parts.items[j]))
                add_factor(multiplier, sum_of(store, part, parts.items[j]), NO_INEQUALITY,
                           RANK_PRODUCT);
        }
    }
    array_clear(&parts);
}

/* Lists the products that the problem has; returns whether any product has a wrong value. */
static bool list_monomials(Multiplier *multiplier)
{
    Linear *linear = multiplier->problem->linear;
    bool is_wrong = false;
    for (uint32_t id = 0; id < linear->simplex.unknowns.count; id++) {
        Monomial monomial = linear->ring.monomials.items[id];
        if (monomial.degree < 2 || !simplex_domain(&linear->simplex, id))
            continue;
        if (map_get(&multiplier->problem->extras, id) == NONE)
            array_push(&multiplier->monomials, id);
        mpq_set_ui(multiplier->value, 1, 1);
        for (uint32_t i = 0; i < monomial.degree; i++)
            mpq_mul(multiplier->value, multiplier->value,
                    linear_value(linear, monomial.factors[i]));
        mpq_srcptr own = simplex_value(&linear->simplex, id);
        is_wrong |= own ? !mpq_equal(own, multiplier->value) : mpq_sgn(multiplier->value) != 0;
    }
    return is_wrong;
}

static void propose_products(Problem *problem, Lemmas *lemmas, uint32_t most_new)
{
    Multiplier multiplier = {.problem = problem, .lemmas = lemmas, .most_new = most_new};
    mpq_init(multiplier.value);
    if (list_monomials(&multiplier))
        list_factors(&multiplier);
    for (uint32_t i = 0; i < multiplier.monomials.count && multiplier.factors.count; i++)
        explain(&multiplier, multiplier.monomials.items[i]);
    mpq_clear(multiplier.value);
    array_clear(&multiplier.monomials);
    array_clear(&multiplier.factors);
    map_clear(&multiplier.tried);
}

void propose_close_products(Problem *problem, Lemmas *lemmas)
{
    propose_products(problem, lemmas, 0);
}

void propose_wide_products(Problem *problem, Lemmas *lemmas)
{
    propose_products(problem, lemmas, NEW_MONOMIALS);
}
