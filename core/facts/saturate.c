#include "facts/saturate.h"

#include "facts/apply.h"
#include "facts/collect.h"
#include "facts/extract.h"
#include "facts/graph.h"
#include "number/grid.h"

static uint64_t end_hash(mpfr_srcptr x)
{
    if (!mpfr_regular_p(x))
        return mpfr_zero_p(x);
    const mp_limb_t *limbs = mpfr_custom_get_significand(x);
    mp_limb_t top = limbs[(mpfr_get_prec(x) - 1) / GMP_NUMB_BITS];
    return hash_mix(top >> GMP_NUMB_BITS / 2, (uint64_t)(2 * mpfr_get_exp(x) + real_sign(x)));
}

uint32_t claim_hash(const Claim *claim)
{
    uint64_t hash = hash_mix(map_pair(claim->predicate, claim->subject), (uint32_t)claim->size);
    if (claim->range)
        hash =
            hash_mix(hash_mix(hash, end_hash(claim->range->lower)), end_hash(claim->range->upper));
    return (uint32_t)hash | 1;
}

/* Whether moving an end from `old` to `new` gains 2^gain of the end or of the range's width. An end
 * that gets shorter may be an exact value, which always matters while the streak is short. */
static bool gains_enough(const Interval *range, mpfr_srcptr old, mpfr_srcptr new, int gain)
{
    if (!mpfr_regular_p(old) || !mpfr_regular_p(new) || mpfr_get_exp(old) != mpfr_get_exp(new))
        return true;
    MPFR_DECL_INIT(step, 16);
    MPFR_DECL_INIT(width, 16);
    mpfr_sub(step, new, old, MPFR_RNDA);
    mpfr_sub(width, range->upper, range->lower, MPFR_RNDU);
    mpfr_exp_t scale = mpfr_get_exp(old);
    if (mpfr_regular_p(width) && mpfr_get_exp(width) < scale)
        scale = mpfr_get_exp(width);
    return mpfr_get_exp(step) - scale >= gain ||
           (gain == NOISE_GAIN && mpfr_min_prec(new) + SHORTENING_BITS < mpfr_min_prec(old));
}

typedef enum { GAIN_NONE, GAIN_PARTIAL, GAIN_WHOLE } Gain;

/* log2 of the least gain that keeps a long streak going. */
static int stagnant_gain(const Facts *facts)
{
    double threshold = facts->context->script->options.change_threshold;
    return threshold > ldexp(1, LEAST_STAGNANT_GAIN) ? ilogb(threshold) : LEAST_STAGNANT_GAIN;
}

/* GAIN_WHOLE if `new` can replace `old`, GAIN_PARTIAL if they have to be intersected. */
static Gain compare_ranges(const Facts *facts, const Interval *old, const Interval *new,
                           uint32_t streak)
{
    int lower = mpfr_cmp(new->lower, old->lower), upper = mpfr_cmp(old->upper, new->upper);
    if ((lower <= 0 && upper <= 0) || streak > STREAK_LIMIT)
        return GAIN_NONE;
    int gain = streak < SHORT_STREAK  ? NOISE_GAIN
               : streak < LONG_STREAK ? SMALL_GAIN
                                      : stagnant_gain(facts);
    if (!(lower > 0 && gains_enough(old, old->lower, new->lower, gain)) &&
        !(upper > 0 && gains_enough(old, old->upper, new->upper, gain)))
        return GAIN_NONE;
    return lower >= 0 && upper >= 0 ? GAIN_WHOLE : GAIN_PARTIAL;
}

/* Fills in the fact's ranges; false if it adds nothing. A REL that is disjoint from the slot's is
 * kept unintersected, for the caller to deal with. */
static bool improve_range(Facts *facts, const Slot *slot, const Interval *range, Fact *fact)
{
    const Interval *old = slot->claim.range;
    /* What a case assumes counts however little it gains, since a grid may make much of it. */
    bool is_assumed =
        fact->source != NONE && facts->pool->standings.items[fact->source].branch == fact->source;
    Gain gain = old && !is_assumed ? compare_ranges(facts, old, range, fact->streak) : GAIN_WHOLE;
    if (gain == GAIN_NONE)
        return false;
    ArenaMark mark = arena_mark(&facts->ranges);
    Interval *own = interval_new(&facts->ranges, pool_precision(facts->pool));
    interval_set(own, range);
    if (fact->source == NONE)
        interval_tame(own);
    bool relative = slot->claim.predicate == CLAIM_REL;
    if ((relative && !interval_is_finite(own)) || (old && interval_is_subset(old, own))) {
        arena_rewind(&facts->ranges, mark);
        return false;
    }
    fact->own = fact->range = own;
    if (old && slot->fact != NONE && !interval_is_empty(own) && !interval_is_subset(own, old) &&
        !(relative && interval_is_disjoint(own, old))) {
        Interval *both = interval_new(&facts->ranges, pool_precision(facts->pool));
        interval_intersect(both, own, old);
        fact->range = both;
    }
    return true;
}

static bool improve_size(const Slot *slot, long size, Fact *fact)
{
    bool fix = slot->claim.predicate == CLAIM_FIX;
    if ((fix ? size < -GRID_LIMIT : size > GRID_LIMIT) || fact->streak > STREAK_LIMIT)
        return false;
    fact->size = (int32_t)(size > GRID_LIMIT ? GRID_LIMIT : size);
    return slot->fact == NONE ||
           (fix ? fact->size > slot->claim.size : fact->size < slot->claim.size);
}

static void add_ground(Facts *facts, SlotId slot)
{
    FactId fact = slot_at(facts, slot)->fact;
    array_push(&facts->grounds, fact == NONE ? UNBOUNDED_FACT | slot : fact);
}

