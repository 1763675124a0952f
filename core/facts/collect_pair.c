#include "facts/collect_pair.h"

#include "algebra/error.h"
#include "facts/collect_identity.h"
#include "facts/graph.h"
#include "facts/links.h"

static bool is_rounding_of(const Facts *facts, TermId rounded, TermId operand)
{
    Term term = term_at(facts->store, rounded);
    return term.kind == TERM_ROUND && term.left == operand;
}

static bool is_linked(Facts *facts, TermId from, TermId to)
{
    return is_rounding_of(facts, from, to) || link_find(facts, LINK_APPROXIMATES, from, to) != NONE;
}

static bool have_same_operator(Term a, Term b)
{
    return a.kind == b.kind && a.parameter == b.parameter && a.left != NONE &&
           a.kind != TERM_INEXACT && a.kind != TERM_IF;
}

void collect_rewritten_operand(Facts *facts, SlotId slot, bool first, LinkId id)
{
    Link link = facts->links.items[id];
    TermId whole = slot_at(facts, slot)->claim.subject;
    Term term = term_at(facts->store, whole);
    TermId other = first ? term.right : term.left;
    SlotId equal = slot_open(facts, CLAIM_EQL, link.from, link.to);
    TermId rewritten =
        term_make(facts->store, term.kind, first ? link.to : other, first ? other : link.to);
    SlotId both = slot_open(facts, CLAIM_EQL, whole, rewritten);
    SlotId same = demand_equal(facts, other, other);
    ADD_INSTANCE(facts, RULE_CONGRUENCE, both, id, first ? equal : same, first ? same : equal);
    ADD_INSTANCE(facts, RULE_REWRITE, slot, id, both, demand_bound(facts, rewritten));
}

/* Replaces the end of the pair that the link rewrites. */
static void rewrite_pair(Facts *facts, SlotId slot, TermId a, TermId b, LinkId id)
{
    Link link = facts->links.items[id];
    Predicate predicate = slot_at(facts, slot)->claim.predicate;
    bool first = link.from == a;
    TermId new_a = first ? link.to : a, new_b = first ? b : link.to;
    if (predicate == CLAIM_BND) {
        collect_rewritten_operand(facts, slot, first, id);
        return;
    }
    SlotId equal = slot_open(facts, CLAIM_EQL, link.from, link.to);
    SlotId rewritten = slot_demand(facts, predicate, new_a, new_b);
    if (first) {
        ADD_INSTANCE(facts, RULE_REWRITE, slot, id, equal, rewritten);
        return;
    }
    SlotId back = slot_open(facts, CLAIM_EQL, link.to, b);
    ADD_INSTANCE(facts, RULE_SYMMETRY, back, id, equal);
    if (predicate == CLAIM_EQL) {
        ADD_INSTANCE(facts, RULE_REWRITE, slot, id, rewritten, back);
        return;
    }
    SlotId none = slot_open(facts, CLAIM_REL, link.to, b);
    ADD_INSTANCE(facts, RULE_RELATIVE_OF_EQUAL, none, id, back);
    ADD_INSTANCE(facts, RULE_RELATIVE_COMPOSE, slot, id, rewritten, none);
}

void collect_pair_link(Facts *facts, SlotId slot, TermId a, TermId b, LinkId id, Follow follow)
{
    Link link = facts->links.items[id];
    Predicate predicate = slot_at(facts, slot)->claim.predicate;
    bool down = follow == FOLLOW_DOWN;
    TermId end = down ? link.from : link.to, middle = down ? link.to : link.from;
    if (link.kind == LINK_MIRRORS || (end != a && end != b) || a == b)
        return;
    if (link.kind == LINK_REWRITES) {
        if (down && !is_linked(facts, a, b))
            rewrite_pair(facts, slot, a, b, id);
        return;
    }
    if (middle == a || middle == b || predicate == CLAIM_EQL || is_rounding_of(facts, a, b) ||
        is_rounding_of(facts, b, a))
        return;
    if (!down && (!is_broad(facts) || !term_info(facts, link.from)->anchored))
        return;
    if (predicate == CLAIM_REL)
        ADD_INSTANCE(facts, RULE_RELATIVE_COMPOSE, slot, id, demand_relative(facts, a, middle),
                     demand_relative(facts, middle, b));
    else if (down == (end == a))
        collect_rewriting(facts, REWRITE_ERROR_THROUGH_MIDDLE, slot, a, b, middle, id);
    else
        collect_rewriting(facts,
                          down ? REWRITE_ERRORS_FROM_SAME_IDEAL : REWRITE_ERRORS_OF_SAME_COMPUTED,
                          slot, a, b, middle, id);
}

