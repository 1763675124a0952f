/* Building formulas and taking them apart. A literal is a formula or its negation.
 *
 * Binary connectives are seen as disjunctions: f \/ g is true, and f /\ g false, and f -> g true,
 * as soon as one operand takes its decisive value. */
#pragma once

#include "term/term.h"

typedef struct {
    FormulaId formula;
    bool holds;
} Literal;

typedef ARRAY(Literal) Literals;

static inline Formula formula_at(const Store *store, FormulaId id)
{
    return store->formulas.items[id];
}

static inline bool formula_is_atom(Formula formula)
{
    switch (formula.kind) {
    case FORMULA_IN:
    case FORMULA_RELATIVE:
    case FORMULA_EQUAL:
    case FORMULA_FIX:
    case FORMULA_FLT:
    case FORMULA_ASK:
        return true;
    case FORMULA_NOT:
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_IMPLIES:
        break;
    }
    return false;
}

static inline bool formula_is_binary(Formula formula)
{
    return !formula_is_atom(formula) && formula.kind != FORMULA_NOT;
}

/* Whether it states or asks for the range of a term or of a relative error. */
static inline bool formula_is_range(Formula formula)
{
    return formula.kind == FORMULA_IN || formula.kind == FORMULA_RELATIVE ||
           formula.kind == FORMULA_ASK;
}

/* The value that one operand can force on the connective. */
static inline bool connective_outcome(FormulaKind kind)
{
    return kind != FORMULA_AND;
}

/* The literal of operand 0 or 1 that forces it. */
static inline Literal connective_decisive(Formula formula, int operand)
{
    if (operand == 0)
        return (Literal){formula.left, formula.kind == FORMULA_OR};
    return (Literal){formula.right, formula.kind != FORMULA_AND};
}

static inline Literal literal_negate(Literal literal)
{
    return (Literal){literal.formula, !literal.holds};
}

static inline uint64_t literal_key(Literal literal)
{
    return map_pair(literal.formula, literal.holds);
}

/* `right` is NONE for FORMULA_NOT, and for FORMULA_ASK on a plain range. Also makes EQUAL. */
FormulaId formula_make(Store *store, FormulaKind kind, uint32_t left, uint32_t right);
/* FORMULA_IN when `reference` is NONE, else FORMULA_RELATIVE, whose ends must both be there. */
FormulaId formula_range(Store *store, TermId subject, TermId reference, TermId lower, TermId upper);
/* FORMULA_FIX or FORMULA_FLT. */
FormulaId formula_grid(Store *store, FormulaKind kind, TermId subject, int32_t size);
/* The same formula, which must have the shape that the spelling shows. */
FormulaId formula_spelt(Store *store, FormulaId id, Spelling spelling);
/* The same atom or connective on other operands, which must have the shape that it shows. */
FormulaId formula_rebuild(Store *store, FormulaId id, uint32_t left, uint32_t right);
/* The distinct parts of the formulas, in increasing order, into an empty list. */
void formula_collect(IdList *parts, const Store *store, const FormulaId *roots, size_t count);
/* The same, but only the atoms. */
void formula_collect_atoms(IdList *atoms, const Store *store, const FormulaId *roots, size_t count);
/* Appends the terms that the atoms of a formula speak of. */
void formula_append_terms(IdList *terms, const Store *store, FormulaId root);
/* condition -> formula, or the formula alone if the condition is NONE. */
FormulaId formula_under(Store *store, FormulaId condition, FormulaId formula);
/* The literals that a literal is the conjunction of, into `parts`; returns how many: 0, 1 or 2. */
int literal_components(const Store *store, Literal literal, Literal parts[2]);
