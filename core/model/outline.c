#include "model/outline.h"

enum { OPEN = NONE - 1 }; /* in place of a site, while its operands are visited */

static bool has_range(Facts *facts, TermId term)
{
    return interval_is_finite(facts_range(facts, term));
}

/* The site of a term, with its operands as terms. */
static Site define(Ties *ties, TermId id, bool is_end)
{
    Term term = term_at(facts_store(ties->facts), id);
    Site site = {.term = id, .kind = MODEL_INPUT, .left = NONE, .right = NONE, .tie = NONE};
    if (term.kind == TERM_CONSTANT || interval_is_point(facts_range(ties->facts, id))) {
        site.kind = MODEL_CONSTANT;
        return site;
    }
    Tie tie = ties_find(ties, id);
    if (tie_binds(tie) && !(is_end && operator_is_arithmetic(term.kind))) {
        site.kind = tie.kind;
        site.left = tie.other;
        site.tie = tie.step;
    } else if (tie.kind == MODEL_CENTRED) {
        site.is_small = true;
    } else if (tie.kind != MODEL_INPUT &&
               (term.kind == TERM_ROUND || operator_is_arithmetic(term.kind) ||
                operator_is_function(term.kind))) {
        site.kind = term.kind == TERM_ROUND ? MODEL_ROUND : MODEL_OPERATION;
        site.left = term.left;
        site.right = term.right;
    }
    return site;
}

typedef ARRAY(Site) Sites;

/* Cuts the last tie on the path, which has come round to itself. */
static void cut_circle(Ties *ties, const Sites *path)
{
    uint32_t i = path->count - 1;
    while (i > 0 && path->items[i].tie == NONE)
        i--;
    ties_cut(ties, path->items[i].term);
}

/* Appends the sites below a term, depth first. False after cutting a circle of ties. */
static bool visit(Outline *outline, Ties *ties, Map *places, TermId end)
{
    Sites path = {0};
    bool is_sound = true;
    if (map_get(places, end) == NONE)
        array_push(&path, define(ties, end, true));
    while (path.count && is_sound) {
        Site site = array_last(&path);
        map_set(places, site.term, OPEN);
        uint32_t left = site.left == NONE ? 0 : map_get(places, site.left);
        uint32_t right = site.right == NONE ? 0 : map_get(places, site.right);
        if (left == OPEN || right == OPEN) {
            cut_circle(ties, &path);
            is_sound = false;
        } else if (left == NONE || right == NONE) {
            array_push(&path, define(ties, left == NONE ? site.left : site.right, false));
        } else {
            site.left = site.left == NONE ? NONE : left;
            site.right = site.right == NONE ? NONE : right;
            map_set(places, site.term, outline->sites.count);
            array_push(&outline->sites, site);
            path.count--;
        }
    }
    array_clear(&path);
    return is_sound;
}

static bool gather(Outline *outline, Ties *ties)
{
    Topic topic = outline->topic;
    Map places = {0};
    outline->sites.count = 0;
    bool is_sound = visit(outline, ties, &places, topic.subject) &&
                    (topic.reference == NONE || visit(outline, ties, &places, topic.reference));
    outline->root = map_get(&places, topic.subject);
    outline->reference = topic.reference == NONE ? NONE : map_get(&places, topic.reference);
    map_clear(&places);
    return is_sound;
}

static void count_uses(Outline *outline)
{
    Site *sites = outline->sites.items;
    for (uint32_t i = 0; i < outline->sites.count; i++)
        sites[i].uses = (i == outline->root) + (i == outline->reference);
    for (uint32_t i = outline->sites.count; i-- > 0;) {
        if (sites[i].uses && sites[i].left != NONE)
            sites[sites[i].left].uses++;
        if (sites[i].uses && sites[i].right != NONE)
            sites[sites[i].right].uses++;
    }
}

/* A site has no use for its operands if they are constants, or if nothing else depends on them. */
static void close_leaves(Outline *outline, Facts *facts)
{
    Site *sites = outline->sites.items;
    for (uint32_t i = 0; i < outline->sites.count; i++) {
        bool is_constant = sites[i].tie == NONE, is_private = true;
        for (int side = 0; side < 2; side++) {
            uint32_t operand = side ? sites[i].right : sites[i].left;
            if (operand == NONE || sites[operand].kind == MODEL_CONSTANT)
                continue;
            is_constant = false;
            is_private &= sites[operand].uses == 1 && site_is_leaf(&sites[operand]);
        }
        if (!site_is_leaf(&sites[i]) && is_private && has_range(facts, sites[i].term))
            sites[i] = (Site){.term = sites[i].term,
                              .kind = is_constant ? MODEL_CONSTANT : MODEL_INPUT,
                              .left = NONE,
                              .right = NONE,
                              .tie = NONE,
                              .uses = sites[i].uses};
    }
}

static void drop_unused(Outline *outline)
{
    uint32_t *moved = memory_allocate(outline->sites.count, sizeof *moved), count = 0;
    for (uint32_t i = 0; i < outline->sites.count; i++) {
        Site site = outline->sites.items[i];
        if (!site.uses)
            continue;
        site.left = site.left == NONE ? NONE : moved[site.left];
        site.right = site.right == NONE ? NONE : moved[site.right];
        outline->sites.items[moved[i] = count++] = site;
    }
    outline->sites.count = count;
    outline->root = moved[outline->root];
    outline->reference = outline->reference == NONE ? NONE : moved[outline->reference];
    free(moved);
}

