#include "facts/declare.h"

#include "facts/collect_identity.h"
#include "facts/collect_logic.h"
#include "facts/collect_pair.h"
#include "facts/collect_range.h"
#include "facts/graph.h"
#include "facts/links.h"

/* A link that comes after its ends were expanded has to find their slots. */
static void revisit_values(Facts *facts, LinkId id, Follow follow)
{
    Link link = facts->links.items[id];
    for (Predicate predicate = CLAIM_BND; predicate <= CLAIM_NZR; predicate++) {
        SlotId slot =
            term_info(facts, follow == FOLLOW_DOWN ? link.from : link.to)->slots[predicate];
        if (slot != NONE && slot_at(facts, slot)->expanded)
            collect_value_link(facts, slot, id, follow);
    }
}

static void revisit_pairs(Facts *facts, LinkId id, Follow follow)
{
    Link link = facts->links.items[id];
    TermId end = follow == FOLLOW_DOWN ? link.from : link.to;
    if (!term_info(facts, end)->paired || link.kind == LINK_MIRRORS)
        return;
    for (SlotId slot = 0, count = facts->slots.count; slot < count; slot++) {
        Claim claim = slot_at(facts, slot)->claim;
        if (!slot_at(facts, slot)->expanded)
            continue;
        if (claim.predicate == CLAIM_BND && term_kind(facts->store, claim.subject) == TERM_SUBTRACT)
            collect_pair_link(facts, slot, term_at(facts->store, claim.subject).left,
                              term_at(facts->store, claim.subject).right, id, follow);
        else if (claim.reference != NONE)
            collect_pair_link(facts, slot, claim.subject, claim.reference, id, follow);
    }
}

static void revisit_quotients(Facts *facts, LinkId id)
{
    if (!term_info(facts, facts->links.items[id].from)->divided ||
        facts->links.items[id].kind == LINK_MIRRORS)
        return;
    for (SlotId slot = 0, count = facts->slots.count; slot < count; slot++) {
        Claim claim = slot_at(facts, slot)->claim;
        if (slot_at(facts, slot)->expanded && claim.predicate == CLAIM_BND &&
            term_kind(facts->store, claim.subject) == TERM_DIVIDE)
            collect_quotient_link(facts, slot, term_at(facts->store, claim.subject), id);
    }
}

void mark_anchored(Facts *facts, TermId term)
{
    if (term_info(facts, term)->anchored)
        return;
    term_info(facts, term)->anchored = true;
    if (term_kind(facts->store, term) == TERM_ROUND)
        revisit_pairs(facts, link_find(facts, LINK_ROUNDS, term, term_at(facts->store, term).left),
                      FOLLOW_UP);
}

static void reactivate(Facts *facts, LinkId id)
{
    facts->links.items[id].active = true;
    for (InstanceId instance = 0; instance < facts->instances.count; instance++)
        if (facts->instances.items[instance].link == id)
            instance_enqueue(facts, instance);
}

LinkId link_declare(Facts *facts, LinkKind kind, TermId from, TermId to, uint32_t hint)
{
    LinkId id = link_find(facts, kind, from, to);
    if (id != NONE) {
        if (hint == NONE || !facts->links.items[id].active)
            facts->links.items[id].hint = hint;
        if (!facts->links.items[id].active)
            reactivate(facts, id);
        return id;
    }
    id = facts->links.count;
    LinkId next_from = term_info(facts, from)->links_from;
    LinkId next_to = term_info(facts, to)->links_to;
    array_push(&facts->links, ((Link){kind, from, to, next_from, next_to, hint, false, true}));
    term_info(facts, from)->links_from = term_info(facts, to)->links_to = id;
    if (kind == LINK_APPROXIMATES) {
        mark_anchored(facts, from);
        mark_anchored(facts, to);
        revisit_pairs(facts, id, FOLLOW_UP);
    }
    if (kind == LINK_REWRITES)
        for (uint32_t atom = term_info(facts, from)->atoms; atom != NONE;
             atom = facts->atoms.items[atom].next)
            watch_link(facts, facts->atoms.items[atom], id);
    revisit_values(facts, id, FOLLOW_DOWN);
    revisit_values(facts, id, FOLLOW_UP);
    revisit_pairs(facts, id, FOLLOW_DOWN);
    revisit_quotients(facts, id);
    return id;
}

void facts_link(Facts *facts, LinkKind kind, TermId from, TermId to, uint32_t hint,
                const Identity *identity)
{
    LinkId link = link_declare(facts, kind, from, to, hint);
    if (identity)
        collect_identity(facts, from, to, &identity->opaque, &identity->divisors, link);
}

void facts_measure(Facts *facts, TermId approximate, TermId accurate)
{
    LinkId link = link_declare(facts, LINK_APPROXIMATES, approximate, accurate, NONE);
    facts->links.items[link].measured = true;
}

static void link_mirrors_of(Facts *facts, TermId id)
{
    Term term = term_at(facts->store, id);
    TermId lefts[CHAIN_LIMIT], rights[CHAIN_LIMIT];
    unsigned left_count = accurate_chain(facts, term.left, lefts);
    unsigned right_count = accurate_chain(facts, term.right, rights);
    for (unsigned i = 0; i < left_count; i++)
        for (unsigned j = i == 0; j < right_count; j++) {
            bool squares =
                term.kind == TERM_MULTIPLY && lefts[i] == rights[j] && term.left != term.right;
            TermId mirror = squares ? term_make(facts->store, TERM_MULTIPLY, lefts[i], lefts[i])
                                    : term_find(facts->store, term.kind, lefts[i], rights[j]);
            if (mirror != NONE && mirror != id && (squares || term_info(facts, mirror)->written) &&
                link_find(facts, LINK_APPROXIMATES, id, mirror) == NONE)
                link_declare(facts, LINK_MIRRORS, id, mirror, NONE);
        }
}

void facts_pair_operations(Facts *facts)
{
    for (uint32_t i = 0; is_broad(facts) && i < facts->written.count; i++)
        if (operators[term_kind(facts->store, facts->written.items[i])].is_exact)
            link_mirrors_of(facts, facts->written.items[i]);
}
