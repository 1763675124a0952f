/* Names for a script: close to those of the source, valid, and all different. */
#pragma once

#include "term/term.h"

typedef struct {
    Store taken;  /* each is a variable */
    IdList tries; /* by name: the last number put after it */
} Names;

void names_init(Names *names);
void names_clear(Names *names);
/* The stem and the suffix if they are free, else with a number between them. It lives as long as
 * the names. */
const char *names_take(Names *names, const char *stem, const char *suffix);
