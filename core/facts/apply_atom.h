/* Running the instances that go from atoms to facts and back. */
#pragma once

#include "facts/state.h"

/* instance_apply for a RULE_DECIDE, RULE_HYPOTHESIS or RULE_EXCLUDE whose premises are known. */
bool instance_apply_atom(Facts *facts, const Instance *instance, Conclusion *conclusion);
