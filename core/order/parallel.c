#include "order/parallel.h"

#include "order/search.h"

typedef ARRAY(Inequality) Inequalities;

typedef struct {
    Problem *problem;
    Map places;           /* by map_pair of two roundings */
    Inequalities results; /* their order, which may have failed */
} Walk;

/* One operand is at least the other, by the hypotheses and what is known of the terms below. */
static Inequality order_operands(Problem *problem, TermId a, TermId b, const Inequalities *below)
{
    Problem aside;
    problem_init_aside(&aside, problem, ASIDE_WORK);
    aside.depth = NARROWING_DEPTH;
    for (uint32_t i = 0; i < problem->stated; i++)
        problem_add(&aside, problem->system.inequalities.items[i]);
    for (uint32_t i = 0; i < below->count; i++)
        problem_add(&aside, below->items[i]);
    Inequality order = search_briefly(&aside, difference_of(problem->store, a, b), NULL, 2);
    if (!inequality_holds(order))
        order = search_inequality(&aside, difference_of(problem->store, b, a), NULL);
    problem_clear_aside(&aside, problem);
    return order;
}

static void compare(Walk *walk, TermId a, TermId b, Inequalities *found);

static Inequality compare_roundings(Walk *walk, TermId a, TermId b)
{
    Problem *problem = walk->problem;
    TermId left = term_at(problem->store, a).left, right = term_at(problem->store, b).left;
    Inequalities below = {0};
    compare(walk, left, right, &below);
    Inequality order = order_operands(problem, left, right, &below);
    array_clear(&below);
    if (!inequality_holds(order))
        return order;
    int side = term_at(problem->store, order.term).left == left ? 1 : -1;
    return INEQUALITY_BY(problem->facts, RULE_ROUND_MONOTONE, excess_of(problem->store, side, a, b),
                         order.bound);
}

/* Appends the order of the highest roundings that face each other in the two terms. */
static void compare(Walk *walk, TermId a, TermId b, Inequalities *found)
{
    Problem *problem = walk->problem;
    if (a == b || problem->linear->ring.work-- < 0 || !problem_has(problem, a) ||
        !problem_has(problem, b))
        return;
    Term first = term_at(problem->store, a), second = term_at(problem->store, b);
    if (first.kind != second.kind || first.parameter != second.parameter)
        return;
    if (first.kind != TERM_ROUND) {
        compare(walk, first.left, second.left, found);
        compare(walk, first.right, second.right, found);
        return;
    }
    if (!problem_opens(problem, a) || !problem_opens(problem, b))
        return;
    uint32_t place = map_get(&walk->places, map_pair(a, b));
    Inequality order =
        place < walk->results.count ? walk->results.items[place] : compare_roundings(walk, a, b);
    if (place == NONE) {
        map_set(&walk->places, map_pair(a, b), walk->results.count);
        array_push(&walk->results, order);
    }
    array_push(found, order);
}

void parallel_compare(Problem *problem, FormulaId goal)
{
    Walk walk = {.problem = problem};
    Inequalities found = {0};
    IdList atoms = {0};
    formula_collect_atoms(&atoms, problem->store, &goal, 1);
    for (uint32_t i = 0; i < atoms.count; i++) {
        Formula atom = formula_at(problem->store, atoms.items[i]);
        Term subject = term_at(problem->store, atom.left);
        if (atom.kind == FORMULA_IN && subject.kind == TERM_SUBTRACT)
            compare(&walk, subject.left, subject.right, &found);
    }
    for (uint32_t i = 0; i < found.count; i++)
        problem_add(problem, found.items[i]);
    array_clear(&atoms);
    array_clear(&found);
    array_clear(&walk.results);
    map_clear(&walk.places);
}
