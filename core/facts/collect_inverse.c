#include "facts/collect_inverse.h"

#include "facts/collect_function.h"
#include "facts/collect_identity.h"
#include "facts/graph.h"

static void bound_operand(Facts *facts, RewritingId rewriting, TermId operand, Term term)
{
    if (term_kind(facts->store, operand) != TERM_CONSTANT)
        collect_rewriting(facts, rewriting, demand_bound(facts, operand), term.left, term.right,
                          NONE, NONE);
}

static void nonzero_operand(Facts *facts, TermId whole, TermId operand)
{
    ADD_INSTANCE(facts, RULE_NONZERO_FACTOR, demand_nonzero(facts, operand), NONE,
                 demand_nonzero(facts, whole));
}

static void invert_rounding(Facts *facts, TermId rounded, TermId operand)
{
    SlotId range = demand_bound(facts, rounded);
    ADD_INSTANCE(facts, RULE_ROUND_SOURCE, demand_bound(facts, operand), NONE, range);
    collect_rewriting(facts, REWRITE_RIGHT_FROM_DIFFERENCE, demand_bound(facts, operand), rounded,
                      operand, NONE, NONE);
    if (!is_broad(facts))
        return;
    ADD_INSTANCE(facts, RULE_ROUND_SOURCE, demand_magnitude(facts, operand), NONE,
                 demand_magnitude(facts, rounded));
    SlotId back = demand_relative(facts, operand, rounded);
    ADD_INSTANCE(facts, RULE_RELATIVE_SCALE, demand_bound(facts, operand), NONE, back, range);
    ADD_INSTANCE(facts, RULE_RELATIVE_SCALE, demand_nonzero(facts, operand), NONE, back,
                 demand_nonzero(facts, rounded));
}

/* |a| = sqrt(a * a) */
static void invert_square(Facts *facts, TermId square, TermId a)
{
    TermId root = term_make(facts->store, TERM_SQRT, square, NONE);
    TermId absolute = term_make(facts->store, TERM_ABS, a, NONE);
    SlotId forth = slot_open(facts, CLAIM_EQL, root, absolute);
    SlotId back = slot_open(facts, CLAIM_EQL, absolute, root);
    SlotId range = slot_open(facts, CLAIM_BND, absolute, NONE);
    instance_add(facts, RULE_ROOT_OF_SQUARE, forth, NULL, 0, NONE);
    ADD_INSTANCE(facts, RULE_SYMMETRY, back, NONE, forth);
    ADD_INSTANCE(facts, RULE_REWRITE, range, NONE, back, demand_bound(facts, root));
    ADD_INSTANCE(facts, RULE_MAGNITUDE_FOLD, demand_magnitude(facts, a), NONE, range);
}

/* a = sqrt(a) * sqrt(a) */
static void invert_root(Facts *facts, TermId root, TermId a)
{
    TermId square = term_make(facts->store, TERM_MULTIPLY, root, root);
    SlotId back = slot_open(facts, CLAIM_EQL, a, square);
    ADD_INSTANCE(facts, RULE_SYMMETRY, back, NONE, slot_open(facts, CLAIM_EQL, square, a));
    ADD_INSTANCE(facts, RULE_REWRITE, demand_bound(facts, a), NONE, back,
                 demand_bound(facts, square));
}

static void invert_abs(Facts *facts, TermId absolute, TermId a)
{
    SlotId range = demand_bound(facts, a), magnitude = demand_magnitude(facts, a);
    ADD_INSTANCE(facts, RULE_MAGNITUDE_FOLD, magnitude, NONE, demand_bound(facts, absolute));
    if (!is_broad(facts))
        ADD_INSTANCE(facts, RULE_RANGE_OF_MAGNITUDE, range, NONE, range, magnitude);
}

void collect_inverse(Facts *facts, TermId id)
{
    Term term = term_at(facts->store, id);
    if (term.kind == TERM_ROUND || (term.kind == TERM_VARIABLE && is_broad(facts))) {
        SlotId range = demand_bound(facts, id);
        ADD_INSTANCE(facts, RULE_GRID_RANGE, range, NONE, range,
                     slot_demand(facts, CLAIM_FLT, id, NONE));
    }
    if (term.left == NONE || term_kind(facts->store, term.left) == TERM_CONSTANT) {
        if (term.right == NONE || term_kind(facts->store, term.right) == TERM_CONSTANT)
            return;
    }
    if (term.kind == TERM_NEGATE || term.kind == TERM_ABS || term.kind == TERM_MULTIPLY)
        nonzero_operand(facts, id, term.left);
    switch (term.kind) {
    case TERM_NEGATE:
        bound_operand(facts, REWRITE_OPERAND_FROM_NEGATION, term.left, term);
        break;
    case TERM_ABS:
        invert_abs(facts, id, term.left);
        break;
    case TERM_SQRT:
        invert_root(facts, id, term.left);
        break;
    case TERM_ROUND:
        invert_rounding(facts, id, term.left);
        break;
    case TERM_ADD:
        bound_operand(facts, REWRITE_LEFT_FROM_SUM, term.left, term);
        bound_operand(facts, REWRITE_RIGHT_FROM_SUM, term.right, term);
        break;
    case TERM_SUBTRACT:
        bound_operand(facts, REWRITE_LEFT_FROM_DIFFERENCE, term.left, term);
        bound_operand(facts, REWRITE_RIGHT_FROM_DIFFERENCE, term.right, term);
        break;
    case TERM_MULTIPLY:
        if (term.left == term.right) {
            invert_square(facts, id, term.left);
            break;
        }
        nonzero_operand(facts, id, term.right);
        bound_operand(facts, REWRITE_LEFT_FROM_PRODUCT, term.left, term);
        bound_operand(facts, REWRITE_RIGHT_FROM_PRODUCT, term.right, term);
        break;
    case TERM_DIVIDE:
        bound_operand(facts, REWRITE_LEFT_FROM_QUOTIENT, term.left, term);
        bound_operand(facts, REWRITE_RIGHT_FROM_QUOTIENT, term.right, term);
        break;
    case TERM_ANY_WORD:
        collect_function_inverse(facts, id);
        break;
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_INEXACT:
        break;
    }
}
