#include "term/comparison.h"

static FormulaId half_line(Store *store, TermId term, TermId end, bool is_upper)
{
    return formula_range(store, term, NONE, is_upper ? NONE : end, is_upper ? end : NONE);
}

static FormulaId wide_formula(Store *store, TermId left, TermId right, bool is_upward)
{
    if (term_kind(store, right) == TERM_CONSTANT)
        return half_line(store, left, right, is_upward);
    if (term_kind(store, left) == TERM_CONSTANT)
        return formula_spelt(store, half_line(store, right, left, !is_upward), SPELLING_REVERSED);
    TermId difference = term_make(store, TERM_SUBTRACT, left, right);
    return formula_spelt(store, half_line(store, difference, term_integer(store, 0), is_upward),
                         SPELLING_COMPARED);
}

FormulaId comparison_formula(Store *store, Comparison comparison)
{
    FormulaId wide = wide_formula(store, comparison.left, comparison.right,
                                  comparison.is_upward != comparison.is_strict);
    return comparison.is_strict
               ? formula_spelt(store, formula_make(store, FORMULA_NOT, wide, NONE), SPELLING_STRICT)
               : wide;
}

bool comparison_read(Comparison *comparison, const Store *store, FormulaId id)
{
    Spelling spelling = formula_at(store, id).spelling;
    if (spelling == SPELLING_PLAIN || spelling == SPELLING_SCALED)
        return false;
    Formula atom = comparison_closure(store, id);
    bool is_upper = atom.upper != NONE;
    TermId end = is_upper ? atom.upper : atom.lower;
    Term difference = term_at(store, atom.left);
    if (atom.spelling == SPELLING_COMPARED)
        *comparison = (Comparison){difference.left, difference.right, is_upper, false};
    else if (atom.spelling == SPELLING_REVERSED)
        *comparison = (Comparison){end, atom.left, !is_upper, false};
    else
        *comparison = (Comparison){atom.left, end, is_upper, false};
    comparison->is_strict = spelling == SPELLING_STRICT;
    return true;
}

const char *comparison_symbol(Comparison comparison)
{
    static const char *const symbols[2][2] = {{">=", ">"}, {"<=", "<"}};
    return symbols[comparison.is_upward][comparison.is_strict];
}

Formula comparison_closure(const Store *store, FormulaId id)
{
    Formula formula = formula_at(store, id);
    if (formula.spelling != SPELLING_STRICT)
        return formula;
    Formula denied = formula_at(store, formula.left), closure = denied;
    closure.lower = denied.upper;
    closure.upper = denied.lower;
    return closure;
}
