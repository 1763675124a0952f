#include "paths/linear.h"

#include "algebra/error.h"
#include "lemma/lemma.h"

void sum_clear(Sum *sum)
{
    for (uint32_t i = 0; i < sum->count; i++)
        mpq_clear(sum->items[i].factor);
    array_clear(sum);
}

static mpq_ptr place_of(Sum *sum, TermId atom)
{
    for (uint32_t i = 0; i < sum->count; i++)
        if (sum->items[i].atom == atom)
            return sum->items[i].factor;
    array_push(sum, ((Addend){.atom = atom}));
    mpq_init(array_last(sum).factor);
    return array_last(sum).factor;
}

mpq_srcptr sum_factor(const Sum *sum, TermId atom)
{
    for (uint32_t i = 0; i < sum->count; i++)
        if (sum->items[i].atom == atom && mpq_sgn(sum->items[i].factor))
            return sum->items[i].factor;
    return NULL;
}

static bool is_constant(const Store *store, TermId term)
{
    return term_kind(store, term) == TERM_CONSTANT;
}

/* The recursion is at most SUM_DEPTH deep. */
static void add(Sum *sum, const Store *store, mpq_srcptr factor, TermId id, const Map *atoms,
                uint32_t depth)
{
    Term term = term_at(store, id);
    bool opens = depth < SUM_DEPTH && !(atoms && map_get(atoms, id) != NONE);
    mpq_t own;
    mpq_init(own);
    if (term.kind == TERM_CONSTANT) {
        mpq_mul(own, factor, term_value(store, id));
        mpq_ptr place = place_of(sum, NONE);
        mpq_add(place, place, own);
    } else if (opens && atoms && term.kind == TERM_ROUND) {
        add(sum, store, factor, term.left, atoms, depth + 1);
    } else if (opens && (operator_is_sum(term.kind) || term.kind == TERM_NEGATE)) {
        mpq_neg(own, factor);
        add(sum, store, term.kind == TERM_NEGATE ? own : factor, term.left, atoms, depth + 1);
        if (term.right != NONE)
            add(sum, store, term.kind == TERM_ADD ? factor : own, term.right, atoms, depth + 1);
    } else if (opens && term.kind == TERM_MULTIPLY &&
               (is_constant(store, term.left) || is_constant(store, term.right))) {
        bool is_first = is_constant(store, term.left);
        mpq_mul(own, factor, term_value(store, is_first ? term.left : term.right));
        add(sum, store, own, is_first ? term.right : term.left, atoms, depth + 1);
    } else if (opens && term.kind == TERM_DIVIDE && is_constant(store, term.right) &&
               mpq_sgn(term_value(store, term.right))) {
        mpq_div(own, factor, term_value(store, term.right));
        add(sum, store, own, term.left, atoms, depth + 1);
    } else {
        mpq_ptr place = place_of(sum, id);
        mpq_add(place, place, factor);
    }
    mpq_clear(own);
}

void sum_add(Sum *sum, const Store *store, mpq_srcptr factor, TermId term, const Map *atoms)
{
    add(sum, store, factor, term, atoms, 0);
}

/* NONE for a constant. */
static TermId highest_atom(const Sum *sum)
{
    TermId highest = NONE;
    for (uint32_t i = 0; i < sum->count; i++) {
        TermId atom = sum->items[i].atom;
        if (atom != NONE && mpq_sgn(sum->items[i].factor) && (highest == NONE || atom > highest))
            highest = atom;
    }
    return highest;
}

typedef struct {
    TermId term;
    mpq_t factor;      /* of the atom in it */
    long double width; /* of the term, for each unit of the atom */
} Pivot;

static void consider(Pivot *best, Facts *facts, TermId atom, TermId term)
{
    Sum own = {0};
    Store *store = facts_store(facts);
    sum_add(&own, store, term_value(store, term_integer(store, 1)), term, NULL);
    if (highest_atom(&own) == atom && term != atom) {
        lemma_known(facts, topic_of_range(term, NONE));
        long double width = extent_width(extent_of(facts_range(facts, term))) /
                            fabs(mpq_get_d(sum_factor(&own, atom)));
        if (width < best->width) {
            best->term = term;
            best->width = width;
            mpq_set(best->factor, sum_factor(&own, atom));
        }
    }
    sum_clear(&own);
}

/* The narrowest term by which the atom can be traded for lower ones; failing that, the atom. */
static void choose_pivot(Pivot *pivot, Facts *facts, TermId atom, TermId whole,
                         const IdList *bounded)
{
    Store *store = facts_store(facts);
    Term term = term_at(store, atom);
    pivot->term = atom;
    pivot->width = INFINITY;
    mpq_set_ui(pivot->factor, 1, 1);
    if (term.kind != TERM_ROUND || term_kind(store, term.left) == TERM_VARIABLE)
        return;
    consider(pivot, facts, atom, difference_of(store, atom, term.left));
    for (uint32_t i = 0; i < bounded->count; i++)
        if (bounded->items[i] != whole && operator_is_sum(term_kind(store, bounded->items[i])))
            consider(pivot, facts, atom, bounded->items[i]);
}

void linear_bound(Facts *facts, TermId term, const IdList *bounded)
{
    Store *store = facts_store(facts);
    Sum rest = {0};
    Pivot pivot;
    mpq_t factor;
    mpq_inits(factor, pivot.factor, NULL);
    TermId total = term_integer(store, 0), atom;
    facts_register(facts, &term, 1);
    sum_add(&rest, store, term_value(store, term_integer(store, 1)), term, NULL);
    for (uint32_t i = 0; i < LINEAR_PIVOTS && (atom = highest_atom(&rest)) != NONE; i++) {
        choose_pivot(&pivot, facts, atom, term, bounded);
        mpq_div(factor, sum_factor(&rest, atom), pivot.factor);
        total =
            term_make(store, TERM_ADD, total,
                      term_make(store, TERM_MULTIPLY, term_constant(store, factor), pivot.term));
        mpq_neg(factor, factor);
        sum_add(&rest, store, factor, pivot.term, NULL);
    }
    total = term_make(store, TERM_ADD, total, term_constant(store, place_of(&rest, NONE)));
    StepId bound = lemma_rewritten(facts, lemma_identity(facts, term, total),
                                   lemma_known(facts, topic_of_range(total, NONE)));
    if (bound != NONE)
        facts_assert(facts, bound);
    lemma_known(facts, topic_of_range(term, NONE));
    mpq_clears(factor, pivot.factor, NULL);
    sum_clear(&rest);
}
