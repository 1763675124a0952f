#include "sweep/trace.h"

#include "algebra/error.h"

#include <string.h>

enum { ON_PATH = NONE - 1 };

typedef struct {
    Facts *facts;
    bool *shared;      /* by term: it occurs in the other side */
    uint32_t *node_of; /* by term */
    bool drops_all;
    Trace nodes;
} Tracer;

/* The accurate term that this one is measured against, or NONE. */
static TermId measured_against(const Tracer *tracer, TermId term)
{
    Facts *facts = tracer->facts;
    Term own = term_at(facts_store(facts), term);
    bool is_input =
        own.kind == TERM_VARIABLE ||
        (own.kind == TERM_ROUND && term_kind(facts_store(facts), own.left) == TERM_VARIABLE &&
         !tracer->shared[own.left]);
    TermId found = NONE;
    for (const Link *link = NULL; (link = facts_next_link(facts, term, FOLLOW_DOWN, link));) {
        if (!link->measured || tracer->node_of[link->to] == ON_PATH ||
            (own.kind == TERM_ROUND && link->to == own.left))
            continue;
        if (tracer->shared[link->to])
            return link->to;
        if (own.kind == TERM_INEXACT ? link->to == own.left
                                     : is_input && !tracer->drops_all &&
                                           term_at(facts_store(facts), link->to).left != term)
            found = link->to;
    }
    return found;
}

/* The node for a term, with terms in place of its operands' nodes. */
static SweepNode shape_of(const Tracer *tracer, TermId id)
{
    Term term = term_at(facts_store(tracer->facts), id);
    TermId accurate = tracer->shared[id] ? NONE : measured_against(tracer, id);
    if (accurate != NONE)
        return (SweepNode){SWEEP_OFFSET, id, id, accurate, NONE, NONE};
    bool cyclic = (term.left != NONE && tracer->node_of[term.left] == ON_PATH) ||
                  (term.right != NONE && tracer->node_of[term.right] == ON_PATH);
    if (cyclic || (term.kind == TERM_ROUND ? tracer->shared[id] : !operators[term.kind].is_exact))
        return (SweepNode){SWEEP_INPUT, id, id, NONE, NONE, NONE};
    return (SweepNode){term.kind == TERM_ROUND ? SWEEP_ROUND : SWEEP_OPERATION,
                       id,
                       id,
                       term.left,
                       term.right,
                       NONE};
}

void trace_set_ideal(Store *store, const Trace *nodes, SweepNode *node)
{
    if (node->kind == SWEEP_OPERATION)
        node->ideal = term_rebuild(store, node->computed, nodes->items[node->left].ideal,
                                   node->right == NONE ? NONE : nodes->items[node->right].ideal);
    else
        node->ideal = node->kind == SWEEP_INPUT ? node->computed : nodes->items[node->left].ideal;
}

/* A method error, as in `P -/ f in ...`, makes P stand for f unless the computed term uses P. */
static void mark_shared(Tracer *tracer, TermId computed, TermId other)
{
    Facts *facts = tracer->facts;
    IdList roots = {0}, own = {0}, subterms = {0};
    array_push(&roots, other);
    for (int side = 0; side < 2; side++)
        for (const Link *link = NULL;
             (link = facts_next_link(facts, other, side ? FOLLOW_DOWN : FOLLOW_UP, link));) {
            if (link->measured && !own.count)
                term_collect(&own, facts_store(facts), &computed, 1);
            if (link->measured && !id_list_contains(&own, side ? link->to : link->from))
                array_push(&roots, side ? link->to : link->from);
        }
    term_collect(&subterms, facts_store(facts), roots.items, roots.count);
    for (uint32_t i = 0; i < subterms.count; i++)
        tracer->shared[subterms.items[i]] = true;
    array_clear(&roots);
    array_clear(&own);
    array_clear(&subterms);
}

Trace trace_build(Facts *facts, TermId computed, TermId other, TermId kept)
{
    uint32_t count = facts_store(facts)->terms.count;
    Tracer tracer = {facts,
                     memory_allocate(count, sizeof(bool)),
                     memory_resize(NULL, count, sizeof(uint32_t)),
                     other == NONE,
                     {0}};
    memset(tracer.node_of, 0xFF, count * sizeof(uint32_t));
    if (other != NONE)
        mark_shared(&tracer, computed, other);
    if (kept != NONE)
        tracer.shared[kept] = true;
    Trace path = {0};
    array_reserve(&tracer.nodes, 1);
    for (TermId next = computed; next != NONE || path.count;) {
        if (next != NONE) {
            tracer.node_of[next] = ON_PATH;
            array_push(&path, shape_of(&tracer, next));
        }
        SweepNode node = array_last(&path);
        next = node.left != NONE && tracer.node_of[node.left] == NONE     ? node.left
               : node.right != NONE && tracer.node_of[node.right] == NONE ? node.right
                                                                          : NONE;
        if (next != NONE)
            continue;
        node.left = node.left == NONE ? NONE : tracer.node_of[node.left];
        node.right = node.right == NONE ? NONE : tracer.node_of[node.right];
        trace_set_ideal(facts_store(facts), &tracer.nodes, &node);
        tracer.node_of[node.computed] = tracer.nodes.count;
        array_push(&tracer.nodes, node);
        path.count--;
    }
    array_clear(&path);
    free(tracer.shared);
    free(tracer.node_of);
    return tracer.nodes;
}

void trace_demand(Facts *facts, const Trace *trace)
{
    for (uint32_t i = 0; i < trace->count; i++) {
        SweepNode node = trace->items[i];
        if (node.kind == SWEEP_INPUT)
            facts_want(facts, topic_of_range(node.computed, NONE));
        if (node.kind == SWEEP_INPUT || node.kind == SWEEP_OPERATION)
            continue;
        TermId operand = trace->items[node.left].computed;
        if (node.kind == SWEEP_OFFSET)
            facts_want(facts, topic_of_range(node.computed, operand));
        if (node.kind == SWEEP_OFFSET || facts_census(facts).breadth != BREADTH_ENDS ||
            term_kind(facts_store(facts), operand) == TERM_CONSTANT)
            facts_want(facts, topic_of_range(
                                  difference_of(facts_store(facts), node.computed, operand), NONE));
    }
}
