#include "model/draft.h"

#include "algebra/error.h"

typedef struct {
    uint32_t node;
    int64_t level; /* log2 of the least that matters in it */
    uint32_t used; /* so far */
} Placed;

typedef struct {
    Drafting job;
    Draft *draft;
    ModelState *state;
    Placed *placed; /* by site */
    uint32_t next_input;
    int64_t bits;           /* that an input keeps */
    bool is_long;           /* what is shared gets a name */
    bool is_wide;           /* some input spans many binades, so no term is always the small one */
    uint32_t rest, backoff; /* deep tightenings to pass over, and how many after the next failure */
} Drafter;

typedef struct {
    uint32_t nodes, premises, meanings;
} Bookmark;

static Bookmark bookmark(const Drafter *d)
{
    return (Bookmark){d->draft->nodes.count, d->draft->steps.count,
                      d->state->symbols.meanings.count};
}

static void go_back(Drafter *d, Bookmark mark)
{
    Draft *draft = d->draft;
    draft->nodes.count = d->state->values.count = mark.nodes;
    draft->topics.count = draft->steps.count = draft->ranges.count = mark.premises;
    d->state->symbols.meanings.count = mark.meanings;
}

static uint32_t add_premise(Drafter *d, Topic topic, StepId step)
{
    Facts *facts = d->job.facts;
    array_push(&d->draft->topics, topic);
    array_push(&d->draft->steps, step);
    array_push(&d->draft->ranges, step == NONE
                                      ? facts_enclosure(facts, topic)
                                      : pool_claim(&facts_context(facts)->pool, step)->range);
    return d->draft->steps.count - 1;
}

static uint32_t add_range_premise(Drafter *d, TermId term)
{
    return add_premise(d, topic_of_range(term, NONE), NONE);
}

static bool append_given(Drafter *d, ModelNode node, const Interval *given)
{
    if (model_extend(d->state, &node, given) != MODEL_HOLDS)
        return false;
    array_push(&d->draft->nodes, node);
    return true;
}

static bool append(Drafter *d, ModelNode node)
{
    return append_given(d, node,
                        node.premise == NONE ? NULL : d->draft->ranges.items[node.premise]);
}

/* A node on the last one, with the same term. */
static bool revise(Drafter *d, ModelNodeKind kind, uint32_t premise, int64_t bits)
{
    uint32_t last = d->draft->nodes.count - 1;
    return append(d, (ModelNode){kind, d->draft->nodes.items[last].term, last, NONE, premise,
                                 (uint32_t)bits, 0});
}

static ModelValue last_value(const Drafter *d)
{
    return array_last(&d->state->values);
}

static int64_t top_of(const Drafter *d, Laurent a)
{
    const Symbols *symbols = &d->state->symbols;
    return a.count ? symbols_size(symbols, symbols_leader(symbols, a)) : INT32_MIN;
}

static int64_t log_of(long double x)
{
    return x > 0 && isfinite(x) ? ilogbl(x) : INT32_MIN;
}

static int64_t clamp(int64_t x, int64_t least, int64_t most)
{
    return x < least ? least : x > most ? most : x;
}

/* How many bits below its leader the polynomial's second addend lies. */
static int64_t lead_of(const Drafter *d, Laurent a)
{
    const Symbols *symbols = &d->state->symbols;
    const Addend *leader = a.count ? symbols_leader(symbols, a) : NULL;
    int64_t lead = INT32_MAX;
    for (uint32_t i = 0; i < a.count; i++)
        if (&a.addends[i] != leader)
            lead = clamp(symbols_size(symbols, leader) - symbols_size(symbols, &a.addends[i]), 0,
                         lead);
    return lead;
}

/* ---- The node of a site ---- */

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
    node->rounds = (uint32_t)clamp(d->bits / clamp(lead, 1, SHORT_REPLAY_BITS - 2), 1, MOST_ROUNDS);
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
    Bookmark mark = bookmark(d);
    if (append(d, node))
        return true;
    go_back(d, mark);
    return !ledger_is_spent(&d->state->symbols.ledger) && append_leaf(d, site);
}

