/* Identities are first tested at a pseudo-random point modulo a prime, which is cheap enough to
 * try every way of leaving a subterm opaque. */

#include "algebra/identity.h"

#include "algebra/residue.h"
#include "engine/tuning.h"
#include "proof/expansion.h"

typedef struct {
    uint64_t numerator, denominator;
} Residue;

typedef struct {
    TermId term;
    uint32_t left, right; /* places, or NONE where the term is not looked into */
    uint32_t uses;
    bool opaque;
    Residue leaf, value;
} Site;

typedef ARRAY(Site) Sites;

static Residue indeterminate(TermId term)
{
    return (Residue){residue_drawn(term), 1};
}

static uint32_t place_of(const Sites *sites, TermId term)
{
    uint32_t low = 0, high = sites->count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        *(sites->items[middle].term <= term ? &low : &high) = middle;
    }
    return low;
}

/* The subterms that an identity can see, in increasing order. */
static IdList collect_rational(const Store *store, TermId a, TermId b)
{
    IdList terms = {0};
    Map seen = {0};
    array_push(&terms, a);
    array_push(&terms, b);
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        for (int side = 0; operators[term.kind].is_rational && side < operators[term.kind].operands;
             side++) {
            TermId operand = side ? term.right : term.left;
            if (map_get(&seen, operand) == NONE)
                array_push(&terms, operand);
            map_set(&seen, operand, 0);
        }
    }
    map_clear(&seen);
    id_list_sort(&terms);
    return terms;
}

/* Releases the list. */
static Sites make_sites(const Store *store, IdList terms)
{
    Sites sites = {0};
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        Site site = {terms.items[i], NONE, NONE, 0, false, indeterminate(terms.items[i]), {0, 0}};
        if (term.kind == TERM_CONSTANT) {
            mpq_srcptr value = term_value(store, site.term);
            site.leaf = (Residue){mpz_fdiv_ui(mpq_numref(value), PRIME),
                                  mpz_fdiv_ui(mpq_denref(value), PRIME)};
        } else if (operators[term.kind].is_rational) {
            site.left = place_of(&sites, term.left);
            site.right = term.right == NONE ? NONE : place_of(&sites, term.right);
        }
        array_push(&sites, site);
    }
    array_clear(&terms);
    return sites;
}

static Residue add(Residue a, int sign, Residue b)
{
    uint64_t left = residue_times(a.numerator, b.denominator),
             right = residue_times(b.numerator, a.denominator);
    return (Residue){sign > 0 ? residue_plus(left, right) : residue_minus(left, right),
                     residue_times(a.denominator, b.denominator)};
}

/* `b` is `a` for a unary operator. */
static Residue combine(const Store *store, TermId term, Residue a, Residue b)
{
    switch (term_kind(store, term)) {
    case TERM_NEGATE:
        return add((Residue){0, 1}, -1, a);
    case TERM_ADD:
        return add(a, 1, b);
    case TERM_SUBTRACT:
        return add(a, -1, b);
    case TERM_MULTIPLY:
        return (Residue){residue_times(a.numerator, b.numerator),
                         residue_times(a.denominator, b.denominator)};
    case TERM_DIVIDE:
        return (Residue){residue_times(a.numerator, b.denominator),
                         residue_times(a.denominator, b.numerator)};
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ABS:
    case TERM_SQRT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
        break;
    }
    return indeterminate(term);
}

static void evaluate_from(Sites *sites, const Store *store, uint32_t first)
{
    for (uint32_t i = first; i < sites->count; i++) {
        Site *site = &sites->items[i];
        if (site->opaque)
            site->value = indeterminate(site->term);
        else if (site->left == NONE)
            site->value = site->leaf;
        else
            site->value =
                combine(store, site->term, sites->items[site->left].value,
                        sites->items[site->right == NONE ? site->left : site->right].value);
    }
}

