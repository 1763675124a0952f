/* The cut-offs of one request, all counted from its start. A cancellation makes them all pass. */
#pragma once

#include "base/deadline.h"
#include "session/session.h"

typedef struct {
    double start;      /* 0 between requests */
    Deadline search;   /* before the timeout, to leave time for checking */
    Deadline checking; /* the timeout */
    Deadline texts;    /* for parsing and reporting: just after it, so that a timeout lists goals */
} Timetable;           /* all zeros has no cut-off */

/* Starts now. A timeout of 0 is none. */
Timetable timetable_start(double timeout);
/* Lets the observer, if there is one, cancel. */
void timetable_observe(Timetable *timetable, const Observer *observer);
