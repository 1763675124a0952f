#include "emit/format.h"

enum { FORMAT_1_RULE_COUNT = 66 };
_Static_assert(RULE_SWEEP_RANGE + 1 == FORMAT_1_RULE_COUNT, "a new rule goes at the table's end");

unsigned format_of(const Proof *proof)
{
    for (StepId id = 0; id < proof->steps.count; id++)
        if ((int)proof->steps.items[id].rule >= FORMAT_1_RULE_COUNT)
            return 2;
    return 1;
}
