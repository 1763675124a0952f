#include "order/shape.h"

static bool is_number(const Store *store, TermId term)
{
    return term_kind(store, term) == TERM_CONSTANT;
}

/* The term without the signs, bars and numbers around it. */
static TermId core_of(const Store *store, TermId id)
{
    for (uint32_t depth = 0; depth < MEASURED_DEPTH; depth++) {
        Term term = term_at(store, id);
        if (term.kind == TERM_NEGATE || term.kind == TERM_ABS ||
            (operator_is_binary(term.kind) && is_number(store, term.right)))
            id = term.left;
        else if (operator_is_binary(term.kind) && is_number(store, term.left))
            id = term.right;
    }
    return id;
}

/* A range on a term that has a name is one on a part of the program, which the other engines use.
 * So is any range in a script with rewritings, which its author has fitted to those engines. */
static bool atom_relates(Facts *facts, Formula atom)
{
    const Store *store = facts_store(facts);
    if (atom.spelling == SPELLING_SCALED || atom.spelling == SPELLING_COMPARED)
        return true;
    if (atom.kind != FORMULA_IN || script_has_rewritings(facts_context(facts)->script))
        return false;
    TermId id = core_of(store, atom.left);
    Term core = term_at(store, id);
    Extent stated = extent_stated(store, atom);
    if (term_kind(store, atom.left) == TERM_ABS)
        stated.side[0] = stated.side[1];
    if (!operator_is_binary(core.kind) || script_name_of(facts_context(facts)->script, id))
        return false;
    long double width = extent_width(stated);
    if (isinf(width) || core.kind == TERM_DIVIDE)
        return width >= LOOSE_WIDTH;
    long double own = extent_width(extent_of(facts_range(facts, core.left)));
    return facts_role(facts, id).height <= RELATED_HEIGHT && own > 0 &&
           width > SMALL_RESIDUAL * fminl(own, LOOSE_WIDTH);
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

typedef struct {
    bool has_bars, has_singular_root;
    int32_t precision; /* the least in floating point, or 0 */
} Traits;

/* Bars around a root do not count, nor does anything in a large problem. */
static Traits traits_of(Facts *facts, const IdList *roots)
{
    const Store *store = facts_store(facts);
    Traits traits = {0};
    IdList terms = {0};
    term_collect(&terms, store, roots->items, roots->count);
    for (uint32_t i = 0; i < terms.count && terms.count <= ORDER_TERMS; i++) {
        TermId id = terms.items[i];
        Term term = term_at(store, id);
        int32_t bits = term.kind == TERM_ROUND ? term_rounding(store, id).precision : 0;
        traits.has_bars |= term.kind == TERM_ABS && !id_list_contains(roots, id);
        traits.has_singular_root |=
            term.kind == TERM_SQRT && real_sign(facts_range(facts, term.left)->lower) <= 0;
        if (bits && (!traits.precision || bits < traits.precision))
            traits.precision = bits;
    }
    array_clear(&terms);
    return traits;
}

bool shape_weighs(Facts *facts, const IdList *roots)
{
    return traits_of(facts, roots).has_bars;
}

bool shape_is_loose(Facts *facts, Topic topic, bool is_swept)
{
    IdList roots = {(TermId[]){topic.subject, topic.reference}, 1 + (topic.reference != NONE), 0};
    long double reach = extent_farthest(extent_of(facts_enclosure(facts, topic)));
    if (is_swept && isfinite(reach))
        return false;
    Traits traits = traits_of(facts, &roots);
    bool is_ratio =
        topic.reference != NONE || term_kind(facts_store(facts), topic.subject) == TERM_DIVIDE;
    return traits.precision && !facts_context(facts)->script->hints.count &&
           (traits.has_singular_root ||
            (is_ratio && reach > ldexpl(1, LOOSE_RATIO_BITS - traits.precision)));
}

bool shape_counts(Facts *facts, TermId term)
{
    const Claim *fix = facts_claim(facts, (Topic){CLAIM_FIX, term, NONE});
    return fix && fix->size >= 0 && operator_is_sum(term_kind(facts_store(facts), term));
}