static void collect_links(Facts *facts, SlotId slot, TermId a, TermId b)
{
    for (int side = 0; side < 2; side++) {
        TermId end = side ? b : a;
        term_info(facts, end)->paired = true;
        for (LinkId link = term_info(facts, end)->links_from; link != NONE;
             link = facts->links.items[link].next_from)
            collect_pair_link(facts, slot, a, b, link, FOLLOW_DOWN);
        for (LinkId link = term_info(facts, end)->links_to; link != NONE;
             link = facts->links.items[link].next_to)
            collect_pair_link(facts, slot, a, b, link, FOLLOW_UP);
    }
}

static void collect_rounding_error(Facts *facts, SlotId slot, TermId rounded, TermId operand)
{
    Rounding rounding = term_rounding(facts->store, rounded);
    ADD_INSTANCE(facts, RULE_ROUND_ERROR, slot, NONE, demand_bound(facts, operand));
    if (rounding_is_fixed(rounding))
        ADD_INSTANCE(facts, RULE_ROUND_ERROR_FIX, slot, NONE,
                     slot_demand(facts, CLAIM_FIX, operand, NONE));
    else if (rounding_underflows(rounding))
        ADD_INSTANCE(facts, RULE_ROUND_ERROR_FLT, slot, NONE,
                     slot_demand(facts, CLAIM_FLT, operand, NONE));
}

/* Whether an equality could follow that the rules on errors would miss. */
static bool may_be_equal(Facts *facts, TermId a, TermId b)
{
    Term left = term_at(facts->store, a), right = term_at(facts->store, b);
    bool linear =
        left.kind == TERM_NEGATE || left.kind == TERM_MULTIPLY || operator_is_sum(left.kind);
    return a == b || is_rounding_of(facts, a, b) || slot_find(facts, CLAIM_EQL, a, b) != NONE ||
           (is_broad(facts) && have_same_operator(left, right) && !linear);
}

/* Whether the absolute and the relative error of the pair should feed each other. */
static bool bridges_errors(Facts *facts, TermId a, TermId b)
{
    TermId difference = term_find(facts->store, TERM_SUBTRACT, a, b);
    return is_broad(facts) || link_find(facts, LINK_APPROXIMATES, a, b) != NONE ||
           (difference != NONE && term_info(facts, difference)->stated);
}

void collect_difference(Facts *facts, SlotId slot, TermId a, TermId b)
{
    Term left = term_at(facts->store, a), right = term_at(facts->store, b);
    if (is_rounding_of(facts, a, b))
        collect_rounding_error(facts, slot, a, b);
    if (may_be_equal(facts, a, b))
        ADD_INSTANCE(facts, RULE_DIFFERENCE_OF_EQUAL, slot, NONE, demand_equal(facts, a, b));
    TermId swapped = term_find(facts->store, TERM_SUBTRACT, b, a);
    if (is_linked(facts, b, a) || (swapped != NONE && term_info(facts, swapped)->stated))
        collect_rewriting(facts, REWRITE_ERROR_REVERSED, slot, a, b, NONE, NONE);
    if (left.kind == TERM_SQRT && right.kind == TERM_SQRT)
        collect_rewriting(facts, REWRITE_ERROR_BY_SQUARES, slot, a, b, NONE, NONE);
    if (left.kind == TERM_DIVIDE && right.kind == TERM_CONSTANT &&
        mpq_cmp_si(term_value(facts->store, b), 1, 1) == 0 && left.left != left.right &&
        term_info(facts, difference_of(facts->store, a, b))->written)
        collect_rewriting(facts, REWRITE_RATIO_MINUS_ONE, slot, left.left, left.right, NONE, NONE);
    if (bridges_errors(facts, a, b))
        ADD_INSTANCE(facts, RULE_RELATIVE_ERROR, slot, NONE, demand_relative(facts, a, b),
                     demand_bound(facts, b));
    collect_links(facts, slot, a, b);
}

