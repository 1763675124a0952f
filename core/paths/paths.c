#include "paths/paths.h"

#include "base/parallel.h"
#include "paths/binade.h"
#include "paths/leaf.h"
#include "paths/tree.h"
#include "term/comparison.h"

#include <stdatomic.h>

/* A path of one goal that has a range, or the other goals of one scope. */
typedef struct {
    uint32_t scope;
    IdList goals;
    const Path *path; /* NULL for the latter */
    Literal literal;  /* what the goal is on that path */
    uint32_t turn;    /* when it is started */
    Extent enough;    /* what the earlier waves give on its goal */
    Job solved;       /* with only what its answers need */
} Task;

typedef struct {
    const Request *request;
    Options options;
    Facts *facts;
    PathProgress progress;
    Tree *trees;          /* by goal; empty for those that go with their scope */
    atomic_uint *refuted; /* by goal: the first turn that has, after which none counts */
    ARRAY(Task) tasks;
    IdList order;  /* the tasks by turn */
    uint32_t done; /* tasks in the earlier waves */
    Answers answers;
} Survey;

static bool is_zero(const Store *store, TermId end)
{
    return end != NONE && !mpq_sgn(term_value(store, end));
}

/* The selection whose paths the goal's range can be split into. False if it is no such goal. */
static bool read_tree(const Store *store, Literal goal, TermId *selection)
{
    Formula atom = comparison_closure(store, goal.formula);
    bool is_strict = formula_at(store, goal.formula).kind == FORMULA_NOT, is_alone = true;
    if (!goal.holds || !formula_is_range(atom) ||
        (is_strict && (is_zero(store, atom.lower) || is_zero(store, atom.upper))) ||
        (atom.right != NONE && tree_find(store, atom.right, &is_alone) != NONE))
        return false;
    *selection = tree_find(store, atom.left, &is_alone);
    return is_alone;
}

/* Whether it splits a number, or scales by a power of two of which it then takes ulps. */
static bool handles_exponents(const Store *store, TermId subject)
{
    IdList terms = surface_of(store, subject, NULL);
    bool splits = false, scales = false, has_ulp = false;
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        splits |= binade_read(&(Binade){0}, store, terms.items[i]);
        scales |= term.kind == TERM_EXP2 && term_kind(store, term.left) == TERM_ROUND &&
                  rounding_is_fixed(term_rounding(store, term.left));
        has_ulp |= term.kind == TERM_ULP;
    }
    array_clear(&terms);
    return splits || (scales && has_ulp);
}

static bool measures_against_function(const Store *store, Formula atom)
{
    IdList terms = surface_of(store, atom.left, NULL);
    bool does = atom.right != NONE && term_has_function(store, atom.right);
    for (uint32_t i = 0; i < terms.count; i++) {
        TermKind kind = term_kind(store, terms.items[i]);
        does |= operator_is_function(kind) && kind != TERM_EXP2 && kind != TERM_LOG2;
        does |= kind == TERM_ULP && term_has_function(store, terms.items[i]);
    }
    array_clear(&terms);
    return does;
}

bool paths_suit(const Store *store, const Request *request)
{
    const Plan *plan = request->plan;
    if (!store->has_words || request->script->hints.count || request->script->options.unconstrained)
        return false;
    for (uint32_t i = 0; i < plan->items.count; i++)
        if (plan->items.items[i].kind == ITEM_EITHER)
            return false;
    bool suits = false;
    for (uint32_t i = 0; i < plan->goals.count && i < SUITED_GOALS && !suits; i++) {
        Literal goal = plan->goals.items[i].literal;
        Formula atom = comparison_closure(store, goal.formula);
        TermId selection;
        suits = read_tree(store, goal, &selection) &&
                (tree_size(store, selection, MANY_PATHS + 1) > MANY_PATHS ||
                 (measures_against_function(store, atom) &&
                  (selection != NONE || handles_exponents(store, atom.left))));
    }
    return suits;
}

/* A short number that is no farther out, and not the end itself if that is excluded. */
static TermId inner_end(Store *store, TermId end, bool is_upper, bool is_strict)
{
    if (end == NONE)
        return NONE;
    MPFR_DECL_INIT(value, MADE_UP_BITS);
    if (!mpfr_set_q(value, term_value(store, end), is_upper ? MPFR_RNDD : MPFR_RNDU) && is_strict)
        (is_upper ? mpfr_nextbelow : mpfr_nextabove)(value);
    return term_dyadic(store, value);
}

