#include "paths/enumerate.h"

#include "paths/absorb.h"
#include "paths/correction.h"
#include "paths/narrow.h"
#include "paths/recut.h"
#include "paths/reduced.h"
#include "paths/scale.h"
#include "term/function.h"

static bool is_integer(const Store *store, TermId term)
{
    return term_is_stepped(store, term) && term_rounding(store, term).min_exponent >= 0;
}

/* Those that the program uses, and not only through others. */
static IdList list_integers(const Leaf *leaf)
{
    const Store *store = facts_store(leaf->facts);
    IdList terms = surface_of(store, leaf->atom.left, NULL), integers = {0};
    Map stops = {0};
    for (uint32_t i = 0; i < terms.count; i++)
        if (is_integer(store, terms.items[i]))
            map_set(&stops, terms.items[i], 0);
    array_clear(&terms);
    terms = surface_of(store, leaf->atom.left, &stops);
    for (uint32_t i = 0; i < terms.count; i++)
        if (map_get(&stops, terms.items[i]) != NONE)
            array_push(&integers, terms.items[i]);
    array_clear(&terms);
    map_clear(&stops);
    return integers;
}

static Extent extent_now(Facts *facts, TermId term)
{
    lemma_known(facts, topic_of_range(term, NONE));
    return extent_of(facts_range(facts, term));
}

/* The recursion halves an integer's values, or leaves a zero out; or a Recut bounds it. */
static StepId fork_at(Leaf *leaf, TermId term, mpfr_srcptr point)
{
    Facts *facts = leaf->facts;
    Fork fork = pool_fork_at_point(&facts_context(facts)->pool, facts_branch(facts), term, point);
    StepId results[] = {NONE, NONE};
    leaf->cases--;
    array_push(&leaf->cut, term);
    for (int side = 0; side < 2 && !leaf->answer->counterexample.found; side++) {
        facts_push(facts);
        facts_assert(facts, fork.branch[side]);
        StepId narrowed = narrow_to_grid(facts, term);
        if (narrowed != NONE)
            facts_assert(facts, narrowed);
        facts_saturate(facts);
        results[side] = enumerate_cases(leaf);
        facts_pop(facts);
    }
    leaf->cut.count--;
    return lemma_join(facts, fork, results);
}

/* Between that integer and the next. */
static StepId fork_after(Leaf *leaf, TermId term, long double integer)
{
    MPFR_DECL_INIT(point, 80);
    mpfr_set_ld(point, integer, MPFR_RNDN);
    mpfr_add_d(point, point, 0.5, MPFR_RNDN);
    return fork_at(leaf, term, point);
}

static void fix_integers(Facts *facts, Case *own, const IdList *integers)
{
    for (uint32_t i = 0; i < integers->count; i++) {
        StepId fixed = rewrite_to_number(facts, integers->items[i]);
        if (fixed != NONE)
            map_set(&own->steps, integers->items[i], fixed);
    }
}

/* Releases the case. One that is the worst so far is tried again in two, unless it stands for every
 * scale. */
static StepId solve_case(Leaf *leaf, Case *own)
{
    Account before = leaf->worst;
    leaf->worst = NO_ACCOUNT;
    StepId range = case_solve(leaf, own);
    bool is_scaled = own->factor != NONE;
    case_clear(own);
    Extent extent = case_extent(leaf, range);
    long double reach = extent_farthest(extent);
    MPFR_DECL_INIT(point, MADE_UP_BITS);
    Recut outer = leaf->recut;
    long double slack = leaf->atom.asks ? RECUT_GAIN * reach : 0;
    TermId cut = is_scaled || extent_is_within(extent, leaf->enough, slack)
                     ? NONE
                     : recut_choose(point, leaf);
    if (cut != NONE) {
        Account whole = leaf->worst;
        leaf->worst = NO_ACCOUNT;
        leaf->recut = (Recut){outer.depth + 1, outer.depth ? outer.first : reach, reach};
        array_push(&leaf->bounded, cut);
        StepId parts = fork_at(leaf, cut, point);
        leaf->bounded.count--;
        leaf->recut = outer;
        Extent finer = case_extent(leaf, parts);
        bool gains =
            extent_is_within(finer, extent, slack) && !extent_is_within(extent, finer, slack);
        account_clear(gains ? &whole : &leaf->worst);
        leaf->worst = gains ? leaf->worst : whole;
        range = gains ? parts : range;
    }
    if (leaf->atom.asks && !outer.depth)
        leaf->enough = extent_hull(leaf->enough, case_extent(leaf, range));
    case_keep_worse(leaf, before);
    return range;
}

