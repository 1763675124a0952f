/* The relative error of A(r) exp(a) against exp(X), where X - a is nearly q = c r + d. The scale
 * cancels, and leaves the error of A against exp(q), and the exponential of a tiny rest. */
#pragma once

#include "taylor/taylor.h"

/* Lets the facts bound the REL through that smaller one, which it returns; its subject is NONE if
 * the terms have another shape. */
Topic exponent_cancel(Facts *facts, Topic topic);
