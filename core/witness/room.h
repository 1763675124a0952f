/* Roughly how far a goal is from being false at a point, which tells a climb where to go. */
#pragma once

#include "verdict/evaluation.h"

typedef struct {
    Literal goal;
    IdList parts;       /* of the goal, operands first */
    long double *rooms; /* by part */
    Map places;
} Room;

void room_init(Room *room, const Store *store, Literal goal);
void room_clear(Room *room);
/* Negative if the goal is false. The formulas are evaluated. */
long double room_measure(Room *room, Evaluation *evaluation);
/* NaN if it is undefined. */
long double value_approximate(const Value *value);
