#include "strategy/twins.h"

#include "algebra/error.h"

/* Hashes that overlook roundings, and the set of the terms that have some. */
typedef struct {
    Facts *facts;
    Map shapes, roundings; /* by term */
} Shapes;

static uint32_t shape_of_condition(const Shapes *shapes, FormulaId condition)
{
    const Store *store = facts_store(shapes->facts);
    IdList atoms = {0};
    uint32_t shape = formula_at(store, condition).kind;
    formula_collect_atoms(&atoms, store, &condition, 1);
    for (uint32_t i = 0; i < atoms.count; i++) {
        Formula atom = formula_at(store, atoms.items[i]);
        Term subject = term_at(store, atom.left);
        TermId tested = atom.spelling == SPELLING_COMPARED ? subject.left : atom.left;
        shape +=
            hash_triple(map_get(&shapes->shapes, tested), atom.lower == NONE, atom.upper == NONE);
    }
    array_clear(&atoms);
    return shape >> 1;
}

static void add_shape(Shapes *shapes, TermId id)
{
    Term term = term_at(facts_store(shapes->facts), id);
    uint32_t left = map_get(&shapes->shapes, term.left);
    uint32_t own = term.left == NONE      ? id
                   : term.kind == TERM_IF ? shape_of_condition(shapes, term.parameter)
                                          : 0;
    uint32_t shape =
        hash_triple(left, map_get(&shapes->shapes, term.right), own * TERM_KIND_COUNT + term.kind);
    map_set(&shapes->shapes, id, term.kind == TERM_ROUND ? left : shape >> 1);
    if (term.kind == TERM_ROUND || map_get(&shapes->roundings, term.left) != NONE ||
        map_get(&shapes->roundings, term.right) != NONE)
        map_set(&shapes->roundings, id, 0);
}

static void link_tested(const Shapes *shapes, FormulaId first, FormulaId second)
{
    Facts *facts = shapes->facts;
    IdList terms[2] = {{0}, {0}};
    formula_append_terms(&terms[0], facts_store(facts), first);
    formula_append_terms(&terms[1], facts_store(facts), second);
    for (uint32_t i = 0; i < terms[0].count && i < terms[1].count; i++) {
        TermId a = terms[0].items[i], b = terms[1].items[i];
        if (a == b || map_get(&shapes->shapes, a) != map_get(&shapes->shapes, b))
            continue;
        bool is_computed = map_get(&shapes->roundings, a) != NONE &&
                           (map_get(&shapes->roundings, b) == NONE ||
                            facts_role(facts, a).height > facts_role(facts, b).height);
        facts_link(facts, LINK_APPROXIMATES, is_computed ? a : b, is_computed ? b : a, NONE, NULL);
    }
    array_clear(&terms[0]);
    array_clear(&terms[1]);
}

Map twins_find(Facts *facts, const IdList *terms)
{
    const Store *store = facts_store(facts);
    Shapes shapes = {.facts = facts};
    Map twins = {0}, by_shape = {0};
    for (uint32_t i = 0; i < terms->count; i++) {
        TermId id = terms->items[i];
        add_shape(&shapes, id);
        if (term_kind(store, id) != TERM_IF)
            continue;
        TermId twin = map_get(&by_shape, map_get(&shapes.shapes, id));
        map_set(&by_shape, map_get(&shapes.shapes, id), id);
        if (twin == NONE)
            continue;
        map_set(&twins, id, twin);
        map_set(&twins, twin, id);
        link_tested(&shapes, term_condition(store, id), term_condition(store, twin));
    }
    map_clear(&shapes.shapes);
    map_clear(&shapes.roundings);
    map_clear(&by_shape);
    return twins;
}