static long double magnitude_of(const Outline *outline, Facts *facts, uint32_t site)
{
    return extent_farthest(extent_of(facts_range(facts, outline->sites.items[site].term)));
}

/* The lowest site that this one is nearly equal to. */
static uint32_t core_of(const Outline *outline, Facts *facts, uint32_t place)
{
    for (uint32_t depth = 0; depth < CORE_DEPTH; depth++) {
        Site site = outline->sites.items[place];
        if (site_is_leaf(&site))
            break;
        if (site.kind != MODEL_OPERATION) {
            place = site.left;
            continue;
        }
        if (term_kind(facts_store(facts), site.term) != TERM_ADD)
            break;
        long double left = magnitude_of(outline, facts, site.left),
                    right = magnitude_of(outline, facts, site.right);
        if (!(fminl(left, right) < SMALL_RESIDUAL * fmaxl(left, right)))
            break;
        place = left > right ? site.left : site.right;
    }
    return place;
}

static void mark_ranged(Outline *outline, uint32_t place)
{
    for (Site *site; !(site = &outline->sites.items[place])->is_ranged; place = site->left) {
        site->is_ranged = true;
        if (site->kind != MODEL_EQUAL)
            return;
    }
}

/* Returns whether it took the root of an input, which changes the outline. */
static bool annotate(Outline *outline, Ties *ties, uint32_t place, bool may_take_root)
{
    Facts *facts = ties->facts;
    Site *sites = outline->sites.items, *site = &sites[place];
    TermKind kind = term_kind(facts_store(facts), site->term);
    if (site_is_leaf(site))
        return false;
    bool has_error = site->kind != MODEL_OPERATION && site->kind != MODEL_EQUAL;
    site->is_inexact = has_error || sites[site->left].is_inexact ||
                       (site->right != NONE && sites[site->right].is_inexact);
    outline->shares_error |=
        (site->is_inexact && site->uses > 1) || (site->tie != NONE && kind == TERM_VARIABLE);
    bool is_float = site->kind == MODEL_ROUND &&
                    !rounding_is_fixed(term_rounding(facts_store(facts), site->term));
    outline->has_floats |= is_float;
    if (is_float || (site->kind == MODEL_OPERATION && kind == TERM_ABS))
        mark_ranged(outline, site->left);
    if (site->kind != MODEL_OPERATION || (kind != TERM_DIVIDE && kind != TERM_SQRT))
        return false;
    uint32_t operand = kind == TERM_SQRT ? site->left : site->right;
    Site *core = &sites[core_of(outline, facts, operand)];
    mark_ranged(outline, operand);
    core->divides = true;
    if (!may_take_root || kind != TERM_SQRT || core->kind != MODEL_INPUT ||
        real_sign(facts_range(facts, core->term)->lower) <= 0)
        return false;
    ties_take_root(ties, core->term);
    return true;
}

/* A long program gets no tightening where an operand is a leaf, so the other needs its range. */
static void spread_ranged(Outline *outline)
{
    const Site *sites = outline->sites.items;
    for (uint32_t i = outline->sites.count; i-- > 0 && outline->sites.count > LONG_OUTLINE;) {
        Site site = sites[i];
        if (!site.is_ranged || site.kind != MODEL_OPERATION)
            continue;
        if (site.right == NONE || site_is_leaf(&sites[site.right]))
            mark_ranged(outline, site.left);
        else if (site_is_leaf(&sites[site.left]))
            mark_ranged(outline, site.right);
    }
}

static bool build(Outline *outline, Ties *ties, bool may_take_root, bool *took_root)
{
    for (uint32_t circles = 0; !gather(outline, ties); circles++)
        if (circles == SOLVED_TIES)
            return false;
    for (uint32_t i = 0; i < outline->sites.count; i++)
        if (site_is_leaf(&outline->sites.items[i]))
            facts_want(ties->facts, topic_of_range(outline->sites.items[i].term, NONE));
    facts_saturate(ties->facts);
    count_uses(outline);
    close_leaves(outline, ties->facts);
    count_uses(outline);
    drop_unused(outline);
    for (uint32_t i = 0; i < outline->sites.count; i++) {
        const Site *site = &outline->sites.items[i];
        if (site_is_leaf(site) && !has_range(ties->facts, site->term))
            return false;
        if (site->kind == MODEL_INPUT)
            array_push(&outline->inputs, i);
        outline->is_shared |= site->kind != MODEL_CONSTANT && site->uses > 1;
        *took_root |= annotate(outline, ties, i, may_take_root);
    }
    spread_ranged(outline);
    return facts_absurdity(ties->facts) == NONE;
}

bool outline_build(Outline *outline, Ties *ties, Topic topic)
{
    bool took_root = false;
    *outline = (Outline){.topic = topic};
    if (!build(outline, ties, true, &took_root))
        return false;
    if (!took_root)
        return true;
    outline_clear(outline);
    *outline = (Outline){.topic = topic};
    return build(outline, ties, false, &took_root);
}

void outline_clear(Outline *outline)
{
    array_clear(&outline->sites);
    array_clear(&outline->inputs);
}
