/* The engine of Taylor expansions, for functions of one term: above all, the error of a polynomial
 * against an elementary function. It asserts what it proves in the current frame. */
#pragma once

#include "facts/facts.h"

typedef struct {
    Topic topic;       /* a BND or a REL, whose terms are registered */
    Extent limits;     /* a side that reaches no farther is done; -inf to make it tight */
    bool is_symmetric; /* only the side that reaches farther matters */
} TaylorOrder;

typedef struct {
    bool is_settled; /* no search of the input's range can gain much */
    Coordinate peak; /* where the range is worst; its term is NONE if nothing was expanded */
    Coordinate zero; /* the one input or NONE, and where a REL's reference vanishes, or 0 */
} TaylorOutcome;

TaylorOutcome taylor_run(Facts *facts, TaylorOrder order);

/* The term of which all these are functions alone, or NONE. Their ranges must have been wanted. */
TermId taylor_input(Facts *facts, const TermId *roots, size_t count);
/* Whether the facts still have what the last run on the topic gave. */
bool taylor_has_run(Facts *facts, Topic topic);
