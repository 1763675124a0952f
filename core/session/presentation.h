/* A result in the words and places of its source, which need not be the script. */
#pragma once

#include "script/translation.h"
#include "verdict/result.h"
#include "verdict/safety.h"

typedef struct {
    const Store *store;
    const Script *script;
    const Translation *translation; /* NULL if the source is the script */
    const char *source;
} Presentation;

Span present_span(const Presentation *presentation, Span span);
/* Appends the start of a term: as the source has it at that span of the script, if it is
 * translated. */
void present_term(Text *text, const Presentation *presentation, TermId term, Span span);
/* Of the variables of a point, as inputs. */
void present_bindings(const Presentation *presentation, Bindings *bindings);
/* Gives its text to the goal that rules out a hazard. */
void present_hazard(const Presentation *presentation, GoalResult *goal, Hazard hazard);
/* Of its places and points. */
void present_goal(const Presentation *presentation, GoalResult *goal);
