#include "emit/numbering.h"

#include "emit/simplify.h"

#include <string.h>

static uint32_t *unmarked(uint32_t count)
{
    uint32_t *marks = memory_allocate((size_t)count + 1, sizeof *marks);
    memset(marks, 0xFF, count * sizeof *marks);
    return marks;
}

static void mark(uint32_t *marks, uint32_t id)
{
    if (id != NONE)
        marks[id] = 0;
}

static void number_marked(IdList *ids, uint32_t *marks, uint32_t count)
{
    for (uint32_t id = 0; id < count; id++)
        if (marks[id] != NONE) {
            marks[id] = ids->count;
            array_push(ids, id);
        }
}

static void mark_step(uint32_t *terms, uint32_t *formulas, const Step *step)
{
    Predicate predicate = step->claim.predicate;
    mark(predicate == CLAIM_TRUE || predicate == CLAIM_FALSE ? formulas : terms,
         step->claim.subject);
    mark(terms, step->claim.reference);
    for (uint32_t i = 0; step->rule == RULE_MODEL && i < step->model->node_count; i++)
        mark(terms, step->model->nodes[i].term);
    for (uint32_t i = 0; step->rule == RULE_TAYLOR && i < step->taylor->node_count; i++)
        mark(terms, step->taylor->nodes[i].term);
    if (!step_is_sweep(step))
        return;
    for (uint32_t i = 0; i < step->sweep->node_count; i++) {
        mark(terms, step->sweep->nodes[i].computed);
        mark(terms, step->sweep->nodes[i].ideal);
    }
}

static void mark_parts(uint32_t *terms, uint32_t *formulas, Formula formula)
{
    mark(formula_is_atom(formula) ? terms : formulas, formula.left);
    mark(formula_is_atom(formula) ? terms : formulas, formula.right);
}

static void mark_condition(uint32_t *terms, uint32_t *formulas, const Store *store, FormulaId root)
{
    IdList parts = {0};
    formula_collect(&parts, store, &root, 1);
    mark(formulas, root);
    for (uint32_t i = 0; i < parts.count; i++)
        mark_parts(terms, formulas, formula_at(store, parts.items[i]));
    array_clear(&parts);
}

void numbering_init(Numbering *numbering, const Theorem *theorem)
{
    const Store *store = theorem->store;
    const Proof *proof = theorem->proof;
    uint32_t *terms = unmarked(store->terms.count), *formulas = unmarked(store->formulas.count);
    mark(formulas, theorem->statement);
    for (uint32_t i = 0; i < theorem->assumptions.count; i++)
        mark(formulas, theorem->assumptions.items[i]);
    for (uint32_t i = 0; i < proof->hypotheses.count; i++)
        mark(formulas, proof->hypotheses.items[i].formula);
    for (uint32_t i = 0; i < proof->steps.count; i++)
        mark_step(terms, formulas, &proof->steps.items[i]);
    for (FormulaId id = store->formulas.count; id-- > 0;)
        if (formulas[id] != NONE)
            mark_parts(terms, formulas, formula_at(store, id));
    for (TermId id = store->terms.count; id-- > 0;)
        if (terms[id] != NONE) {
            mark(terms, term_at(store, id).left);
            mark(terms, term_at(store, id).right);
            if (term_kind(store, id) == TERM_IF)
                mark_condition(terms, formulas, store, term_condition(store, id));
        }
    *numbering = (Numbering){.term_numbers = terms, .formula_numbers = formulas};
    number_marked(&numbering->terms, terms, store->terms.count);
    number_marked(&numbering->formulas, formulas, store->formulas.count);
}

void numbering_clear(Numbering *numbering)
{
    array_clear(&numbering->terms);
    array_clear(&numbering->formulas);
    free(numbering->term_numbers);
    free(numbering->formula_numbers);
}
