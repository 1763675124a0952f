#include "prover/trace.h"

#include "prover/apply.h"
#include "prover/collect.h"
#include "prover/sweep_estimate.h"

enum { ON_PATH = NONE - 1 };

typedef struct {
    Engine *engine;
    bool *shared;      /* by term: it occurs in the other side */
    uint32_t *node_of; /* by term */
    bool drops_all;
    Trace nodes;
} Tracer;

/* The accurate term that this one is measured against, or NONE. */
static TermId measured_against(const Tracer *tracer, TermId term)
{
    Engine *engine = tracer->engine;
    Term own = term_at(engine->store, term);
    bool is_input =
        own.kind == TERM_VARIABLE ||
        (own.kind == TERM_ROUND && term_kind(engine->store, own.left) == TERM_VARIABLE &&
         !tracer->shared[own.left]);
    TermId found = NONE;
    for (LinkId id = engine_term(engine, term)->links_from; id != NONE;
         id = engine->links.items[id].next_from) {
        Link link = engine->links.items[id];
        if (!link.measured || tracer->node_of[link.to] == ON_PATH ||
            (own.kind == TERM_ROUND && link.to == own.left))
            continue;
        if (tracer->shared[link.to])
            return link.to;
        if (own.kind == TERM_INEXACT
                ? link.to == own.left
                : is_input && !tracer->drops_all && term_at(engine->store, link.to).left != term)
            found = link.to;
    }
    return found;
}

/* The node for a term, with terms in place of its operands' nodes. */
static SweepNode shape_of(const Tracer *tracer, TermId id)
{
    Term term = term_at(tracer->engine->store, id);
    TermId accurate = tracer->shared[id] ? NONE : measured_against(tracer, id);
    if (accurate != NONE)
        return (SweepNode){SWEEP_OFFSET, id, id, accurate, NONE, NONE};
    bool cyclic = (term.left != NONE && tracer->node_of[term.left] == ON_PATH) ||
                  (term.right != NONE && tracer->node_of[term.right] == ON_PATH);
    if (term.left == NONE || term.kind == TERM_INEXACT || cyclic ||
        (term.kind == TERM_ROUND && tracer->shared[id]))
        return (SweepNode){SWEEP_INPUT, id, id, NONE, NONE, NONE};
    return (SweepNode){term.kind == TERM_ROUND ? SWEEP_ROUND : SWEEP_OPERATION,
                       id,
                       id,
                       term.left,
                       term.right,
                       NONE};
}

static void set_ideal(Store *store, const Trace *nodes, SweepNode *node)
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
    Engine *engine = tracer->engine;
    IdList roots = {0}, own = {0}, subterms = {0};
    array_push(&roots, other);
    for (int side = 0; side < 2; side++) {
        const TermInfo *info = engine_term(engine, other);
        for (LinkId id = side ? info->links_from : info->links_to; id != NONE;) {
            Link link = engine->links.items[id];
            id = side ? link.next_from : link.next_to;
            if (link.measured && !own.count)
                term_collect(&own, engine->store, &computed, 1);
            if (link.measured && !id_list_contains(&own, side ? link.to : link.from))
                array_push(&roots, side ? link.to : link.from);
        }
    }
    term_collect(&subterms, engine->store, roots.items, roots.count);
    for (uint32_t i = 0; i < subterms.count; i++)
        tracer->shared[subterms.items[i]] = true;
    array_clear(&roots);
    array_clear(&own);
    array_clear(&subterms);
}

Trace trace_build(Engine *engine, TermId computed, TermId other)
{
    uint32_t count = engine->store->terms.count;
    Tracer tracer = {engine,
                     memory_allocate(count, sizeof(bool)),
                     memory_resize(NULL, count, sizeof(uint32_t)),
                     other == NONE,
                     {0}};
    memset(tracer.node_of, 0xFF, count * sizeof(uint32_t));
    if (other != NONE)
        mark_shared(&tracer, computed, other);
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
        set_ideal(engine->store, &tracer.nodes, &node);
        tracer.node_of[node.computed] = tracer.nodes.count;
        array_push(&tracer.nodes, node);
        path.count--;
    }
    array_clear(&path);
    free(tracer.shared);
    free(tracer.node_of);
    return tracer.nodes;
}

