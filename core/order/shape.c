#include "order/shape.h"

static bool is_number(const Store *store, TermId term)
{
    return term_kind(store, term) == TERM_CONSTANT;
}

/* The term without the signs, bars and numbers around it. */
static Term core_of(const Store *store, TermId id)
{
    for (uint32_t depth = 0; depth < MEASURED_DEPTH; depth++) {
        Term term = term_at(store, id);
        if (term.kind == TERM_NEGATE || term.kind == TERM_ABS ||
            (operator_is_binary(term.kind) && is_number(store, term.right)))
            id = term.left;
        else if (operator_is_binary(term.kind) && is_number(store, term.left))
            id = term.right;
    }
    return term_at(store, id);
}

static bool atom_relates(Facts *facts, Formula atom)
{
    const Store *store = facts_store(facts);
    if (atom.spelling == SPELLING_SCALED || atom.spelling == SPELLING_COMPARED)
        return true;
    if (atom.kind != FORMULA_IN && atom.kind != FORMULA_RELATIVE)
        return false;
    Extent stated = extent_stated(store, atom);
    if (atom.kind == FORMULA_RELATIVE)
        return extent_width(stated) > SMALL_RESIDUAL;
    Term core = core_of(store, atom.left);
    if (term_kind(store, atom.left) == TERM_ABS)
        stated.side[0] = stated.side[1];
    long double operand =
        operator_is_sum(core.kind) ? extent_width(extent_of(facts_range(facts, core.left))) : 1;
    return operator_is_binary(core.kind) &&
           (isinf(extent_width(stated)) ||
            extent_width(stated) > SMALL_RESIDUAL * fminl(operand, ORDER_WIDTH));
}

bool shape_relates(Facts *facts, FormulaId formula)
{
    IdList atoms = {0};
    bool relates = false;
    formula_collect_atoms(&atoms, facts_store(facts), &formula, 1);
    for (uint32_t i = 0; i < atoms.count && !relates; i++)
        relates = atom_relates(facts, formula_at(facts_store(facts), atoms.items[i]));
    array_clear(&atoms);
    return relates;
}

bool shape_scales(Facts *facts, const IdList *roots)
{
    const Store *store = facts_store(facts);
    IdList terms = {0};
    bool scales = false;
    term_collect(&terms, store, roots->items, roots->count);
    for (uint32_t i = 0; i < terms.count && terms.count <= ORDER_TERMS; i++) {
        TermId id = terms.items[i];
        Term term = term_at(store, id);
        scales |= (term.kind == TERM_ABS && !id_list_contains(roots, id)) ||
                  (term.kind == TERM_SQRT && real_sign(facts_range(facts, term.left)->lower) <= 0);
    }
    array_clear(&terms);
    return scales;
}
