#include "facts/collect_range.h"

#include "facts/collect_function.h"
#include "facts/collect_identity.h"
#include "facts/collect_pair.h"
#include "facts/graph.h"
#include "facts/links.h"

void collect_quotient_link(Facts *facts, SlotId slot, Term quotient, LinkId id)
{
    Link link = facts->links.items[id];
    bool first = link.from == quotient.left;
    if (first == (link.from == quotient.right))
        return;
    if (link.kind == LINK_REWRITES && link.hint != NONE)
        collect_rewritten_operand(facts, slot, first, id);
    else if ((link.kind == LINK_ROUNDS || link.kind == LINK_APPROXIMATES) && first &&
             link.to != quotient.right && term_kind(facts->store, link.to) != TERM_CONSTANT)
        collect_rewriting(facts, REWRITE_QUOTIENT_THROUGH_MIDDLE, slot, quotient.left,
                          quotient.right, link.to, id);
}

static void collect_quotient(Facts *facts, SlotId slot, TermId id, Term term)
{
    Term dividend = term_at(facts->store, term.left);
    bool written = term_info(facts, id)->written;
    if (written)
        ADD_INSTANCE(facts, RULE_OPERATION, slot, NONE, demand_bound(facts, term.left),
                     demand_bound(facts, term.right), demand_nonzero(facts, term.right));
    if (dividend.kind == TERM_SUBTRACT && dividend.right == term.right) {
        ADD_INSTANCE(facts, RULE_QUOTIENT_OF_RELATIVE, slot, NONE,
                     demand_relative(facts, dividend.left, dividend.right),
                     demand_nonzero(facts, term.right));
        if (is_broad(facts))
            collect_rewriting(facts, REWRITE_RELATIVE_BY_RATIO, slot, dividend.left, dividend.right,
                              NONE, NONE);
    } else if (dividend.kind == TERM_SUBTRACT && dividend.left == term.right && written) {
        collect_rewriting(facts, REWRITE_RELATIVE_REVERSED, slot, dividend.left, dividend.right,
                          NONE, NONE);
    } else if (dividend.kind == TERM_SUBTRACT && is_broad(facts) &&
               (written || !term_info(facts, term.left)->written ||
                link_reaches(facts, dividend.left, dividend.right))) {
        collect_rewriting(facts, REWRITE_QUOTIENT_DISTRIBUTED, slot, dividend.left, dividend.right,
                          term.right, NONE);
    }
    if ((written || link_reaches(facts, term.left, term.right)) && term.left != term.right &&
        is_broad(facts))
        collect_rewriting(facts, REWRITE_RATIO_BY_RELATIVE, slot, term.left, term.right, NONE,
                          NONE);
    for (int side = 0; side < 2 && is_broad(facts); side++) {
        TermId operand = side ? term.right : term.left;
        term_info(facts, operand)->divided = true;
        for (LinkId link = term_info(facts, operand)->links_from; link != NONE;
             link = facts->links.items[link].next_from)
            collect_quotient_link(facts, slot, term, link);
    }
}

void collect_bound(Facts *facts, SlotId slot, TermId id)
{
    Term term = term_at(facts->store, id);
    bool written = term_info(facts, id)->written;
    switch (term.kind) {
    case TERM_CONSTANT:
        instance_add(facts, RULE_CONSTANT, slot, NULL, 0, NONE);
        return;
    case TERM_VARIABLE:
    case TERM_INEXACT:
        break;
    case TERM_ROUND:
        ADD_INSTANCE(facts, RULE_ROUND_RANGE, slot, NONE, demand_bound(facts, term.left));
        break;
    case TERM_ANY_WORD:
        collect_function(facts, slot, id);
        break;
    case TERM_NEGATE:
    case TERM_ABS:
    case TERM_SQRT:
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_DIVIDE:
        if (term.right == NONE || term_is_square(term))
            ADD_INSTANCE(facts, RULE_OPERATION, slot, NONE, demand_bound(facts, term.left));
        else
            ADD_INSTANCE(facts, RULE_OPERATION, slot, NONE, demand_bound(facts, term.left),
                         demand_bound(facts, term.right));
        break;
    }
    if (term.kind == TERM_ABS)
        ADD_INSTANCE(facts, RULE_MAGNITUDE_UNFOLD, slot, NONE, demand_magnitude(facts, term.left));
    if (operator_is_binary(term.kind))
        collect_matching_rewritings(facts, slot, id, term);
    if (term.kind == TERM_SUBTRACT && term.left != term.right)
        collect_difference(facts, slot, term.left, term.right);
    if (term.kind == TERM_DIVIDE)
        collect_quotient(facts, slot, id, term);
    if (!is_broad(facts))
        return;
    if (term.kind != TERM_ABS && (written || term.kind == TERM_DIVIDE))
        ADD_INSTANCE(facts, RULE_RANGE_OF_MAGNITUDE, slot, NONE, slot, demand_magnitude(facts, id));
    if (written)
        ADD_INSTANCE(facts, RULE_GRID_RANGE, slot, NONE, slot,
                     slot_demand(facts, CLAIM_FIX, id, NONE));
}

