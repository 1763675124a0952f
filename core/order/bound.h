/* The tightest range that the search can prove. */
#pragma once

#include "order/problem.h"

/* Asserts a better range than the facts have, if it finds one; returns whether it did. */
bool bound_tighten(Problem *problem, Topic topic);
