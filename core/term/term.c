#include "term/term.h"

#include "term/formula.h"

#include <assert.h>
#include <string.h>

void store_clear(Store *store)
{
    for (uint32_t i = 0; i < store->constants.count; i++)
        mpq_clear(store->constants.items[i]);
    array_clear(&store->terms);
    array_clear(&store->formulas);
    array_clear(&store->names);
    array_clear(&store->constants);
    array_clear(&store->roundings);
    array_clear(&store->inexacts);
    index_clear(&store->term_index);
    index_clear(&store->formula_index);
    index_clear(&store->name_index);
    index_clear(&store->constant_index);
    index_clear(&store->operator_index);
    arena_clear(&store->arena);
    *store = (Store){0};
}

static uint32_t parameter_of(const Store *store, TermId id, TermKind kind)
{
    assert(term_kind(store, id) == kind);
    (void)kind;
    return term_at(store, id).parameter;
}

const char *term_name(const Store *store, TermId variable)
{
    return store->names.items[parameter_of(store, variable, TERM_VARIABLE)];
}

mpq_srcptr term_value(const Store *store, TermId constant)
{
    return store->constants.items[parameter_of(store, constant, TERM_CONSTANT)];
}

Rounding term_rounding(const Store *store, TermId rounded)
{
    TermKind kind = term_kind(store, rounded) == TERM_ULP ? TERM_ULP : TERM_ROUND;
    return store->roundings.items[parameter_of(store, rounded, kind)];
}

bool term_is_ulps(const Store *store, TermId id)
{
    Term term = term_at(store, id);
    return term.kind == TERM_DIVIDE && term_kind(store, term.left) == TERM_SUBTRACT &&
           term_is(store, term.right, TERM_ULP, term_at(store, term.left).right, NONE);
}

Inexact term_inexact_operator(const Store *store, TermId inexact)
{
    return store->inexacts.items[parameter_of(store, inexact, TERM_INEXACT)];
}

mpq_srcptr term_bound(const Store *store, TermId end)
{
    return end == NONE ? NULL : term_value(store, end);
}

static uint32_t hash_term(Term term)
{
    return hash_triple(term.left, term.right, term.parameter * TERM_KIND_COUNT + term.kind);
}

static TermId find(const Store *store, Term term)
{
    IndexProbe probe = index_probe(&store->term_index, hash_term(term));
    for (TermId id; (id = index_next(&store->term_index, &probe)) != NONE;)
        if (memcmp(&store->terms.items[id], &term, sizeof term) == 0)
            return id;
    return NONE;
}

static TermId share(Store *store, Term term)
{
    TermId id = find(store, term);
    if (id != NONE)
        return id;
    index_insert(&store->term_index, hash_term(term), store->terms.count);
    array_push(&store->terms, term);
    store->has_words |= operators[term.kind].word != NULL;
    return store->terms.count - 1;
}

/* Variables and constants are found through their own index. */
static TermId add_leaf(Store *store, Index *index, uint32_t hash, TermKind kind, uint32_t parameter)
{
    index_insert(index, hash, store->terms.count);
    array_push(&store->terms, ((Term){kind, NONE, NONE, parameter}));
    return store->terms.count - 1;
}

TermId term_variable(Store *store, const char *name, size_t length)
{
    uint32_t hash = (uint32_t)hash_bytes(name, length);
    IndexProbe probe = index_probe(&store->name_index, hash);
    for (TermId id; (id = index_next(&store->name_index, &probe)) != NONE;) {
        const char *known = term_name(store, id);
        if (strncmp(known, name, length) == 0 && known[length] == '\0')
            return id;
    }
    array_push(&store->names, arena_copy_string(&store->arena, name, length));
    return add_leaf(store, &store->name_index, hash, TERM_VARIABLE, store->names.count - 1);
}

static uint64_t hash_integer(uint64_t state, mpz_srcptr value)
{
    for (size_t i = 0; i < mpz_size(value); i++)
        state = hash_mix(state, mpz_getlimbn(value, (mp_size_t)i));
    return hash_mix(state, (uint64_t)mpz_sgn(value));
}

TermId term_constant(Store *store, mpq_srcptr value)
{
    uint32_t hash = (uint32_t)hash_integer(hash_integer(0, mpq_numref(value)), mpq_denref(value));
    IndexProbe probe = index_probe(&store->constant_index, hash);
    for (TermId id; (id = index_next(&store->constant_index, &probe)) != NONE;)
        if (mpq_equal(term_value(store, id), value))
            return id;
    mpq_ptr copy = arena_allocate(&store->arena, sizeof *copy);
    mpq_init(copy);
    mpq_set(copy, value);
    array_push(&store->constants, copy);
    return add_leaf(store, &store->constant_index, hash, TERM_CONSTANT, store->constants.count - 1);
}

TermId term_integer(Store *store, long value)
{
    mp_limb_t magnitude = value < 0 ? -(mp_limb_t)value : (mp_limb_t)value, one = 1;
    mpq_t view;
    mpz_roinit_n(mpq_numref(view), &magnitude, value < 0 ? -1 : 1);
    mpz_roinit_n(mpq_denref(view), &one, 1);
    return term_constant(store, view);
}

TermId term_dyadic(Store *store, mpfr_srcptr value)
{
    if (mpfr_inf_p(value))
        return NONE;
    mpq_t exact;
    mpq_init(exact);
    mpfr_get_q(exact, value);
    TermId id = term_constant(store, exact);
    mpq_clear(exact);
    return id;
}