static void add_paths(Survey *survey, uint32_t goal, TermId selection)
{
    Store *store = facts_store(survey->facts);
    Goal own = survey->request->plan->goals.items[goal];
    Formula atom = comparison_closure(store, own.literal.formula);
    bool is_strict = formula_at(store, own.literal.formula).kind == FORMULA_NOT;
    Tree *tree = &survey->trees[goal];
    *tree = tree_create(survey->facts, atom.left, selection);
    for (uint32_t i = 0; i < tree->paths.count; i++) {
        TermId subject = rewritten_to(survey->facts, tree->paths.items[i].equality);
        FormulaId formula = atom.asks
                                ? formula_make(store, FORMULA_ASK, subject, atom.right)
                                : formula_range(store, subject, atom.right,
                                                inner_end(store, atom.lower, false, is_strict),
                                                inner_end(store, atom.upper, true, is_strict));
        Task task = {own.scope, .path = &tree->paths.items[i], .literal = {formula, true}};
        array_push(&task.goals, goal);
        array_push(&survey->tasks, task);
    }
}

static void list_tasks(Survey *survey)
{
    const Store *store = facts_store(survey->facts);
    const Plan *plan = survey->request->plan;
    Map places = {0};
    for (uint32_t i = 0; i < plan->goals.count && !deadline_poll(survey->request->deadline); i++) {
        Goal goal = plan->goals.items[i];
        TermId selection;
        survey->refuted[i] = NONE;
        if (read_tree(store, goal.literal, &selection) &&
            (selection != NONE ||
             measures_against_function(store, comparison_closure(store, goal.literal.formula)))) {
            add_paths(survey, i, selection);
            continue;
        }
        uint32_t place = map_get(&places, goal.scope);
        if (place >= survey->tasks.count) {
            place = survey->tasks.count;
            map_set(&places, goal.scope, place);
            array_push(&survey->tasks, ((Task){.scope = goal.scope}));
        }
        array_push(&survey->tasks.items[place].goals, i);
    }
    map_clear(&places);
}

static void write_job(Job *job, const Survey *survey, const Task *task)
{
    const Plan *plan = survey->request->plan;
    Copier out = {.from = facts_store(survey->facts), .to = &job->store};
    IdList scopes = {0};
    for (uint32_t scope = task->scope; scope != NONE; scope = plan->scopes.items[scope].parent)
        array_push(&scopes, scope);
    while (scopes.count)
        scope_list_literals(&job->hypotheses, out.from, plan, array_pop(&scopes));
    for (uint32_t i = 0; task->path && i < task->path->conditions.count; i++)
        array_push(&job->hypotheses, task->path->conditions.items[i].literal);
    for (uint32_t i = 0; i < job->hypotheses.count; i++)
        job->hypotheses.items[i] = copy_literal(&out, job->hypotheses.items[i]);
    for (uint32_t i = 0; i < task->goals.count; i++)
        array_push(&job->goals,
                   copy_literal(&out, task->path
                                          ? task->literal
                                          : plan->goals.items[task->goals.items[i]].literal));
    array_clear(&scopes);
    copier_clear(&out);
}

/* Reads the survey's store, and changes nothing but the task. */
static void solve(const Survey *survey, Task *task, bool explains, Deadline *deadline)
{
    Job job = {.enough = &task->enough};
    Options options = survey->options;
    options.explain = explains;
    write_job(&job, survey, task);
    leaf_solve(&job, task->path, &options, pool_precision(&facts_context(survey->facts)->pool),
               deadline);
    Copier copier = {.from = &job.store, .to = &task->solved.store};
    copy_answers(&copier, (StepCopy){&job.pool, &task->solved.pool, NONE, NULL, NULL},
                 &job.answers);
    task->solved.answers = job.answers;
    task->solved.statistics = job.statistics;
    job.answers = (Answers){0};
    copier_clear(&copier);
    job_clear(&job);
}

static void run_task(void *context, uint32_t number, Deadline *deadline)
{
    Survey *survey = context;
    number += survey->done;
    Task *task = &survey->tasks.items[survey->order.items[number]];
    atomic_uint *refuted = &survey->refuted[task->goals.items[0]];
    if (*refuted < number)
        return;
    solve(survey, task, survey->options.explain && !task->path && !task->scope, deadline);
    if (task->path && task->solved.answers.by_goal.items[0].counterexample.found)
        for (unsigned first = *refuted; number < first;)
            atomic_compare_exchange_weak(refuted, &first, number);
}

