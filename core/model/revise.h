/* The nodes that may follow a site's own: a trim, a tighter range, a name. */
#pragma once

#include "model/drafter.h"

/* The site's node is the last. False if the work is spent. */
bool revise_site(Drafter *d, uint32_t place);