static bool agree(const Sites *sites, uint32_t a, uint32_t b)
{
    Residue difference = add(sites->items[a].value, -1, sites->items[b].value);
    return difference.numerator == 0 && difference.denominator != 0;
}

/* From the top down, makes opaque each repeated subterm whose inside the identity does not need. */
static void abstract(Sites *sites, const Store *store, uint32_t a, uint32_t b, IdList *opaque)
{
    int64_t work = ABSTRACTION_WORK;
    sites->items[a].uses++;
    sites->items[b].uses++;
    for (uint32_t i = sites->count; i-- > 0;) {
        Site *site = &sites->items[i];
        if (site->uses == 0 || site->left == NONE)
            continue;
        if (site->uses > 1 && work > 0) {
            work -= sites->count - i;
            site->opaque = true;
            evaluate_from(sites, store, i);
            if (agree(sites, a, b)) {
                array_push(opaque, site->term);
                continue;
            }
            site->opaque = false;
        }
        sites->items[site->left].uses += site->uses > 1 ? 2 : 1;
        if (site->right != NONE)
            sites->items[site->right].uses += site->uses > 1 ? 2 : 1;
    }
    id_list_sort(opaque);
}

const TermSet *term_set_of(Arena *arena, const IdList *terms)
{
    TermSet *set = arena_allocate(arena, sizeof *set + terms->count * sizeof(TermId));
    set->count = terms->count;
    for (uint32_t i = 0; i < terms->count; i++)
        set->terms[i] = terms->items[i];
    return set;
}

static bool confirm(Identity *identity, const Store *store, TermId a, TermId b)
{
    Arena arena = {0};
    const TermSet *opaque = term_set_of(&arena, &identity->opaque);
    Expansion expansion;
    Polynomial difference;
    expansion_init(&expansion, store, opaque, IDENTITY_WORK);
    bool equal = expansion_difference(&expansion, a, b, &difference) && difference.count == 0;
    for (uint32_t i = 0; i < expansion.divisors.count; i++)
        array_push(&identity->divisors, expansion.divisors.items[i]);
    id_list_sort(&identity->divisors);
    polynomial_clear(&difference);
    expansion_clear(&expansion);
    arena_clear(&arena);
    return equal;
}

bool identity_find(Identity *identity, const Store *store, TermId a, TermId b)
{
    Sites sites = make_sites(store, collect_rational(store, a, b));
    uint32_t first = place_of(&sites, a), second = place_of(&sites, b);
    evaluate_from(&sites, store, 0);
    bool likely = agree(&sites, first, second);
    if (likely)
        abstract(&sites, store, first, second, &identity->opaque);
    array_clear(&sites);
    if (likely && confirm(identity, store, a, b))
        return true;
    identity_clear(identity);
    return false;
}

void identity_clear(Identity *identity)
{
    array_clear(&identity->opaque);
    array_clear(&identity->divisors);
}

static bool is_zero(const Store *store, TermId term)
{
    Expansion expansion;
    expansion_init(&expansion, store, NULL, ZERO_DIVISOR_WORK);
    const Fraction *fraction = expansion_of(&expansion, term);
    bool zero = fraction && fraction->numerator.count == 0;
    expansion_clear(&expansion);
    return zero;
}

TermId identity_zero_divisor(const Store *store, const TermId *roots, size_t count)
{
    IdList terms = {0};
    term_collect(&terms, store, roots, count);
    Sites sites = make_sites(store, terms);
    evaluate_from(&sites, store, 0);
    TermId found = NONE;
    for (uint32_t i = 0; i < sites.count && found == NONE; i++) {
        if (term_kind(store, sites.items[i].term) != TERM_DIVIDE)
            continue;
        const Site *divisor = &sites.items[sites.items[i].right];
        if (divisor->value.numerator == 0 && is_zero(store, divisor->term))
            found = divisor->term;
    }
    array_clear(&sites);
    return found;
}
