/* One request, from the search through the verdict to the result and its certificate. */
#pragma once

#include "session/presentation.h"
#include "session/timetable.h"
#include "strategy/strategy.h"

typedef struct {
    Store *store;
    Strategy *strategy;
    const Script *script;
    const Plan *plan;
    const Hazards *hazards; /* that the plan's last goals rule out */
    Sources sources;
    Presentation presentation;
    const Observer *observer; /* may be NULL */
    Timetable *timetable;
    bool is_new;       /* the script or its hints may have changed since the last request */
    bool is_whole;     /* the plan has every goal, so a hint that it does without is unused */
    Text *certificate; /* NULL for none */
    CertificateFormat format;
    Plot *plot; /* NULL for none */
} Inquiry;

/* Returns whether a certificate was written. */
bool inquire(const Inquiry *inquiry, Result *result);
