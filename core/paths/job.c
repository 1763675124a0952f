#include "paths/job.h"

void job_clear(Job *job)
{
    answers_clear(&job->answers);
    pool_clear(&job->pool);
    array_clear(&job->hypotheses);
    array_clear(&job->goals);
    store_clear(&job->store);
}

static FormulaId formula_of(Store *store, Literal literal)
{
    return literal.holds ? literal.formula
                         : formula_make(store, FORMULA_NOT, literal.formula, NONE);
}

static Plan plan_of(Job *job)
{
    Store *store = &job->store;
    Plan plan = {0};
    array_push(&plan.scopes, ((Scope){NONE, 0, job->hypotheses.count}));
    array_push(&plan.items, ((Item){ITEM_OPEN, 0}));
    for (uint32_t i = 0; i < job->goals.count; i++) {
        FormulaId goal = formula_of(store, job->goals.items[i]);
        plan.formula = i ? formula_make(store, FORMULA_AND, plan.formula, goal) : goal;
        array_push(&plan.goals, ((Goal){job->goals.items[i], 0, 0}));
        array_push(&plan.items, ((Item){ITEM_GOAL, i}));
        if (i)
            array_push(&plan.items, ((Item){ITEM_BOTH, NONE}));
    }
    array_push(&plan.items, ((Item){ITEM_CLOSE, 0}));
    for (uint32_t i = 0; i < job->hypotheses.count; i++) {
        array_push(&plan.hypotheses, ((Hypothesis){job->hypotheses.items[i], false}));
        plan.formula =
            formula_under(store, formula_of(store, job->hypotheses.items[i]), plan.formula);
    }
    return plan;
}

void job_solve(Job *job, const Options *options, Deadline *deadline)
{
    Plan plan = plan_of(job);
    Script script = {.options = *options};
    array_push(&script.clauses, ((Clause){.formula = plan.formula, .left = NONE, .right = NONE}));
    Request request = {.script = &script,
                       .plan = &plan,
                       .is_new = true,
                       .deadline = deadline,
                       .enough = job->enough};
    Diagnostics none = {0};
    Strategy *strategy = strategy_create(&job->store);
    strategy_load(strategy, &request, &none);
    job->answers = strategy_search(strategy);
    strategy_count(strategy, &job->statistics);
    job->pool = strategy_release(strategy);
    diagnostics_clear(&none);
    script_clear(&script);
    plan_clear(&plan);
}

static void copy_witness(Copier *copier, Witness *witness)
{
    for (uint32_t i = 0; i < witness->point.count; i++) {
        Assignment *own = &witness->point.items[i];
        *own = (Assignment){copy_term(copier, own->variable), copy_term(copier, own->value)};
    }
}

void copy_answers(Copier *copier, StepCopy copy, Answers *answers)
{
    IdList steps = {0};
    for (uint32_t i = 0; i < answers->by_goal.count; i++) {
        array_push(&steps, answers->by_goal.items[i].proof);
        array_push(&steps, answers->by_goal.items[i].bound);
    }
    copy_steps(copier, copy, &steps);
    for (uint32_t i = answers->by_goal.count; i-- > 0;) {
        Answer *answer = &answers->by_goal.items[i];
        answer->bound = array_pop(&steps);
        answer->proof = array_pop(&steps);
        answer->offer = NO_OFFER;
        answer->impasse = (Impasse){0};
        answer->is_keepable = false;
        copy_witness(copier, &answer->counterexample);
        copy_witness(copier, &answer->attained);
        if (answer->obstacle.kind != OBSTACLE_NONE)
            answer->obstacle.term = copy_term(copier, answer->obstacle.term);
        for (uint32_t j = 0; j < answer->sources.count; j++)
            answer->sources.items[j].term = copy_term(copier, answer->sources.items[j].term);
    }
    array_clear(&steps);
}

void statistics_add(Statistics *sum, const Statistics *part)
{
    sum->facts_computed += part->facts_computed;
    sum->instances += part->instances;
    sum->applications += part->applications;
    sum->boxes += part->boxes;
    sum->sweeps += part->sweeps;
    sum->expansions += part->expansions;
    sum->models += part->models;
}