static void report_progress(void *context, uint32_t done)
{
    const Survey *survey = context;
    if (survey->progress.report)
        survey->progress.report(survey->progress.context, survey->done + done, survey->tasks.count);
}

static Extent extent_found(const Task *task)
{
    const Answer *own = task->solved.answers.by_goal.items;
    return own && own->bound != NONE ? extent_of(pool_claim(&task->solved.pool, own->bound)->range)
                                     : EMPTY_EXTENT;
}

/* The paths by halving strides, so that the first few come from all over a table; then the rest. */
static void order_tasks(Survey *survey)
{
    Task *tasks = survey->tasks.items;
    for (uint32_t stride = UINT32_C(1) << 31; stride; stride /= 2)
        for (uint64_t i = stride - 1; i < survey->tasks.count; i += 2 * (uint64_t)stride)
            if (tasks[i].path)
                array_push(&survey->order, (uint32_t)i);
    for (uint32_t i = 0; i < survey->tasks.count; i++)
        if (!tasks[i].path)
            array_push(&survey->order, i);
    for (uint32_t i = 0; i < survey->order.count; i++)
        tasks[survey->order.items[i]].turn = i;
}

/* A path need not be tighter than another is. It is told only of earlier waves, since which tasks
 * of its own have ended depends on the threads. */
static void run_waves(Survey *survey)
{
    ARRAY(Extent) enough = {0};
    array_extend(&enough, survey->request->plan->goals.count, EMPTY_EXTENT);
    uint32_t paths = 0;
    for (uint32_t i = 0; i < survey->tasks.count; i++)
        paths += survey->tasks.items[i].path != NULL;
    while (survey->done < survey->tasks.count) {
        uint32_t end = survey->done ? survey->done * WAVE_GROWTH : FIRST_WAVE;
        end = 2 * end > paths ? survey->tasks.count : end;
        for (uint32_t turn = survey->done; turn < end; turn++) {
            Task *task = &survey->tasks.items[survey->order.items[turn]];
            task->enough = enough.items[task->goals.items[0]];
        }
        parallel_run(&(Parallel){end - survey->done, survey->options.threads,
                                 survey->request->deadline, survey, run_task, report_progress});
        for (; survey->done < end; survey->done++) {
            const Task *task = &survey->tasks.items[survey->order.items[survey->done]];
            Extent *own = &enough.items[task->goals.items[0]];
            *own = extent_hull(*own, extent_found(task));
        }
    }
    array_clear(&enough);
}

/* The task's answers, in the survey's store and pool. */
static Answers take_answers(Survey *survey, Task *task)
{
    Context *context = facts_context(survey->facts);
    Copier back = {.from = &task->solved.store, .to = context->store};
    Map givens = {0};
    for (uint32_t i = 0; task->path && i < task->path->conditions.count; i++)
        map_set(&givens, literal_key(task->path->conditions.items[i].literal),
                task->path->conditions.items[i].step);
    Answers answers = task->solved.answers;
    task->solved.answers = (Answers){0};
    copy_answers(&back,
                 (StepCopy){&task->solved.pool, &context->pool,
                            task->path ? task->path->branch : NONE, &givens, NULL},
                 &answers);
    map_clear(&givens);
    copier_clear(&back);
    job_clear(&task->solved);
    task->solved = (Job){0};
    return answers;
}

static void decide(Facts *facts, Literal goal, Answer *answer)
{
    Formula formula = formula_at(facts_store(facts), goal.formula);
    if (formula.asks || answer->bound == NONE)
        return;
    bool is_strict = formula.kind == FORMULA_NOT;
    answer->proof =
        LEMMA_BY(facts, RULE_DECIDE,
                 claim_literal(is_strict ? formula.left : goal.formula, !is_strict), answer->bound);
    if (is_strict)
        answer->proof = LEMMA_BY(facts, RULE_COMBINE, literal_claim(goal), answer->proof);
}

#define SWAP(Type, a, b)                                                                           \
    do {                                                                                           \
        Type swapped = (a);                                                                        \
        (a) = (b);                                                                                 \
        (b) = swapped;                                                                             \
    } while (0)

static void explain(Survey *survey, Task *worst, Answer *answer)
{
    solve(survey, worst, true, survey->request->deadline);
    Answers own = take_answers(survey, worst);
    SWAP(ErrorSources, answer->sources, own.by_goal.items[0].sources);
    SWAP(Witness, answer->attained, own.by_goal.items[0].attained);
    answers_clear(&own);
}

