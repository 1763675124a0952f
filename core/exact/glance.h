/* A first look at a program, with all its roundings taken as exact. */
#pragma once

#include "term/term.h"

/* Finds the rounded terms that would be zero or a known term, or that take away a shift or a
 * multiple of a fixed-point number. `terms` is in order, and holds all their subterms. */
void glance_list_cancelling(Map *cancelling, const Store *store, const IdList *terms);
