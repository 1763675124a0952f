/* The terms and the formulas of the problem. */
#include "algebra/error.h"
#include "facts/collect_function.h"
#include "facts/collect_inverse.h"
#include "facts/collect_logic.h"
#include "facts/declare.h"
#include "facts/graph.h"

static void register_root(Facts *facts, TermId root, TermId radicand)
{
    TermId square = term_make(facts->store, TERM_MULTIPLY, root, root);
    ADD_INSTANCE(facts, RULE_ROOT_SQUARED, slot_open(facts, CLAIM_EQL, square, radicand), NONE,
                 demand_bound(facts, radicand));
    link_declare(facts, LINK_REWRITES, square, radicand, NONE);
    Term inner = term_at(facts->store, radicand);
    if (term_is_square(inner)) {
        TermId absolute = term_make(facts->store, TERM_ABS, inner.left, NONE);
        instance_add(facts, RULE_ROOT_OF_SQUARE, slot_open(facts, CLAIM_EQL, root, absolute), NULL,
                     0, NONE);
        link_declare(facts, LINK_REWRITES, root, absolute, NONE);
    }
}

static void register_selection(Facts *facts, TermId id, Term term)
{
    if (term.kind == TERM_IF)
        collect_formula(facts, term.parameter);
    for (int operand = 0; operand < 2; operand++) {
        collect_selection(facts, id, operand);
        link_declare(facts, LINK_REWRITES, id, operand ? term.right : term.left, NONE);
    }
}

/* exp(log(a)) and log(exp(a)) are a. */
static void register_function(Facts *facts, TermId id, Term term)
{
    TermId right;
    if (term_kind(facts->store, term.left) == (term.kind == TERM_EXP ? TERM_LOG : TERM_EXP) &&
        collect_law(facts, id, &right) != NONE)
        link_declare(facts, LINK_REWRITES, id, right, NONE);
}

/* The subterms of the roots that lack a flag, which they get, in increasing order. */
static IdList flag_subterms(Facts *facts, const TermId *roots, size_t count, bool constrain)
{
    IdList pending = {0}, fresh = {0};
    for (size_t i = 0; i < count; i++)
        array_push(&pending, roots[i]);
    while (pending.count && !deadline_poll(facts->context->loading)) {
        TermId id = array_pop(&pending);
        TermInfo *info = term_info(facts, id);
        bool *flag = constrain ? &info->constrained : &info->written;
        if (*flag)
            continue;
        *flag = true;
        array_push(&fresh, id);
        Term term = term_at(facts->store, id);
        if (term.left != NONE)
            array_push(&pending, term.left);
        if (term.right != NONE)
            array_push(&pending, term.right);
        if (term.kind == TERM_IF && !constrain)
            formula_append_terms(&pending, facts->store, term.parameter);
    }
    array_clear(&pending);
    id_list_sort(&fresh);
    return fresh;
}

/* A term that a rule made up has fewer instances than one of the problem. */
static void expand_again(Facts *facts, TermId term, Predicate predicate)
{
    SlotId slot = slot_find(facts, predicate, term, NONE);
    if (slot != NONE && slot_at(facts, slot)->expanded) {
        facts->slots.items[slot].expanded = false;
        array_push(&facts->unexpanded, slot);
    }
}

/* A hypothesis or a hint speaks of the term directly. */
static void mark_stated(Facts *facts, TermId id)
{
    Term term = term_at(facts->store, id);
    bool is_new = !term_info(facts, id)->was_stated;
    term_info(facts, id)->stated = term_info(facts, id)->was_stated = true;
    if (is_new && term.kind == TERM_SUBTRACT)
        expand_again(facts, term_find(facts->store, TERM_SUBTRACT, term.right, term.left),
                     CLAIM_BND);
}

void facts_register(Facts *facts, const TermId *roots, size_t count)
{
    IdList fresh = flag_subterms(facts, roots, count, false);
    for (uint32_t i = 0; i < fresh.count && !deadline_poll(facts->context->loading); i++) {
        TermId id = fresh.items[i];
        Term term = term_at(facts->store, id);
        array_push(&facts->written, id);
        expand_again(facts, id, CLAIM_BND);
        expand_again(facts, id, CLAIM_ABS);
        if (term.kind == TERM_ROUND)
            link_declare(facts, LINK_ROUNDS, id, term.left, NONE);
        else if (term.kind == TERM_SQRT)
            register_root(facts, id, term.left);
        else if (term.kind == TERM_IF || operator_is_extremum(term.kind))
            register_selection(facts, id, term);
        else if (term.kind == TERM_EXP || term.kind == TERM_LOG)
            register_function(facts, id, term);
    }
    array_clear(&fresh);
}

void facts_constrain(Facts *facts, const TermId *roots, size_t count)
{
    facts_register(facts, roots, count);
    IdList fresh = flag_subterms(facts, roots, count, true);
    for (uint32_t i = 0; i < fresh.count && !deadline_poll(facts->context->loading); i++)
        if (facts->breadth != BREADTH_ENDS ||
            term_info(facts, fresh.items[i])->height <= FOOT_HEIGHT)
            collect_inverse(facts, fresh.items[i]);
    array_clear(&fresh);
}

void facts_state(Facts *facts, TermId term)
{
    facts_constrain(facts, &term, 1);
    mark_stated(facts, term);
}

/* A hypothesis on a - b, (a - b) / b or a -/ b makes a an approximation of b. */
static void link_hypothesis(Facts *facts, Formula atom)
{
    const Store *store = facts->store;
    TermId ends[] = {atom.left, atom.right};
    if (atom.kind == FORMULA_IN && term_kind(store, atom.left) == TERM_ABS)
        mark_stated(facts, term_at(store, atom.left).left);
    if ((atom.kind == FORMULA_RELATIVE && atom.left != atom.right) ||
        (atom.kind == FORMULA_IN && read_error(store, atom.left, &ends[0], &ends[1])))
        facts_measure(facts, ends[0], ends[1]);
    for (int side = 0; side < 2 && atom.kind == FORMULA_EQUAL && ends[0] != ends[1]; side++) {
        if (term_kind(store, ends[side]) == TERM_CONSTANT)
            continue;
        link_declare(facts, LINK_REWRITES, ends[side], ends[1 - side], NONE);
        mark_anchored(facts, ends[side]);
    }
}

void facts_declare(Facts *facts, FormulaId formula, bool is_assumed)
{
    IdList atoms = {0};
    formula_collect_atoms(&atoms, facts->store, &formula, 1);
    for (uint32_t i = 0; i < atoms.count && !deadline_poll(facts->context->loading); i++) {
        Formula atom = formula_at(facts->store, atoms.items[i]);
        TermId terms[] = {atom.left, atom.right};
        size_t count = atom.right == NONE ? 1 : 2;
        if (!is_assumed) {
            facts_register(facts, terms, count);
            continue;
        }
        facts_constrain(facts, terms, count);
        for (size_t j = 0; j < count; j++)
            mark_stated(facts, terms[j]);
        link_hypothesis(facts, atom);
    }
    array_clear(&atoms);
    if (!formula_at(facts->store, formula).asks)
        collect_formula(facts, formula);
}
