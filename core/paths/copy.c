#include "paths/copy.h"

#include "algebra/identity.h"

#include <string.h>

void copier_clear(Copier *copier)
{
    map_clear(&copier->terms);
    map_clear(&copier->formulas);
}

static TermId image_of(const Copier *copier, TermId term)
{
    return term == NONE ? NONE : map_get(&copier->terms, term);
}

static TermId copy_end(const Copier *copier, TermId end)
{
    return end == NONE ? NONE : term_constant(copier->to, term_value(copier->from, end));
}

/* Its terms have been copied. */
static FormulaId formula_image(Copier *copier, FormulaId root)
{
    IdList parts = {0};
    if (map_get(&copier->formulas, root) == NONE)
        formula_collect(&parts, copier->from, &root, 1);
    for (uint32_t i = 0; i < parts.count; i++) {
        Formula part = formula_at(copier->from, parts.items[i]);
        const Map *operands = formula_is_atom(part) ? &copier->terms : &copier->formulas;
        uint32_t left = map_get(operands, part.left), right = map_get(operands, part.right);
        FormulaId image;
        if (part.kind == FORMULA_IN || part.kind == FORMULA_RELATIVE)
            image = formula_range(copier->to, left, right, copy_end(copier, part.lower),
                                  copy_end(copier, part.upper));
        else if (part.kind == FORMULA_FIX || part.kind == FORMULA_FLT)
            image = formula_grid(copier->to, part.kind, left, part.size);
        else
            image = formula_make(copier->to, part.kind, left, right);
        map_set(&copier->formulas, parts.items[i], formula_spelt(copier->to, image, part.spelling));
    }
    array_clear(&parts);
    return map_get(&copier->formulas, root);
}

/* Its parts have been copied. */
static TermId make_image(Copier *copier, TermId id)
{
    const Store *from = copier->from;
    Term term = term_at(from, id);
    TermId left = image_of(copier, term.left), right = image_of(copier, term.right);
    if (operators[term.kind].is_exact)
        return term_make(copier->to, term.kind, left, right);
    if (term.kind == TERM_VARIABLE)
        return term_variable(copier->to, term_name(from, id), strlen(term_name(from, id)));
    if (term.kind == TERM_CONSTANT)
        return copy_end(copier, id);
    if (term.kind == TERM_IF)
        return term_if(copier->to, formula_image(copier, term.parameter), left, right);
    if (term.kind == TERM_INEXACT)
        return term_inexact(copier->to, term_inexact_operator(from, id), left);
    return (term.kind == TERM_ULP ? term_ulp : term_round)(copier->to, term_rounding(from, id),
                                                           left);
}

/* Empties the list. Copies keep the order of their originals. */
static void copy_terms(Copier *copier, IdList *pending)
{
    IdList fresh = {0};
    Map seen = {0};
    while (pending->count) {
        TermId id = array_pop(pending);
        if (id == NONE || image_of(copier, id) != NONE || map_get(&seen, id) != NONE)
            continue;
        Term term = term_at(copier->from, id);
        map_set(&seen, id, 0);
        array_push(&fresh, id);
        array_push(pending, term.left);
        array_push(pending, term.right);
        if (term.kind == TERM_IF)
            formula_append_terms(pending, copier->from, term.parameter);
    }
    id_list_sort(&fresh);
    for (uint32_t i = 0; i < fresh.count; i++)
        map_set(&copier->terms, fresh.items[i], make_image(copier, fresh.items[i]));
    array_clear(pending);
    array_clear(&fresh);
    map_clear(&seen);
}

TermId copy_term(Copier *copier, TermId term)
{
    if (term != NONE && image_of(copier, term) == NONE) {
        IdList pending = {0};
        array_push(&pending, term);
        copy_terms(copier, &pending);
    }
    return image_of(copier, term);
}

Literal copy_literal(Copier *copier, Literal literal)
{
    IdList pending = {0};
    if (map_get(&copier->formulas, literal.formula) == NONE)
        formula_append_terms(&pending, copier->from, literal.formula);
    copy_terms(copier, &pending);
    return (Literal){formula_image(copier, literal.formula), literal.holds};
}

static Claim copy_claim(Copier *copier, Claim claim)
{
    if (claim_is_literal(&claim))
        return literal_claim(copy_literal(copier, literal_of(&claim)));
    claim.subject = copy_term(copier, claim.subject);
    claim.reference = copy_term(copier, claim.reference);
    return claim;
}

static mpfr_srcptr copy_point(Arena *arena, mpfr_srcptr point)
{
    return point ? interval_clone(arena, &(Interval){{*point}, {*point}})->lower : NULL;
}

static const Box *copy_boxes(Arena *arena, const Box *boxes, uint32_t count)
{
    Box *copies = arena_copy(arena, boxes, count * sizeof *boxes);
    for (uint32_t i = 0; i < count; i++)
        copies[i].point = copy_point(arena, boxes[i].kind == BOX_SPLIT ? boxes[i].point : NULL);
    return copies;
}

static const ModelNode *copy_nodes(Copier *copier, Arena *arena, const ModelNode *nodes,
                                   uint32_t count)
{
    ModelNode *copies = arena_copy(arena, nodes, count * sizeof *nodes);
    for (uint32_t i = 0; i < count; i++)
        copies[i].term = copy_term(copier, nodes[i].term);
    return copies;
}

