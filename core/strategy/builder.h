/* Lays steps of the pool out as a Proof, each in the outermost branch where it can stand. */
#pragma once

#include "engine/pool.h"

typedef struct {
    Proof *proof;
    const Pool *pool;
    Map placed;   /* step of the pool to its latest copy */
    Map supplied; /* literal_key to a step of the proof */
    ARRAY(bool) is_live;
    IdList live;
} Builder;

void builder_clear(Builder *builder);
/* Appends a step whose premises are in the proof, opening and closing branches as its rule says. */
StepId builder_add(Builder *builder, Rule rule, Claim claim, const StepId *premises,
                   uint32_t count);
/* Lets the step, while it is live, stand for the literal that it claims wherever that is given. */
void builder_supply(Builder *builder, StepId step);
/* Copies a step that rests on no assumption, and what it needs. A given literal that nothing
 * supplies becomes a hypothesis of the proof. */
StepId builder_place(Builder *builder, StepId step);
