#include "prover/plan.h"

static Formula formula_of(const Plan *plan, const Store *store, ClauseId clause)
{
    return formula_at(store, plan->clauses.items[clause].formula);
}

static ClauseId operand_of(const Plan *plan, ClauseId clause, int side)
{
    return side ? plan->clauses.items[clause].right : plan->clauses.items[clause].left;
}

int plan_goal_side(const Plan *plan, const Store *store, ClauseId clause)
{
    return !formula_of(plan, store, operand_of(plan, clause, 0)).asks;
}

static void assume(Plan *plan, const Store *store, Literal literal)
{
    Literals pending = {0};
    array_push(&pending, literal);
    while (pending.count) {
        Literal next = array_pop(&pending), parts[2];
        int count = literal_components(store, next, parts);
        if (count == 0 && !formula_at(store, next.formula).asks)
            array_push(&plan->assumed, next);
        while (count-- > 0)
            array_push(&pending, parts[count]);
    }
    array_clear(&pending);
}

/* Whether it is a `?`, or a short disjunction of nothing else. */
static bool only_asks(const Store *store, FormulaId id, int depth)
{
    Formula formula = formula_at(store, id);
    return formula.kind == FORMULA_ASK ||
           (formula.kind == FORMULA_OR && depth < 64 && only_asks(store, formula.left, depth + 1) &&
            only_asks(store, formula.right, depth + 1));
}

static bool opens_context(const Store *store, FormulaId id, bool holds)
{
    Formula formula = formula_at(store, id);
    return formula.kind > FORMULA_NOT && holds == connective_outcome(formula.kind) &&
           (formula.asks ? !only_asks(store, id, 0) : formula.kind == FORMULA_IMPLIES);
}

typedef struct {
    Item item;
    bool is_ready; /* to be emitted as it is */
    uint32_t choice;
} Task;

typedef ARRAY(Task) Tasks;

static void schedule(Tasks *tasks, ClauseId clause, bool holds, uint32_t choice)
{
    array_push(tasks, ((Task){{.clause = clause, .holds = holds}, false, choice}));
}

/* Opens one context for a whole chain of implications, down to `stop` if that is not NONE. */
static void open_context(Plan *plan, const Store *store, Tasks *tasks, Item item, ClauseId stop)
{
    bool holds = item.holds;
    item.kind = ITEM_OPEN;
    item.first = plan->assumed.count;
    item.inner = item.clause;
    while (stop == NONE ? opens_context(store, plan->clauses.items[item.inner].formula, holds)
                        : item.inner != stop) {
        Formula formula = formula_of(plan, store, item.inner);
        int side = plan_goal_side(plan, store, item.inner);
        assume(plan, store, literal_negate(connective_decisive(formula, 1 - side)));
        holds = connective_decisive(formula, side).holds;
        item.inner = operand_of(plan, item.inner, side);
    }
    item.count = plan->assumed.count - item.first;
    array_push(&plan->items, item);
    item.kind = ITEM_CLOSE;
    array_push(tasks, ((Task){item, true, NONE}));
    schedule(tasks, item.inner, holds, NONE);
}

static void take_apart(Plan *plan, const Store *store, Tasks *tasks, Task task)
{
    Item item = task.item;
    FormulaId id = plan->clauses.items[item.clause].formula;
    Formula formula = formula_at(store, id);
    Literal parts[2];
    if (opens_context(store, id, item.holds)) {
        open_context(plan, store, tasks, item, NONE);
        return;
    }
    int count = formula.kind == FORMULA_NOT && !formula.asks
                    ? 0
                    : literal_components(store, (Literal){id, item.holds}, parts);
    if (formula.kind == FORMULA_OR && formula.asks && item.holds) {
        parts[0].holds = parts[1].holds = true;
        count = 2;
        task.choice = task.choice == NONE ? plan->targets.count : task.choice;
    }
    item.kind = count ? ITEM_COMBINE : ITEM_GOAL;
    item.first = plan->targets.count;
    array_push(tasks, ((Task){item, true, NONE}));
    if (count == 0)
        array_push(&plan->targets, ((Target){item.clause, item.holds, task.choice}));
    while (count-- > 0)
        schedule(tasks, operand_of(plan, item.clause, count), parts[count].holds, task.choice);
}

static ClauseId join(Plan *plan, Store *store, FormulaKind kind, ClauseId left, ClauseId right)
{
    FormulaId formula = formula_make(store, kind, plan->clauses.items[left].formula,
                                     plan->clauses.items[right].formula);
    array_push(&plan->clauses, ((Clause){.formula = formula, .left = left, .right = right}));
    return plan->clauses.count - 1;
}

void plan_build(Plan *plan, Store *store, const Script *script, bool with_own,
                const ClauseId *extra, size_t extra_count)
{
    *plan = (Plan){0};
    for (uint32_t i = 0; i < script->clauses.count; i++)
        array_push(&plan->clauses, script->clauses.items[i]);
    IdList hypotheses = {0};
    ClauseId conclusion = script->root;
    while (formula_of(plan, store, conclusion).kind == FORMULA_IMPLIES &&
           plan_goal_side(plan, store, conclusion)) {
        array_push(&hypotheses, operand_of(plan, conclusion, 0));
        conclusion = operand_of(plan, conclusion, 1);
    }
    for (size_t i = 0; i < extra_count; i++)
        conclusion =
            i == 0 && !with_own ? extra[0] : join(plan, store, FORMULA_AND, conclusion, extra[i]);
    plan->root = conclusion;
    while (hypotheses.count)
        plan->root = join(plan, store, FORMULA_IMPLIES, array_pop(&hypotheses), plan->root);
    array_clear(&hypotheses);
    Tasks tasks = {0};
    open_context(plan, store, &tasks, (Item){.clause = plan->root, .holds = true}, conclusion);
    while (tasks.count) {
        Task task = array_pop(&tasks);
        if (task.is_ready)
            array_push(&plan->items, task.item);
        else
            take_apart(plan, store, &tasks, task);
    }
    array_clear(&tasks);
}

void plan_clear(Plan *plan)
{
    array_clear(&plan->clauses);
    array_clear(&plan->items);
    array_clear(&plan->targets);
    array_clear(&plan->assumed);
}
