#include "lsp/reference.h"

/* The b of `term - b`, `(term - b) / b` or `ulps(op, term, b)`, perhaps between bars. */
static TermId reference_in_error(const Store *store, TermId error, TermId term)
{
    Term subject = term_at(store, error);
    if (subject.kind == TERM_ABS)
        subject = term_at(store, subject.left);
    TermId divisor = subject.kind == TERM_DIVIDE ? subject.right : NONE;
    if (divisor != NONE && term_kind(store, divisor) == TERM_ULP)
        divisor = term_at(store, divisor).left;
    if (divisor != NONE)
        subject = term_at(store, subject.left);
    bool is_error = subject.kind == TERM_SUBTRACT && subject.left == term &&
                    (divisor == NONE || divisor == subject.right) &&
                    term_kind(store, subject.right) != TERM_CONSTANT;
    return is_error ? subject.right : NONE;
}

/* The difference that stands for a comparison is no error, but either of its sides may be one. */
static TermId reference_in_atom(const Store *store, Formula atom, TermId term)
{
    if (!formula_is_range(atom))
        return NONE;
    Term sides = term_at(store, atom.left);
    switch (atom.spelling) {
    case SPELLING_COMPARED: {
        TermId found = reference_in_error(store, sides.left, term);
        return found != NONE ? found : reference_in_error(store, sides.right, term);
    }
    case SPELLING_SCALED:
        return reference_in_error(store, sides.left, term);
    case SPELLING_PLAIN:
    case SPELLING_REVERSED:
    case SPELLING_STRICT:
        break;
    }
    if (atom.right != NONE)
        return atom.left == term ? atom.right : NONE;
    return reference_in_error(store, atom.left, term);
}

/* The condition on the twins of its terms. */
static FormulaId exact_condition(Store *store, const Map *exact, FormulaId root)
{
    IdList parts = {0};
    Map twins = {0};
    FormulaId twin = root;
    formula_collect(&parts, store, &root, 1);
    for (uint32_t i = 0; i < parts.count; i++) {
        Formula part = formula_at(store, parts.items[i]);
        const Map *operands = formula_is_atom(part) ? exact : &twins;
        twin = formula_rebuild(store, parts.items[i], map_get(operands, part.left),
                               map_get(operands, part.right));
        map_set(&twins, parts.items[i], twin);
    }
    array_clear(&parts);
    map_clear(&twins);
    return twin;
}

static TermId without_roundings(Store *store, TermId root)
{
    IdList subterms = {0};
    Map exact = {0};
    term_collect(&subterms, store, &root, 1);
    for (uint32_t i = 0; i < subterms.count; i++) {
        TermId id = subterms.items[i], twin = id;
        Term term = term_at(store, id);
        if (term.kind == TERM_ROUND || term.kind == TERM_INEXACT) {
            if (id == root || term_kind(store, term.left) != TERM_VARIABLE)
                twin = map_get(&exact, term.left);
        } else if (term.kind == TERM_IF) {
            twin = term_if(store, exact_condition(store, &exact, term.parameter),
                           map_get(&exact, term.left), map_get(&exact, term.right));
        } else if (term.left != NONE) {
            twin = term_rebuild(store, id, map_get(&exact, term.left), map_get(&exact, term.right));
        }
        map_set(&exact, id, twin);
    }
    TermId twin = map_get(&exact, root);
    map_clear(&exact);
    array_clear(&subterms);
    return twin;
}

TermId reference_of(Store *store, const Script *script, TermId term)
{
    for (uint32_t i = 0; i < script->hints.count; i++)
        if (script->hints.items[i].kind == HINT_APPROXIMATE && script->hints.items[i].left == term)
            return script->hints.items[i].right;
    for (uint32_t i = 0; i < script->clauses.count; i++) {
        TermId found =
            reference_in_atom(store, formula_at(store, script->clauses.items[i].formula), term);
        if (found != NONE)
            return found;
    }
    TermId twin = without_roundings(store, term);
    return twin == term ? NONE : twin;
}
