/* A first look at a program, with all its roundings taken as exact. */
#pragma once

#include "term/term.h"

/* Of these terms, which hold their own subterms in order, lists the sums that are rounded and that
 * would be zero or a known term, or that take a multiple of a fixed-point number or a root's
 * square. */
void glance_list_cancelling(Map *cancelling, const Store *store, const IdList *terms);
