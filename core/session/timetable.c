#include "session/timetable.h"

#include "engine/tuning.h"

static const double grace_seconds = 0.5;

Timetable timetable_start(double timeout)
{
    Timetable timetable = {.start = deadline_now()};
    if (timeout > 0) {
        timetable.search.end = timetable.start + SEARCH_SHARE * timeout;
        timetable.checking.end = timetable.start + timeout;
        timetable.texts.end = timetable.checking.end + grace_seconds;
    }
    return timetable;
}

void timetable_observe(Timetable *timetable, const Observer *observer)
{
    Deadline *deadlines[] = {&timetable->search, &timetable->checking, &timetable->texts};
    for (size_t i = 0; observer && i < COUNT_OF(deadlines); i++) {
        deadlines[i]->cancelled = observer->cancelled;
        deadlines[i]->context = observer->context;
    }
}