/* The tasks from the first on are the goal's paths. */
static void join_paths(Survey *survey, uint32_t first)
{
    Facts *facts = survey->facts;
    uint32_t goal = survey->tasks.items[first].goals.items[0];
    const Tree *tree = &survey->trees[goal];
    Answer *answer = &survey->answers.by_goal.items[goal];
    IdList results = {0};
    Task *worst = NULL;
    long double farthest = -INFINITY;
    array_extend(&results, tree->paths.count, NONE);
    for (uint32_t i = 0; i < tree->paths.count; i++) {
        Task *task = &survey->tasks.items[first + i];
        if (task->turn > survey->refuted[goal])
            continue;
        Answers answers = take_answers(survey, task);
        Answer *own = answers.by_goal.items;
        if (!own)
            continue;
        results.items[i] = own->proof == NONE ? own->bound : own->proof;
        long double reach = extent_farthest(
            extent_of(own->bound == NONE ? NULL : lemma_claim(facts, own->bound).range));
        if (own->proof == NONE && reach > farthest) {
            farthest = reach;
            worst = task;
            answer->obstacle = own->obstacle;
        }
        if (own->counterexample.found)
            SWAP(Witness, answer->counterexample, own->counterexample);
        answers_clear(&answers);
    }
    StepId whole = tree_join(tree, facts, results.items);
    bool is_absurd = whole != NONE && lemma_claim(facts, whole).predicate == CLAIM_ABSURD;
    *(is_absurd ? &answer->proof : &answer->bound) = whole;
    decide(facts, survey->request->plan->goals.items[goal].literal, answer);
    if (worst && survey->options.explain)
        explain(survey, worst, answer);
    array_clear(&results);
}

static void gather(Survey *survey, Statistics *statistics)
{
    for (uint32_t i = 0; i < survey->tasks.count; i++)
        if (survey->tasks.items[i].turn <= survey->refuted[survey->tasks.items[i].goals.items[0]])
            statistics_add(statistics, &survey->tasks.items[i].solved.statistics);
    for (uint32_t i = 0; i < survey->tasks.count; i++) {
        Task *task = &survey->tasks.items[i];
        if (task->path && task->path == survey->trees[task->goals.items[0]].paths.items)
            join_paths(survey, i);
        if (task->path)
            continue;
        Answers own = take_answers(survey, task);
        for (uint32_t j = 0; j < own.by_goal.count; j++)
            SWAP(Answer, survey->answers.by_goal.items[task->goals.items[j]], own.by_goal.items[j]);
        answers_clear(&own);
    }
}

static void make_offers(Survey *survey, Strategy *strategy)
{
    const Plan *plan = survey->request->plan;
    for (uint32_t i = 0; i < plan->goals.count; i++) {
        Answer *answer = &survey->answers.by_goal.items[i];
        answer->offer.is_absurd =
            answer->proof != NONE &&
            lemma_claim(survey->facts, answer->proof).predicate == CLAIM_ABSURD;
        answer->offer.holds = answer->proof != NONE && !answer->offer.is_absurd;
        if (answer->bound != NONE && !answer->offer.is_absurd)
            strategy_offer_range(strategy, answer);
        survey->answers.is_contradictory |= answer->offer.is_absurd && !plan->goals.items[i].scope;
    }
}

Answers paths_search(Strategy *strategy, const Request *request, PathProgress progress,
                     Statistics *statistics)
{
    uint32_t goals = request->plan->goals.count;
    Survey survey = {request,
                     request->script->options,
                     strategy_vacate(strategy, request),
                     progress,
                     memory_allocate(goals, sizeof(Tree)),
                     memory_allocate(goals, sizeof(atomic_uint)),
                     .answers = answers_create(request->plan)};
    list_tasks(&survey);
    order_tasks(&survey);
    run_waves(&survey);
    gather(&survey, statistics);
    make_offers(&survey, strategy);
    for (uint32_t i = 0; i < survey.tasks.count; i++) {
        array_clear(&survey.tasks.items[i].goals);
        job_clear(&survey.tasks.items[i].solved);
    }
    for (uint32_t i = 0; i < goals; i++)
        tree_clear(&survey.trees[i]);
    array_clear(&survey.tasks);
    array_clear(&survey.order);
    free(survey.trees);
    free((void *)survey.refuted);
    return survey.answers;
}