static void collect_relative_rounding(Facts *facts, SlotId slot, TermId rounded, TermId operand)
{
    Rounding rounding = term_rounding(facts->store, rounded);
    if (rounding_is_fixed(rounding))
        return;
    if (!rounding_underflows(rounding)) {
        instance_add(facts, RULE_ROUND_RELATIVE, slot, NULL, 0, NONE);
        return;
    }
    ADD_INSTANCE(facts, RULE_ROUND_RELATIVE, slot, NONE, demand_magnitude(facts, operand));
    ADD_INSTANCE(facts, RULE_ROUND_RELATIVE, slot, NONE,
                 slot_demand(facts, CLAIM_FIX, operand, NONE));
}

static void collect_relative_sum(Facts *facts, SlotId slot, SlotId left, SlotId right, TermId sum)
{
    Term w = term_at(facts->store, sum);
    ADD_INSTANCE(facts, RULE_RELATIVE_SAME_SIGN, slot, NONE, left, right,
                 demand_bound(facts, w.left), demand_bound(facts, w.right));
    if (is_broad(facts))
        ADD_INSTANCE(facts, RULE_RELATIVE_SUM, slot, NONE, left, right,
                     demand_bound(facts, term_make(facts->store, TERM_DIVIDE, w.left, sum)),
                     demand_nonzero(facts, sum));
}

static void collect_relative_operation(Facts *facts, SlotId slot, Term u, TermId reference)
{
    Term w = term_at(facts->store, reference);
    SlotId left = demand_relative(facts, u.left, w.left);
    SlotId right = u.right == NONE ? NONE : demand_relative(facts, u.right, w.right);
    switch (u.kind) {
    case TERM_NEGATE:
    case TERM_ABS:
        ADD_INSTANCE(facts, RULE_RELATIVE_OPERATION, slot, NONE, left);
        break;
    case TERM_SQRT:
        ADD_INSTANCE(facts, RULE_RELATIVE_OPERATION, slot, NONE, left, demand_bound(facts, w.left));
        break;
    case TERM_ADD:
    case TERM_SUBTRACT:
        collect_relative_sum(facts, slot, left, right, reference);
        break;
    case TERM_MULTIPLY:
        ADD_INSTANCE(facts, RULE_RELATIVE_OPERATION, slot, NONE, left, right);
        break;
    case TERM_DIVIDE:
        ADD_INSTANCE(facts, RULE_RELATIVE_OPERATION, slot, NONE, left, right,
                     demand_nonzero(facts, w.right));
        break;
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
        break;
    }
}

/* a b against 1 / c times d, as a against d when b stands for 1 / c. */
static void collect_reciprocal(Facts *facts, SlotId slot, Term u, TermId reference)
{
    Store *store = facts->store;
    for (LinkId link = term_info(facts, u.right)->links_from; link != NONE;
         link = facts->links.items[link].next_from) {
        TermId reciprocal = facts->links.items[link].to;
        Term quotient = term_at(store, reciprocal);
        Term w = term_at(store, reference);
        if (quotient.kind != TERM_DIVIDE || quotient.left != term_integer(store, 1) ||
            quotient.right != w.right || w.left == reciprocal || w.right == reciprocal)
            continue;
        TermId product = term_make(store, TERM_MULTIPLY, w.left, reciprocal);
        TermId letters[] = {w.left < w.right ? w.left : w.right,
                            w.left < w.right ? w.right : w.left};
        bool has_one = w.left == quotient.left;
        IdList opaque = {has_one ? &w.right : letters, has_one || w.left == w.right ? 1 : 2, 2};
        collect_identity(facts, product, reference, &opaque, &(IdList){&w.right, 1, 1}, link);
        SlotId none = slot_open(facts, CLAIM_REL, product, reference);
        ADD_INSTANCE(facts, RULE_RELATIVE_OF_EQUAL, none, link,
                     slot_open(facts, CLAIM_EQL, product, reference));
        ADD_INSTANCE(facts, RULE_RELATIVE_COMPOSE, slot, link,
                     demand_relative(facts, slot_at(facts, slot)->claim.subject, product), none);
    }
}

