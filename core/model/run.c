/* Whether a model is worth making, and whether lemmas on iterates come first. */
#include "algebra/error.h"
#include "lemma/finding.h"
#include "lemma/lemma.h"
#include "model/anchors.h"
#include "model/model.h"
#include "model/study.h"

/* Proves how near the iterate is to its anchor, and ties it there by a MODEL_SCALE or a
 * MODEL_OFFSET. */
static void tie_down(const Study *whole, Anchor anchor, ModelNodeKind kind)
{
    Facts *facts = whole->ties->facts;
    TermId difference = difference_of(facts_store(facts), anchor.iterate, anchor.anchor);
    Topic topic = kind == MODEL_SCALE ? topic_of_range(anchor.iterate, anchor.anchor)
                                      : topic_of_range(difference, NONE);
    Study lemma = {whole->ties,
                   whole->state,
                   {.enough = EMPTY_EXTENT},
                   whole->guard,
                   .splits = whole->splits / LEMMA_THRIFT};
    facts_register(facts, &anchor.anchor, 1);
    if (study_begin(&lemma, topic)) {
        study_sample(&lemma);
        study_probe(&lemma, NULL);
        study_run(&lemma);
    }
    long double scale =
        kind == MODEL_SCALE ? 1 : extent_farthest(extent_of(facts_range(facts, anchor.anchor)));
    if (extent_farthest(extent_of(facts_enclosure(facts, topic))) < 2 * ANCHOR_DISTANCE * scale)
        ties_set(whole->ties, anchor.iterate, (Tie){kind, anchor.anchor, facts_step(facts, topic)});
    study_end(&lemma);
}

/* Returns whether the study came as near as it can with those ties. */
static bool run_anchored(Study *study, const Literals *hypotheses, const Anchors *anchors,
                         ModelNodeKind kind)
{
    Ties ties = ties_create(study->ties->facts, hypotheses);
    Study anchored = *study;
    anchored.ties = &ties;
    for (uint32_t i = 0; i < anchors->count && !study_is_done(study); i++)
        tie_down(&anchored, anchors->items[i], kind);
    if (study_begin(&anchored, study->outline.topic)) {
        study_sample(&anchored);
        study_run(&anchored);
    }
    study_end(&anchored);
    ties_clear(&ties);
    return target_is_met(&anchored.target, anchored.target.known);
}

/* An anchor forgets what its iterate's error is made of, so the plain study still gets its turn,
 * if with few boxes. Fixed point keeps absolute errors better than relative ones. */
static void try_anchors(Study *study, const Literals *hypotheses)
{
    Anchors anchors = anchors_find(&study->outline, &study->samples, study->ties);
    bool is_met = anchors.count && run_anchored(study, hypotheses, &anchors, MODEL_SCALE);
    if (anchors.count && !study->outline.has_floats && !study_is_done(study))
        is_met |= run_anchored(study, hypotheses, &anchors, MODEL_OFFSET);
    study->splits /= is_met ? LEMMA_THRIFT : 1;
    array_clear(&anchors);
}

/* a / b as the relative error of a + b against b, if it is small enough to hold zero. */
static Topic simplify_quotient(Facts *facts, Topic topic)
{
    Store *store = facts_store(facts);
    Term term = term_at(store, topic.subject), dividend = term_at(store, term.left);
    if (dividend.kind == TERM_SUBTRACT && dividend.right == term.right)
        return topic_of_range(dividend.left, dividend.right);
    if (interval_is_point(facts_range(facts, term.right)) ||
        !interval_contains_zero(facts_range(facts, topic.subject)))
        return topic;
    TermId sum = term_make(store, TERM_ADD, term.left, term.right);
    TermId error = relative_quotient_of(store, sum, term.right);
    StepId step = lemma_identity(facts, topic.subject, error);
    if (step == NONE)
        return topic;
    lemma_assert_equality(facts, step);
    return topic_of_range(sum, term.right);
}

/* A magnitude or a rounding is bounded through its operand. */
static Topic simplify_topic(Facts *facts, Topic topic, Target *target)
{
    const Store *store = facts_store(facts);
    if (topic.reference != NONE)
        return topic;
    if (term_kind(store, topic.subject) == TERM_ABS) {
        target->is_symmetric = true;
        target->enough.side[0] = target->enough.side[1];
        topic.subject = term_at(store, topic.subject).left;
    }
    if (term_kind(store, topic.subject) == TERM_ROUND) {
        target->enough = EMPTY_EXTENT;
        topic.subject = term_at(store, topic.subject).left;
    }
    return term_kind(store, topic.subject) == TERM_DIVIDE ? simplify_quotient(facts, topic) : topic;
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
    long double known = extent_farthest(study->target.known);
    if (extent_farthest(order.enough) > -INFINITY || isinf(known) ||
        (study_is_long(study) && !order.is_swept))
        return false;
    study_probe(study, order.peak);
    return extent_farthest(study->target.floor) >
           (1 - (study->outline.shares_error ? SWEPT_GAIN : UNSHARED_GAIN)) * known;
}

