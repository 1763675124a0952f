/* Which splits a stated goal gets: those of the hints, or else of the search's own choice. */
#pragma once

#include "strategy/attempt.h"

typedef enum {
    BISECT_NAMED,   /* by each hint that names the literal */
    BISECT_HINTED,  /* by all hints together */
    BISECT_GUESSED, /* by none */
    BISECT_BRIEFLY, /* likewise, at a fraction of the cost */
} BisectionKind;

/* Tries to prove a declared literal. The attempt is that on the literal, or NULL. */
void bisect_literal(Strategy *strategy, Literal literal, Attempt *attempt, BisectionKind kind);