/* The split number whose logarithm the goal is about, if the program sees only its two parts. */
static const SplitNumber *find_logarithm(const Leaf *leaf)
{
    const Store *store = facts_store(leaf->facts);
    const SplitNumber *found = NULL;
    for (uint32_t i = 0; leaf->exact != NONE && i < leaf->splits.count && !found; i++) {
        const SplitNumber *split = &leaf->splits.items[i];
        Term exact = term_at(store, leaf->exact);
        if (!function_is_logarithm(exact.kind) || exact.left != split->binade.whole)
            continue;
        Map parts = {0};
        map_set(&parts, split->binade.mantissa, 0);
        map_set(&parts, split->binade.exponent, 0);
        IdList terms = surface_of(store, leaf->computed, &parts);
        found = id_list_contains(&terms, split->binade.whole) ? NULL : split;
        array_clear(&terms);
        map_clear(&parts);
    }
    return found;
}

/* No expansion follows exp2(k) over all k, and none takes a function of one term apart. */
static void open_exact(const Leaf *leaf, Case *own)
{
    Facts *facts = leaf->facts;
    StepId step = rewrite_within(facts, leaf->exact, &own->steps, true);
    step = lemma_rewritten(facts, step,
                           lemma_logarithms_apart(facts, rewritten_to(facts, step), OPENED_DEPTH));
    if (step != NONE)
        map_set(&own->steps, leaf->exact, step);
}

/* An exponent need not be fixed, unless the logarithm is below 1, where it may vanish and where
 * last operations tend to be exact. */
static StepId solve_logarithm(Leaf *leaf, Binade binade, StepId equality)
{
    Facts *facts = leaf->facts;
    Extent k = extent_now(facts, binade.exponent);
    Case own = PLAIN_CASE;
    TermId product = rewritten_to(facts, equality);
    Extent whole = extent_now(facts, product);
    if (extent_width(k) > 0 && -whole.side[0] < M_E && whole.side[1] > 1 / M_E && leaf->cases)
        return fork_after(leaf, binade.exponent,
                          k.side[0] <= 0   ? -k.side[0]
                          : k.side[1] <= 0 ? k.side[1] - 1
                                           : -1);
    map_set(&own.steps, binade.mantissa, lemma_identity(facts, binade.mantissa, binade.mantissa));
    map_set(&own.steps, binade.exponent, lemma_identity(facts, binade.exponent, binade.exponent));
    fix_integers(facts, &own, &(IdList){(TermId[]){binade.exponent, binade.mantissa}, 2, 2});
    map_set(&own.steps, binade.whole,
            lemma_rewritten(facts, equality, rewrite_within(facts, product, &own.steps, true)));
    if (extent_width(extent_now(facts, binade.mantissa)) > 0)
        array_push(&own.variables, binade.mantissa);
    else
        open_exact(leaf, &own);
    if (extent_width(k) > 0)
        array_push(&own.variables, binade.exponent);
    own.origin = binade.whole;
    own.recipe = rewritten_to(facts, map_get(&own.steps, binade.whole));
    return solve_case(leaf, &own);
}

/* The operand of a root that spans many binades, with the power of two amid them; or NONE. Near the
 * root's singular point, an expansion needs several pieces for each binade. */
static TermId find_wide_root(mpfr_ptr point, const Leaf *leaf)
{
    Facts *facts = leaf->facts;
    IdList terms = surface_of(facts_store(facts), leaf->atom.left, NULL);
    TermId found = NONE;
    for (uint32_t i = 0; i < terms.count && found == NONE; i++) {
        Term term = term_at(facts_store(facts), terms.items[i]);
        Extent range = term.kind == TERM_SQRT ? extent_now(facts, term.left) : extent_of(NULL);
        if (range.side[0] < 0 && isfinite(range.side[1]) &&
            range.side[1] > ldexpl(-range.side[0], ROOT_BINADES) &&
            range.side[1] < ldexpl(-range.side[0], MOST_ROOT_BINADES)) {
            found = term.left;
            mpfr_set_ui_2exp(point, 1, (ilogbl(range.side[0]) + ilogbl(range.side[1])) / 2,
                             MPFR_RNDN);
        }
    }
    array_clear(&terms);
    return found;
}