/* ---- The nodes that may follow it ---- */

static int64_t level_of(const Drafter *d, const Site *site)
{
    int64_t top = top_of(d, last_value(d).polynomial), level = top - d->bits;
    bool scales = site->kind == MODEL_OPERATION &&
                  !operator_is_sum(term_kind(facts_store(d->job.facts), site->term));
    for (int side = 0; side < 2 && !d->is_long && !d->is_wide; side++) {
        uint32_t operand = side ? site->right : site->left;
        if (operand == NONE)
            continue;
        Placed placed = d->placed[operand];
        int64_t own = top_of(d, d->state->values.items[placed.node].polynomial);
        int64_t inherited = placed.level + (scales ? top - own : 0);
        level = own > INT32_MIN && inherited > level ? inherited : level;
    }
    return level;
}

/* Keeps a trim that shortens the polynomial or its numbers. */
static bool trim(Drafter *d, int64_t level)
{
    Laurent before = last_value(d).polynomial;
    int64_t bits = clamp(top_of(d, before) - level, LEAST_TRIM_BITS, INT32_MAX);
    bool is_wordy = false;
    for (uint32_t i = 0; i < before.count; i++)
        is_wordy |= (int64_t)abs(before.addends[i].coefficient.size) * GMP_NUMB_BITS >
                    bits + 2 * (int64_t)GMP_NUMB_BITS;
    if (before.count < TRIMMED_ADDENDS && !is_wordy)
        return true;
    Bookmark mark = bookmark(d);
    if (!revise(d, MODEL_TRIM, NONE, bits))
        return false;
    if (!is_wordy && last_value(d).polynomial.count > TRIM_SHARE * before.count)
        go_back(d, mark);
    return true;
}

/* Whether the narrower range gives a smaller rounding error, or a sign, or is clearly narrower. */
static bool is_narrower(const Interval *after, const Interval *before)
{
    Extent new = extent_of(after), old = extent_of(before);
    mpfr_srcptr top = interval_extreme(after);
    return extent_width(new) < KNOWN_BETTER * extent_width(old) ||
           (interval_contains_zero(before) && !interval_contains_zero(after)) ||
           (!mpfr_zero_p(top) && mpfr_cmpabs(top, interval_extreme(before)) < 0 &&
            mpfr_get_exp(top) - (mpfr_min_prec(top) == 1) < mpfr_get_exp(interval_extreme(before)));
}

static void restrict_to_facts(Drafter *d, TermId term)
{
    const Interval *known = facts_range(d->job.facts, term), *own = last_value(d).range;
    LOCAL_INTERVAL(both, interval_precision(own));
    interval_intersect(both, known, own);
    if (!interval_is_finite(known) || interval_is_empty(both) || !is_narrower(both, own))
        return;
    Bookmark mark = bookmark(d);
    if (!revise(d, MODEL_RESTRICT, add_range_premise(d, term), 0))
        go_back(d, mark);
}

/* The bits at which unfolding resolves a value of that size. */
static int64_t bits_to_resolve(const Drafter *d, Laurent a, long double size, int64_t guard)
{
    if (!d->is_long || log_of(size) == INT32_MIN)
        return d->bits;
    return clamp(top_of(d, a) - log_of(size), 0, INT32_MAX) + guard;
}

/* Whether the operands may depend on each other in a way that their ranges miss. */
static bool may_cancel(const Drafter *d, const Site *site)
{
    if (site->right == NONE)
        return false;
    const Interval *ranges[2];
    for (int side = 0; side < 2; side++) {
        uint32_t operand = side ? site->right : site->left;
        const Site *own = &d->job.outline->sites.items[operand];
        ranges[side] = d->state->values.items[d->placed[operand].node].range;
        if (d->is_long && (own->kind == MODEL_CONSTANT ||
                           (own->kind == MODEL_INPUT && d->placed[operand].used == 1)))
            return false;
    }
    TermKind kind = term_kind(facts_store(d->job.facts), site->term);
    return !d->is_long || !operator_is_sum(kind) || interval_contains_zero(ranges[0]) ||
           interval_contains_zero(ranges[1]) ||
           (real_sign(ranges[0]->lower) == real_sign(ranges[1]->lower)) == (kind == TERM_SUBTRACT);
}

