/* Pivots follow Bland's rule, which cannot cycle. A free unknown never leaves the basis, and one
 * that must be zero never enters it. */
#include "order/simplex.h"

void simplex_clear(Simplex *simplex)
{
    for (uint32_t i = 0; i < simplex->basis.count; i++)
        polynomial_clear(&simplex->unknowns.items[simplex->basis.items[i]].row);
    array_clear(&simplex->unknowns);
    array_clear(&simplex->basis);
}

static Polynomial form_copy(Ring *ring, const Polynomial *form)
{
    Polynomial copy = {0};
    for (uint32_t i = 0; i < form->count; i++) {
        array_push(&copy, ((Summand){.monomial = form->items[i].monomial}));
        mpq_init(array_last(&copy).coefficient);
        mpq_set(array_last(&copy).coefficient, form->items[i].coefficient);
    }
    ring->work -= form->count;
    return copy;
}

Simplex simplex_copy(const Simplex *simplex)
{
    Simplex copy = {.ring = simplex->ring, .moves = simplex->moves};
    for (uint32_t i = 0; i < simplex->unknowns.count; i++) {
        Unknown unknown = simplex->unknowns.items[i];
        unknown.row = form_copy(simplex->ring, &unknown.row);
        array_push(&copy.unknowns, unknown);
    }
    for (uint32_t i = 0; i < simplex->basis.count; i++)
        array_push(&copy.basis, simplex->basis.items[i]);
    return copy;
}

mpq_srcptr form_constant(const Polynomial *form)
{
    return form->count && form->items[0].monomial == 0 ? form->items[0].coefficient : NULL;
}

int form_sign(const Polynomial *form)
{
    return form_constant(form) ? mpq_sgn(form_constant(form)) : 0;
}

static Polynomial *row_of(const Simplex *simplex, uint32_t unknown)
{
    return &simplex->unknowns.items[unknown].row;
}

mpq_srcptr simplex_value(const Simplex *simplex, uint32_t unknown)
{
    return form_constant(row_of(simplex, unknown));
}

static Summand *find(const Polynomial *form, uint32_t unknown)
{
    for (uint32_t i = 0; i < form->count && form->items[i].monomial <= unknown; i++)
        if (form->items[i].monomial == unknown)
            return &form->items[i];
    return NULL;
}

/* The caller clears its coefficient. */
static Summand take_out(Polynomial *form, Summand *summand)
{
    Summand taken = *summand;
    for (form->count--; summand < form->items + form->count; summand++)
        summand[0] = summand[1];
    return taken;
}

void form_add(Ring *ring, Polynomial *form, mpq_srcptr factor, const Polynomial *other)
{
    Polynomial sum = {0};
    array_reserve(&sum, form->count + other->count);
    uint32_t i = 0;
    for (uint32_t j = 0; j < other->count; j++) {
        Summand part = {.monomial = other->items[j].monomial};
        while (i < form->count && form->items[i].monomial < part.monomial)
            sum.items[sum.count++] = form->items[i++];
        mpq_init(part.coefficient);
        mpq_mul(part.coefficient, factor, other->items[j].coefficient);
        ring->work -= (int64_t)(mpz_size(mpq_numref(part.coefficient)) +
                                mpz_size(mpq_denref(part.coefficient)));
        if (i < form->count && form->items[i].monomial == part.monomial) {
            mpq_add(part.coefficient, part.coefficient, form->items[i].coefficient);
            mpq_clear(form->items[i++].coefficient);
        }
        if (mpq_sgn(part.coefficient))
            sum.items[sum.count++] = part;
        else
            mpq_clear(part.coefficient);
    }
    while (i < form->count)
        sum.items[sum.count++] = form->items[i++];
    array_clear(form);
    *form = sum;
}

static void substitute(const Simplex *simplex, Polynomial *form, uint32_t basic)
{
    Summand *summand = find(form, basic);
    if (!summand)
        return;
    Summand taken = take_out(form, summand);
    form_add(simplex->ring, form, taken.coefficient, row_of(simplex, basic));
    mpq_clear(taken.coefficient);
}

static void express(const Simplex *simplex, Polynomial *form)
{
    IdList basic = {0};
    for (uint32_t i = 0; i < form->count; i++) {
        uint32_t unknown = form->items[i].monomial;
        if (simplex_domain(simplex, unknown) && simplex->unknowns.items[unknown].is_basic)
            array_push(&basic, unknown);
    }
    for (uint32_t i = 0; i < basic.count; i++)
        substitute(simplex, form, basic.items[i]);
    array_clear(&basic);
}