/* Roundings and inexact operators share an index: even entries for the first, odd for the second.
 */
static uint32_t share_rounding(Store *store, Rounding rounding)
{
    uint32_t hash = (uint32_t)hash_bytes(&rounding, sizeof rounding), entry;
    IndexProbe probe = index_probe(&store->operator_index, hash);
    while ((entry = index_next(&store->operator_index, &probe)) != NONE)
        if (entry % 2 == 0 &&
            !memcmp(&store->roundings.items[entry / 2], &rounding, sizeof rounding))
            break;
    if (entry == NONE) {
        entry = 2 * store->roundings.count;
        index_insert(&store->operator_index, hash, entry);
        array_push(&store->roundings, rounding);
    }
    return entry / 2;
}

TermId term_round(Store *store, Rounding rounding, TermId operand)
{
    return share(store, (Term){TERM_ROUND, operand, NONE, share_rounding(store, rounding)});
}

TermId term_ulp(Store *store, Rounding rounding, TermId operand)
{
    return share(store, (Term){TERM_ULP, operand, NONE, share_rounding(store, rounding)});
}

TermId term_ulps(Store *store, Rounding rounding, TermId computed, TermId exact)
{
    TermId error = term_make(store, TERM_SUBTRACT, computed, exact);
    return term_make(store, TERM_DIVIDE, error, term_ulp(store, rounding, exact));
}

TermId term_if(Store *store, FormulaId condition, TermId then, TermId otherwise)
{
    return share(store, (Term){TERM_IF, then, otherwise, condition});
}

TermId term_inexact(Store *store, Inexact inexact, TermId exact)
{
    uint32_t hash = (uint32_t)hash_bytes(&inexact, sizeof inexact), entry;
    IndexProbe probe = index_probe(&store->operator_index, hash);
    while ((entry = index_next(&store->operator_index, &probe)) != NONE)
        if (entry % 2 == 1 && !memcmp(&store->inexacts.items[entry / 2], &inexact, sizeof inexact))
            break;
    if (entry == NONE) {
        entry = 2 * store->inexacts.count + 1;
        index_insert(&store->operator_index, hash, entry);
        array_push(&store->inexacts, inexact);
    }
    return share(store, (Term){TERM_INEXACT, exact, NONE, entry / 2});
}

TermId term_make(Store *store, TermKind kind, TermId left, TermId right)
{
    assert(left != NONE && operators[kind].is_exact && operator_is_binary(kind) == (right != NONE));
    return share(store, (Term){kind, left, right, 0});
}

TermId term_find(const Store *store, TermKind kind, TermId left, TermId right)
{
    return find(store, (Term){kind, left, right, 0});
}

TermId term_power(Store *store, TermId base, uint32_t exponent)
{
    TermId power = base;
    for (int bit = 30 - __builtin_clz(exponent); bit >= 0; bit--) {
        power = term_make(store, TERM_MULTIPLY, power, power);
        if (exponent >> bit & 1)
            power = term_make(store, TERM_MULTIPLY, power, base);
    }
    return power;
}

TermId term_rebuild(Store *store, TermId model, TermId left, TermId right)
{
    Term term = term_at(store, model);
    return term.left == NONE ? model : share(store, (Term){term.kind, left, right, term.parameter});
}

static void reach_condition(uint64_t *reached, const Store *store, FormulaId condition)
{
    IdList terms = {0};
    formula_append_terms(&terms, store, condition);
    for (uint32_t i = 0; i < terms.count; i++)
        reached[terms.items[i] / 64] |= (uint64_t)1 << terms.items[i] % 64;
    array_clear(&terms);
}

void term_collect(IdList *subterms, const Store *store, const TermId *roots, size_t count)
{
    TermId highest = 0;
    for (size_t i = 0; i < count; i++)
        highest = roots[i] > highest ? roots[i] : highest;
    size_t words = highest / 64 + 1;
    uint64_t *reached = memory_allocate(words, sizeof *reached);
    for (size_t i = 0; i < count; i++)
        reached[roots[i] / 64] |= (uint64_t)1 << roots[i] % 64;
    for (size_t word = words; word-- > 0;)
        while (reached[word]) {
            TermId id = (TermId)(64 * word) + 63 - (TermId)__builtin_clzll(reached[word]);
            Term term = term_at(store, id);
            reached[word] ^= (uint64_t)1 << id % 64;
            array_push(subterms, id);
            if (term.left != NONE)
                reached[term.left / 64] |= (uint64_t)1 << term.left % 64;
            if (term.right != NONE)
                reached[term.right / 64] |= (uint64_t)1 << term.right % 64;
            if (term.kind == TERM_IF)
                reach_condition(reached, store, term.parameter);
        }
    free(reached);
    for (uint32_t i = 0; i < subterms->count / 2; i++) {
        TermId swapped = subterms->items[i];
        subterms->items[i] = subterms->items[subterms->count - 1 - i];
        subterms->items[subterms->count - 1 - i] = swapped;
    }
}

bool term_has_function(const Store *store, TermId root)
{
    IdList terms = {0};
    bool found = false;
    if (store->has_words)
        term_collect(&terms, store, &root, 1);
    for (uint32_t i = 0; i < terms.count && !found; i++)
        found = operator_is_function(term_kind(store, terms.items[i]));
    array_clear(&terms);
    return found;
}
