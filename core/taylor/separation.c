#include "taylor/separation.h"

#include "algebra/error.h"
#include "algebra/substitution.h"
#include "lemma/lemma.h"
#include "taylor/nodes.h"
#include "taylor/points.h"

/* Takes each leaf to a short number in its range; false if one has none. */
static bool choose_origin(Map *origin, Facts *facts, const IdList *leaves)
{
    Arena arena = {0};
    for (uint32_t i = 0; i < leaves->count; i++) {
        const Interval *range = facts_range(facts, leaves->items[i]);
        if (interval_is_finite(range))
            map_set(origin, leaves->items[i],
                    term_dyadic(facts_store(facts), point_central(&arena, range)));
    }
    arena_clear(&arena);
    return origin->entries.count == leaves->count;
}

/* The value at the origin, plus what each leaf alone adds to it. */
static TermId sum_of_parts(IdList *addends, Store *store, TermId term, Map *origin)
{
    TermId base = substitute(store, term, origin), sum = base;
    for (uint32_t i = 0; i < origin->entries.count; i++) {
        TermId leaf = (TermId)origin->entries.items[i].key, value = map_get(origin, leaf);
        map_set(origin, leaf, leaf);
        array_push(addends, difference_of(store, substitute(store, term, origin), base));
        map_set(origin, leaf, value);
        sum = term_make(store, TERM_ADD, sum, array_last(addends));
    }
    return sum;
}

void separation_find(IdList *addends, Facts *facts, TermId term)
{
    IdList leaves = {0};
    Map origin = {0};
    taylor_list_leaves(&leaves, facts, term);
    if (leaves.count > 1 && leaves.count <= SEPARATED_LEAVES &&
        choose_origin(&origin, facts, &leaves)) {
        StepId opened = lemma_logarithms_apart(facts, term, OPENED_DEPTH);
        TermId plain = lemma_claim(facts, opened).reference;
        TermId sum = sum_of_parts(addends, facts_store(facts), plain, &origin);
        if (!lemma_assert_equality(
                facts, lemma_rewritten(facts, opened, lemma_identity(facts, plain, sum))))
            addends->count = 0;
    }
    array_clear(&leaves);
    map_clear(&origin);
}

TermId separation_drop_idle(Facts *facts, TermId term)
{
    Store *store = facts_store(facts);
    IdList leaves = {0};
    Map origin = {0};
    taylor_list_leaves(&leaves, facts, term);
    StepId step = NONE;
    bool has_origin = leaves.count > 1 && leaves.count <= SEPARATED_LEAVES &&
                      choose_origin(&origin, facts, &leaves);
    for (uint32_t i = 0; i < leaves.count && has_origin && step == NONE; i++) {
        Map one = {0};
        map_set(&one, leaves.items[i], map_get(&origin, leaves.items[i]));
        TermId without = substitute(store, term, &one);
        step = lemma_identity(facts, term, without);
        map_clear(&one);
    }
    array_clear(&leaves);
    map_clear(&origin);
    return lemma_assert_equality(facts, step) ? lemma_claim(facts, step).reference : NONE;
}