/* Returns whether the target is as near as it will come. */
static bool pursue(Study *study, ModelOrder order)
{
    study_sample(study);
    if (study_is_done(study) || is_swept_clean(study, order))
        return true;
    try_anchors(study, order.hypotheses);
    if (!study_is_done(study) && !study_is_long(study))
        study_probe(study, order.peak);
    study_run(study);
    return target_is_met(&study->target, study->target.known);
}

static bool mentions(const Store *store, FormulaId formula, const Map *variables)
{
    IdList roots = {0}, terms = {0};
    formula_append_terms(&roots, store, formula);
    term_collect(&terms, store, roots.items, roots.count);
    bool does = false;
    for (uint32_t i = 0; i < terms.count && !does; i++)
        does = map_get(variables, terms.items[i]) != NONE;
    array_clear(&roots);
    array_clear(&terms);
    return does;
}

/* A model is given the ranges of its inputs, and the hypotheses that may tie them. */
static Errand errand_of(const Study *study, ModelOrder order)
{
    Facts *facts = study->ties->facts;
    const Store *store = facts_store(facts);
    Errand errand = errand_begin(facts, SEARCH_MODEL, study->outline.topic);
    errand_add_topic(&errand);
    IdList terms = {0};
    Map variables = {0};
    term_collect(&terms, store, (TermId[]){order.topic.subject, order.topic.reference},
                 1 + (order.topic.reference != NONE));
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        if (term.kind == TERM_VARIABLE)
            map_set(&variables, terms.items[i], 0);
        /* A case may have split any term. */
        if (term.kind == TERM_VARIABLE || facts_census(facts).depth ||
            facts_role(facts, terms.items[i]).is_stated)
            errand_add_range(&errand, facts_range(facts, terms.items[i]));
    }
    for (uint32_t i = 0; i < order.hypotheses->count; i++)
        if (mentions(store, order.hypotheses->items[i].formula, &variables))
            errand.key = hash_mix(errand.key, literal_key(order.hypotheses->items[i]));
    errand_add_number(&errand, order.work);
    errand_add_extent(&errand, order.enough);
    errand_add_number(&errand, order.is_lemma + 2 * order.is_swept);
    array_clear(&terms);
    map_clear(&variables);
    return errand;
}

static bool pursue_or_recall(Study *study, ModelOrder order)
{
    Errand errand = errand_of(study, order);
    Finding finding;
    if (!errand_recall(&errand, &finding)) {
        finding = (Finding){.is_settled = pursue(study, order)};
        errand_keep(&errand, finding);
    }
    return finding.is_settled;
}

bool models_run(Facts *facts, ModelOrder order)
{
    Context *context = facts_context(facts);
    Ties ties = ties_create(facts, order.hypotheses);
    ModelState state;
    Study study = {.ties = &ties,
                   .state = &state,
                   .target = {.enough = order.enough},
                   .guard = guard_for(order.enough),
                   .splits = context->budget->model_splits / (order.is_lemma ? LEMMA_THRIFT : 1),
                   .sources = order.sources};
    bool is_sound = study_begin(&study, simplify_topic(facts, order.topic, &study.target));
    int64_t work = (int64_t)order.work;
    if (study_is_long(&study) && !order.is_lemma)
        work += work / LONG_OUTLINE_THRIFT * study.outline.sites.count;
    model_state_init(&state, context->store, pool_precision(&context->pool), work);
    Extent before = study.target.known;
    bool is_settled = !study.outline.is_shared ||
                      ((order.is_swept || study_is_long(&study)) && !study.outline.shares_error) ||
                      (is_sound && pursue_or_recall(&study, order));
    if (!extent_is_within(before, extent_of(facts_enclosure(facts, study.outline.topic)), 0))
        context_announce_gain(context);
    context->visits += (uint64_t)(work - state.symbols.ledger.work) + study.outline.sites.count;
    model_state_clear(&state);
    study_end(&study);
    ties_clear(&ties);
    return is_settled;
}