void trace_demand(Engine *engine, const Trace *trace)
{
    for (uint32_t i = 0; i < trace->count; i++) {
        SweepNode node = trace->items[i];
        if (node.kind == SWEEP_INPUT)
            demand_bound(engine, node.computed);
        if (node.kind == SWEEP_INPUT || node.kind == SWEEP_OPERATION)
            continue;
        TermId operand = trace->items[node.left].computed;
        if (node.kind == SWEEP_OFFSET)
            demand_relative(engine, node.computed, operand);
        if (node.kind == SWEEP_OFFSET || engine->reach != REACH_ENDS ||
            term_kind(engine->store, operand) == TERM_CONSTANT)
            demand_bound(engine, difference_of(engine, node.computed, operand));
    }
}

typedef enum { USE_NOTHING, USE_NODE, USE_AS_INPUT, USE_WITH_KNOWN_ERROR } Use;

typedef struct {
    Use use;
    SlotId premise; /* of the node as it is used, or NONE */
    bool constant, needed;
    uint32_t place;
} Choice;

/* The slot of a term's range, if that range is finite; else NONE. */
static SlotId finite_slot(Engine *engine, TermId term)
{
    return term != NONE && interval_is_finite(engine_range(engine, term))
               ? slot_find(engine, CLAIM_BND, term, NONE)
               : NONE;
}

static long double magnitude_in(Engine *engine, SlotId slot)
{
    Reaching reaching =
        reaching_of(engine_knows(engine, slot) ? engine_slot(engine, slot)->claim.range : NULL);
    return fmaxl(reaching.side[0], reaching.side[1]);
}

static SlotId error_slot(Engine *engine, TermId computed, TermId accurate)
{
    return finite_slot(engine, term_find(engine->store, TERM_SUBTRACT, computed, accurate));
}

/* Whether a hypothesis or a hint narrows the term well below what its operands give. */
static bool is_known_better(Engine *engine, TermId id)
{
    Term term = term_at(engine->store, id);
    if (!engine_term(engine, id)->stated || term.left == NONE || term.kind == TERM_INEXACT)
        return false;
    if (term.kind == TERM_ROUND)
        return true;
    const Interval *left = engine_range(engine, term.left);
    const Interval *right =
        term.right == NONE || (term_is_square(term)) ? NULL : engine_range(engine, term.right);
    if (!apply_operation(engine->scratch, term.kind, left, right))
        return true;
    Reaching plain = reaching_of(engine->scratch), known = reaching_of(engine_range(engine, id));
    return known.side[0] + known.side[1] < 0.9L * (plain.side[0] + plain.side[1]);
}

/* A known error replaces the format's own where the operation is exact or nearly so. */
static SlotId rounding_premise(Engine *engine, TermId rounded, TermId operand, bool constant)
{
    SlotId known = error_slot(engine, rounded, operand);
    if (known == NONE || constant)
        return known;
    Rounding rounding = term_rounding(engine->store, rounded);
    const Interval *error = engine_slot(engine, known)->claim.range;
    if (interval_is_zero(error))
        return known;
    if (!rounding_underflows(rounding))
        return NONE;
    return mpfr_get_exp(interval_extreme(error)) <= (long)rounding.min_exponent + 1 ? known : NONE;
}

static SlotId link_premise(Engine *engine, TermId computed, TermId accurate)
{
    SlotId absolute = error_slot(engine, computed, accurate);
    SlotId relative = slot_find(engine, CLAIM_REL, computed, accurate);
    if (!engine_knows(engine, relative))
        return absolute;
    long double scaled =
        magnitude_in(engine, relative) * magnitude_in(engine, finite_slot(engine, accurate));
    return absolute != NONE && magnitude_in(engine, absolute) < 0.9L * scaled ? absolute : relative;
}

/* As the enclosure of a decimal constant is. */
static bool is_nearly_point(const Interval *range)
{
    MPFR_DECL_INIT(width, 16);
    mpfr_sub(width, range->upper, range->lower, MPFR_RNDU);
    return mpfr_zero_p(width) || mpfr_get_exp(width) + interval_precision(range) * 3 / 4 <
                                     mpfr_get_exp(interval_extreme(range));
}

