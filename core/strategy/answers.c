#include "strategy/answers.h"

Answers answers_create(const Plan *plan)
{
    Answers answers = {0};
    array_extend(&answers.by_goal, plan->goals.count,
                 ((Answer){.offer = NO_OFFER, .proof = NONE, .bound = NONE}));
    return answers;
}

void answers_clear(Answers *answers)
{
    for (uint32_t i = 0; i < answers->by_goal.count; i++) {
        Answer *answer = &answers->by_goal.items[i];
        array_clear(&answer->assumed);
        array_clear(&answer->counterexample.point);
        array_clear(&answer->sources);
        array_clear(&answer->attained.point);
    }
    array_clear(&answers->by_goal);
}

bool answers_suffice(const Strategy *strategy, const Answers *answers, bool *is_done)
{
    const Store *store = strategy->context.store;
    const Plan *plan = strategy->request->plan;
    Offer *offers = memory_allocate(plan->goals.count, sizeof *offers);
    bool *is_waived = memory_allocate(plan->goals.count, sizeof *is_waived);
    for (uint32_t i = 0; i < plan->goals.count; i++)
        offers[i] = answers->by_goal.items[i].offer;
    bool suffice = offers_suffice(store, plan, offers, is_waived);
    for (uint32_t i = 0; is_done && i < plan->goals.count; i++)
        is_done[i] = is_waived[i] || offer_answers(store, plan->goals.items[i], offers[i]);
    free(offers);
    free(is_waived);
    return suffice;
}

Extent answer_extent(const Strategy *strategy, const Answer *answer)
{
    return extent_of(
        answer->bound == NONE ? NULL : pool_claim(&strategy->context.pool, answer->bound)->range);
}
