#include "strategy/kept.h"

const KeptAnswer *kept_find(const Strategy *strategy, Formula question)
{
    uint32_t place = map_get(&strategy->kept_places, map_pair(question.left, question.right));
    bool stands = place != NONE && strategy->kept.items[place].epoch == strategy->epoch;
    return stands ? &strategy->kept.items[place] : NULL;
}

void kept_recall(Strategy *strategy, const Assumptions *postulates)
{
    for (uint32_t i = 0; i < strategy->kept.count; i++) {
        const KeptAnswer *answer = &strategy->kept.items[i];
        uint32_t covered = 0;
        for (uint32_t j = 0; j < answer->assumed.count; j++)
            for (uint32_t k = 0; k < postulates->count; k++)
                covered += answer->assumed.items[j].formula == postulates->items[k].formula;
        if (answer->epoch == strategy->epoch && covered > 0 && covered == answer->assumed.count)
            facts_assert(strategy->facts, answer->bound);
    }
}

void strategy_keep(Strategy *strategy, const Answers *answers)
{
    const Store *store = strategy->context.store;
    for (uint32_t i = 0; i < answers->by_goal.count; i++) {
        const Answer *answer = &answers->by_goal.items[i];
        Goal goal = strategy->request->plan->goals.items[i];
        if (!answer->is_keepable || answer->offer.is_absurd ||
            !offer_answers(store, goal, answer->offer))
            continue;
        Formula question = formula_at(store, goal.literal.formula);
        uint64_t key = map_pair(question.left, question.right);
        if (map_get(&strategy->kept_places, key) == NONE) {
            map_set(&strategy->kept_places, key, strategy->kept.count);
            array_push(&strategy->kept, (KeptAnswer){0});
        }
        KeptAnswer *kept = &strategy->kept.items[map_get(&strategy->kept_places, key)];
        array_clear(&kept->assumed);
        *kept = (KeptAnswer){strategy->epoch, answer->offer, answer->bound, {0}};
        for (uint32_t j = 0; j < answer->assumed.count; j++)
            array_push(&kept->assumed, answer->assumed.items[j]);
    }
}
