/* The search, and a second one that assumes what the hints lack. Its answers replace those of the
 * first only where they settle a goal or are clearly tighter, so nothing is assumed for a trifle.
 */
#include "base/heap.h"
#include "strategy/answers.h"
#include "strategy/bisection.h"
#include "strategy/kept.h"
#include "strategy/postulates.h"
#include "strategy/scopes.h"
#include "strategy/tighten.h"

static bool is_better(const Strategy *strategy, Goal goal, const Answer *new, const Answer *old)
{
    const Context *context = &strategy->context;
    if (!offer_answers(context->store, goal, new->offer) ||
        !offer_answers(context->store, goal, old->offer))
        return offer_answers(context->store, goal, new->offer);
    Extent after = answer_extent(strategy, new), before = answer_extent(strategy, old);
    long double size = fmaxl(fabsl(after.side[0]), fabsl(after.side[1]));
    return !extent_is_within(before, after,
                             CONDITIONAL_GAIN * (isinf(size) ? extent_scale(after) : size));
}

static void list_assumed(Answer *answer, const Pool *pool, const Assumptions *postulates)
{
    IdList steps = {0};
    array_push(&steps, answer->proof);
    array_push(&steps, answer->bound);
    pool_add_ancestors(pool, &steps);
    for (uint32_t i = 0; i < postulates->count; i++) {
        Literal literal = {postulates->items[i].formula, true};
        if (id_list_contains(&steps, map_get(&pool->givens, literal_key(literal))))
            array_push(&answer->assumed, postulates->items[i]);
    }
    array_clear(&steps);
}

static void exchange(Answers *first, Answers *second, const IdList *goals)
{
    for (uint32_t i = 0; i < goals->count; i++) {
        Answer *a = &first->by_goal.items[goals->items[i]],
               *b = &second->by_goal.items[goals->items[i]];
        Answer kept = *a;
        b->is_keepable = a->is_keepable;
        *a = *b;
        *b = kept;
    }
}

/* Takes the better answers of the second search, if the formula then holds. */
static void adopt(const Strategy *strategy, Answers *answers, Answers *second,
                  const Assumptions *postulates)
{
    const Plan *plan = strategy->request->plan;
    IdList better = {0};
    for (uint32_t i = 0; i < plan->goals.count; i++)
        if (is_better(strategy, plan->goals.items[i], &second->by_goal.items[i],
                      &answers->by_goal.items[i]))
            array_push(&better, i);
    exchange(answers, second, &better);
    if (answers_suffice(strategy, answers, NULL))
        for (uint32_t i = 0; i < better.count; i++)
            list_assumed(&answers->by_goal.items[better.items[i]], &strategy->context.pool,
                         postulates);
    else
        exchange(answers, second, &better);
    array_clear(&better);
}

/* Opens a frame that assumes the postulates. Those on lower terms come first, and one that follows
 * from them is not assumed. */
static void assume(Strategy *strategy, const Assumptions *postulates)
{
    Facts *facts = strategy->facts;
    Heap order = {0};
    IdList terms = {0};
    for (uint32_t i = 0; i < postulates->count; i++) {
        facts_declare(facts, postulates->items[i].formula, false);
        uint32_t height = terms.count = 0;
        formula_append_terms(&terms, strategy->context.store, postulates->items[i].formula);
        for (uint32_t j = 0; j < terms.count; j++)
            height += facts_role(facts, terms.items[j]).height;
        heap_push(&order, (HeapEntry){-(long double)height, postulates->count - i, i});
    }
    facts_saturate(facts);
    facts_push(facts);
    bound_disjunctions(strategy, true);
    for (; order.count; heap_pop(&order)) {
        Literal literal = {postulates->items[order.items[0].id].formula, true};
        facts_assert(facts, pool_given(&strategy->context.pool, literal));
        facts_saturate_case(facts);
    }
    kept_recall(strategy, postulates);
    array_clear(&order);
    array_clear(&terms);
}

/* Marks the goals that a postulate may help; returns whether there is one, and none is refuted. */
static bool choose_goals(const Strategy *strategy, const Answers *answers, bool *wanted)
{
    bool any = false, is_refuted = false;
    answers_suffice(strategy, answers, wanted);
    for (uint32_t i = 0; i < answers->by_goal.count; i++) {
        const Answer *answer = &answers->by_goal.items[i];
        bool is_done = wanted[i];
        wanted[i] = !answer->is_kept && answer->proof == NONE &&
                    (!is_done || answer->lacks_hint || strategy->options.unconstrained);
        any |= wanted[i];
        is_refuted |= answer->counterexample.found;
    }
    return any && !is_refuted;
}

static Answers search_twice(Strategy *strategy)
{
    Answers answers = scopes_search(strategy, NULL);
    bool *wanted = memory_allocate(answers.by_goal.count, sizeof *wanted);
    Assumptions postulates = {0};
    if (choose_goals(strategy, &answers, wanted)) {
        postulate_hints(strategy, &postulates);
        if (strategy->options.unconstrained)
            postulate_divisors(strategy, &postulates);
    }
    if (postulates.count && !deadline_passed(strategy->context.deadline)) {
        assume(strategy, &postulates);
        Answers second = scopes_search(strategy, wanted);
        facts_pop(strategy->facts);
        if (!second.is_contradictory)
            adopt(strategy, &answers, &second, &postulates);
        answers_clear(&second);
    }
    array_clear(&postulates);
    free(wanted);
    return answers;
}

/* Whether bisection proves it now, having not failed to before. */
static bool discharge(Strategy *strategy, FormulaId assumption)
{
    Literal literal = {assumption, true};
    if (map_get(&strategy->resisting, assumption) == strategy->epoch)
        return false;
    bisect_literal(strategy, literal, NULL, BISECT_BRIEFLY);
    if (!deadline_passed(strategy->context.deadline))
        map_set(&strategy->resisting, assumption, strategy->epoch);
    return facts_claim(strategy->facts, topic_of_literal(literal));
}

Answers strategy_search(Strategy *strategy)
{
    Answers answers = search_twice(strategy);
    bool has_gained = false;
    for (uint32_t i = 0; i < answers.by_goal.count && strategy->options.auto_dichotomy; i++) {
        const Answer *answer = &answers.by_goal.items[i];
        for (uint32_t j = 0; j < answer->assumed.count && !answer->is_kept; j++)
            has_gained |= discharge(strategy, answer->assumed.items[j].formula);
    }
    if (!has_gained || deadline_passed(strategy->context.deadline))
        return answers;
    answers_clear(&answers);
    return search_twice(strategy);
}