static Choice choose(Engine *engine, const Trace *trace, const Choice *choices, SweepNode node,
                     bool for_range, bool is_root)
{
    Choice choice = {USE_NODE, NONE, term_kind(engine->store, node.computed) == TERM_CONSTANT,
                     false, NONE};
    bool reachable = node.kind != SWEEP_INPUT && choices[node.left].use != USE_NOTHING &&
                     (node.right == NONE || choices[node.right].use != USE_NOTHING);
    if (reachable) {
        TermId operand = trace->items[node.left].computed;
        choice.constant =
            choices[node.left].constant && (node.right == NONE || choices[node.right].constant);
        if (node.kind == SWEEP_ROUND)
            choice.premise = rounding_premise(engine, node.computed, operand, choice.constant);
        if (node.kind == SWEEP_OFFSET)
            reachable = (choice.premise = link_premise(engine, node.computed, operand)) != NONE;
    }
    SlotId own =
        for_range || node.computed == node.ideal ? finite_slot(engine, node.computed) : NONE;
    if (own != NONE &&
        (!reachable || choice.constant || (!is_root && is_known_better(engine, node.computed)))) {
        choice.constant |= is_nearly_point(engine_slot(engine, own)->claim.range);
        choice.use = USE_AS_INPUT;
        choice.premise = own;
    } else if (!reachable) {
        choice.premise = error_slot(engine, node.computed, node.ideal);
        bool known = choice.premise != NONE && finite_slot(engine, node.ideal) != NONE;
        choice.use = known ? USE_WITH_KNOWN_ERROR : USE_NOTHING;
    }
    return choice;
}

static uint32_t append_node(SweepProgram *program, Store *store, SweepNode node, SlotId premise)
{
    node.premise = premise == NONE ? NONE : program->premises.count;
    if (premise != NONE)
        array_push(&program->premises, premise);
    set_ideal(store, &program->nodes, &node);
    array_push(&program->nodes, node);
    return program->nodes.count - 1;
}

static uint32_t append_choice(SweepProgram *program, Engine *engine, SweepNode node,
                              const Choice *choices, Choice choice)
{
    if (choice.use == USE_AS_INPUT) {
        node = (SweepNode){SWEEP_INPUT, node.computed, NONE, NONE, NONE, NONE};
    } else if (choice.use == USE_WITH_KNOWN_ERROR) {
        SweepNode input = {SWEEP_INPUT, node.ideal, NONE, NONE, NONE, NONE};
        uint32_t ideal =
            append_node(program, engine->store, input, finite_slot(engine, node.ideal));
        node = (SweepNode){SWEEP_OFFSET, node.computed, NONE, ideal, NONE, NONE};
    } else {
        node.left = choices[node.left].place;
        node.right = node.right == NONE ? NONE : choices[node.right].place;
        if (choice.premise != NONE &&
            engine_slot(engine, choice.premise)->claim.predicate == CLAIM_REL)
            node.kind = SWEEP_SCALE;
    }
    return append_node(program, engine->store, node, choice.premise);
}

static void need(SweepProgram *program, Choice *choice)
{
    program->correlated |= choice->needed && !choice->constant;
    choice->needed = true;
}

bool trace_program(SweepProgram *program, Engine *engine, const Trace *trace, bool for_range)
{
    *program = (SweepProgram){0};
    uint32_t root = trace->count - 1;
    array_reserve(&program->nodes, 1);
    Choice *choices = memory_allocate(trace->count, sizeof *choices);
    for (uint32_t i = 0; i <= root; i++)
        choices[i] = choose(engine, trace, choices, trace->items[i], for_range, i == root);
    choices[root].needed = choices[root].use == USE_NODE;
    for (uint32_t i = trace->count; i-- > 0;) {
        SweepNode node = trace->items[i];
        if (!choices[i].needed || choices[i].use != USE_NODE)
            continue;
        need(program, &choices[node.left]);
        bool square =
            node.right == node.left && term_kind(engine->store, node.computed) == TERM_MULTIPLY;
        if (node.right != NONE && !square)
            need(program, &choices[node.right]);
    }
    for (uint32_t i = 0; i <= root; i++)
        if (choices[i].needed) {
            choices[i].place = append_choice(program, engine, trace->items[i], choices, choices[i]);
            program->is_cut |= choices[i].use != USE_NODE && !choices[i].constant &&
                               engine_term(engine, trace->items[i].computed)->height > 1;
        }
    free(choices);
    return program->nodes.count > 0;
}

void sweep_program_clear(SweepProgram *program)
{
    array_clear(&program->nodes);
    array_clear(&program->premises);
}
