/* How tight a model has to be, and how tight it can be. */
#pragma once

#include "model/measure.h"

typedef struct {
    Extent known;      /* by the facts */
    Extent enough;     /* or EMPTY_EXTENT */
    Extent floor;      /* what models give on the spots tried so far */
    bool is_symmetric; /* only the magnitude matters */
} Target;

/* The extent, or its magnitude on both sides if only that matters. */
Extent target_as_seen(const Target *target, Extent a);
/* What each side has to come down to. */
Extent target_aim(const Target *target);
/* The most by which `a` passes the aim, on the sides where the facts do not meet it. */
long double target_excess(const Target *target, Extent aim, Extent a);

/* Whether nothing more is asked, or possible, beyond that extent. */
bool target_is_met(const Target *target, Extent extent);
/* Whether a model may yet meet the demand, or beat the facts. */
bool target_is_open(const Target *target);