/* A sweep cannot split the box between two neighbours, which may be far apart for the program. */
static bool has_few_values(mpfr_ptr point, const Leaf *leaf)
{
    StepId bound = narrow_to_grid(leaf->facts, leaf->input);
    const Claim *grid = facts_claim(leaf->facts, (Topic){CLAIM_FLT, leaf->input, NONE});
    if (!grid || bound == NONE)
        return false;
    const Interval *range = lemma_claim(leaf->facts, bound).range;
    if (!interval_is_finite(range) || interval_contains_zero(range) || interval_is_point(range))
        return false;
    long unit = mpfr_get_exp(interval_extreme(range)) - grid->size;
    mpfr_sub(point, range->upper, range->lower, MPFR_RNDU);
    if (mpfr_cmp_ui_2exp(point, FEW_INPUTS, unit) > 0)
        return false;
    mpfr_mul_d(point, point, 0.5 + ldexp(1, -30), MPFR_RNDN);
    mpfr_add(point, point, range->lower, MPFR_RNDN);
    return true;
}

/* No box around a zero of the function has a relative error, but no input lies there either. */
static TermId choose_cut(mpfr_ptr point, const Leaf *leaf)
{
    if (leaf->input == NONE || leaf->exact == NONE || !leaf->cases)
        return NONE;
    if (find_crossing(point, leaf->facts, leaf->input, leaf->exact) || has_few_values(point, leaf))
        return leaf->input;
    return find_wide_root(point, leaf);
}

static StepId solve_fixed(Leaf *leaf, const IdList *integers)
{
    Facts *facts = leaf->facts;
    IdList tested = {0};
    for (uint32_t i = 0; i < leaf->bounded.count; i++)
        array_push(&tested, leaf->bounded.items[i]);
    for (uint32_t i = 0; i < leaf->cut.count; i++)
        array_push(&tested, leaf->cut.items[i]);
    if (leaf->input != NONE)
        narrow_input(facts, leaf->input, &tested);
    array_clear(&tested);
    if (facts_absurdity(facts) != NONE)
        return facts_absurdity(facts);
    MPFR_DECL_INIT(point, MADE_UP_BITS);
    TermId cut = choose_cut(point, leaf);
    if (cut != NONE)
        return fork_at(leaf, cut, point);
    Case own = PLAIN_CASE;
    fix_integers(facts, &own, integers);
    absorb_last_sum(leaf, &own);
    corrections_abstract(leaf, &own);
    return solve_case(leaf, &own);
}

/* The one with the fewest values, if there are cases left for them all; or NONE. */
static TermId choose_integer(const Leaf *leaf, const IdList *integers)
{
    TermId chosen = NONE;
    long double fewest = leaf->cases;
    for (uint32_t i = 0; i < integers->count; i++) {
        long double width = extent_width(extent_now(leaf->facts, integers->items[i]));
        if (width > 0 && width <= fewest) {
            fewest = width;
            chosen = integers->items[i];
        }
    }
    return chosen;
}

StepId enumerate_cases(Leaf *leaf)
{
    Facts *facts = leaf->facts;
    if (facts_absurdity(facts) != NONE || deadline_passed(facts_context(facts)->deadline))
        return facts_absurdity(facts);
    const SplitNumber *split = find_logarithm(leaf);
    if (split)
        return solve_logarithm(leaf, split->binade, split->equality);
    Case own = PLAIN_CASE;
    if (scale_cancel(leaf, &own))
        return solve_case(leaf, &own);
    case_clear(&own);
    StepId range = facts_absurdity(facts);
    if (range != NONE)
        return range;
    IdList integers = list_integers(leaf);
    TermId k = choose_integer(leaf, &integers);
    if (k == NONE) {
        range = solve_fixed(leaf, &integers);
    } else {
        Extent values = extent_now(facts, k);
        range = fork_after(leaf, k, floorl((values.side[1] - values.side[0]) / 2));
    }
    array_clear(&integers);
    return range;
}
