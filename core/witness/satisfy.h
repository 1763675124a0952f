/* Steering toward the points where a formula holds. */
#pragma once

#include "witness/steering.h"

/* Picks an atom that keeps the literal from being true, and moves a variable to change it. */
void satisfy(Steering *steering, Literal literal);
/* Picks any atom of the literal, and moves a variable so that it only just has the wanted value. */
void satisfy_barely(Steering *steering, Literal literal);
