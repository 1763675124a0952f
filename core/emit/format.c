#include "emit/format.h"

#include "emit/numbering.h"
#include "emit/simplify.h"

enum { FORMAT_1_RULE_COUNT = 66 };
_Static_assert(RULE_SWEEP_RANGE + 1 == FORMAT_1_RULE_COUNT, "a new rule goes at the table's end");

static bool has_spelling(const Store *store, const FormulaId *roots, size_t count)
{
    IdList parts = {0};
    bool is_spelt = false;
    formula_collect(&parts, store, roots, count);
    for (uint32_t i = 0; i < parts.count; i++)
        is_spelt |= formula_at(store, parts.items[i]).spelling != SPELLING_PLAIN;
    array_clear(&parts);
    return is_spelt;
}

static bool has_word(const Theorem *theorem)
{
    Numbering numbering;
    bool found = false;
    numbering_init(&numbering, theorem);
    for (uint32_t i = 0; i < numbering.terms.count; i++)
        found |= operators[term_kind(theorem->store, numbering.terms.items[i])].word != NULL;
    numbering_clear(&numbering);
    return found;
}

static bool fits_format_1(const Step *step)
{
    for (uint32_t i = 0; step_is_sweep(step) && i < step->sweep->node_count; i++)
        if (step->sweep->nodes[i].kind == SWEEP_CLOSE_ROUND)
            return false;
    return (int)step->rule < FORMAT_1_RULE_COUNT;
}

unsigned format_of(const Theorem *theorem)
{
    const Proof *proof = theorem->proof;
    for (StepId id = 0; id < proof->steps.count; id++)
        if (!fits_format_1(&proof->steps.items[id]))
            return 2;
    return has_word(theorem) || has_spelling(theorem->store, &theorem->statement, 1) ||
                   has_spelling(theorem->store, theorem->assumptions.items,
                                theorem->assumptions.count)
               ? 2
               : 1;
}
