#include "term/formula.h"

#include <assert.h>

static FormulaId share(Store *store, Formula formula)
{
    uint32_t hash =
        hash_triple(hash_triple(formula.left, formula.right, formula.kind),
                    hash_triple(formula.lower, formula.upper, 0), (uint32_t)formula.size);
    IndexProbe probe = index_probe(&store->formula_index, hash);
    for (FormulaId id; (id = index_next(&store->formula_index, &probe)) != NONE;) {
        Formula known = formula_at(store, id);
        if (known.kind == formula.kind && known.left == formula.left &&
            known.right == formula.right && known.lower == formula.lower &&
            known.upper == formula.upper && known.size == formula.size &&
            known.spelling == formula.spelling)
            return id;
    }
    index_insert(&store->formula_index, hash, store->formulas.count);
    array_push(&store->formulas, formula);
    return store->formulas.count - 1;
}

FormulaId formula_make(Store *store, FormulaKind kind, uint32_t left, uint32_t right)
{
    Formula formula = {kind, left, right, NONE, NONE, 0, SPELLING_PLAIN, kind == FORMULA_ASK};
    if (!formula_is_atom(formula))
        formula.asks =
            formula_at(store, left).asks || (right != NONE && formula_at(store, right).asks);
    return share(store, formula);
}

FormulaId formula_range(Store *store, TermId subject, TermId reference, TermId lower, TermId upper)
{
    assert(reference == NONE || (lower != NONE && upper != NONE));
    FormulaKind kind = reference == NONE ? FORMULA_IN : FORMULA_RELATIVE;
    return share(store,
                 (Formula){kind, subject, reference, lower, upper, 0, SPELLING_PLAIN, false});
}

FormulaId formula_grid(Store *store, FormulaKind kind, TermId subject, int32_t size)
{
    return share(store, (Formula){kind, subject, NONE, NONE, NONE, size, SPELLING_PLAIN, false});
}

FormulaId formula_spelt(Store *store, FormulaId id, Spelling spelling)
{
    Formula formula = formula_at(store, id);
    formula.spelling = spelling;
    return share(store, formula);
}

FormulaId formula_rebuild(Store *store, FormulaId id, uint32_t left, uint32_t right)
{
    Formula formula = formula_at(store, id);
    formula.left = left;
    formula.right = right;
    return share(store, formula);
}

void formula_collect(IdList *parts, const Store *store, const FormulaId *roots, size_t count)
{
    Map seen = {0};
    for (size_t i = 0; i < count; i++)
        array_push(parts, roots[i]);
    for (uint32_t i = 0; i < parts->count; i++) {
        Formula formula = formula_at(store, parts->items[i]);
        if (formula_is_atom(formula) || map_get(&seen, parts->items[i]) != NONE)
            continue;
        map_set(&seen, parts->items[i], 0);
        array_push(parts, formula.left);
        if (formula.right != NONE)
            array_push(parts, formula.right);
    }
    id_list_sort(parts);
    map_clear(&seen);
}

void formula_collect_atoms(IdList *atoms, const Store *store, const FormulaId *roots, size_t count)
{
    formula_collect(atoms, store, roots, count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < atoms->count; i++)
        if (formula_is_atom(formula_at(store, atoms->items[i])))
            atoms->items[kept++] = atoms->items[i];
    atoms->count = kept;
}

void formula_append_terms(IdList *terms, const Store *store, FormulaId root)
{
    IdList atoms = {0};
    formula_collect_atoms(&atoms, store, &root, 1);
    for (uint32_t i = 0; i < atoms.count; i++) {
        Formula atom = formula_at(store, atoms.items[i]);
        array_push(terms, atom.left);
        if (atom.right != NONE)
            array_push(terms, atom.right);
    }
    array_clear(&atoms);
}

FormulaId formula_under(Store *store, FormulaId condition, FormulaId formula)
{
    return condition == NONE ? formula : formula_make(store, FORMULA_IMPLIES, condition, formula);
}

int literal_components(const Store *store, Literal literal, Literal parts[2])
{
    Formula formula = formula_at(store, literal.formula);
    if (formula.kind == FORMULA_NOT) {
        parts[0] = (Literal){formula.left, !literal.holds};
        return 1;
    }
    if (formula_is_atom(formula) || literal.holds == connective_outcome(formula.kind))
        return 0;
    for (int side = 0; side < 2; side++)
        parts[side] = literal_negate(connective_decisive(formula, side));
    return 2;
}
