#include "paths/reduced.h"

#include "algebra/error.h"
#include "paths/linear.h"

enum { IS_DIRECT = 1, IS_STEPPED = 2 };

void reduced_list(IdList *sums, const Store *store, const IdList *terms)
{
    Map kinds = {0};
    for (uint32_t i = 0; i < terms->count; i++) {
        TermId id = terms->items[i];
        Term term = term_at(store, id);
        uint32_t left = term.left == NONE ? 0 : map_get(&kinds, term.left);
        uint32_t right = term.right == NONE ? 0 : map_get(&kinds, term.right);
        map_set(&kinds, id,
                term.kind == TERM_VARIABLE           ? IS_DIRECT
                : left && term_is_stepped(store, id) ? IS_STEPPED
                                                     : left | right);
        if (operator_is_sum(term.kind) && left && right && left + right == (IS_DIRECT | IS_STEPPED))
            array_push(sums, id);
    }
    map_clear(&kinds);
}

/* The stepped terms and the input, which sums are not to look into. */
static Map list_atoms(const Leaf *leaf, const IdList *terms)
{
    Map atoms = {0};
    map_set(&atoms, leaf->input, 0);
    for (uint32_t i = 0; i < terms->count; i++)
        if (term_is_stepped(facts_store(leaf->facts), terms->items[i]))
            map_set(&atoms, terms->items[i], 0);
    return atoms;
}

static Sum sum_of(Store *store, TermId term, const Map *atoms)
{
    Sum sum = {0};
    sum_add(&sum, store, term_value(store, term_integer(store, 1)), term, atoms);
    return sum;
}

static TermId quotient_of(Store *store, mpq_srcptr dividend, mpq_srcptr divisor)
{
    mpq_t quotient;
    mpq_init(quotient);
    mpq_div(quotient, dividend, divisor);
    TermId constant = term_constant(store, quotient);
    mpq_clear(quotient);
    return constant;
}

/* The multiples of k that the program goes on to take from the reduced argument, as it does when c
 * comes in several parts. The model has them too, so that they cancel. */
static TermId add_later_parts(Store *store, TermId model, TermId reduced, const IdList *terms,
                              Map *atoms)
{
    Sum last = {0};
    map_set(atoms, reduced, 0);
    for (uint32_t i = 0; i < terms->count; i++) {
        if (terms->items[i] <= reduced || !operator_is_sum(term_kind(store, terms->items[i])))
            continue;
        Sum own = sum_of(store, terms->items[i], atoms);
        bool is_linear = sum_factor(&own, reduced);
        for (uint32_t j = 0; j < own.count; j++)
            is_linear &= own.items[j].atom == NONE || map_get(atoms, own.items[j].atom) != NONE;
        Sum other = is_linear ? last : own;
        last = is_linear ? own : last;
        sum_clear(&other);
    }
    for (uint32_t i = 0; i < last.count; i++)
        if (last.items[i].atom != NONE && term_is_stepped(store, last.items[i].atom))
            model = difference_of(
                store, model,
                term_make(store, TERM_MULTIPLY, last.items[i].atom,
                          quotient_of(store, last.items[i].factor, sum_factor(&last, reduced))));
    sum_clear(&last);
    return model;
}

/* What the reduced argument nearly is, in terms of the exact one; NONE if it is not linear. */
static TermId model_of(Leaf *leaf, TermId reduced, TermId exact, const IdList *terms, Map *atoms)
{
    Facts *facts = leaf->facts;
    Store *store = facts_store(facts);
    Sum own = sum_of(store, reduced, atoms), other = sum_of(store, exact, atoms);
    TermId model = NONE;
    if (sum_factor(&own, leaf->input) && sum_factor(&other, leaf->input))
        model = term_make(
            store, TERM_MULTIPLY,
            quotient_of(store, sum_factor(&own, leaf->input), sum_factor(&other, leaf->input)),
            exact);
    sum_clear(&own);
    sum_clear(&other);
    if (model == NONE)
        return NONE;
    model = add_later_parts(store, model, reduced, terms, atoms);
    TermId offset = difference_of(store, reduced, model);
    linear_bound(facts, offset, &leaf->bounded);
    if (!interval_is_finite(facts_range(facts, offset)))
        return NONE;
    LOCAL_INTERVAL(centre, MADE_UP_BITS);
    interval_centre(centre, facts_range(facts, offset));
    return term_make(store, TERM_ADD, model, term_dyadic(store, centre->lower));
}

static bool relate(Leaf *leaf, Case *own, TermId reduced, TermId model)
{
    if (model == NONE)
        return false;
    TermId offset = difference_of(facts_store(leaf->facts), reduced, model);
    linear_bound(leaf->facts, offset, &leaf->bounded);
    array_push(&own->variables, reduced);
    array_push(&own->related, offset);
    return true;
}

bool reduced_abstract(Leaf *leaf, Case *own, TermId program, TermId exact)
{
    Store *store = facts_store(leaf->facts);
    IdList terms = {0}, sums = {0};
    term_collect(&terms, store, (TermId[]){program, exact}, 2);
    Map atoms = list_atoms(leaf, &terms), stops = list_atoms(leaf, &terms);
    array_clear(&terms);
    term_collect(&terms, store, &program, 1);
    reduced_list(&sums, store, &terms);
    for (uint32_t i = 0; i < sums.count; i++)
        map_set(&stops, sums.items[i], 0);
    for (uint32_t i = 0; i < own->variables.count; i++)
        map_set(&stops, own->variables.items[i], 0);
    /* A variable stands for a term of the program, which its relation to it keeps in view. */
    TermId whole = program;
    for (uint32_t i = 0; i < own->related.count; i++)
        whole = term_make(store, TERM_ADD, whole, own->related.items[i]);
    IdList surface = surface_of(store, whole, &stops);
    bool is_whole = !id_list_contains(&surface, leaf->input);
    array_push(&own->variables, exact);
    for (uint32_t i = 0; i < surface.count && is_whole; i++) {
        TermId id = surface.items[i];
        if (id_list_contains(&sums, id))
            is_whole = relate(leaf, own, id, model_of(leaf, id, exact, &surface, &atoms));
        else if (term_is_stepped(store, id))
            array_push(&own->variables, id);
    }
    array_clear(&terms);
    array_clear(&sums);
    array_clear(&surface);
    map_clear(&atoms);
    map_clear(&stops);
    return is_whole;
}
