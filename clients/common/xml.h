/* Text for XML. */
#pragma once

#include "base/text.h"

#include <stdbool.h>

/* Any bytes may be given: what XML cannot hold becomes U+FFFD. */
void xml_escape(Text *text, const char *bytes, bool in_attribute);
