/* A bound that depends on an input, as a step function. */
#pragma once

#include "term/operator.h"

#include <math.h>

typedef struct {
    long double lower, upper;
} Stretch;

#define WHOLE_STRETCH ((Stretch){-INFINITY, INFINITY})

typedef struct {
    Stretch input, value;
} Band;

/* In increasing order of the input, without overlap. In a gap, the input has no value. */
typedef ARRAY(Band) Bands;

static inline Stretch stretch_of(const Interval *range)
{
    return (Stretch){mpfr_get_ld(range->lower, MPFR_RNDD), mpfr_get_ld(range->upper, MPFR_RNDU)};
}

static inline Stretch stretch_meet(Stretch a, Stretch b)
{
    return (Stretch){fmaxl(a.lower, b.lower), fminl(a.upper, b.upper)};
}

/* Appends a band unless its input is empty. A single point gets the least width there is. */
void bands_add(Bands *bands, Stretch input, Stretch value);

/* These take over their operands. */

typedef enum { JOIN_HULL, JOIN_MEET, JOIN_COMPOSE, JOIN_OPERATION } JoinKind;

/* Point by point. A hull also keeps the points that only one has; `operation` is for the last kind,
 * and relative errors compose. */
Bands bands_join(Bands a, Bands b, JoinKind kind, TermKind operation);
/* By an operation on one operand; a product is a square. */
Bands bands_map(Bands a, TermKind operation);
/* The hull of bands that may overlap, in any order. */
Bands bands_arrange(Bands unordered);
