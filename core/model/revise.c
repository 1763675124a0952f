#include "model/revise.h"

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
            real_ceiling_log2(top) < mpfr_get_exp(interval_extreme(before)));
}

static void restrict_to_facts(Drafter *d, TermId term)
{
    const Interval *known = facts_range(d->job.facts, term), *own = last_value(d).range;
    LOCAL_INTERVAL(both, interval_precision(own));
    interval_intersect(both, known, own);
    if (!interval_is_finite(known) || interval_is_empty(both) || !is_narrower(both, own))
        return;
    StepId step = facts_step(d->job.facts, topic_of_range(term, NONE));
    if (facts_context(d->job.facts)->pool.standings.items[step].boxes > BORROWED_BOXES)
        return;
    Bookmark mark = bookmark(d);
    if (!revise(d, MODEL_RESTRICT, add_range_premise(d, term), 0))
        go_back(d, mark);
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
    int64_t work = ledger->work, allowed = clamp(work, 0, d->rest ? SHALLOW_WORK : DEEP_WORK);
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

bool revise_site(Drafter *d, uint32_t place)
{
    const Site *site = &d->job.outline->sites.items[place];
    d->placed[place].level = level_of(d, site);
    if (!trim(d, d->placed[place].level))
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
    return !is_named || revise(d, MODEL_NAME, NONE, 0);
}