void collect_relative(Facts *facts, SlotId slot, TermId a, TermId b)
{
    Term u = term_at(facts->store, a), w = term_at(facts->store, b);
    if (may_be_equal(facts, a, b))
        ADD_INSTANCE(facts, RULE_RELATIVE_OF_EQUAL, slot, NONE, demand_equal(facts, a, b));
    if (a == b)
        return;
    if (is_rounding_of(facts, a, b))
        collect_relative_rounding(facts, slot, a, b);
    if (is_linked(facts, b, a) || slot_find(facts, CLAIM_REL, b, a) != NONE)
        ADD_INSTANCE(facts, RULE_RELATIVE_INVERSE, slot, NONE, demand_relative(facts, b, a));
    if (have_same_operator(u, w) && operator_is_arithmetic(u.kind))
        collect_relative_operation(facts, slot, u, b);
    if (u.kind == TERM_MULTIPLY && w.kind == TERM_DIVIDE && is_broad(facts))
        collect_reciprocal(facts, slot, u, b);
    if (bridges_errors(facts, a, b) ||
        (is_rounding_of(facts, a, b) && rounding_is_fixed(term_rounding(facts->store, a))))
        ADD_INSTANCE(facts, RULE_RELATIVE_OF_QUOTIENT, slot, NONE,
                     demand_bound(facts, relative_quotient_of(facts->store, a, b)),
                     demand_nonzero(facts, b));
    collect_links(facts, slot, a, b);
}

static void collect_exactness(Facts *facts, SlotId slot, TermId rounded, TermId operand)
{
    Rounding rounding = term_rounding(facts->store, rounded);
    SlotId premises[2];
    uint32_t count = 0;
    if (rounding_underflows(rounding))
        premises[count++] = slot_demand(facts, CLAIM_FIX, operand, NONE);
    if (!rounding_is_fixed(rounding))
        premises[count++] = slot_demand(facts, CLAIM_FLT, operand, NONE);
    instance_add(facts, RULE_ROUND_EXACT, slot, premises, count, NONE);
}

static bool unfolds_abs(const Facts *facts, TermId a, TermId b)
{
    Term left = term_at(facts->store, a), right = term_at(facts->store, b);
    return left.kind == TERM_ABS &&
           (b == left.left || (right.kind == TERM_NEGATE && right.left == left.left));
}

void collect_equal(Facts *facts, SlotId slot, TermId a, TermId b)
{
    Term left = term_at(facts->store, a), right = term_at(facts->store, b);
    if (a == b) {
        collect_plain_identity(facts, a, a, a, NONE);
        return;
    }
    if (is_rounding_of(facts, a, b)) {
        collect_exactness(facts, slot, a, b);
        if (!is_broad(facts))
            return;
    }
    if (unfolds_abs(facts, a, b))
        ADD_INSTANCE(facts, RULE_ABS_SIGN, slot, NONE, demand_bound(facts, left.left));
    if (is_rounding_of(facts, b, a) || unfolds_abs(facts, b, a) ||
        slot_find(facts, CLAIM_EQL, b, a) != NONE)
        ADD_INSTANCE(facts, RULE_SYMMETRY, slot, NONE, demand_equal(facts, b, a));
    if (have_same_operator(left, right) && left.right == NONE)
        ADD_INSTANCE(facts, RULE_CONGRUENCE, slot, NONE,
                     demand_equal(facts, left.left, right.left));
    else if (have_same_operator(left, right))
        ADD_INSTANCE(facts, RULE_CONGRUENCE, slot, NONE, demand_equal(facts, left.left, right.left),
                     demand_equal(facts, left.right, right.right));
    SlotId difference = demand_bound(facts, difference_of(facts->store, a, b));
    ADD_INSTANCE(facts, RULE_EQUAL_OF_DIFFERENCE, slot, NONE, difference);
    collect_links(facts, slot, a, b);
}
