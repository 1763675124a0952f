/* Gathering the instances of the slots that are demanded. */
#pragma once

#include "facts/state.h"

void collect_demanded(Facts *facts);
