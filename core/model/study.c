#include "model/study.h"

#include "model/conclude.h"

static Facts *facts_of(const Study *study)
{
    return study->ties->facts;
}

static int64_t *work_of(const Study *study)
{
    return &study->state->symbols.ledger.work;
}

static void refresh(Study *study)
{
    study->target.known = extent_of(facts_enclosure(facts_of(study), study->outline.topic));
}

bool study_begin(Study *study, Topic topic)
{
    facts_want(facts_of(study), topic);
    bool is_sound = outline_build(&study->outline, study->ties, topic) && study->outline.is_shared;
    study->samples = (Samples){0};
    refresh(study);
    return is_sound;
}

void study_sample(Study *study)
{
    study->samples = samples_take(&study->outline, facts_of(study));
    study->target.floor = study->samples.reach;
}

void study_end(Study *study)
{
    outline_clear(&study->outline);
    samples_clear(&study->samples);
}

bool study_is_done(Study *study)
{
    refresh(study);
    return !target_is_open(&study->target) || target_is_met(&study->target, study->target.known) ||
           *work_of(study) <= 0 || facts_absurdity(facts_of(study)) != NONE ||
           deadline_passed(facts_context(facts_of(study))->deadline);
}

/* No draft may take more than a share of the work, so that the next recipe gets its turn. */
static bool try_recipe(Study *study, Recipe recipe, const Interval *box, Draft *draft,
                       Extent *extent)
{
    int64_t total = *work_of(study);
    int64_t allowed = total / (study_is_long(study) ? DRAFT_THRIFT : SHORT_DRAFT_THRIFT);
    *work_of(study) = allowed;
    Drafting drafting = {facts_of(study), &study->outline, &study->samples,
                         recipe,          study->guard,    box};
    bool is_drafted = draft_build(draft, study->state, drafting);
    *extent = is_drafted ? measure_values(study->state, draft) : WHOLE_EXTENT;
    bool is_spent = *work_of(study) < 0;
    *work_of(study) = total - allowed + (is_spent ? 0 : *work_of(study));
    return is_drafted && !is_spent;
}

/* No box does better than a spot in it, where Taylor's form is sharp. */
static void probe_spot(Study *study, const Interval *spot)
{
    Draft draft;
    Extent extent;
    if (try_recipe(study, (Recipe){true, ERRORS_ABSOLUTE}, spot, &draft, &extent) &&
        extent_farthest(extent) < INFINITY)
        study->target.floor = extent_hull(study->target.floor, extent);
    draft_clear(&draft);
}

/* How far along its range the peak has an input; or else any share. */
static double share_at_peak(const Study *study, uint32_t site, const Coordinates *peak)
{
    const Store *store = facts_store(facts_of(study));
    TermId term = study->outline.sites.items[site].term;
    TermId source = term_without_roundings(store, term);
    Extent range = extent_of(facts_range(facts_of(study), term));
    for (uint32_t i = 0; peak && i < peak->count && i < PEAK_COORDINATES; i++)
        if (peak->items[i].term == term || peak->items[i].term == source)
            return fmax(
                0, fmin(1, (double)((peak->items[i].value + range.side[0]) / extent_width(range))));
    return sample_share(0, site);
}

void study_probe(Study *study, const Coordinates *peak)
{
    Arena arena = {0};
    const IdList *inputs = &study->outline.inputs;
    Interval *spot = interval_new_array(&arena, inputs->count, study->state->symbols.precision);
    for (uint32_t i = 0; i < inputs->count; i++) {
        TermId term = study->outline.sites.items[inputs->items[i]].term;
        interval_set(&spot[i], facts_range(facts_of(study), term));
        box_shrink(&spot[i], share_at_peak(study, inputs->items[i], peak));
    }
    probe_spot(study, spot);
    arena_clear(&arena);
}

/* Returns the width that the recipe gives on the whole box, or NaN if it gives no model. */
static long double tile(Study *study, Recipe recipe, uint32_t splits)
{
    Draft draft;
    Extent whole;
    bool is_drafted = try_recipe(study, recipe, NULL, &draft, &whole);
    if (is_drafted) {
        Tiling tiling;
        tiling_init(&tiling, study->state, &draft, study->target, whole);
        tiling_refine(&tiling, splits, *work_of(study) / DRAFT_THRIFT,
                      facts_context(facts_of(study))->deadline);
        conclude_tiling(facts_of(study), study->outline.topic, &tiling, study->sources);
        if (tiling.peak && draft.inputs.count == study->outline.inputs.count &&
            !study_is_done(study))
            probe_spot(study, tiling.peak);
        tiling_clear(&tiling);
    }
    draft_clear(&draft);
    return is_drafted ? extent_width(whole) : NAN;
}

static bool suits(const Study *study, Recipe recipe)
{
    if (recipe.errors != ERRORS_ABSOLUTE && !study->outline.has_floats)
        return false;
    return !study_is_long(study) ||
           (!recipe.is_centred &&
            (recipe.errors == ERRORS_ABSOLUTE ||
             (recipe.errors == ERRORS_RELATIVE && study->outline.reference != NONE)));
}

/* Each recipe on the whole box; then boxes for those that did best, or for one of each form. */
void study_run(Study *study)
{
    static const Recipe recipes[] = {{false, ERRORS_RELATIVE},
                                     {false, ERRORS_ABSOLUTE},
                                     {false, ERRORS_MIXED},
                                     {true, ERRORS_MIXED},
                                     {true, ERRORS_ABSOLUTE}};
    long double widths[COUNT_OF(recipes)];
    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        widths[i] =
            suits(study, recipes[i]) && !study_is_done(study) ? tile(study, recipes[i], 0) : NAN;
        widths[i] *= recipes[i].errors == ERRORS_RELATIVE ? RELATIVE_HANDICAP : 1;
    }
    for (int turn = 0; turn < TILED_RECIPES && !study_is_long(study) && !study_is_done(study);
         turn++) {
        size_t best = 0;
        for (size_t i = 1; i < COUNT_OF(recipes); i++)
            best = widths[i] < widths[best] || isnan(widths[best]) ? i : best;
        if (isnan(widths[best]) || !study->splits)
            return;
        for (size_t i = 0; i < COUNT_OF(recipes); i++)
            if (i == best ||
                (isinf(widths[i]) && recipes[i].is_centred == recipes[best].is_centred))
                widths[i] = NAN;
        tile(study, recipes[best], study->splits);
    }
    refresh(study);
}
