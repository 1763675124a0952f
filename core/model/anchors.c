#include "model/anchors.h"

#include <string.h>

/* Whether the rest of the program sees the errors below the site only through it, and there is more
 * to it than one rounding. */
static bool is_iterate(const Outline *outline, uint32_t place, uint32_t *inner_uses)
{
    const Site *sites = outline->sites.items;
    uint32_t errors = sites[place].kind != MODEL_OPERATION;
    bool is_shared = false;
    memset(inner_uses, 0, place * sizeof *inner_uses);
    for (uint32_t i = place + 1; i-- > 0;) {
        if (i < place && (!inner_uses[i] || sites[i].kind == MODEL_CONSTANT))
            continue;
        if (i < place && sites[i].is_inexact && inner_uses[i] < sites[i].uses)
            return false;
        errors += i < place && !site_is_leaf(&sites[i]) && sites[i].kind != MODEL_OPERATION &&
                  sites[i].kind != MODEL_EQUAL;
        is_shared |= i < place && inner_uses[i] > 1;
        if (sites[i].left != NONE)
            inner_uses[sites[i].left]++;
        if (sites[i].right != NONE)
            inner_uses[sites[i].right]++;
    }
    return errors > 1 || is_shared;
}

/* A site, or the reciprocal of one, times plus or minus a power of two. */
typedef struct {
    uint32_t site;
    bool is_inverted;
    long double factor, distance;
} Candidate;

static void consider(Candidate *best, const Sampled *iterate, const Sampled *other, Candidate next)
{
    for (int point = 0; point < MODEL_SAMPLES; point++) {
        long double ratio = next.is_inverted ? iterate->values[point] * other->values[point]
                                             : iterate->values[point] / other->values[point];
        if (!isnormal(ratio))
            return;
        if (point == 0)
            next.factor = copysignl(ldexpl(1, ilogbl(ratio * sqrtl(2))), ratio);
        next.distance = fmaxl(next.distance, fabsl(ratio / next.factor - 1));
    }
    if (next.distance < best->distance * (1 - ANCHOR_DISTANCE))
        *best = next;
}

static TermId anchor_term(Store *store, TermId term, Candidate candidate)
{
    if (candidate.factor == 1 && !candidate.is_inverted)
        return term;
    MPFR_DECL_INIT(factor, 2);
    mpfr_set_ld(factor, candidate.factor, MPFR_RNDN);
    return term_make(store, candidate.is_inverted ? TERM_DIVIDE : TERM_MULTIPLY,
                     term_dyadic(store, factor), term);
}

static TermId nearest_anchor(const Outline *outline, const Samples *samples, Store *store,
                             uint32_t place)
{
    Candidate best = {.site = NONE, .distance = ANCHOR_DISTANCE};
    for (int is_inverted = 0; is_inverted < 2; is_inverted++)
        for (uint32_t i = 0; i < outline->sites.count; i++) {
            const Site *site = &outline->sites.items[i];
            if (!site->is_inexact && site->kind != MODEL_CONSTANT &&
                (!is_inverted || site->kind == MODEL_INPUT))
                consider(&best, &samples->sites[place], &samples->sites[i],
                         (Candidate){.site = i, .is_inverted = is_inverted});
        }
    return best.site == NONE ? NONE
                             : anchor_term(store, outline->sites.items[best.site].term, best);
}

/* By site: the written term that is the same without its roundings, or NONE. */
static TermId *find_ideals(const Outline *outline, const Store *store)
{
    TermId *ideals = memory_allocate(outline->sites.count, sizeof *ideals);
    for (uint32_t i = 0; i < outline->sites.count; i++) {
        Site site = outline->sites.items[i];
        TermId right = site.right == NONE ? NONE : ideals[site.right];
        if (!site.is_inexact)
            ideals[i] = site.term;
        else if (site.kind != MODEL_OPERATION)
            ideals[i] = ideals[site.left];
        else
            ideals[i] = term_find(store, term_kind(store, site.term), ideals[site.left], right);
    }
    return ideals;
}

Anchors anchors_find(const Outline *outline, const Samples *samples, Ties *ties)
{
    Anchors anchors = {0};
    Store *store = facts_store(ties->facts);
    if (outline->sites.count > ANCHORED_SITES)
        return anchors;
    uint32_t *inner_uses = memory_allocate(outline->sites.count, sizeof *inner_uses);
    TermId *ideals = find_ideals(outline, store);
    for (uint32_t i = 0; i < outline->root && anchors.count < MOST_ANCHORS; i++) {
        const Site *site = &outline->sites.items[i];
        if (site->uses < 2 || !site->is_inexact || term_kind(store, site->term) == TERM_VARIABLE ||
            !is_iterate(outline, i, inner_uses))
            continue;
        bool has_tied_ideal = ideals[i] != NONE && tie_binds(ties_find(ties, ideals[i]));
        TermId anchor = has_tied_ideal ? ideals[i] : nearest_anchor(outline, samples, store, i);
        if (anchor != NONE)
            array_push(&anchors, ((Anchor){site->term, anchor}));
    }
    free(inner_uses);
    free(ideals);
    return anchors;
}
