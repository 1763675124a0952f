/* The terms of the problem, and the links between them. */
#include "prover/collect.h"

LinkId link_find(Engine *engine, LinkKind kind, TermId from, TermId to)
{
    LinkId id = engine_term(engine, from)->links_from;
    while (id != NONE && (engine->links.items[id].kind != kind || engine->links.items[id].to != to))
        id = engine->links.items[id].next_from;
    return id;
}

/* A link that comes after its ends were expanded has to find their slots. */
static void revisit_values(Engine *engine, LinkId id, Follow follow)
{
    Link link = engine->links.items[id];
    for (Predicate predicate = CLAIM_BND; predicate <= CLAIM_NZR; predicate++) {
        SlotId slot =
            engine_term(engine, follow == FOLLOW_DOWN ? link.from : link.to)->slots[predicate];
        if (slot != NONE && engine_slot(engine, slot)->expanded)
            collect_value_link(engine, slot, id, follow);
    }
}

static void revisit_pairs(Engine *engine, LinkId id, Follow follow)
{
    Link link = engine->links.items[id];
    TermId end = follow == FOLLOW_DOWN ? link.from : link.to;
    if (!engine_term(engine, end)->paired || link.kind == LINK_MIRRORS)
        return;
    for (SlotId slot = 0, count = engine->slots.count; slot < count; slot++) {
        Claim claim = engine_slot(engine, slot)->claim;
        if (!engine_slot(engine, slot)->expanded)
            continue;
        if (claim.predicate == CLAIM_BND &&
            term_kind(engine->store, claim.subject) == TERM_SUBTRACT)
            collect_pair_link(engine, slot, term_at(engine->store, claim.subject).left,
                              term_at(engine->store, claim.subject).right, id, follow);
        else if (claim.reference != NONE)
            collect_pair_link(engine, slot, claim.subject, claim.reference, id, follow);
    }
}

void engine_anchor(Engine *engine, TermId term)
{
    if (engine_term(engine, term)->anchored)
        return;
    engine_term(engine, term)->anchored = true;
    if (term_kind(engine->store, term) == TERM_ROUND)
        revisit_pairs(engine,
                      link_find(engine, LINK_ROUNDS, term, term_at(engine->store, term).left),
                      FOLLOW_UP);
}

static void reactivate(Engine *engine, LinkId id)
{
    engine->links.items[id].active = true;
    for (InstanceId instance = 0; instance < engine->instances.count; instance++)
        if (engine->instances.items[instance].link == id)
            instance_enqueue(engine, instance);
}

LinkId link_declare(Engine *engine, LinkKind kind, TermId from, TermId to, uint32_t hint)
{
    LinkId id = link_find(engine, kind, from, to);
    if (id != NONE) {
        if (hint == NONE || !engine->links.items[id].active)
            engine->links.items[id].hint = hint;
        if (!engine->links.items[id].active)
            reactivate(engine, id);
        return id;
    }
    id = engine->links.count;
    LinkId next_from = engine_term(engine, from)->links_from;
    LinkId next_to = engine_term(engine, to)->links_to;
    array_push(&engine->links, ((Link){kind, from, to, next_from, next_to, hint, false, true}));
    engine_term(engine, from)->links_from = engine_term(engine, to)->links_to = id;
    if (kind == LINK_APPROXIMATES) {
        engine_anchor(engine, from);
        engine_anchor(engine, to);
        revisit_pairs(engine, id, FOLLOW_UP);
    }
    if (kind == LINK_REWRITES)
        for (uint32_t atom = engine_term(engine, from)->atoms; atom != NONE;
             atom = engine->atoms.items[atom].next)
            watch_link(engine, engine->atoms.items[atom], id);
    revisit_values(engine, id, FOLLOW_DOWN);
    revisit_values(engine, id, FOLLOW_UP);
    revisit_pairs(engine, id, FOLLOW_DOWN);
    return id;
}

static void register_root(Engine *engine, TermId root, TermId radicand)
{
    TermId square = term_make(engine->store, TERM_MULTIPLY, root, root);
    ADD_INSTANCE(engine, RULE_ROOT_SQUARED, slot_open(engine, CLAIM_EQL, square, radicand), NONE,
                 demand_bound(engine, radicand));
    link_declare(engine, LINK_REWRITES, square, radicand, NONE);
    Term inner = term_at(engine->store, radicand);
    if (term_is_square(inner)) {
        TermId absolute = term_make(engine->store, TERM_ABS, inner.left, NONE);
        instance_add(engine, RULE_ROOT_OF_SQUARE, slot_open(engine, CLAIM_EQL, root, absolute),
                     NULL, 0, NONE);
        link_declare(engine, LINK_REWRITES, root, absolute, NONE);
    }
}

/* The subterms of the roots that lack a flag, which they get, in increasing order. */
static IdList flag_subterms(Engine *engine, const TermId *roots, size_t count, bool constrain)
{
    IdList pending = {0}, fresh = {0};
    for (size_t i = 0; i < count; i++)
        array_push(&pending, roots[i]);
    while (pending.count) {
        TermId id = array_pop(&pending);
        TermInfo *info = engine_term(engine, id);
        bool *flag = constrain ? &info->constrained : &info->written;
        if (*flag)
            continue;
        *flag = true;
        array_push(&fresh, id);
        Term term = term_at(engine->store, id);
        if (term.left != NONE)
            array_push(&pending, term.left);
        if (term.right != NONE)
            array_push(&pending, term.right);
    }
    array_clear(&pending);
    id_list_sort(&fresh);
    return fresh;
}

