/* Hints are advice. A rewriting becomes a link, which has no effect until its equality is proved:
 * as an identity, by the relations that roots and hypotheses give, or by any other rule. */
#pragma once

#include "strategy/state.h"

/* Sets `hint_keys`; returns whether they changed. */
bool hints_identify(Strategy *strategy);
/* Tests the hints under the hypotheses, and installs those that are not found false. */
void hints_install(Strategy *strategy);
/* Warns of the hints that are false, divide by zero, or repeat what is known. */
void hints_report(Strategy *strategy, Diagnostics *diagnostics);
/* Whether it is a rewriting, not found false, whose equality the facts do not give. */
bool hint_is_unproved(Strategy *strategy, uint32_t place);