/* Two disjoint relative errors mean that the reference is zero. Asserting that is a recursion into
 * `record`, one level deep. */
static void conclude_zero_reference(Facts *facts, FactId id)
{
    Fact fact = facts->trail.items[id];
    TermId reference = slot_at(facts, fact.slot)->claim.reference;
    StepId premises[] = {fact_step(facts, id), fact_step(facts, fact.previous)};
    facts->trail.items[id].streak = STREAK_LIMIT;
    demand_nonzero(facts, reference);
    facts_assert(facts,
                 pool_add(facts->pool, RULE_RELATIVE_DISJOINT,
                          claim_range(CLAIM_BND, reference, NONE, facts->small[0]), premises, 2));
}

static void record(Facts *facts, SlotId target, InstanceId instance, StepId source,
                   const Conclusion *conclusion, uint32_t expected)
{
    const Slot *slot = slot_at(facts, target);
    Predicate predicate = slot->claim.predicate;
    Fact fact = {.slot = target,
                 .previous = slot->fact,
                 .instance = instance,
                 .source = source,
                 .step = NONE,
                 .first = facts->grounds.count};
    if (slot->fact != NONE && slot->fact >= facts->episode && source == NONE)
        fact.streak = facts->trail.items[slot->fact].streak + 1;
    if (predicate_has_range(predicate) ? !improve_range(facts, slot, conclusion->range, &fact)
        : claim_is_grid(&slot->claim)  ? !improve_size(slot, conclusion->size, &fact)
                                       : slot->fact != NONE)
        return;
    for (uint32_t i = 0; i < conclusion->chosen_count; i++)
        add_ground(facts, conclusion->chosen[i]);
    if (instance != NONE && !conclusion->chosen_count)
        for (uint32_t i = 0; i < facts->instances.items[instance].count; i++)
            add_ground(facts, instance_premise(facts, &facts->instances.items[instance], i));
    fact.count = facts->grounds.count - fact.first;
    bool disjoint = predicate == CLAIM_REL && slot->fact != NONE &&
                    interval_is_disjoint(fact.range, slot->claim.range);
    FactId id = facts->trail.count;
    array_push(&facts->trail, fact);
    facts->derived++;
    slot_restore(facts, target, id);
    if (!expected || expected != claim_hash(&slot->claim))
        slot_wake_readers(facts, target);
    if (predicate == CLAIM_ABSURD) {
        facts->absurd = fact_step(facts, id);
    } else if (disjoint) {
        conclude_zero_reference(facts, id);
    } else if (fact.range && interval_is_empty(fact.range)) {
        StepId empty = fact_step(facts, id);
        facts->absurd = pool_add(facts->pool, RULE_EMPTY, claim_absurd(), &empty, 1);
    }
}

void facts_assert(Facts *facts, StepId step)
{
    Step asserted = facts->pool->graph.steps.items[step];
    const Standing *standings = facts->pool->standings.items;
    if ((asserted.rule == RULE_SUPPOSE || asserted.rule == RULE_OTHERWISE) &&
        (facts->branch == NONE || standings[step].depth > standings[facts->branch].depth))
        facts->branch = step;
    if (facts->absurd != NONE)
        return;
    Claim claim = asserted.claim;
    if (facts->frames.count && !asserted.premise_count)
        facts->path = hash_mix(facts->path, claim_hash(&claim));
    SlotId slot = slot_open(facts, claim.predicate, claim.subject, claim.reference);
    record(facts, slot, NONE, step, &(Conclusion){.range = claim.range, .size = claim.size}, 0);
}

void instance_run(Facts *facts, InstanceId id, uint32_t expected)
{
    const Instance *instance = &facts->instances.items[id];
    Conclusion conclusion = {0};
    facts->context->applications++;
    if ((instance->link == NONE || facts->links.items[instance->link].active) &&
        instance_apply(facts, instance, &conclusion))
        record(facts, instance->target, id, NONE, &conclusion, expected);
}

void facts_saturate(Facts *facts)
{
    facts->episode = facts->trail.count;
    while (facts->absurd == NONE && !deadline_poll(facts->context->deadline)) {
        if (facts->unexpanded.count)
            collect_demanded(facts);
        InstanceId id = instance_dequeue(facts);
        if (id == NONE)
            return;
        instance_run(facts, id, 0);
    }
}

void facts_set_ceiling(Facts *facts, uint32_t height)
{
    facts->agenda.ceiling = height;
}

void facts_push(Facts *facts)
{
    Frame frame = {facts->trail.count,
                   facts->grounds.count,
                   facts->instances.count,
                   arena_mark(&facts->ranges),
                   facts->absurd,
                   facts->branch,
                   facts->path};
    array_push(&facts->frames, frame);
}

void facts_pop(Facts *facts)
{
    Frame frame = array_pop(&facts->frames);
    while (facts->trail.count > frame.facts) {
        Fact fact = array_pop(&facts->trail);
        slot_restore(facts, fact.slot, fact.previous);
    }
    facts->grounds.count = frame.grounds;
    arena_rewind(&facts->ranges, frame.mark);
    facts->absurd = frame.absurd;
    facts->branch = frame.branch;
    facts->path = frame.path;
    bool was_saturated =
        frame.absurd == NONE && !(facts->context->deadline && facts->context->deadline->passed);
    while (was_saturated && instance_dequeue(facts) != NONE)
        continue;
    for (InstanceId late = frame.instances; late < facts->instances.count; late++)
        instance_enqueue(facts, late);
    if (was_saturated && frame.instances < facts->instances.count)
        facts_saturate(facts);
}
