#include "facts/collect_grid.h"

#include "algebra/error.h"
#include "facts/collect_identity.h"
#include "facts/graph.h"
#include "facts/links.h"

/* Whether the ratio of a and b may be known better than from their ranges. */
static bool look_alike(Facts *facts, TermId a, TermId b)
{
    Term u = term_at(facts->store, term_without_roundings(facts->store, a));
    Term w = term_at(facts->store, term_without_roundings(facts->store, b));
    return link_reaches(facts, a, b) || link_reaches(facts, b, a) ||
           link_reaches(facts, b, term_without_roundings(facts->store, a)) ||
           (u.kind == w.kind && (u.kind == TERM_MULTIPLY || u.kind == TERM_DIVIDE) &&
            (u.left == w.left || u.right == w.right));
}

static void collect_sterbenz(Facts *facts, SlotId slot, TermId a, TermId b)
{
    SlotId ratio = slot_open(facts, CLAIM_REL, a, b);
    if (look_alike(facts, a, b)) {
        demand_relative(facts, a, b);
    } else if (!slot_at(facts, ratio)->demanded) {
        SlotId quotient =
            slot_open(facts, CLAIM_BND, relative_quotient_of(facts->store, a, b), NONE);
        collect_rewriting(facts, REWRITE_RELATIVE_BY_RATIO, quotient, a, b, NONE, NONE);
        ADD_INSTANCE(facts, RULE_RELATIVE_OF_QUOTIENT, ratio, NONE, quotient,
                     demand_nonzero(facts, b));
    }
    ADD_INSTANCE(facts, RULE_STERBENZ, slot, NONE, slot_demand(facts, CLAIM_FLT, a, NONE),
                 slot_demand(facts, CLAIM_FLT, b, NONE), ratio);
}

/* a + b as a - (-b). */
static void collect_opposite_sterbenz(Facts *facts, SlotId slot, TermId sum, Term term)
{
    TermId opposite = term_make(facts->store, TERM_NEGATE, term.right, NONE);
    if (opposite == term.left)
        return;
    TermId difference = difference_of(facts->store, term.left, opposite);
    SlotId exact = slot_open(facts, CLAIM_FLT, difference, NONE);
    collect_sterbenz(facts, exact, term.left, opposite);
    ADD_INSTANCE(facts, RULE_REWRITE, slot, NONE,
                 collect_plain_identity(facts, sum, difference, term.left, term.right), exact);
}

/* a / 2^k as a * 2^-k. */
static void collect_scaling(Facts *facts, SlotId slot, Predicate predicate, TermId id, Term term)
{
    if (term_kind(facts->store, term.right) != TERM_CONSTANT ||
        term_kind(facts->store, term.left) == TERM_CONSTANT)
        return;
    mpq_t inverse;
    mpq_init(inverse);
    mpq_abs(inverse, term_value(facts->store, term.right));
    if (mpz_popcount(mpq_numref(inverse)) == 1) {
        mpq_inv(inverse, term_value(facts->store, term.right));
        TermId product =
            term_make(facts->store, TERM_MULTIPLY, term.left, term_constant(facts->store, inverse));
        ADD_INSTANCE(facts, RULE_REWRITE, slot, NONE,
                     collect_plain_identity(facts, id, product, term.left, NONE),
                     slot_demand(facts, predicate, product, NONE));
    }
    mpq_clear(inverse);
}

static void collect_width_of_sum(Facts *facts, SlotId slot, TermId id, Term term)
{
    if (term.left == term.right && term.kind == TERM_ADD) {
        TermId twice =
            term_make(facts->store, TERM_MULTIPLY, term_integer(facts->store, 2), term.left);
        if (term_kind(facts->store, term.left) != TERM_CONSTANT)
            ADD_INSTANCE(facts, RULE_REWRITE, slot, NONE,
                         collect_plain_identity(facts, id, twice, term.left, NONE),
                         slot_demand(facts, CLAIM_FLT, twice, NONE));
    } else if (term.kind == TERM_SUBTRACT) {
        collect_sterbenz(facts, slot, term.left, term.right);
    } else {
        collect_opposite_sterbenz(facts, slot, id, term);
    }
}

void collect_grid(Facts *facts, SlotId slot, Predicate predicate, TermId id)
{
    Term term = term_at(facts->store, id);
    bool fix = predicate == CLAIM_FIX;
    Rule operation = fix ? RULE_FIX_OPERATION : RULE_FLT_OPERATION;
    if (term.kind == TERM_CONSTANT || is_broad(facts))
        ADD_INSTANCE(facts, RULE_GRID_OF_POINT, slot, NONE, demand_bound(facts, id));
    if (term.kind == TERM_CONSTANT)
        return;
    if (term.kind == TERM_ROUND) {
        instance_add(facts, RULE_ROUND_FORMAT, slot, NULL, 0, NONE);
        if (is_broad(facts))
            ADD_INSTANCE(facts, RULE_ROUND_KEEPS_GRID, slot, NONE,
                         slot_demand(facts, predicate, term.left, NONE));
    } else if (term.kind == TERM_NEGATE || term.kind == TERM_ABS) {
        ADD_INSTANCE(facts, operation, slot, NONE, slot_demand(facts, predicate, term.left, NONE));
    } else if (term.kind == TERM_DIVIDE) {
        collect_scaling(facts, slot, predicate, id, term);
    } else if (term.kind == TERM_MULTIPLY || (fix && operator_is_sum(term.kind))) {
        ADD_INSTANCE(facts, operation, slot, NONE, slot_demand(facts, predicate, term.left, NONE),
                     slot_demand(facts, predicate, term.right, NONE));
    } else if (operator_is_sum(term.kind) && is_broad(facts)) {
        collect_width_of_sum(facts, slot, id, term);
    }
    if (fix)
        ADD_INSTANCE(facts, RULE_FIX_OF_FLT, slot, NONE, slot_demand(facts, CLAIM_FLT, id, NONE),
                     demand_magnitude(facts, id));
    else
        ADD_INSTANCE(facts, RULE_FLT_OF_FIX, slot, NONE, slot_demand(facts, CLAIM_FIX, id, NONE),
                     demand_bound(facts, id));
}
