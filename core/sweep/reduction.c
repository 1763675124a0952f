#include "sweep/reduction.h"

typedef enum { PART_FREE = 1, PART_CONSTANT, PART_MULTIPLE, PART_ARGUMENT, PART_OTHER } Part;

/* rnd(rnd(a + c) - c), which rounds a to the last place of the constant c. */
static bool is_shifted_back(const Store *store, Term rounded)
{
    Term outer = term_at(store, rounded.left);
    if (outer.kind != TERM_SUBTRACT || term_kind(store, outer.left) != TERM_ROUND ||
        term_kind(store, term_without_roundings(store, outer.right)) != TERM_CONSTANT)
        return false;
    Term inner = term_at(store, term_at(store, outer.left).left);
    return inner.kind == TERM_ADD && (inner.left == outer.right || inner.right == outer.right);
}

/* A rounding that is much coarser than the result's. */
static bool is_multiple(const Store *store, TermId id, TermId result)
{
    Term term = term_at(store, id);
    if (term.kind != TERM_ROUND || !rounding_is_fixed(term_rounding(store, id)))
        return term.kind == TERM_ROUND && is_shifted_back(store, term);
    return term_kind(store, result) != TERM_ROUND ||
           !rounding_is_fixed(term_rounding(store, result)) ||
           term_rounding(store, id).min_exponent >=
               term_rounding(store, result).min_exponent + COARSE_BITS;
}

/* What a term is to the reduction, from what its operands are; `b` is `a` for a unary one. */
static Part part_of(TermKind kind, Part a, Part b)
{
    Part low = a < b ? a : b, high = a < b ? b : a;
    if (high <= PART_CONSTANT)
        return low;
    if (kind == TERM_ROUND || kind == TERM_NEGATE)
        return a;
    if (operator_is_sum(kind))
        return high == PART_MULTIPLE ? (low == PART_FREE ? PART_ARGUMENT : high)
               : high == PART_ARGUMENT && low == PART_MULTIPLE ? high
                                                               : PART_OTHER;
    bool scales =
        low == PART_CONSTANT && (kind == TERM_MULTIPLY || (kind == TERM_DIVIDE && b == low));
    return scales && high == PART_MULTIPLE ? high : PART_OTHER;
}

/* The last term that is a sum of one without k and of multiples of k; or NONE. */
static TermId find_argument(const Store *store, const IdList *terms, TermId multiple)
{
    Map parts = {0};
    TermId argument = NONE;
    for (uint32_t i = 0; i < terms->count; i++) {
        TermId id = terms->items[i];
        Term term = term_at(store, id);
        Part part =
            id == multiple               ? PART_MULTIPLE
            : term.kind == TERM_CONSTANT ? PART_CONSTANT
            : term.left == NONE
                ? PART_FREE
                : part_of(term.kind, (Part)map_get(&parts, term.left),
                          (Part)map_get(&parts, term.right == NONE ? term.left : term.right));
        map_set(&parts, id, part);
        argument = part == PART_ARGUMENT ? id : argument;
    }
    map_clear(&parts);
    return argument;
}

static Reduction find(const Store *store, TermId computed, TermId exact)
{
    IdList terms = {0}, shared = {0};
    Reduction reduction = NO_REDUCTION;
    term_collect(&terms, store, &computed, 1);
    term_collect(&shared, store, &exact, 1);
    for (uint32_t i = 0, tried = 0;
         i < terms.count && tried < TRIED_MULTIPLES && reduction.multiple == NONE; i++) {
        TermId id = terms.items[i];
        if (!is_multiple(store, id, computed) || id_list_contains(&shared, id))
            continue;
        tried++;
        TermId argument = find_argument(store, &terms, id);
        if (argument != NONE && argument != computed)
            reduction = (Reduction){id, argument};
    }
    array_clear(&terms);
    array_clear(&shared);
    return reduction;
}

Reduction reduction_add(Sweeps *sweeps, TermId computed, TermId exact)
{
    Facts *facts = sweeps->facts;
    Store *store = facts_store(facts);
    Reduction reduction =
        facts_census(facts).breadth == BREADTH_FULL && term_has_function(store, exact)
            ? find(store, computed, exact)
            : NO_REDUCTION;
    if (reduction.multiple == NONE)
        return reduction;
    Trace trace = trace_build(facts, reduction.argument, exact, reduction.multiple);
    TermId ideal = array_last(&trace).ideal;
    facts_register(facts, &ideal, 1);
    if (ideal != reduction.argument)
        facts_link(facts, LINK_APPROXIMATES, reduction.argument, ideal, NONE, NULL);
    add_range_form(sweeps, ideal, (Form){.residual = NONE});
    facts_want(facts, topic_of_range(difference_of(store, reduction.argument, ideal), NONE));
    array_clear(&trace);
    return reduction;
}
