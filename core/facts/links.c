#include "facts/links.h"

#include "facts/graph.h"

LinkId link_find(Facts *facts, LinkKind kind, TermId from, TermId to)
{
    LinkId id = term_info(facts, from)->links_from;
    while (id != NONE && (facts->links.items[id].kind != kind || facts->links.items[id].to != to))
        id = facts->links.items[id].next_from;
    return id;
}

unsigned accurate_chain(Facts *facts, TermId term, TermId chain[CHAIN_LIMIT])
{
    unsigned count = 1;
    chain[0] = term;
    for (unsigned i = 0; i < count && term != NONE; i++)
        for (LinkId link = term_info(facts, chain[i])->links_from;
             link != NONE && count < CHAIN_LIMIT; link = facts->links.items[link].next_from)
            if (facts->links.items[link].kind != LINK_REWRITES ||
                (i == 0 && term_kind(facts->store, term) == TERM_VARIABLE))
                chain[count++] = facts->links.items[link].to;
    return count;
}

bool link_reaches(Facts *facts, TermId from, TermId to)
{
    TermId chain[CHAIN_LIMIT];
    for (unsigned i = accurate_chain(facts, from, chain); i-- > 1;)
        if (chain[i] == to)
            return true;
    return false;
}

const Link *facts_find_link(Facts *facts, LinkKind kind, TermId from, TermId to)
{
    LinkId id = link_find(facts, kind, from, to);
    return id == NONE ? NULL : &facts->links.items[id];
}

const Link *facts_next_link(Facts *facts, TermId term, Follow follow, const Link *after)
{
    const TermInfo *info = term_info(facts, term);
    LinkId id = follow == FOLLOW_DOWN ? (after ? after->next_from : info->links_from)
                                      : (after ? after->next_to : info->links_to);
    return id == NONE ? NULL : &facts->links.items[id];
}

void facts_list_blocked_rewritings(Facts *facts, IdList *terms)
{
    for (LinkId id = 0; id < facts->links.count; id++) {
        Link link = facts->links.items[id];
        if (link.kind == LINK_REWRITES && link.hint != NONE && link.active &&
            !slot_is_known(facts, slot_find(facts, CLAIM_EQL, link.from, link.to)))
            array_push(terms, link.from);
    }
}