static void pivot(Simplex *simplex, uint32_t leaving, uint32_t entering)
{
    Polynomial *old = row_of(simplex, leaving), alone = polynomial_one();
    Summand pivot = take_out(old, find(old, entering));
    mpq_inv(pivot.coefficient, pivot.coefficient);
    alone.items[0].monomial = leaving;
    form_add(simplex->ring, row_of(simplex, entering), pivot.coefficient, &alone);
    mpq_neg(pivot.coefficient, pivot.coefficient);
    form_add(simplex->ring, row_of(simplex, entering), pivot.coefficient, old);
    mpq_clear(pivot.coefficient);
    polynomial_clear(&alone);
    polynomial_clear(old);
    simplex->unknowns.items[leaving].is_basic = false;
    simplex->unknowns.items[entering].is_basic = true;
    for (uint32_t i = 0; i < simplex->basis.count; i++)
        if (simplex->basis.items[i] == leaving)
            simplex->basis.items[i] = entering;
        else
            substitute(simplex, row_of(simplex, simplex->basis.items[i]), entering);
    simplex->ring->work -= simplex->basis.count / 4;
    simplex->moves++;
}

void simplex_declare(Simplex *simplex, uint32_t unknown, Domain domain)
{
    array_extend(&simplex->unknowns, unknown + 1, (Unknown){0});
    simplex->unknowns.items[unknown].domain = domain;
    simplex->moves++;
}

/* A summand by which the form can rise, or move at all; a free one if there is any. */
static const Summand *find_entering(const Simplex *simplex, const Polynomial *form, bool must_rise)
{
    const Summand *found = NULL;
    for (uint32_t i = form_constant(form) != NULL; i < form->count; i++) {
        const Summand *summand = &form->items[i];
        Domain domain = simplex_domain(simplex, summand->monomial);
        if (domain == DOMAIN_FREE || domain == DOMAIN_ABSENT)
            return summand;
        if (!found && domain == DOMAIN_NONNEGATIVE &&
            (!must_rise || mpq_sgn(summand->coefficient) > 0))
            found = summand;
    }
    return found;
}

void simplex_constrain(Simplex *simplex, uint32_t slack, Domain domain, const Polynomial *form)
{
    for (uint32_t i = form_constant(form) != NULL; i < form->count; i++)
        if (!simplex_domain(simplex, form->items[i].monomial))
            simplex_declare(simplex, form->items[i].monomial, DOMAIN_FREE);
    simplex_declare(simplex, slack, domain);
    Polynomial row = form_copy(simplex->ring, form);
    express(simplex, &row);
    simplex->unknowns.items[slack] = (Unknown){domain, true, row};
    array_push(&simplex->basis, slack);
    const Summand *entering = domain == DOMAIN_ZERO ? find_entering(simplex, &row, false) : NULL;
    if (entering)
        pivot(simplex, slack, entering->monomial);
}

uint32_t simplex_repair(Simplex *simplex)
{
    while (!ring_is_spent(simplex->ring)) {
        uint32_t leaving = NONE;
        for (uint32_t i = 0; i < simplex->basis.count; i++) {
            uint32_t basic = simplex->basis.items[i];
            Domain domain = simplex_domain(simplex, basic);
            int sign = form_sign(row_of(simplex, basic));
            if (domain == DOMAIN_FREE || sign == 0 || (sign > 0 && domain != DOMAIN_ZERO))
                continue;
            if (!find_entering(simplex, row_of(simplex, basic), true))
                return basic;
            leaving = basic < leaving ? basic : leaving;
        }
        if (leaving == NONE)
            break;
        pivot(simplex, leaving, find_entering(simplex, row_of(simplex, leaving), true)->monomial);
    }
    return NONE;
}

/* The constraint that first stops the unknown from moving that way, or NONE. */
static uint32_t find_leaving(const Simplex *simplex, uint32_t entering, int direction)
{
    uint32_t leaving = NONE;
    mpq_t room, least;
    mpq_inits(room, least, NULL);
    for (uint32_t i = 0; i < simplex->basis.count; i++) {
        uint32_t basic = simplex->basis.items[i];
        const Summand *slope = find(row_of(simplex, basic), entering);
        if (simplex_domain(simplex, basic) == DOMAIN_FREE || !slope ||
            mpq_sgn(slope->coefficient) == direction)
            continue;
        mpq_set_ui(room, 0, 1);
        if (simplex_value(simplex, basic))
            mpq_div(room, simplex_value(simplex, basic), slope->coefficient);
        mpq_abs(room, room);
        int order = leaving == NONE ? -1 : mpq_cmp(room, least);
        if (order < 0 || (order == 0 && basic < leaving)) {
            leaving = basic;
            mpq_swap(room, least);
        }
    }
    mpq_clears(room, least, NULL);
    return leaving;
}

bool simplex_raise(Simplex *simplex, Polynomial *form, bool until_positive)
{
    express(simplex, form);
    while (!ring_is_spent(simplex->ring) && !(until_positive && form_sign(form) > 0)) {
        const Summand *summand = find_entering(simplex, form, true);
        if (!summand)
            return true;
        uint32_t entering = summand->monomial;
        uint32_t leaving = find_leaving(simplex, entering, mpq_sgn(summand->coefficient));
        if (leaving == NONE)
            break;
        pivot(simplex, leaving, entering);
        substitute(simplex, form, entering);
    }
    return false;
}
