/* Whether a model is worth making, and by which recipes. */
#include "model/anchors.h"
#include "model/conclude.h"
#include "model/model.h"

#include <stdio.h>
#define DBG(...) (getenv("DBG") ? (void)fprintf(stderr, __VA_ARGS__) : (void)0)

/* The work on one topic. */
typedef struct {
    Facts *facts;
    Ties *ties;
    ModelState *state;
    Outline outline;
    Samples samples;
    Target target;
    uint32_t guard, splits;
} Study;

static int64_t *work_of(const Study *study)
{
    return &study->state->symbols.ledger.work;
}

static void refresh(Study *study)
{
    study->target.known = extent_of(facts_enclosure(study->facts, study->outline.topic));
}

static bool study_begin(Study *study, Topic topic)
{
    facts_want(study->facts, topic);
    bool is_sound = outline_build(&study->outline, study->ties, topic) && study->outline.is_shared;
    study->samples = (Samples){0};
    refresh(study);
    return is_sound;
}

static void study_end(Study *study)
{
    outline_clear(&study->outline);
    samples_clear(&study->samples);
}

static bool is_done(const Study *study)
{
    return !target_is_open(&study->target) || target_is_met(&study->target, study->target.known) ||
           *work_of(study) <= 0 || facts_absurdity(study->facts) != NONE ||
           deadline_passed(facts_context(study->facts)->deadline);
}

/* No draft may take more than a share of the work, so that the next recipe gets its turn. */
static Extent try_recipe(Study *study, Draft *draft, Recipe recipe, const Interval *box)
{
    int64_t total = *work_of(study),
            allowed = total / (study->outline.sites.count > LONG_OUTLINE ? DRAFT_THRIFT
                                                                         : SHORT_DRAFT_THRIFT);
    *work_of(study) = allowed;
    Drafting drafting = {study->facts, &study->outline, &study->samples, recipe, box};
    Extent extent = draft_build(draft, study->state, drafting) ? measure_values(study->state, draft)
                                                               : WHOLE_EXTENT;
    bool is_spent = *work_of(study) < 0;
    *work_of(study) = total - allowed + (is_spent ? 0 : *work_of(study));
    if (is_spent || !draft->nodes.count ||
        array_last(&draft->nodes).term != study->outline.topic.subject)
        draft->nodes.count = 0;
    DBG("  recipe c%d e%d box%d: nodes %u work %ld [%Lg %Lg] known [%Lg %Lg] canc %Lg\n",
        recipe.is_centred, recipe.errors, box != NULL, draft->nodes.count, total - *work_of(study),
        -extent.side[0], extent.side[1], -study->target.known.side[0], study->target.known.side[1],
        study->samples.cancellation);
    for (uint32_t i = 0; getenv("DBG3") && i < draft->nodes.count && i < study->state->values.count;
         i++) {
        ModelNode n = draft->nodes.items[i];
        Extent e = extent_of(study->state->values.items[i].range);
        DBG("   n%u k%d t%u(%d) %d %d b%u r%u #%u [%Lg %Lg]\n", i, n.kind, n.term,
            term_kind(facts_store(study->facts), n.term), n.left, n.right, n.bits, n.rounds,
            study->state->values.items[i].polynomial.count, -e.side[0], e.side[1]);
    }
    return extent;
}

/* No box does better than a spot in it, where Taylor's form is sharp. */
static void probe_spot(Study *study, const Interval *spot)
{
    Draft draft;
    Extent extent = try_recipe(study, &draft, (Recipe){true, ERRORS_ABSOLUTE, study->guard}, spot);
    if (extent_farthest(extent) < INFINITY)
        study->target.floor = extent_hull(study->target.floor, extent);
    draft_clear(&draft);
}

/* How far along its range the sweeps' worst point has an input; or else any share. */
static double share_at_peak(const Study *study, uint32_t site, const Coordinates *peak)
{
    const Store *store = facts_store(study->facts);
    TermId term = study->outline.sites.items[site].term, source = term;
    Extent range = extent_of(facts_range(study->facts, term));
    while (term_kind(store, source) == TERM_ROUND)
        source = term_at(store, source).left;
    for (uint32_t i = 0; peak && i < peak->count && i < PEAK_COORDINATES; i++)
        if (peak->items[i].term == term || peak->items[i].term == source)
            return fmax(
                0, fmin(1, (double)((peak->items[i].value + range.side[0]) / extent_width(range))));
    return sample_share(0, site);
}