/* A term that a rule made up has fewer instances than one of the problem. */
static void expand_again(Engine *engine, TermId term, Predicate predicate)
{
    SlotId slot = slot_find(engine, predicate, term, NONE);
    if (slot != NONE && engine_slot(engine, slot)->expanded) {
        engine->slots.items[slot].expanded = false;
        array_push(&engine->unexpanded, slot);
    }
}

void engine_state(Engine *engine, TermId id)
{
    Term term = term_at(engine->store, id);
    bool is_new = !engine_term(engine, id)->was_stated;
    engine_term(engine, id)->stated = engine_term(engine, id)->was_stated = true;
    if (is_new && term.kind == TERM_SUBTRACT)
        expand_again(engine, term_find(engine->store, TERM_SUBTRACT, term.right, term.left),
                     CLAIM_BND);
}

void engine_register(Engine *engine, const TermId *roots, size_t count)
{
    IdList fresh = flag_subterms(engine, roots, count, false);
    for (uint32_t i = 0; i < fresh.count; i++) {
        TermId id = fresh.items[i];
        Term term = term_at(engine->store, id);
        array_push(&engine->written, id);
        expand_again(engine, id, CLAIM_BND);
        expand_again(engine, id, CLAIM_ABS);
        if (term.kind == TERM_ROUND)
            link_declare(engine, LINK_ROUNDS, id, term.left, NONE);
        else if (term.kind == TERM_SQRT)
            register_root(engine, id, term.left);
    }
    array_clear(&fresh);
}

void engine_constrain(Engine *engine, const TermId *roots, size_t count)
{
    engine_register(engine, roots, count);
    IdList fresh = flag_subterms(engine, roots, count, true);
    for (uint32_t i = 0; i < fresh.count; i++)
        if (engine->reach != REACH_ENDS || engine_term(engine, fresh.items[i])->height <= 2)
            collect_inverse(engine, fresh.items[i]);
    array_clear(&fresh);
}

bool read_error(const Store *store, TermId id, TermId *approximate, TermId *accurate)
{
    Term term = term_at(store, id);
    if (term.kind == TERM_ABS)
        term = term_at(store, term.left);
    if (term.kind == TERM_DIVIDE && term_at(store, term.left).right == term.right)
        term = term_at(store, term.left);
    *approximate = term.left;
    *accurate = term.right;
    return term.kind == TERM_SUBTRACT && term.left != term.right &&
           term_kind(store, term.left) != TERM_CONSTANT &&
           term_kind(store, term.right) != TERM_CONSTANT;
}

enum { CHAIN_LIMIT = 6 };

/* The term, then the ever more accurate ones that it stands for. */
static unsigned accurate_chain(Engine *engine, TermId term, TermId chain[CHAIN_LIMIT])
{
    unsigned count = 1;
    chain[0] = term;
    for (unsigned i = 0; i < count && term != NONE; i++)
        for (LinkId link = engine_term(engine, chain[i])->links_from;
             link != NONE && count < CHAIN_LIMIT; link = engine->links.items[link].next_from)
            if (engine->links.items[link].kind != LINK_REWRITES ||
                (i == 0 && term_kind(engine->store, term) == TERM_VARIABLE))
                chain[count++] = engine->links.items[link].to;
    return count;
}

bool link_reaches(Engine *engine, TermId from, TermId to)
{
    TermId chain[CHAIN_LIMIT];
    for (unsigned i = accurate_chain(engine, from, chain); i-- > 1;)
        if (chain[i] == to)
            return true;
    return false;
}

static void link_mirrors_of(Engine *engine, TermId id)
{
    Term term = term_at(engine->store, id);
    TermId lefts[CHAIN_LIMIT], rights[CHAIN_LIMIT];
    unsigned left_count = accurate_chain(engine, term.left, lefts);
    unsigned right_count = accurate_chain(engine, term.right, rights);
    for (unsigned i = 0; i < left_count; i++)
        for (unsigned j = i == 0; j < right_count; j++) {
            bool squares =
                term.kind == TERM_MULTIPLY && lefts[i] == rights[j] && term.left != term.right;
            TermId mirror = squares ? term_make(engine->store, TERM_MULTIPLY, lefts[i], lefts[i])
                                    : term_find(engine->store, term.kind, lefts[i], rights[j]);
            if (mirror != NONE && mirror != id &&
                (squares || engine_term(engine, mirror)->written) &&
                link_find(engine, LINK_APPROXIMATES, id, mirror) == NONE)
                link_declare(engine, LINK_MIRRORS, id, mirror, NONE);
        }
}

void link_mirrors(Engine *engine)
{
    for (uint32_t i = 0; reaches_fully(engine) && i < engine->written.count; i++) {
        TermKind kind = term_kind(engine->store, engine->written.items[i]);
        if (kind >= TERM_ADD || kind == TERM_NEGATE || kind == TERM_SQRT || kind == TERM_ABS)
            link_mirrors_of(engine, engine->written.items[i]);
    }
}
