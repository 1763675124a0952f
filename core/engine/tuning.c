#include "engine/tuning.h"

#define QUICK(name, type, quick, normal, thorough, trade) .name = (quick),
#define NORMAL(name, type, quick, normal, thorough, trade) .name = (normal),
#define THOROUGH(name, type, quick, normal, thorough, trade) .name = (thorough),

const Budget *budget_of(Effort effort)
{
    static const Budget budgets[] = {
        [EFFORT_QUICK] = {TUNING_TABLE(TUNING_SKIP, TUNING_SKIP, QUICK)},
        [EFFORT_NORMAL] = {TUNING_TABLE(TUNING_SKIP, TUNING_SKIP, NORMAL)},
        [EFFORT_THOROUGH] = {TUNING_TABLE(TUNING_SKIP, TUNING_SKIP, THOROUGH)},
    };
    return &budgets[effort];
}
