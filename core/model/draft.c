#include "model/draft.h"

#include "model/revise.h"
#include "term/function.h"

static bool append_leaf(Drafter *d, const Site *site)
{
    ModelNodeKind kind = site->kind == MODEL_CONSTANT                 ? MODEL_CONSTANT
                         : d->job.recipe.is_centred || site->is_small ? MODEL_CENTRED
                                                                      : MODEL_INPUT;
    ModelNode node = {kind, site->term, NONE, NONE, add_range_premise(d, site->term), 0, 0};
    const Interval *range = d->draft->ranges.items[node.premise];
    if (kind != MODEL_CONSTANT)
        array_push(&d->draft->inputs, d->draft->nodes.count);
    if (site->kind == MODEL_INPUT && d->job.box)
        range = &d->job.box[d->next_input++];
    d->is_wide |=
        kind == MODEL_INPUT && !interval_contains_zero(range) && interval_is_finite(range) &&
        labs(mpfr_get_exp(range->lower) - mpfr_get_exp(range->upper)) > LOGARITHMIC_BINADES;
    return interval_is_finite(range) && append_given(d, node, range);
}

static bool append_rounding(Drafter *d, ModelNode node)
{
    Facts *facts = d->job.facts;
    Store *store = facts_store(facts);
    Rounding rounding = term_rounding(store, node.term);
    const Interval *operand = d->state->values.items[node.left].range;
    TermId error = term_find(store, TERM_SUBTRACT, node.term, term_at(store, node.term).left);
    LOCAL_INTERVAL(own, interval_precision(operand));
    rounding_error(own, operand, rounding);
    ErrorStyle style = d->job.recipe.errors;
    if (error != NONE &&
        extent_width(extent_of(facts_range(facts, error))) <
            KNOWN_ERROR_SHARE * extent_width(extent_of(own)) &&
        (rounding_is_fixed(rounding) ||
         log_of(extent_farthest(extent_of(facts_range(facts, error)))) <= rounding.min_exponent)) {
        node.kind = MODEL_OFFSET;
        node.premise = add_range_premise(d, error);
    } else if (!rounding_is_fixed(rounding) && style != ERRORS_ABSOLUTE &&
               (style == ERRORS_RELATIVE || !interval_contains_zero(operand))) {
        node.kind = MODEL_ROUND_RELATIVE;
    }
    return append(d, node);
}

/* Each round of a series gains about as many bits as its operand's leader is ahead. */
static void choose_rounds(const Drafter *d, ModelNode *node, uint32_t operand)
{
    Laurent a = d->state->values.items[operand].polynomial;
    int64_t lead = lead_of(d, a);
    bool is_exact = a.count == 1 && abs(a.addends->coefficient.size) == 1 &&
                    a.addends->coefficient.limbs[0] == 1;
    if (is_exact || (lead < LEAST_LEAD && !d->job.recipe.is_centred))
        return;
    node->bits = (uint32_t)d->bits;
    node->rounds = (uint32_t)clamp(d->bits / clamp(lead, 1, MOST_LEAD), 1, MOST_ROUNDS);
}

/* Each degree of a function's series gains about as many bits as its operand's range is narrow. */
static void choose_degree(const Drafter *d, ModelNode *node)
{
    Extent range = extent_of(d->state->values.items[node->left].range);
    TermKind kind = term_kind(facts_store(d->job.facts), node->term);
    long double scale =
        function_is_logarithm(kind) || kind == TERM_CBRT ? extent_farthest(range) : 1;
    int64_t gain = clamp(-log_of(extent_width(range) / scale), 0, MOST_LEAD) + 2;
    node->bits = (uint32_t)d->bits;
    node->rounds = (uint32_t)clamp(d->bits / gain, 2, MOST_ROUNDS);
}

static bool append_site(Drafter *d, const Site *site)
{
    if (site_is_leaf(site))
        return append_leaf(d, site);
    ModelNode node = {site->kind,
                      site->term,
                      d->placed[site->left].node,
                      site->right == NONE ? NONE : d->placed[site->right].node,
                      NONE,
                      0,
                      0};
    TermKind kind = term_kind(facts_store(d->job.facts), site->term);
    if (site->kind == MODEL_ROUND)
        return append_rounding(d, node);
    if (site->tie != NONE)
        node.premise = add_premise(d, (Topic){CLAIM_BND, NONE, NONE}, site->tie);
    else if (kind == TERM_DIVIDE || kind == TERM_SQRT)
        choose_rounds(d, &node, kind == TERM_SQRT ? node.left : node.right);
    else if (operator_is_function(kind))
        choose_degree(d, &node);
    Bookmark mark = bookmark(d);
    if (append(d, node))
        return true;
    go_back(d, mark);
    return !ledger_is_spent(&d->state->symbols.ledger) && append_leaf(d, site);
}

static bool draft_site(Drafter *d, uint32_t place)
{
    const Site *site = &d->job.outline->sites.items[place];
    if (site->left != NONE)
        d->placed[site->left].used++;
    if (site->right != NONE)
        d->placed[site->right].used++;
    if (!append_site(d, site) || !revise_site(d, place))
        return false;
    d->placed[place].node = d->draft->nodes.count - 1;
    return true;
}

/* The root has to be the last node. */
static bool draft_root(Drafter *d)
{
    const Outline *outline = d->job.outline;
    const Samples *samples = d->job.samples;
    uint32_t root = d->placed[outline->root].node;
    Laurent polynomial = d->state->values.items[root].polynomial;
    ModelNode node = {MODEL_TIGHTEN, outline->topic.subject, root, NONE, NONE, 0, 0};
    int64_t guard = d->job.guard + log_of(outline->sites.count);
    if (outline->reference == NONE) {
        node.bits = (uint32_t)bits_to_resolve(d, polynomial, samples->spread, guard);
        return append(d, node);
    }
    d->draft->reference = d->placed[outline->reference].node;
    d->draft->bits = (uint32_t)bits_to_resolve(
        d, polynomial, samples->spread * samples->sites[outline->reference].magnitude, guard);
    if (root == d->draft->nodes.count - 1)
        return true;
    node.kind = MODEL_TRIM;
    node.bits = (uint32_t)(d->bits + MOST_MODEL_BITS);
    return append(d, node);
}

bool draft_build(Draft *draft, ModelState *state, Drafting drafting)
{
    const Outline *outline = drafting.outline;
    long double cancellation = drafting.samples->cancellation;
    Drafter d = {.job = drafting,
                 .draft = draft,
                 .state = state,
                 .placed = memory_allocate(outline->sites.count, sizeof(Placed)),
                 .bits = isfinite(cancellation)
                             ? clamp(log_of(cancellation), 0, MOST_MODEL_BITS) + drafting.guard
                             : MOST_MODEL_BITS,
                 .is_long = outline->sites.count > LONG_OUTLINE};
    Deadline *deadline = facts_context(drafting.facts)->deadline;
    *draft = (Draft){.reference = NONE};
    model_state_reset(state);
    bool is_valid = true;
    for (uint32_t i = 0; i < outline->sites.count && is_valid; i++)
        is_valid = !deadline_poll(deadline) && draft_site(&d, i);
    int64_t withheld = draft_withhold(draft, state);
    is_valid = is_valid && draft_root(&d);
    draft_restore(state, withheld);
    free(d.placed);
    return is_valid;
}

void draft_clear(Draft *draft)
{
    array_clear(&draft->nodes);
    array_clear(&draft->topics);
    array_clear(&draft->steps);
    array_clear(&draft->ranges);
    array_clear(&draft->inputs);
}
