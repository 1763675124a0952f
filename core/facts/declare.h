/* Adding a link, and the instances that it suggests for the slots already expanded. */
#pragma once

#include "facts/state.h"

/* Lets errors be split through the term, even where they only mention what it approximates. */
void mark_anchored(Facts *facts, TermId term);
/* Finds or adds the link between registered terms, and makes it active. */
LinkId link_declare(Facts *facts, LinkKind kind, TermId from, TermId to, uint32_t hint);
