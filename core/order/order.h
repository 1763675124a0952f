/* The engine of order: it relates terms to each other, where the others give each one a range. It
 * takes ranges and grids from the facts of the current frame, and asserts there what it proves. */
#pragma once

#include "facts/facts.h"

typedef struct {
    const Literals *hypotheses; /* which the frame assumes */
    uint64_t work;
} Ordering;

/* Whether the goal or one of the hypotheses compares terms, so that the engine is worth trying
 * before the others have failed. */
bool order_suits(Facts *facts, FormulaId goal, const Literals *hypotheses);

/* If hypotheses relate terms, narrows the ranges inside the goal by them, and finds the differences
 * that they make exact. Returns whether that gained anything. */
bool order_narrow(Facts *facts, FormulaId goal, Ordering ordering);
/* Tightens the range of a registered topic, unless it `is_swept` as near as a sweep can come and
 * nothing suggests that more is to be had. */
void order_tighten(Facts *facts, Topic topic, bool is_swept, Ordering ordering);
/* Returns whether the declared literal is now a fact. */
bool order_prove(Facts *facts, Literal literal, Ordering ordering);
