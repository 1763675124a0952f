/* The fact engine: the search of Daumas and Melquiond, and the store of what all engines prove.
 *
 * Wanting a topic gathers the rules that can reach it. Saturation then applies them until nothing
 * improves. Facts form a stack, so a case is explored by pushing a frame and forgotten by popping
 * it. A fact becomes a step of the pool only when a proof needs it. */
#pragma once

#include "algebra/identity.h"
#include "engine/context.h"

typedef struct Facts Facts;

/* How much of the rule set a problem of some size can afford. */
typedef enum {
    BREADTH_FULL,
    BREADTH_LEAN, /* linear: one rule for each operation and each kind of error */
    BREADTH_ENDS, /* only near the inputs and the `goals`; sweeps bridge the rest */
} Breadth;

typedef struct {
    Breadth breadth; /* may have fallen below the one asked for */
    uint32_t known, instances, depth;
    uint64_t derived;
} Census;

Facts *facts_create(Context *context, Breadth breadth, const IdList *goals);
void facts_destroy(Facts *facts);
Context *facts_context(const Facts *facts);
Census facts_census(const Facts *facts);
size_t facts_memory(const Facts *facts);

static inline Store *facts_store(const Facts *facts)
{
    return facts_context(facts)->store;
}

/* ---- The problem. A `hint` is the key of the one that asks for something, or NONE. ---- */

typedef struct {
    uint32_t height;
    bool is_written; /* part of the problem, not made up by a rule */
    bool is_stated;  /* a hypothesis or a hint speaks of it directly */
} Role;

typedef enum {
    LINK_ROUNDS,       /* from = round(to) */
    LINK_APPROXIMATES, /* from ~ to, by a hint, a hypothesis or a contract */
    LINK_REWRITES,     /* from = to wherever that is a fact */
    LINK_MIRRORS,      /* the same operation on approximate and on accurate operands */
} LinkKind;

/* A relation between two terms that tells which rules are worth trying. It is never a premise. */
typedef struct {
    LinkKind kind;
    TermId from, to;
    uint32_t next_from, next_to;
    uint32_t hint; /* that alone declares it */
    bool measured; /* a hypothesis or a contract bounds the error between its ends */
    bool active;   /* false once that hint is removed */
} Link;

/* Which way a link is followed: from a term to its accurate one, or back. */
typedef enum { FOLLOW_DOWN, FOLLOW_UP } Follow;

/* Makes the terms and their subterms part of the problem. */
void facts_register(Facts *facts, const TermId *roots, size_t count);
/* Registers them, and lets what is learnt of them flow down to their operands. */
void facts_constrain(Facts *facts, const TermId *roots, size_t count);
/* Constrains a term that a hint speaks of. */
void facts_state(Facts *facts, TermId term);
/* Lets a formula be decided from facts, and be used once it is asserted. */
void facts_declare(Facts *facts, FormulaId formula, bool is_assumed);
/* Links registered terms. An `identity` that is not NULL proves them equal. */
void facts_link(Facts *facts, LinkKind kind, TermId from, TermId to, uint32_t hint,
                const Identity *identity);
/* Links a term to the accurate one from which something assumed bounds its distance. */
void facts_measure(Facts *facts, TermId approximate, TermId accurate);
/* Lets a = b follow from what roots, absolute values and the hypotheses say; false if it cannot. */
bool facts_relate(Facts *facts, TermId a, TermId b, const Literals *hypotheses, uint32_t hint);
/* Links the written operations that differ only by approximate operands. */
void facts_pair_operations(Facts *facts);

Role facts_role(Facts *facts, TermId term);
const IdList *facts_written(const Facts *facts);
const IdList *facts_connectives(const Facts *facts); /* declared so far, operands first */
/* Links are valid until the next is added, and NULL is none. `after` is NULL for the first. */
const Link *facts_find_link(Facts *facts, LinkKind kind, TermId from, TermId to);
const Link *facts_next_link(Facts *facts, TermId term, Follow follow, const Link *after);
/* Appends each term that a hint would rewrite, if only the equality were a fact. */
void facts_list_blocked_rewritings(Facts *facts, IdList *terms);

/* ---- What is known ---- */

/* What a claim is about. */
typedef struct {
    Predicate predicate;
    uint32_t subject;
    TermId reference;
} Topic;

/* The range of a term, or its relative error unless the reference is NONE. */
static inline Topic topic_of_range(TermId subject, TermId reference)
{
    return (Topic){reference == NONE ? CLAIM_BND : CLAIM_REL, subject, reference};
}

static inline Topic topic_of_literal(Literal literal)
{
    return (Topic){literal.holds ? CLAIM_TRUE : CLAIM_FALSE, literal.formula, NONE};
}

void facts_want(Facts *facts, Topic topic);
/* The same for the range of a goal, which is worth a few more rules. */
void facts_pursue(Facts *facts, Topic topic);
bool facts_tracks(Facts *facts, Topic topic);
/* The best claim, or NULL; it and the ranges below are valid until the facts change. */
const Claim *facts_claim(Facts *facts, Topic topic);
/* Its range; without one, the whole line for a BND, and NULL for a REL. */
const Interval *facts_enclosure(Facts *facts, Topic topic);
const Interval *facts_range(Facts *facts, TermId term);
/* A step for the best claim, which has to exist unless it is a BND or an ABS. */
StepId facts_step(Facts *facts, Topic topic);
/* A step for absurdity; NONE unless the assumptions in force were found contradictory. */
StepId facts_absurdity(const Facts *facts);
/* The innermost assumption in force, or NONE. */
StepId facts_branch(const Facts *facts);

/* ---- Learning and forgetting ---- */

/* Takes the claim of a step as a fact. An assumption becomes the current branch. */
void facts_assert(Facts *facts, StepId step);
void facts_saturate(Facts *facts);
/* Until the next call, saturation leaves waiting the rules on terms above that height; NONE lifts
 * the ceiling. So a pass up a long program does not pay, at each term, for all those after it. */
void facts_set_ceiling(Facts *facts, uint32_t height);
/* Saturates a case that may be met again, in this request or a later one: the second time, only
 * the rules that paid the first time are applied, and those that are new. */
void facts_saturate_case(Facts *facts);
/* Frames nest. The facts should be saturated at a push. */
void facts_push(Facts *facts);
void facts_pop(Facts *facts);
/* Drops the facts that rest on a literal or a hint whose key is not in these maps, and forgets
 * what was stated and measured. No frame may be open. */
void facts_retract(Facts *facts, const Map *hypotheses, const Map *hints);
