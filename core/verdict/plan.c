#include "verdict/plan.h"

/* A clause that has to hold or to fail; or, with no clause, an item that is next in the plan. */
typedef struct {
    ClauseId clause;
    bool holds;
    uint32_t scope;
    Item item;
} Task;

typedef ARRAY(Task) Tasks;

typedef struct {
    Plan *plan;
    const Store *store;
    const Clause *clauses;
    Tasks tasks; /* the next is the last */
} Planner;

static Literal literal_to_prove(const Planner *planner, Task task)
{
    return (Literal){planner->clauses[task.clause].formula, task.holds};
}

static Formula formula_of(const Planner *planner, Task task)
{
    return formula_at(planner->store, planner->clauses[task.clause].formula);
}

/* An operand of a connective, with the value that serves the task. */
static Task operand_of(const Planner *planner, Task task, int side)
{
    FormulaKind kind = formula_of(planner, task).kind;
    Clause clause = planner->clauses[task.clause];
    task.holds ^= kind == FORMULA_NOT || (kind == FORMULA_IMPLIES && side == 0);
    task.clause = side ? clause.right : clause.left;
    return task;
}

static bool is_disjunction(Formula formula, bool holds)
{
    return formula_is_binary(formula) && holds == connective_outcome(formula.kind);
}

static void schedule_item(Planner *planner, ItemKind kind, uint32_t index)
{
    array_push(&planner->tasks, ((Task){.clause = NONE, .item = {kind, index}}));
}

/* Opens a scope around the tasks that are scheduled next. */
static uint32_t open_scope(Planner *planner, uint32_t parent)
{
    Plan *plan = planner->plan;
    uint32_t scope = plan->scopes.count;
    array_push(&plan->scopes, ((Scope){parent, plan->hypotheses.count, 0}));
    array_push(&plan->items, ((Item){ITEM_OPEN, scope}));
    schedule_item(planner, ITEM_CLOSE, scope);
    return scope;
}

/* Lets the newest scope assume that this disjunct fails. */
static void assume_failure(Planner *planner, Task disjunct, bool is_written_last)
{
    Hypothesis hypothesis = {literal_negate(literal_to_prove(planner, disjunct)), is_written_last};
    array_push(&planner->plan->hypotheses, hypothesis);
    array_last(&planner->plan->scopes).count++;
}

/* Follows a chain of implications to its conclusion, assuming the rest. */
static Task assume_premises(Planner *planner, Task task)
{
    while (formula_of(planner, task).kind == FORMULA_IMPLIES &&
           !formula_of(planner, operand_of(planner, task, 0)).asks) {
        assume_failure(planner, operand_of(planner, task, 0), false);
        task = operand_of(planner, task, 1);
    }
    return task;
}

/* Joins the tasks from the left. */
static void schedule_all(Planner *planner, ItemKind kind, Tasks *tasks)
{
    while (tasks->count) {
        if (tasks->count > 1)
            schedule_item(planner, kind, NONE);
        array_push(&planner->tasks, array_pop(tasks));
    }
    array_clear(tasks);
}

static void schedule_alternatives(Planner *planner, Task whole)
{
    Tasks pending = {0}, alternatives = {0};
    array_push(&pending, whole);
    while (pending.count) {
        Task task = array_pop(&pending);
        Formula formula = formula_of(planner, task);
        if (formula.kind != FORMULA_NOT && !is_disjunction(formula, task.holds)) {
            array_push(&alternatives, task);
            continue;
        }
        for (int side = formula.kind != FORMULA_NOT; side >= 0; side--) {
            Task operand = operand_of(planner, task, side);
            if (formula_of(planner, operand).asks)
                array_push(&pending, operand);
            else
                assume_failure(planner, operand, side);
        }
    }
    array_clear(&pending);
    schedule_all(planner, ITEM_EITHER, &alternatives);
}

static void take_apart(Planner *planner, Task task)
{
    Formula formula = formula_of(planner, task);
    bool disjoins = is_disjunction(formula, task.holds);
    if (disjoins && formula.asks) {
        task.scope = open_scope(planner, task.scope);
        schedule_alternatives(planner, task);
    } else if (disjoins && formula.kind == FORMULA_IMPLIES) {
        task.scope = open_scope(planner, task.scope);
        task = assume_premises(planner, task);
        array_push(&planner->tasks, task);
    } else if (formula.kind == FORMULA_NOT && formula.asks) {
        array_push(&planner->tasks, operand_of(planner, task, 0));
    } else if (formula_is_binary(formula) && !disjoins) {
        schedule_item(planner, ITEM_BOTH, NONE);
        array_push(&planner->tasks, operand_of(planner, task, 1));
        array_push(&planner->tasks, operand_of(planner, task, 0));
    } else {
        Plan *plan = planner->plan;
        array_push(&plan->items, ((Item){ITEM_GOAL, plan->goals.count}));
        array_push(&plan->goals,
                   ((Goal){literal_to_prove(planner, task), task.clause, task.scope}));
    }
}

void plan_build(Plan *plan, Store *store, const Script *script, bool with_own,
                const ClauseId *extra, size_t extra_count)
{
    *plan = (Plan){0};
    Planner planner = {plan, store, script->clauses.items, {0}};
    Task own = {.clause = script->root, .holds = true, .scope = open_scope(&planner, NONE)};
    own = assume_premises(&planner, own);
    Tasks conclusions = {0};
    if (with_own)
        array_push(&conclusions, own);
    for (size_t i = 0; i < extra_count; i++)
        array_push(&conclusions, ((Task){.clause = extra[i], .holds = true, .scope = own.scope}));
    for (uint32_t i = 0; i < conclusions.count; i++) {
        FormulaId next = literal_to_prove(&planner, conclusions.items[i]).formula;
        plan->formula = i ? formula_make(store, FORMULA_AND, plan->formula, next) : next;
    }
    for (uint32_t i = plan->hypotheses.count; i-- > 0;)
        plan->formula =
            formula_under(store, plan->hypotheses.items[i].literal.formula, plan->formula);
    schedule_all(&planner, ITEM_BOTH, &conclusions);
    while (planner.tasks.count) {
        Task task = array_pop(&planner.tasks);
        if (task.clause == NONE)
            array_push(&plan->items, task.item);
        else
            take_apart(&planner, task);
    }
    array_clear(&planner.tasks);
}

void plan_clear(Plan *plan)
{
    array_clear(&plan->items);
    array_clear(&plan->goals);
    array_clear(&plan->scopes);
    array_clear(&plan->hypotheses);
}