/* In a long program, a tightening that goes deep and gains nothing is tried ever more rarely. */
static void tighten(Drafter *d, uint32_t place)
{
    Ledger *ledger = &d->state->symbols.ledger;
    ModelValue before = last_value(d);
    Bookmark mark = bookmark(d);
    int64_t work = ledger->work, allowed = d->rest && work > SHALLOW_WORK ? SHALLOW_WORK : work;
    ledger->work = allowed;
    bool gains =
        revise(d, MODEL_TIGHTEN, NONE,
               bits_to_resolve(d, before.polynomial, d->job.samples->sites[place].magnitude,
                               TIGHTEN_GUARD_BITS)) &&
        is_narrower(last_value(d).range, before.range);
    int64_t spent = allowed - ledger->work;
    ledger->work = work - spent;
    if (!gains)
        go_back(d, mark);
    if (d->is_long && spent > SHALLOW_WORK) {
        if (d->rest)
            d->rest--;
        else
            d->rest = d->backoff = gains ? 0 : 2 * d->backoff + 1;
    }
}

/* Whether the last range reaches that many bits beyond the sampled values. */
static bool is_loose(const Drafter *d, uint32_t place, int64_t bits)
{
    mpfr_srcptr top = interval_extreme(last_value(d).range);
    return !mpfr_zero_p(top) &&
           mpfr_get_exp(top) - 1 > log_of(d->job.samples->sites[place].magnitude) + bits;
}

/* Relative errors need no ranges, but what is left of a name is bounded by its range. */
static bool wants_tightening(const Drafter *d, uint32_t place, bool is_named)
{
    const Site *site = &d->job.outline->sites.items[place];
    if (!d->is_long)
        return site->is_ranged && may_cancel(d, site);
    if (d->job.recipe.errors == ERRORS_RELATIVE)
        return is_named && is_loose(d, place, RELATIVE_LOOSE_BITS);
    return (is_named && is_loose(d, place, WILD_BITS)) ||
           (site->is_ranged && may_cancel(d, site) && is_loose(d, place, LOOSE_BITS));
}

static bool draft_site(Drafter *d, uint32_t place)
{
    const Site *site = &d->job.outline->sites.items[place];
    if (site->left != NONE)
        d->placed[site->left].used++;
    if (site->right != NONE)
        d->placed[site->right].used++;
    if (!append_site(d, site))
        return false;
    int64_t level = level_of(d, site);
    if (!trim(d, level))
        return false;
    Laurent polynomial = last_value(d).polynomial;
    bool is_named = !site_is_leaf(site) && polynomial.count > 1 &&
                    (d->is_long ? site->uses > 1 || polynomial.count > NAMED_ADDENDS
                                : site->divides && !d->job.recipe.is_centred &&
                                      lead_of(d, polynomial) < LEAST_LEAD);
    bool is_restricted = !site_is_leaf(site) && (site->is_ranged || is_named ||
                                                 facts_role(d->job.facts, site->term).is_stated);
    if (is_restricted && d->is_long)
        restrict_to_facts(d, site->term);
    if (wants_tightening(d, place, is_named))
        tighten(d, place);
    if (is_restricted && !d->is_long)
        restrict_to_facts(d, site->term);
    if (is_named && !revise(d, MODEL_NAME, NONE, 0))
        return false;
    d->placed[place].node = d->draft->nodes.count - 1;
    d->placed[place].level = level;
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
    is_valid = is_valid && draft_root(&d);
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