static const Sweep *copy_sweep(Copier *copier, Arena *arena, Sweep sweep)
{
    SweepNode *nodes = arena_copy(arena, sweep.nodes, sweep.node_count * sizeof *nodes);
    for (uint32_t i = 0; i < sweep.node_count; i++) {
        nodes[i].computed = copy_term(copier, nodes[i].computed);
        nodes[i].ideal = copy_term(copier, nodes[i].ideal);
    }
    sweep.nodes = nodes;
    sweep.boxes = copy_boxes(arena, sweep.boxes, sweep.box_count);
    return arena_copy(arena, &sweep, sizeof sweep);
}

static const Model *copy_model(Copier *copier, Arena *arena, Model model)
{
    model.nodes = copy_nodes(copier, arena, model.nodes, model.node_count);
    model.boxes = copy_boxes(arena, model.boxes, model.box_count);
    model.ratio = model.ratio ? interval_clone(arena, model.ratio) : NULL;
    return arena_copy(arena, &model, sizeof model);
}

static const Taylor *copy_taylor(Copier *copier, Arena *arena, Taylor taylor)
{
    TaylorPiece *pieces = arena_copy(arena, taylor.pieces, taylor.piece_count * sizeof *pieces);
    for (uint32_t i = 0; i < taylor.piece_count; i++)
        pieces[i].point = copy_point(arena, pieces[i].point);
    taylor.pieces = pieces;
    taylor.nodes = copy_nodes(copier, arena, taylor.nodes, taylor.node_count);
    return arena_copy(arena, &taylor, sizeof taylor);
}

static const TermSet *copy_opaque(Copier *copier, StepCopy copy, const TermSet *set)
{
    IdList terms = {0};
    for (uint32_t i = 0; set && i < set->count; i++)
        array_push(&terms, copy_term(copier, set->terms[i]));
    for (uint32_t i = 0; copy.opaque && i < copy.opaque->count; i++)
        array_push(&terms, copy.opaque->items[i]);
    id_list_sort(&terms);
    const TermSet *copied = term_set_of(&copy.to->graph.arena, &terms);
    array_clear(&terms);
    return copied;
}

static StepId copy_inference(Copier *copier, StepCopy copy, const Step *step,
                             const IdList *premises)
{
    Arena *arena = &copy.to->graph.arena;
    StepId id = pool_add(copy.to, step->rule, copy_claim(copier, step->claim), premises->items,
                         premises->count);
    Step *copied = &copy.to->graph.steps.items[id];
    if (step->rule == RULE_IDENTITY)
        copied->opaque = copy_opaque(copier, copy, step->opaque);
    else if (step->rule == RULE_MODEL)
        copied->model = copy_model(copier, arena, *step->model);
    else if (step->rule == RULE_TAYLOR)
        copied->taylor = copy_taylor(copier, arena, *step->taylor);
    else if (step_is_sweep(step))
        copied->sweep = copy_sweep(copier, arena, *step->sweep);
    return id;
}

/* Both assumptions of a fork, under the nearest one around it that has been copied. */
static void copy_fork(Copier *copier, StepCopy copy, Map *copies, StepId id)
{
    StepId outer = copy.from->standings.items[id].enclosing;
    while (outer != NONE && map_get(copies, outer) == NONE)
        outer = copy.from->standings.items[outer].enclosing;
    outer = outer == NONE ? copy.branch : map_get(copies, outer);
    Claim claim = copy_claim(copier, *pool_claim(copy.from, id));
    Fork fork = claim.range ? pool_fork_at_point(copy.to, outer, claim.subject, claim.range->upper)
                            : pool_fork_on_literal(copy.to, outer, literal_of(&claim));
    map_set(copies, id, fork.branch[0]);
    map_set(copies, id + 1, fork.branch[1]);
}

static StepId copy_step(Copier *copier, StepCopy copy, const Map *copies, const Step *step)
{
    if (step->rule == RULE_GIVEN) {
        Literal literal = copy_literal(copier, literal_of(&step->claim));
        StepId known = copy.givens ? map_get(copy.givens, literal_key(literal)) : NONE;
        return known == NONE ? pool_given(copy.to, literal) : known;
    }
    IdList premises = {0};
    for (uint32_t i = 0; i < step->premise_count; i++)
        array_push(&premises, map_get(copies, step->premises[i]));
    const StepId *own = premises.items;
    StepId id =
        step->rule == RULE_CASES && premises.count == 4
            ? pool_join(copy.to,
                        (Fork){copy.to->standings.items[own[0]].enclosing, {own[0], own[2]}},
                        own[1], own[3], copy_claim(copier, step->claim))
            : copy_inference(copier, copy, step, &premises);
    array_clear(&premises);
    return id;
}

void copy_steps(Copier *copier, StepCopy copy, IdList *steps)
{
    IdList all = {0};
    Map copies = {0};
    for (uint32_t i = 0; i < steps->count; i++)
        array_push(&all, steps->items[i]);
    pool_add_ancestors(copy.from, &all);
    id_list_sort(&all);
    if (pool_precision(copy.from) > pool_precision(copy.to))
        copy.to->graph.precision = pool_precision(copy.from);
    for (uint32_t i = 0; i < all.count; i++) {
        const Step *step = &copy.from->graph.steps.items[all.items[i]];
        if (step->rule == RULE_SUPPOSE)
            copy_fork(copier, copy, &copies, all.items[i]);
        else if (step->rule != RULE_OTHERWISE)
            map_set(&copies, all.items[i], copy_step(copier, copy, &copies, step));
    }
    for (uint32_t i = 0; i < steps->count; i++)
        steps->items[i] = map_get(&copies, steps->items[i]);
    array_clear(&all);
    map_clear(&copies);
}
