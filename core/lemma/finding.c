#include "lemma/finding.h"

#include "lemma/lemma.h"

Errand errand_begin(Facts *facts, SearchKind kind, Topic topic)
{
    const Context *context = facts_context(facts);
    return (Errand){facts, kind, topic, map_pair(kind, context->script->options.effort), NONE};
}

void errand_add_topic(Errand *errand)
{
    errand->key = hash_mix(errand->key, map_pair(errand->topic.subject, errand->topic.reference));
}

void errand_add_number(Errand *errand, long double number)
{
    int exponent = 0;
    double fraction = (double)(isfinite(number) ? frexpl(number, &exponent) : number);
    errand->key =
        hash_mix(hash_mix(errand->key, (uint64_t)exponent), hash_bytes(&fraction, sizeof fraction));
}

void errand_add_extent(Errand *errand, Extent extent)
{
    errand_add_number(errand, extent.side[0]);
    errand_add_number(errand, extent.side[1]);
}

static void add_end(Errand *errand, mpfr_srcptr end)
{
    errand->key = hash_mix(errand->key, (uint64_t)mpfr_custom_get_kind(end));
    if (mpfr_regular_p(end))
        errand->key = hash_mix(
            hash_mix(errand->key, (uint64_t)mpfr_get_exp(end)),
            hash_bytes(mpfr_custom_get_significand(end), mpfr_custom_get_size(mpfr_get_prec(end))));
}

void errand_add_range(Errand *errand, const Interval *range)
{
    if (!range)
        return;
    add_end(errand, range->lower);
    add_end(errand, range->upper);
}

static Topic topic_of(Claim claim)
{
    return (Topic){claim.predicate, claim.subject, claim.reference};
}

/* A step with that very claim, since the checker computes from a premise's ends; or NONE. */
static StepId renew_premise(Facts *facts, Claim old)
{
    StepId step = lemma_known(facts, topic_of(old));
    if (step == NONE || facts_absurdity(facts) != NONE)
        return NONE;
    Claim new = lemma_claim(facts, step);
    if (!claim_implies(&new, &old))
        return NONE;
    return claim_implies(&old, &new) ? step : LEMMA_BY(facts, RULE_INTERSECT, old, step, step);
}

static void lay_again(Facts *facts, StepId id)
{
    Pool *pool = &facts_context(facts)->pool;
    Step old = pool->graph.steps.items[id];
    const Claim *known = facts_claim(facts, topic_of(old.claim));
    if (known && claim_implies(known, &old.claim))
        return;
    IdList premises = {0};
    for (uint32_t i = 0; i < old.premise_count; i++)
        array_push(&premises, renew_premise(facts, lemma_claim(facts, old.premises[i])));
    if (!id_list_contains(&premises, NONE)) {
        StepId step = pool_add(pool, old.rule, old.claim, premises.items, premises.count);
        old.premises = pool->graph.steps.items[step].premises;
        pool->graph.steps.items[step] = old;
        pool->standings.items[step].boxes = pool->standings.items[id].boxes;
        facts_register(facts, (TermId[]){old.claim.subject, old.claim.reference},
                       1 + (old.claim.reference != NONE));
        facts_assert(facts, step);
        facts_saturate(facts);
    }
    array_clear(&premises);
}

bool errand_find(const Errand *errand, Finding *finding)
{
    const Context *context = facts_context(errand->facts);
    uint32_t place = map_get(&context->pool.finding_places, errand->key);
    if (place == NONE)
        return false;
    *finding = context->pool.findings.items[place];
    return finding->request != context->request;
}

bool errand_is_done(Errand *errand, const Finding *finding)
{
    Context *context = facts_context(errand->facts);
    Extent known = extent_of(facts_enclosure(errand->facts, errand->topic));
    if (finding && extent_is_within(known, finding->known, 0)) {
        context_announce_gain(context);
        return true;
    }
    errand->first = context->pool.graph.steps.count;
    context->searches[errand->kind]++;
    return false;
}

bool errand_recall(Errand *errand, Finding *finding)
{
    const Context *context = facts_context(errand->facts);
    /* The shares of --explain come from the search itself. */
    if (context->script->options.explain || !errand_find(errand, finding))
        return errand_is_done(errand, NULL);
    for (StepId id = finding->first; id < finding->past; id++) {
        const Step *step = &context->pool.graph.steps.items[id];
        if (step_is_sweep(step) || step->rule == RULE_MODEL)
            lay_again(errand->facts, id);
    }
    return errand_is_done(errand, finding);
}

void errand_keep(const Errand *errand, Finding finding)
{
    Context *context = facts_context(errand->facts);
    Pool *pool = &context->pool;
    uint32_t place = map_get(&pool->finding_places, errand->key);
    /* A second run in one request starts from the first's facts, and may have no step to show. */
    if (deadline_passed(context->deadline) || facts_absurdity(errand->facts) != NONE ||
        (place != NONE && pool->findings.items[place].request == context->request))
        return;
    finding.request = context->request;
    finding.first = errand->first;
    finding.past = pool->graph.steps.count;
    finding.known = extent_of(facts_enclosure(errand->facts, errand->topic));
    finding.peak.items =
        arena_copy(&pool->graph.arena, finding.peak.items, finding.peak.count * sizeof(Coordinate));
    map_set(&pool->finding_places, errand->key, pool->findings.count);
    array_push(&pool->findings, finding);
}