static void probe(Study *study, const Coordinates *peak)
{
    Arena arena = {0};
    const IdList *inputs = &study->outline.inputs;
    Interval *spot = interval_new_array(&arena, inputs->count, study->state->symbols.precision);
    for (uint32_t i = 0; i < inputs->count; i++) {
        interval_set(&spot[i],
                     facts_range(study->facts, study->outline.sites.items[inputs->items[i]].term));
        box_shrink(&spot[i], share_at_peak(study, inputs->items[i], peak));
    }
    probe_spot(study, spot);
    arena_clear(&arena);
}

static void tile(Study *study, const Draft *draft, Extent whole, uint32_t splits)
{
    Tiling tiling;
    tiling_init(&tiling, study->state, draft, study->target, whole);
    tiling_refine(&tiling, splits, *work_of(study) / DRAFT_THRIFT,
                  facts_context(study->facts)->deadline);
    bool ok = conclude_tiling(study->facts, study->outline.topic, &tiling);
    refresh(study);
    if (tiling.peak && draft->inputs.count == study->outline.inputs.count)
        probe_spot(study, tiling.peak);
    for (uint32_t i = 0; getenv("DBG2") && i < tiling.cells.count; i++) {
        DBG("cell %u h%d %Lg:", i, tiling.cells.items[i].halves,
            extent_farthest(tiling.cells.items[i].extent));
        for (uint32_t j = 0; j < draft->inputs.count; j++)
            DBG(" [%g %g]", mpfr_get_d(tiling.cells.items[i].box[j].lower, 0),
                mpfr_get_d(tiling.cells.items[i].box[j].upper, 0));
        DBG("\n");
    }
    DBG("  tiled %u cells ok%d -> [%Lg %Lg] floor [%Lg %Lg] work left %ld\n", tiling.cells.count,
        ok, -study->target.known.side[0], study->target.known.side[1], -study->target.floor.side[0],
        study->target.floor.side[1], *work_of(study));
    tiling_clear(&tiling);
}

/* Each recipe on the whole box; then boxes for those that did best. */
static void try_recipes(Study *study)
{
    Recipe recipes[] = {{false, ERRORS_ABSOLUTE, study->guard},
                        {false, ERRORS_RELATIVE, study->guard},
                        {false, ERRORS_MIXED, study->guard},
                        {true, ERRORS_ABSOLUTE, study->guard},
                        {true, ERRORS_MIXED, study->guard}};
    long double widths[COUNT_OF(recipes)];
    bool is_long = study->outline.sites.count > LONG_OUTLINE;
    Draft draft;
    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        widths[i] = NAN;
        if (is_done(study) ||
            (recipes[i].errors != ERRORS_ABSOLUTE && !study->outline.has_floats) ||
            (is_long && (recipes[i].is_centred || recipes[i].errors == ERRORS_MIXED ||
                         (i > 0 && study->outline.reference == NONE))))
            continue;
        Extent whole = try_recipe(study, &draft, recipes[i], NULL);
        if (draft.nodes.count) {
            widths[i] = recipes[i].errors == ERRORS_RELATIVE || is_long ? NAN : extent_width(whole);
            tile(study, &draft, whole, 0);
        }
        draft_clear(&draft);
    }
    for (int turn = 0; turn < TILED_RECIPES && study->splits && !is_done(study); turn++) {
        size_t best = 0;
        for (size_t i = 1; i < COUNT_OF(recipes); i++)
            best = widths[i] < widths[best] || isnan(widths[best]) ? i : best;
        if (isnan(widths[best]))
            return;
        widths[best] = NAN;
        Extent whole = try_recipe(study, &draft, recipes[best], NULL);
        if (draft.nodes.count)
            tile(study, &draft, whole, study->splits);
        draft_clear(&draft);
    }
}

/* Proves how near the iterate is to its anchor, and ties it there. */
static void tie_down(const Study *main, Anchor anchor)
{
    Facts *facts = main->facts;
    Topic topic = topic_of_range(anchor.iterate, anchor.anchor);
    Study lemma = *main;
    lemma.target = (Target){.enough = EMPTY_EXTENT, .floor = EMPTY_EXTENT};
    lemma.splits /= LEMMA_THRIFT;
    facts_register(facts, &anchor.anchor, 1);
    DBG(" lemma %u ~ %u\n", anchor.iterate, anchor.anchor);
    if (study_begin(&lemma, topic)) {
        lemma.samples = samples_take(&lemma.outline, facts);
        probe(&lemma, NULL);
        try_recipes(&lemma);
    }
    if (extent_farthest(lemma.target.known) < 2 * ANCHOR_DISTANCE)
        ties_set(main->ties, anchor.iterate,
                 (Tie){MODEL_SCALE, anchor.anchor, facts_step(facts, topic)});
    study_end(&lemma);
}

