/* A function of several terms that is a sum of functions of one each, once its logarithms are taken
 * apart. So is the method error of e c + P(m) against log(m exp2(e)). */
#pragma once

#include "taylor/taylor.h"

/* Lets the facts bound the term through itself without the leaves that cancel out of it, which it
 * returns; NONE if there are none. */
TermId separation_drop_idle(Facts *facts, TermId term);
/* Lets the facts bound the term through those addends, which it appends; if there are any. */
void separation_find(IdList *addends, Facts *facts, TermId term);
