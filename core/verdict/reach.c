#include "verdict/reach.h"

/* The paths form a tree, whose root is the first. Each adds a literal to those of its parent. */
typedef struct {
    uint32_t parent, depth;
    Literal literal;
    FormulaId condition; /* the conjunction of all */
} Path;

typedef enum { AS_STATEMENT, AS_GOAL, AS_PREMISE, AS_TEST } Use;

typedef struct {
    FormulaId formula;
    uint32_t path;
    Use use;
} Visit;

typedef struct {
    Store *store;
    ARRAY(Path) paths;
    Map children;   /* by parent and literal */
    uint32_t *ways; /* by term: its path, plus one */
    ARRAY(Visit) pending;
} Reach;

static FormulaId conjoin(Store *store, FormulaId before, Literal literal)
{
    FormulaId last =
        literal.holds ? literal.formula : formula_make(store, FORMULA_NOT, literal.formula, NONE);
    return before == NONE ? last : formula_make(store, FORMULA_AND, before, last);
}

static uint32_t extend(Reach *reach, uint32_t parent, Literal literal)
{
    uint64_t key = map_pair(2 * parent + literal.holds, literal.formula);
    if (map_get(&reach->children, key) == NONE) {
        Path above = reach->paths.items[parent];
        Path path = {parent, above.depth + 1, literal,
                     conjoin(reach->store, above.condition, literal)};
        map_set(&reach->children, key, reach->paths.count);
        array_push(&reach->paths, path);
    }
    return map_get(&reach->children, key);
}

/* A path that is taken exactly where one of the two is. */
static uint32_t unite(Reach *reach, uint32_t a, uint32_t b)
{
    const Path *paths = reach->paths.items;
    uint32_t fork = a;
    for (uint32_t other = b; fork && fork != other;)
        if (paths[fork].depth > paths[other].depth || !other)
            fork = other ? paths[fork].parent : 0;
        else
            other = paths[other].parent;
    if (fork == a || fork == b ||
        (paths[a].parent == paths[b].parent &&
         paths[a].literal.formula == paths[b].literal.formula))
        return fork;
    FormulaId either =
        formula_make(reach->store, FORMULA_OR, paths[a].condition, paths[b].condition);
    return extend(reach, fork, (Literal){either, true});
}

static void need(Reach *reach, TermId term, uint32_t path)
{
    if (term != NONE)
        reach->ways[term] =
            1 + (reach->ways[term] ? unite(reach, reach->ways[term] - 1, path) : path);
}

static void visit_operands(Reach *reach, Visit visit, Formula formula)
{
    Visit left = {formula.left, visit.path, AS_TEST}, right = {formula.right, visit.path, AS_TEST};
    bool left_asks = formula_at(reach->store, formula.left).asks;
    if (formula.kind == FORMULA_AND && visit.use != AS_TEST) {
        left.use = right.use = visit.use == AS_PREMISE ? AS_PREMISE : AS_GOAL;
    } else if (formula.kind == FORMULA_IMPLIES && visit.use <= AS_GOAL && !left_asks) {
        if (visit.use == AS_GOAL)
            left.path = right.path = extend(reach, visit.path, (Literal){formula.left, true});
        left.use = AS_PREMISE;
        right.use = visit.use;
    } else if (!left_asks) {
        right.path = extend(reach, visit.path, literal_negate(connective_decisive(formula, 0)));
    } else if (!formula_at(reach->store, formula.right).asks) {
        left.path = extend(reach, visit.path, literal_negate(connective_decisive(formula, 1)));
    }
    array_push(&reach->pending, left);
    array_push(&reach->pending, right);
}

/* A formula is no larger than its text, so it is walked as a tree. */
static void visit_formula(Reach *reach, Visit first)
{
    array_push(&reach->pending, first);
    while (reach->pending.count) {
        Visit visit = array_pop(&reach->pending);
        Formula formula = formula_at(reach->store, visit.formula);
        if (formula_is_atom(formula)) {
            need(reach, formula.left, visit.path);
            need(reach, formula.right, visit.path);
        } else if (formula.kind == FORMULA_NOT) {
            array_push(&reach->pending, ((Visit){formula.left, visit.path, AS_TEST}));
        } else {
            visit_operands(reach, visit, formula);
        }
    }
}

Needs reach_find(Store *store, const IdList *formulas, Deadline *deadline)
{
    uint32_t count = store->terms.count;
    Reach reach = {.store = store, .ways = memory_allocate(count + 1, sizeof *reach.ways)};
    array_push(&reach.paths, ((Path){NONE, 0, {NONE, true}, NONE}));
    for (uint32_t i = 0; i < formulas->count; i++)
        visit_formula(&reach, (Visit){formulas->items[i], 0, i ? AS_GOAL : AS_STATEMENT});
    for (TermId id = count; id-- > 0 && !deadline_poll(deadline);) {
        if (!reach.ways[id])
            continue;
        Term term = term_at(store, id);
        uint32_t path = reach.ways[id] - 1;
        bool selects = term.kind == TERM_IF;
        Literal test = {selects ? term_condition(store, id) : NONE, true};
        if (selects)
            visit_formula(&reach, (Visit){test.formula, path, AS_TEST});
        need(&reach, term.left, selects ? extend(&reach, path, test) : path);
        need(&reach, term.right, selects ? extend(&reach, path, literal_negate(test)) : path);
    }
    Needs needs = {0};
    for (TermId id = 0; id < count; id++)
        if (reach.ways[id])
            array_push(&needs, ((Need){id, reach.paths.items[reach.ways[id] - 1].condition}));
    array_clear(&reach.paths);
    array_clear(&reach.pending);
    map_clear(&reach.children);
    free(reach.ways);
    return needs;
}