static void try_anchors(Study *study, const Literals *hypotheses)
{
    Anchors anchors = anchors_find(&study->outline, &study->samples, study->ties);
    if (!anchors.count)
        return;
    Ties ties = ties_create(study->facts, hypotheses);
    Study anchored = *study;
    anchored.target.floor = study->samples.reach;
    anchored.ties = &ties;
    for (uint32_t i = 0; i<anchors.count && * work_of(study)> 0; i++)
        tie_down(&anchored, anchors.items[i]);
    DBG(" anchored\n");
    if (study_begin(&anchored, study->outline.topic)) {
        anchored.samples = samples_take(&anchored.outline, study->facts);
        try_recipes(&anchored);
    }
    /* What the anchors lose is lost at points too, so their floor says when to stop, and no more.
     */
    if (target_is_met(&anchored.target, anchored.target.known))
        study->splits /= LEMMA_THRIFT;
    study_end(&anchored);
    refresh(study);
    ties_clear(&ties);
    array_clear(&anchors);
}

/* A magnitude or a rounding is bounded through its operand, and (a - b) / b as a relative error. */
static Topic simplify_topic(const Store *store, Topic topic, Target *target)
{
    Term term = term_at(store, topic.subject);
    if (topic.reference == NONE && term.kind == TERM_ABS) {
        target->is_symmetric = true;
        target->enough.side[0] = target->enough.side[1];
        term = term_at(store, topic.subject = term.left);
    }
    if (topic.reference == NONE && term.kind == TERM_ROUND) {
        target->enough = EMPTY_EXTENT;
        term = term_at(store, topic.subject = term.left);
    }
    if (topic.reference != NONE || term.kind != TERM_DIVIDE)
        return topic;
    Term dividend = term_at(store, term.left);
    bool is_relative = dividend.kind == TERM_SUBTRACT && dividend.right == term.right;
    return is_relative ? topic_of_range(dividend.left, dividend.right) : topic;
}

static uint32_t guard_for(Extent enough)
{
    if (extent_farthest(enough) == -INFINITY)
        return MODEL_GUARD_BITS;
    return enough.side[0] == 0 || enough.side[1] == 0 ? SIGN_GUARD_BITS : STATED_GUARD_BITS;
}

/* Whether a spot shows that the sweeps have left too little to gain. */
static bool is_swept_clean(Study *study, ModelOrder order)
{
    if (extent_farthest(order.enough) > -INFINITY ||
        (!order.is_swept && study->outline.shares_error))
        return false;
    probe(study, order.peak);
    return extent_farthest(study->target.floor) >
           (1 - (order.is_swept ? SWEPT_GAIN : UNSHARED_GAIN)) *
               extent_farthest(study->target.known);
}

/* Returns whether the target is as near as it will come. */
static bool pursue(Study *study, ModelOrder order)
{
    study->samples = samples_take(&study->outline, study->facts);
    study->target.floor = study->samples.reach;
    if (is_done(study) || is_swept_clean(study, order))
        return true;
    try_anchors(study, order.hypotheses);
    if (!is_done(study) && study->outline.sites.count <= LONG_OUTLINE)
        probe(study, order.peak);
    try_recipes(study);
    return target_is_met(&study->target, study->target.known);
}

bool models_run(Facts *facts, ModelOrder order)
{
    Context *context = facts_context(facts);
    Ties ties = ties_create(facts, order.hypotheses);
    ModelState state;
    Study study = {.facts = facts,
                   .ties = &ties,
                   .state = &state,
                   .target = {.enough = order.enough, .floor = EMPTY_EXTENT},
                   .guard = guard_for(order.enough),
                   .splits = context->budget->model_splits / (order.is_lemma ? LEMMA_THRIFT : 1)};
    bool is_sound = study_begin(&study, simplify_topic(context->store, order.topic, &study.target));
    int64_t work = (int64_t)order.work;
    if (study.outline.sites.count > LONG_OUTLINE)
        work += work / LONG_OUTLINE_THRIFT * study.outline.sites.count;
    model_state_init(&state, context->store, pool_precision(&context->pool), work);
    Extent before = study.target.known;
    DBG("model sites %u sound %d shares %d swept %d\n", study.outline.sites.count, is_sound,
        study.outline.shares_error, order.is_swept);
    bool is_settled = !study.outline.is_shared || (order.is_swept && !study.outline.shares_error) ||
                      (is_sound && pursue(&study, order));
    if (!extent_is_within(before, study.target.known, 0))
        context_announce_gain(context);
    context->visits += (uint64_t)(work - state.symbols.ledger.work);
    model_state_clear(&state);
    study_end(&study);
    ties_clear(&ties);
    return is_settled;
}
