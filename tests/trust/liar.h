/* A search that lies. The linker puts it between a session and the real strategy. */
#pragma once

#include "strategy/state.h"

typedef struct {
    /* Either may be NULL. The first alters what the real search found. */
    void (*alter)(Strategy *strategy, Answers *answers);
    Evidence (*assemble)(Strategy *strategy, const Answer *answers, const Offer *offers);
    uint32_t honest_assemblies; /* before `assemble` takes over */
} Lie;

/* In force until the next call. A lie of all zeros is the truth. */
void liar_tell(Lie lie);
/* Since liar_tell. */
uint32_t liar_assemblies(void);

Evidence assemble_honestly(Strategy *strategy, const Answer *answers,
                           const Offer *offers) __asm__("__real_strategy_assemble");
