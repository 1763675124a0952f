/* The state of the fact engine: a graph that is built once and run many times.
 *
 * A slot holds the best claim on one topic. An instance is a rule applied to particular slots.
 * Demanding a slot collects the instances that can fill it, and so on backward. Saturation runs
 * instances, lowest terms first. Each improvement is a fact, which remembers its premises. */
#pragma once

#include "algebra/rewriting.h"
#include "facts/facts.h"

typedef uint32_t SlotId, InstanceId, FactId, LinkId;

/* In place of a FactId: the trivial fact of the BND or ABS slot in the other bits. */
#define UNBOUNDED_FACT 0x80000000U

typedef struct {
    Claim claim; /* the best known; a BND or an ABS always has a range, a REL only with a fact */
    FactId fact; /* NONE while nothing is known */
    uint32_t readers; /* a list in `Facts.readers` */
    uint32_t level;   /* the height of its terms */
    bool demanded, expanded;
} Slot;

enum { METHOD_REWRITING = RULE_COUNT };

typedef struct {
    uint8_t method; /* a Rule, or METHOD_REWRITING */
    uint8_t rewriting;
    bool queued;
    SlotId target;
    uint32_t first, count; /* its premises, in `Facts.operands` */
    uint32_t data; /* rewriting: its bindings in `operands`; identity: one of `opaque_sets` */
    LinkId link;   /* the link that suggested it, or NONE */
    uint32_t level;
    InstanceId next; /* in its queue */
} Instance;

/* What an instance gives. */
typedef struct {
    const Interval *range; /* for a BND, ABS or REL target; valid until the next run */
    long size;             /* for a FIX or FLT target */
    SlotId chosen[2];      /* RULE_DECIDE: the slots that it took as premises */
    uint32_t chosen_count;
} Conclusion;

typedef struct {
    InstanceId instance;
    uint32_t next;
} Reader;

typedef struct {
    SlotId slot;
    FactId previous;       /* of the same slot, or NONE */
    InstanceId instance;   /* NONE if it was asserted from `step` */
    uint32_t first, count; /* the facts it follows from, in `Facts.grounds` */
    const Interval *own;   /* what its instance or step gave */
    const Interval *range; /* that, intersected with the previous fact; `own` if no narrower */
    int32_t size;
    uint32_t streak; /* how often the slot had already improved in this saturation */
    StepId source;   /* the step it was asserted from, or NONE */
    StepId step;     /* NONE until a proof needs it */
} Fact;

typedef struct {
    SlotId slots[CLAIM_NZR + 1]; /* by predicate; REL is unused */
    LinkId links_from, links_to;
    uint32_t atoms; /* a list in `Facts.atoms` of the watched atoms on it */
    uint32_t height;
    bool written;     /* part of the problem, not made up by a rule */
    bool constrained; /* something may be learnt of it that its operands do not give */
    bool stated;      /* a hypothesis or a hint speaks of it directly */
    bool was_stated;  /* or did, before an edit */
    bool anchored;    /* an end of a LINK_APPROXIMATES */
    bool paired;      /* an operand of an expanded difference, REL or EQL */
    bool divided;     /* an operand of an expanded quotient */
} TermInfo;

typedef struct {
    FormulaId formula;
    InstanceId deciders[2]; /* for its falsity and its truth */
    uint32_t next;
} WatchedAtom;

typedef struct {
    uint32_t facts, grounds, instances;
    ArenaMark mark;
    StepId absurd, branch;
    uint64_t path;
} Frame;

/* An instance that paid in some case, and a hash of what it gave. */
typedef struct {
    InstanceId instance;
    uint32_t outcome;
} Move;

/* How a case was saturated. It is only advice: to follow it is to run its instances again. */
typedef struct {
    uint32_t first, count;          /* in `Routes.moves` */
    uint32_t instances, root_facts; /* how many there were then */
} Route;

typedef struct {
    InstanceId head, tail;
} Queue;

/* The instances that wait to be run. */
typedef struct {
    ARRAY(Queue) queues; /* by level */
    ARRAY(uint64_t) busy_levels;
    uint32_t lowest_level, ceiling;
} Agenda;

typedef struct {
    Map places; /* by path */
    ARRAY(Route) list;
    ARRAY(Move) moves;
} Routes;

struct Facts {
    Context *context;
    Store *store; /* these two are the context's */
    Pool *pool;
    Rewritings rewritings;
    Breadth breadth;
    uint32_t summit; /* BREADTH_ENDS: terms at least this high count as goals */

    /* The problem. */
    ARRAY(TermInfo) terms;
    IdList written; /* in order of registration */
    ARRAY(Link) links;
    ARRAY(WatchedAtom) atoms;
    IdList connectives;

    /* The graph. */
    ARRAY(Slot) slots;
    Map pair_slots[2], literal_slots; /* REL and EQL by map_pair; literals by literal_key */
    IdList unexpanded;
    ARRAY(Instance) instances;
    IdList operands;
    ARRAY(const TermSet *) opaque_sets;
    ARRAY(Reader) readers;
    Map identity_steps; /* instance to the identity step that it used last */
    Arena arena;
    Agenda agenda;
    Routes routes;

    /* What is known. */
    ARRAY(Fact) trail;
    IdList grounds;
    Arena ranges;
    ARRAY(Frame) frames;
    FactId episode; /* the first fact of the current saturation */
    StepId absurd, branch;
    uint64_t path; /* a hash of all that the open frames assume */
    uint64_t derived;

    Interval *scratch, *stack; /* one result, and PATTERN_DEPTH intermediate ones */
    const Interval *whole, *nonnegative, *small[2]; /* the line, [0, inf], and the points 0 and 1 */
};

enum { ABSURD_SLOT };

static inline const Slot *slot_at(const Facts *facts, SlotId slot)
{
    return &facts->slots.items[slot];
}

static inline bool slot_is_known(const Facts *facts, SlotId slot)
{
    return slot != NONE && slot_at(facts, slot)->fact != NONE;
}

static inline SlotId instance_premise(const Facts *facts, const Instance *instance, uint32_t i)
{
    return facts->operands.items[instance->first + i];
}

static inline const Claim *instance_claim(const Facts *facts, const Instance *instance, uint32_t i)
{
    return &slot_at(facts, instance_premise(facts, instance, i))->claim;
}

/* The claim that a fact makes with that range. */
static inline Claim fact_claim(const Facts *facts, const Fact *fact, const Interval *range)
{
    Claim claim = slot_at(facts, fact->slot)->claim;
    claim.range = range;
    claim.size = fact->size;
    return claim;
}

static inline bool is_broad(const Facts *facts)
{
    return facts->breadth == BREADTH_FULL;
}
