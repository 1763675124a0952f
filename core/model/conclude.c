#include "model/conclude.h"

static bool is_worth_proof(const Target *target, Extent found)
{
    if (!(extent_farthest(found) < INFINITY))
        return false;
    for (int side = 0; side < 2; side++)
        if (target->known.side[side] > target->enough.side[side] &&
            found.side[side] <= target->enough.side[side])
            return true;
    long double margin = MODEL_GAIN / 2 * extent_scale(found);
    return target->is_symmetric ? extent_farthest(found) + margin < extent_farthest(target->known)
                                : !extent_is_within(target->known, found, margin);
}

/* A little more than was found, but no more than is enough if that was. */
static Extent loosen(const Target *target, Extent found)
{
    long double scale = extent_scale(found);
    for (int side = 0; side < 2; side++) {
        long double enough = target->enough.side[side];
        long double loose =
            found.side[side] + RATIO_TOLERANCE * fminl(scale, fabsl(found.side[side]));
        found.side[side] = found.side[side] <= enough ? fminl(loose, enough) : loose;
    }
    return found;
}

static const Interval *ratio_of(Arena *arena, Extent found, Extent loose)
{
    Interval *ratio = interval_new(arena, 64);
    for (int side = 0; side < 2; side++) {
        mpfr_ptr end = side ? ratio->upper : ratio->lower;
        LOCAL_INTERVAL(brief, RATIO_BITS);
        mpfr_set_ld(brief->lower, loose.side[side], MPFR_RNDD);
        mpfr_set_ld(end, fmaxl(mpfr_get_ld(brief->lower, MPFR_RNDD), found.side[side]), MPFR_RNDU);
        if (side == 0)
            mpfr_neg(end, end, MPFR_RNDD);
    }
    return ratio;
}

/* The range that the checker will accept at the model's precision, or NULL. */
static const Interval *replay(Context *context, const Draft *draft, const Model *model)
{
    ModelState state;
    Interval *hull = interval_new(&context->pool.graph.arena, model->precision);
    model_state_init(&state, context->store, model->precision, MODEL_WORK_LIMIT);
    bool is_covered = model_covers(&state, model, draft->ranges.items, context->deadline, hull);
    context->visits +=
        (uint64_t)(MODEL_WORK_LIMIT - (is_covered ? state.symbols.ledger.work : MODEL_WORK_LIMIT));
    model_state_clear(&state);
    return !is_covered ? NULL : model->reference == NONE ? hull : model->ratio;
}

/* At the lowest precision that is nearly as good as the search's. */
static const Interval *replay_briefly(Context *context, const Draft *draft, Model *model,
                                      Extent loose)
{
    const mpfr_prec_t ladder[] = {SHORT_REPLAY_BITS, LONG_REPLAY_BITS,
                                  pool_precision(&context->pool)};
    const Interval *range = NULL;
    for (size_t i = model->node_count > SHORT_REPLAY_NODES; i < COUNT_OF(ladder); i++) {
        model->precision = ladder[i];
        range = replay(context, draft, model);
        if (range && extent_is_within(extent_of(range), loose, 0))
            break;
    }
    return range;
}

void conclude_tiling(Facts *facts, Topic topic, const Tiling *tiling, ErrorSources *sources)
{
    Context *context = facts_context(facts);
    Arena *arena = &context->pool.graph.arena;
    const Draft *draft = tiling->draft;
    Model model = {
        .node_count = draft->nodes.count, .reference = draft->reference, .bits = draft->bits};
    Extent found = tiling_export(tiling, &model, arena), loose = loosen(&tiling->target, found);
    if (sources &&
        extent_farthest(found) < (1 + MODEL_GAIN) * extent_farthest(tiling->target.known))
        measure_sources(sources, tiling->state, draft, tiling_worst_box(tiling));
    if (!is_worth_proof(&tiling->target, found) || extent_width(found) < 0)
        return;
    model.nodes = arena_copy(arena, draft->nodes.items, draft->nodes.count * sizeof(ModelNode));
    model.ratio = model.reference == NONE ? NULL : ratio_of(arena, found, loose);
    const Interval *range = replay_briefly(context, draft, &model, loose);
    if (!range || interval_is_empty(range))
        return;
    LOCAL_INTERVAL(tamed, pool_precision(&context->pool));
    interval_set(tamed, range);
    interval_tame(tamed);
    if (!interval_is_finite(tamed))
        return;
    for (uint32_t i = 0; i < draft->steps.count; i++)
        if (draft->steps.items[i] == NONE)
            draft->steps.items[i] = facts_step(facts, draft->topics.items[i]);
    StepId step = pool_add(&context->pool, RULE_MODEL,
                           claim_range(topic.predicate, topic.subject, topic.reference, tamed),
                           draft->steps.items, draft->steps.count);
    context->pool.graph.steps.items[step].model = arena_copy(arena, &model, sizeof model);
    context->boxes += (model.box_count + 1) / 2;
    facts_assert(facts, step);
    facts_saturate(facts);
}
