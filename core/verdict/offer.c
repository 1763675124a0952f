#include "verdict/offer.h"

#include "term/comparison.h"

static bool is_constant_or_none(const Store *store, TermId end)
{
    return end == NONE || (end < store->terms.count && term_kind(store, end) == TERM_CONSTANT);
}

bool offer_suits(const Store *store, Goal goal, Offer offer)
{
    Formula atom = comparison_closure(store, goal.literal.formula);
    if (!offer_has_range(offer))
        return !(offer.holds && atom.asks);
    return !(offer.holds && atom.asks) && !offer.is_absurd && goal.literal.holds &&
           formula_is_range(atom) && is_constant_or_none(store, offer.lower) &&
           is_constant_or_none(store, offer.upper) &&
           (atom.right == NONE || (offer.lower != NONE && offer.upper != NONE));
}

/* From the worst to the best. */
typedef enum { GRADE_OPEN, GRADE_HALF_LINE, GRADE_FULL } Grade;

/* That a square or a magnitude is not negative answers no question. */
static Grade grade_of(const Store *store, Goal goal, Offer offer)
{
    Formula atom = formula_at(store, goal.literal.formula);
    if (offer.is_absurd || !atom.asks)
        return offer.is_absurd || offer.holds ? GRADE_FULL : GRADE_OPEN;
    if (offer.upper != NONE)
        return offer.lower != NONE ? GRADE_FULL : GRADE_HALF_LINE;
    Term term = term_at(store, atom.left);
    bool is_even = term.kind == TERM_ABS || term_is_square(term);
    return offer.lower == NONE || (is_even && mpq_sgn(term_value(store, offer.lower)) == 0)
               ? GRADE_OPEN
               : GRADE_HALF_LINE;
}

bool offer_answers(const Store *store, Goal goal, Offer offer)
{
    return grade_of(store, goal, offer) != GRADE_OPEN;
}

/* A part of the formula, whose goals are consecutive. */
typedef struct {
    Grade grade;
    uint32_t first, end;
} Graded;

bool offers_suffice(const Store *store, const Plan *plan, const Offer *offers, bool *is_waived)
{
    Graded *stack = memory_allocate(plan->goals.count, sizeof *stack);
    uint32_t depth = 0;
    for (uint32_t i = 0; i < plan->items.count; i++) {
        Item item = plan->items.items[i];
        if (item.kind == ITEM_GOAL) {
            Grade grade = grade_of(store, plan->goals.items[item.index], offers[item.index]);
            stack[depth++] = (Graded){grade, item.index, item.index + 1};
            is_waived[item.index] = false;
        }
        if (item.kind != ITEM_BOTH && item.kind != ITEM_EITHER)
            continue;
        Graded right = stack[--depth], left = stack[depth - 1];
        Graded worse = left.grade < right.grade ? left : right;
        Graded better = left.grade < right.grade ? right : left;
        bool waives = item.kind == ITEM_EITHER && worse.grade < better.grade;
        for (uint32_t goal = worse.first; waives && goal < worse.end; goal++)
            is_waived[goal] = grade_of(store, plan->goals.items[goal], offers[goal]) != GRADE_FULL;
        stack[depth - 1] = (Graded){waives ? better.grade : worse.grade, left.first, right.end};
    }
    bool suffice = stack[0].grade != GRADE_OPEN;
    free(stack);
    return suffice;
}

static FormulaId conjoin(Store *store, FormulaId a, FormulaId b)
{
    return a == NONE ? b : b == NONE ? a : formula_make(store, FORMULA_AND, a, b);
}

static FormulaId state_literal(Store *store, Literal literal)
{
    return literal.holds ? literal.formula
                         : formula_make(store, FORMULA_NOT, literal.formula, NONE);
}

static FormulaId state_goal(Store *store, Goal goal, Offer offer)
{
    if (offer.is_absurd) {
        FormulaId truth = formula_range(store, term_integer(store, 0), NONE, NONE, NONE);
        return state_literal(store, (Literal){truth, false});
    }
    Formula atom = comparison_closure(store, goal.literal.formula);
    FormulaId range = offer_has_range(offer)
                          ? formula_range(store, atom.left, atom.right, offer.lower, offer.upper)
                          : NONE;
    if (range != NONE && atom.spelling == SPELLING_SCALED)
        range = formula_spelt(store, range, SPELLING_SCALED);
    return conjoin(store, offer.holds ? state_literal(store, goal.literal) : NONE, range);
}

static FormulaId state_scope(Store *store, const Plan *plan, uint32_t scope, FormulaId inner)
{
    for (uint32_t i = plan->scopes.items[scope].count; inner != NONE && i-- > 0;) {
        Hypothesis hypothesis = plan_hypothesis(plan, scope, i);
        FormulaId side = hypothesis.literal.formula;
        inner = hypothesis.literal.holds     ? formula_make(store, FORMULA_IMPLIES, side, inner)
                : hypothesis.is_written_last ? formula_make(store, FORMULA_OR, inner, side)
                                             : formula_make(store, FORMULA_OR, side, inner);
    }
    return inner;
}

FormulaId offers_state(Store *store, const Plan *plan, const Offer *offers, FormulaId *parts)
{
    FormulaId *stack = memory_allocate(plan->goals.count, sizeof *stack), top = NONE;
    uint32_t depth = 0;
    for (uint32_t i = 0; i < plan->items.count; i++) {
        Item item = plan->items.items[i];
        switch (item.kind) {
        case ITEM_GOAL:
            stack[depth++] = top;
            top = state_goal(store, plan->goals.items[item.index], offers[item.index]);
            break;
        case ITEM_OPEN:
            break;
        case ITEM_CLOSE:
            top = state_scope(store, plan, item.index, top);
            break;
        case ITEM_BOTH:
        case ITEM_EITHER:
            top = conjoin(store, stack[--depth], top);
            break;
        }
        if (parts)
            parts[i] = top;
    }
    free(stack);
    return top;
}
