/* A script after its search, with the strategy left open to inspection. */
#pragma once

#include "facts/state.h"
#include "session/timetable.h"
#include "strategy/state.h"

typedef struct {
    Store store;
    Script script;
    Plan plan;
    Timetable timetable; /* without limits */
    Strategy *strategy;
    Result result;
} Searched;

/* Fails the test if the script is malformed, or if the checker rejects anything. */
void searched_init(Searched *searched, const char *source);
void searched_clear(Searched *searched);