void collect_magnitude(Facts *facts, SlotId slot, TermId id)
{
    Term term = term_at(facts->store, id);
    bool written = term_info(facts, id)->written;
    ADD_INSTANCE(facts, RULE_MAGNITUDE_OF_RANGE, slot, NONE, demand_bound(facts, id));
    if (!is_broad(facts) || (!written && term.kind == TERM_SUBTRACT))
        return;
    if (term.kind == TERM_ROUND)
        ADD_INSTANCE(facts, RULE_ROUND_RANGE, slot, NONE, demand_magnitude(facts, term.left));
    else if (term.kind == TERM_NEGATE || term.kind == TERM_ABS)
        ADD_INSTANCE(facts, RULE_MAGNITUDE_OPERATION, slot, NONE,
                     demand_magnitude(facts, term.left));
    else if (operators[term.kind].infix)
        ADD_INSTANCE(facts, RULE_MAGNITUDE_OPERATION, slot, NONE,
                     demand_magnitude(facts, term.left), demand_magnitude(facts, term.right));
}

void collect_nonzero(Facts *facts, SlotId slot, TermId id)
{
    Term term = term_at(facts->store, id);
    ADD_INSTANCE(facts, RULE_NONZERO_OF_MAGNITUDE, slot, NONE, demand_bound(facts, id));
    if (term.kind == TERM_NEGATE || term.kind == TERM_ABS)
        ADD_INSTANCE(facts, RULE_NONZERO_OPERATION, slot, NONE, demand_nonzero(facts, term.left));
    else if (term.kind == TERM_MULTIPLY || term.kind == TERM_DIVIDE)
        ADD_INSTANCE(facts, RULE_NONZERO_OPERATION, slot, NONE, demand_nonzero(facts, term.left),
                     demand_nonzero(facts, term.right));
    if (!is_broad(facts) || term.kind == TERM_CONSTANT)
        return;
    if (term.kind == TERM_EXP && term_info(facts, id)->written)
        collect_nonzero_exponential(facts, slot, id);
    ADD_INSTANCE(facts, RULE_NONZERO_OF_MAGNITUDE, slot, NONE, demand_magnitude(facts, id));
    ADD_INSTANCE(facts, RULE_NONZERO_CLASH, ABSURD_SLOT, NONE, slot, demand_bound(facts, id));
}

void collect_value_link(Facts *facts, SlotId slot, LinkId id, Follow follow)
{
    Link link = facts->links.items[id];
    Predicate predicate = slot_at(facts, slot)->claim.predicate;
    bool down = follow == FOLLOW_DOWN;
    TermId own = down ? link.from : link.to, other = down ? link.to : link.from;
    if (link.kind == LINK_REWRITES) {
        if (down)
            ADD_INSTANCE(facts, RULE_REWRITE, slot, id, slot_open(facts, CLAIM_EQL, own, other),
                         slot_demand(facts, predicate, other, NONE));
        return;
    }
    if (predicate == CLAIM_FIX || predicate == CLAIM_FLT ||
        (link.kind == LINK_MIRRORS && !down && !term_info(facts, link.from)->constrained))
        return;
    if (link.kind == LINK_ROUNDS && (!down || predicate != CLAIM_NZR || !is_broad(facts)))
        return;
    if (predicate == CLAIM_BND)
        collect_rewriting(facts,
                          down ? REWRITE_LEFT_FROM_DIFFERENCE : REWRITE_RIGHT_FROM_DIFFERENCE, slot,
                          link.from, link.to, NONE, id);
    ADD_INSTANCE(facts, RULE_RELATIVE_SCALE, slot, id, demand_relative(facts, own, other),
                 slot_demand(facts, predicate, other, NONE));
}
